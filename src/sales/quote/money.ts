import Big from "big.js";
import { type Quantity, TINY } from "../../input/quantity";
import { DIMENSIONS } from "../../input/units";
import { SALES_UNITS } from "../../text/sales-units";

export const CENT = 0.01;

export const PIECE_COUNT: Quantity = {
  dimension: {
    ...DIMENSIONS.count,
    noun: "a number of pieces",
    converters: new Map(
      [...SALES_UNITS.entries("piece"), "x"].map((word) => [word, (count: number) => count]),
    ),
  },
  min: 1,
  max: 1e7,
  whole: true,
};
export const RATE: Quantity = {
  dimension: DIMENSIONS.factor,
  min: 0,
  max: 1,
  small: true,
  hint: 'Write a percentage as 0.1 or "10%".',
};
export const EXCHANGE_RATE: Quantity = { dimension: DIMENSIONS.count, min: TINY, max: 1e6, small: true };
export const ROUNDING: Quantity = { dimension: DIMENSIONS.count, min: CENT, max: 1000, small: true };

/** A number as the decimal that a spreadsheet shows for it: 0.1 + 0.2 is 0.3. */
export function decimal(value: number): Big {
  return new Big(Number.isInteger(value) ? value : value.toPrecision(15));
}

/** Rounds half up to a multiple of `step`. */
export function rounded(amount: Big, step: number = CENT): Big {
  if (step === CENT) return amount.round(2, Big.roundHalfUp);
  return amount.div(decimal(step)).round(0, Big.roundHalfUp).times(decimal(step));
}

/** A price by the piece keeps its decimals, but for the endless ones that a price per dozen leaves. */
export function unrounded(price: Big): Big {
  return price.round(8, Big.roundHalfUp);
}
