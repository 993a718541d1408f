import type { Limits, Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { modelMismatches } from "../model-parts";
import { NAME, hiwinParts, inferredLongest, readModel, SERIES } from "./parts";
import { shaftEnds } from "./shaft-ends";
import { adopt, SPELLINGS } from "./spellings";
import { SUPPORT_UNITS } from "./support-units";

const title = "HIWIN ball screw";

/** From HIWIN S99TE20-1610, p. 15. */
const groundPlay: Limits["playByClass"] = (accuracy) => {
  if (accuracy === "C3") return { playMm: 0.01, grounds: "HIWIN's for class C3" };
  if (accuracy === "C5") return { playMm: 0.02, grounds: "HIWIN's for class C5" };
  return { playMm: 0.025, grounds: "HIWIN's most for a ground screw" };
};

export const HIWIN_MAKER: Maker = {
  name: NAME,
  tier: "more",
  edition: "2017",
  lines: [
    {
      family: "hiwin",
      label: "HIWIN",
      title,
      kind: "ball screw",
      example: "HIWIN R16-05T3-DEB",
      mechanism: "ball",
      series: SERIES,
      parts: hiwinParts,
      mismatches: (part, wanted) => modelMismatches(part, wanted, readModel),
      adopt,
    },
  ],
  spellings: SPELLINGS,
  supportUnits: SUPPORT_UNITS,
  shaftEnds,
  orders: modelOrders({ title, series: SERIES, read: readModel }),
  limits: (part) => ({
    ballReturnMm: part.outer_mm,
    inferredLongest: inferredLongest(part),
    playByClass: part.process === "ground" ? groundPlay : undefined,
  }),
};
