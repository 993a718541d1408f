import { badInput } from "../../errors";
import { shown } from "../../format";
import { choiceOf, type Reader } from "../../input/choice";
import { HOURS } from "../../input/quantities";
import { type Quantity, readQuantity, splitQuantity } from "../../input/quantity";
import { dimensionOf, DIMENSIONS } from "../../input/units";
import { optionSynonyms } from "../../text/option-values";

/** A required life: running hours, travel, or cycles out and back. */
export type Life = number | { readonly km: number } | { readonly cycles: number };

const AMOUNT: Quantity = { dimension: DIMENSIONS.count, min: 0.001, max: 1e15 };

const readUnit = choiceOf(["km", "cycles", "million cycles"], {
  km: optionSynonyms("km"),
  cycles: optionSynonyms("cycles"),
  "million cycles": optionSynonyms("millionCycles"),
});

export const readLife: Reader<Life> = (name, cell) => {
  const written = typeof cell === "string" ? splitQuantity(cell)?.rest : undefined;
  if (!written || dimensionOf(written) === DIMENSIONS.time) return readQuantity(name, cell, HOURS);
  const unit = readUnit.find(written);
  if (unit === undefined)
    throw badInput(`${name} is ${shown(cell)}, but it must be in h, in km, or in cycles (out and back).`);
  const amount = readQuantity(name, String(cell).trim().slice(0, -written.length).trim(), AMOUNT);
  return unit === "km" ? { km: amount } : { cycles: unit === "cycles" ? amount : amount * 1e6 };
};
