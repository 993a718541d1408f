import Big from "big.js";
import type { Value } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { type Quantity, readQuantity, TINY } from "../../input/quantity";
import { plainText } from "../../input/text";
import { DIMENSIONS } from "../../input/units";

export const CENT = 0.01;

const PIECE_WORDS = "piece pieces pc pcs ea each stück stueck stk stck st x";

export const PIECE_COUNT: Quantity = {
  dimension: {
    ...DIMENSIONS.count,
    noun: "a number of pieces",
    converters: new Map(PIECE_WORDS.split(" ").map((word) => [word, (count: number) => count])),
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

const PRICE: Quantity = { dimension: DIMENSIONS.count, min: 0, max: 1e9 };
const CURRENCY = /^(?:[a-z]{3,4}|fr|us\$|\p{Sc})\.? ?(?=[-\d.,])| ?(?<![a-z])(?:[a-z]{3,4}|fr|\p{Sc})\.?$/iu;
const CURRENCY_CODES: Readonly<Record<string, string>> = {
  "€": "EUR",
  EURO: "EUR",
  $: "USD",
  US$: "USD",
  "£": "GBP",
  FR: "CHF",
  SFR: "CHF",
};

/** A number as the decimal that a spreadsheet shows for it: 0.1 + 0.2 is 0.3. */
export function decimal(value: number): Big {
  return new Big(value.toPrecision(15));
}

/** Rounds half up to a multiple of `step`. */
export function rounded(amount: Big, step: number = CENT): Big {
  return amount.div(decimal(step)).round(0, Big.roundHalfUp).times(decimal(step));
}

export function hasDigit(text: string): boolean {
  return /\p{Nd}/u.test(text);
}

/** `CHF` for `Fr.`, `EUR` for `€`. */
export function currencyCode(word: string): string {
  const key = word.toUpperCase().replace(/[. ]/g, "");
  return CURRENCY_CODES[key] ?? key;
}

/** The currency that a price such as `CHF 12,50` names. */
export function currencyIn(cell: Value | null): string | undefined {
  const word = typeof cell === "string" && hasDigit(cell) ? CURRENCY.exec(plainText(cell))?.[0] : undefined;
  return word && currencyCode(word);
}

/** A price, also as text such as `CHF 12,50`, `1'250.-` or `12.50 €`. Text without a digit is no price. */
export function readPrice(name: string, cell: Value | null): Big | undefined {
  if (cell === null || (typeof cell === "string" && !hasDigit(cell))) return undefined;
  if (typeof cell !== "string") return decimal(readQuantity(name, cell, PRICE));
  const number = plainText(cell)
    .replace(CURRENCY, "")
    .replace(/[.,]-{1,2}$/, "");
  if (/[^-\d.,' e+]/i.test(number)) {
    throw badInput(`${name} is ${shown(cell)}, but it must be an amount such as 12.50 or "CHF 12,50".`);
  }
  return decimal(readQuantity(name, number, PRICE));
}
