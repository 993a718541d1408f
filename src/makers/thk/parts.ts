import { once } from "../../cache";
import { modelParts, type ModelReader, type ModelSize, NO_SOLID_LUBRICANT } from "../model-parts";
import { GROUND } from "./tables/ground";
import { GROUND_PRELOADED } from "./tables/ground-preloaded";
import { ROLLED } from "./tables/rolled";

export const NAME = "THK";
export const SERIES = [...ROLLED, ...GROUND, ...GROUND_PRELOADED];

/** Ends the name of a ground screw that is also made rolled. */
export const GROUND_SUFFIX = "ground";

/** The lead takes the last two digits, but for a lead of 100. */
export function sizeOf(digits: string): ModelSize {
  const cut = digits.length === 5 && !digits.endsWith("100") ? 3 : 2;
  return { nominal_mm: Number(digits.slice(0, cut)), lead_mm: Number(digits.slice(cut)) };
}

export const thkParts = once(() =>
  modelParts(SERIES, {
    common: { maker: NAME, family: "thk", lubrication: `Grease about every 100 km. ${NO_SOLID_LUBRICANT}` },
    prefix: NAME,
    derived(designation) {
      const size = sizeOf(/\d+/.exec(designation)![0]);
      return { ...size, outer_mm: size.nominal_mm };
    },
    suffixOfDuplicate: ({ process }) => (process === "ground" ? GROUND_SUFFIX : ""),
  }),
);

export const readModel: ModelReader = ({ part }) => {
  const [, variant, turns] = /(A)?-([\d.]+)/.exec(part)!;
  return { variant, turns };
};
