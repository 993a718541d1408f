import { badInput } from "../errors";
import { shown } from "../format";
import { ASSEMBLY_DIVISORS, INERTIA_FACTORS, PV_ZONES, WEAR_CONSTANTS } from "../mechanics/nut-wear";
import { choiceOf, namedQuantity, type Reader, wordOrQuantity } from "./choice";
import { PV, SAFETY, SHARE, WEAR_CONSTANT } from "./quantities";
import { readQuantity } from "./quantity";
import { DIMENSIONS } from "./units";

export const readInertiaFactor = namedQuantity(INERTIA_FACTORS, SHARE);
export const readAssemblyDivisor = namedQuantity(ASSEMBLY_DIVISORS, SAFETY);
export const readWearConstant = namedQuantity(WEAR_CONSTANTS, WEAR_CONSTANT);

export const readPvLimit = wordOrQuantity(
  choiceOf(Object.keys(PV_ZONES) as (keyof typeof PV_ZONES)[], { A: "zoneA", B: "zoneB", C: "zoneC" }),
  PV,
);

const ANY_NUMBER = { dimension: DIMENSIONS.factor, min: -Infinity, max: Infinity, small: true };

/** In percent, from 0.95, 95 or "95%". */
export const readReliability: Reader<number> = (name, cell) => {
  const given = readQuantity(name, cell, ANY_NUMBER);
  const percent = Number((given <= 1 ? given * 100 : given).toPrecision(12));
  if (percent >= 90 && percent <= 99) return percent;
  const refusal = `${name} is ${shown(cell)}, but it must be from 90 to 99 (or 0.9 to 0.99).`;
  throw given === 0
    ? badInput(refusal, { reason: "zero" })
    : badInput(`${refusal} The makers give no other factors.`);
};
