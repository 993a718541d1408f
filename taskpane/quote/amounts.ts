import type { Value } from "../../src/cells";
import { RATE } from "../../src/core";
import { badInput } from "../../src/errors";
import { shown } from "../../src/format";
import type { Reader } from "../../src/input/choice";
import { readQuantity } from "../../src/input/quantity";
import { DIMENSIONS } from "../../src/input/units";

/** The fields show a % sign, so a bare 10 is a tenth. */
export const readPercent: Reader<number> = (name, cell) => {
  const share = readQuantity(name, cell, { ...RATE, hint: "That is 0 to 100 %." }, "%");
  if (share === 1) throw badInput(`${name} is ${shown(cell)}, but it must be below 100 %.`);
  return Number(share.toPrecision(12));
};

/** Below 0 it is a credit. */
export function readOwnPrice(name: string, cell: Value): number {
  return readQuantity(name, String(cell).replace(/[.,]-{1,2}$/, ""), {
    dimension: DIMENSIONS.count,
    min: -1e9,
    max: 1e9,
  });
}

export function moneyText(amount: number): string {
  return amount
    .toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 6 })
    .replaceAll(",", "\u202f");
}
