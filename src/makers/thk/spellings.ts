import { seriesNames } from "../model-parts";
import { afterModel, anyOf } from "../model-spellings";
import { firstChoice, prefix, type Spelling } from "../spelling";
import { SERIES, sizeOf } from "./parts";

const family = "thk";

const MODEL = String.raw`(${anyOf(seriesNames(SERIES))})[ -]?(\d{4,5})(?![\d.])(A)?(?: ?- ?(10|\d(?:\.\d)?)(?![\d.]))?`;

export const SPELLINGS: readonly Spelling[] = [
  prefix("THK", family),
  firstChoice(MODEL, ([model, digits = "", variant, turns]) => {
    const { nominal_mm, lead_mm } = sizeOf(digits);
    return {
      family,
      model,
      nominalMm: nominal_mm,
      leadMm: lead_mm,
      ...(variant && { variant }),
      ...(turns && { turns }),
    };
  }),
  afterModel(family),
];
