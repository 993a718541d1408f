import { CLASS_SYSTEMS } from "../../mechanics/tolerance";
import type { Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { modelMismatches } from "../model-parts";
import { GROUND_SUFFIX, NAME, thkParts, readModel, SERIES } from "./parts";
import { shaftEnds } from "./shaft-ends";
import { SPELLINGS } from "./spellings";
import { SUPPORT_UNITS } from "./support-units";

const title = "THK ball screw";

/** From p. A-685. A ground screw is ordered with one of five, down to none. */
const WIDEST_CLEARANCE = { playMm: 0.05, grounds: "THK's widest clearance class, G3" };

export const THK_MAKER: Maker = {
  name: NAME,
  tier: "more",
  edition: "before 504E",
  lines: [
    {
      family: "thk",
      label: "THK",
      title,
      kind: "ball screw",
      example: "THK BTK 1605-2.6",
      mechanism: "ball",
      series: SERIES,
      parts: thkParts,
      // A name that is both rolled and ground is the rolled one.
      mismatches: (part, wanted) =>
        modelMismatches(part, wanted, readModel) +
        Number(!wanted.process && part.part.endsWith(GROUND_SUFFIX)),
    },
  ],
  spellings: SPELLINGS,
  supportUnits: SUPPORT_UNITS,
  shaftEnds,
  orders: modelOrders({ title, series: SERIES, read: readModel }),
  limits: (part) => ({
    temperature: { high: 80 },
    ballReturnMm: part.ball_circle_mm,
    classes: CLASS_SYSTEMS.JIS,
    playByClass: part.process === "ground" ? () => WIDEST_CLEARANCE : undefined,
  }),
};
