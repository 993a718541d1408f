import { CLASS_SYSTEMS } from "../../mechanics/tolerance";
import type { Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { modelMismatches } from "../model-parts";
import { NAME, tradeParts, DOUBLE_NUT, unlistedParts, screwItem, nutItem, readModel, SERIES } from "./parts";
import { SPELLINGS } from "./spellings";

const title = "trade ball screw";

/** By nominal diameter, as sellers put their kits together. */
const USUAL_UNITS: Readonly<Record<number, string>> = {
  12: "BK10",
  16: "BK12",
  20: "BK15",
  25: "BK20",
  32: "BK25",
  40: "BK30",
};

export const TRADE_MAKER: Maker = {
  name: NAME,
  tier: "second-hand",
  edition: "second-hand",
  lines: [
    {
      family: "trade",
      label: "Trade series (SFU…)",
      title,
      kind: "ball screw",
      example: "SFU1605-4",
      mechanism: "ball",
      series: SERIES,
      parts: tradeParts,
      mismatches: (part, wanted) => modelMismatches(part, wanted, readModel),
      unlisted: unlistedParts,
    },
  ],
  spellings: SPELLINGS,
  limits: ({ nominal_mm }) => ({
    isRootInferred: true,
    classes: CLASS_SYSTEMS.JIS,
    usualUnit: USUAL_UNITS[nominal_mm],
  }),
  orders: modelOrders({
    title,
    series: [...SERIES, { common: DOUBLE_NUT }],
    read: readModel,
    screwItem,
    nutItem,
  }),
};
