import type { Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { modelMismatches } from "../model-parts";
import { isDouble, NAME, rexrothParts, readModel, SERIES, tablePreloadPercent } from "./parts";
import { shaftEnds } from "./shaft-ends";
import { SPELLINGS } from "./spellings";
import { SIZES } from "./tables/sizes";
import { SUPPORT_UNITS } from "./support-units";

const title = "Rexroth ball screw";

export const REXROTH_MAKER: Maker = {
  name: NAME,
  tier: "more",
  edition: "2006",
  lines: [
    {
      family: "rexroth",
      synonyms: "bosch bosch-rexroth",
      label: "Rexroth",
      title,
      kind: "ball screw",
      example: "Rexroth FEM-E-C 16x5Rx3-4",
      mechanism: "ball",
      series: SERIES,
      parts: rexrothParts,
      mismatches: (part, wanted) => modelMismatches(part, wanted, readModel),
    },
  ],
  spellings: SPELLINGS,
  partNumber: /\bR ?[12]5\d2[ .-]?\d{3}[ .-]?\d\d\b/i,
  supportUnits: SUPPORT_UNITS,
  shaftEnds,
  orders: modelOrders({ title, series: SERIES, read: readModel }),
  overviews: { "rexroth-sizes": SIZES },
  limits: (part) => ({
    temperature: { high: 80 },
    // The table's merged cells are lost in our copy, so these are the shortest lengths that it can mean.
    inferredLongest: {
      lengthMm: part.nominal_mm <= 25 ? 2500 : 5000,
      grounds: "our safe reading of Rexroth's p. 50",
    },
    tablePreloadShare: (tablePreloadPercent(part) ?? 0) / 100 || undefined,
    // From p. 104.
    leastPreloadShare: isDouble(part) ? 0.07 : undefined,
  }),
};
