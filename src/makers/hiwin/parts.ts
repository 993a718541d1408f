import { once } from "../../cache";
import { nearestListedLength } from "../listed-length";
import type { Limits } from "../maker";
import { modelParts, type ModelReader, NO_SOLID_LUBRICANT } from "../model-parts";
import type { Part } from "../part";
import { GROUND } from "./tables/ground";
import { PEELED } from "./tables/peeled";
import { ROLLED } from "./tables/rolled";

export const NAME = "HIWIN";
export const SERIES = [...ROLLED, ...PEELED, ...GROUND];

export const hiwinParts = once(() =>
  modelParts(SERIES, {
    common: { maker: NAME, family: "hiwin", lubrication: `Grease about every 100 km. ${NO_SOLID_LUBRICANT}` },
    prefix: NAME,
    derived(designation, { outer_mm, speed_characteristic, max_speed_rpm = Infinity }) {
      const [, nominal, lead, circuits] = /^R(\d+)-([\d.]+)(\w+)/.exec(designation)!;
      return {
        nominal_mm: Number(nominal),
        lead_mm: Number(lead),
        circuits,
        // A driven nut's bearing may set the lower limit.
        speed_characteristic: Math.min(
          Number(speed_characteristic),
          Number(max_speed_rpm) * Number(outer_mm),
        ),
      };
    },
    suffixOfDuplicate: ({ ball_diameter_mm }) => `ball ${ball_diameter_mm}`,
  }),
);

/** Some ground sizes are missing from HIWIN's table of lengths. */
export function inferredLongest({ max_length_mm, process, nominal_mm }: Part): Limits["inferredLongest"] {
  if (max_length_mm !== undefined) return undefined;
  const madeAlike = hiwinParts().filter((part) => part.process === process);
  const { nominalMm, lengthMm } = nearestListedLength(madeAlike, nominal_mm);
  return { lengthMm, grounds: `that of HIWIN's ${process} ${nominalMm} mm screw` };
}

export const readModel: ModelReader = ({ circuits }) => ({ turns: String(circuits) });
