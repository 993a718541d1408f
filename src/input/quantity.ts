import type { Value } from "../cells";
import { badInput } from "../errors";
import { shown } from "../format";
import { amount, joined, type Sentence, sentence } from "../sentence";
import { plainText } from "../text/normalize";
import { type LeadingNumber, leadingNumber } from "./number-text";
import { type Dimension, dimensionOf, DIMENSIONS, unitKey } from "./units";

/** A number with a meaning: its unit and the values that make sense for it. */
export interface Quantity {
  readonly dimension: Dimension;
  readonly min: number;
  readonly max: number;
  /** The sign is a direction, and only the size counts. */
  readonly bySize?: boolean;
  /** Never in the thousands, so that `1,250` can only mean 1.25. */
  readonly small?: boolean;
  /** A tolerance, which may be written with ±. */
  readonly plusMinus?: boolean;
  readonly whole?: boolean;
  /** What a value out of range usually means. */
  readonly hint?: string;
}

/** The lower bound of what must be above 0. Anything smaller would only overflow a formula. */
export const TINY = 1e-9;

const PLUS_MINUS = /^\s*(?:±|\+\/?-)/;
const INCH = /^(?:in|"|zoll)/;

export function allowedText({ dimension: { unit }, min, max, whole }: Quantity): Sentence {
  if (min === TINY) return sentence`above 0 and at most ${amount(max, unit)}`;
  return sentence`${whole ? "a whole number " : ""}from ${min} to ${amount(max, unit)}`;
}

/** The number and unit in a text such as `2,8 m/min`, or `undefined` where it holds no such thing. */
export function splitQuantity(text: string): LeadingNumber | undefined {
  if (/^[a-z]/i.test(text)) return undefined;
  // The 1 of "1500 1/min" belongs to the unit.
  const number = leadingNumber(plainText(text).replace(/ 1\/(?=[a-z°])/i, " /"));
  // A bare 10/50 is a Speedy size, not 0.2.
  return number?.isFraction && !INCH.test(unitKey(number.rest)) ? undefined : number;
}

function unitAdvice(unit: string, dimension: Dimension): string {
  const other = dimensionOf(unit);
  if (dimension === DIMENSIONS.force && other === DIMENSIONS.mass)
    return " For a weight or a rating write kgf.";
  if (dimension === DIMENSIONS.speed && other === DIMENSIONS.rotation) return " SCREW.SPEED converts rpm.";
  if (dimension === DIMENSIONS.rotation && other === DIMENSIONS.speed) return " SCREW.RPM converts a speed.";
  if (/mill?ion|mio|10\^?6/i.test(unit)) return " BALLSCREW.ISORATING converts a rating per million inches.";
  return "";
}

function converted(name: string, cell: Value, value: number, unit: string, dimension: Dimension): number {
  if (unit === "") return value;
  const convert = dimension.converters.get(unitKey(unit));
  if (convert) return convert(value);
  const other = dimensionOf(unit);
  const fault = other ? `${shown(unit)} is a unit of ${other.noun}` : `${shown(unit)} is not a known unit`;
  throw badInput(
    `${name} is ${shown(cell)}, but ${fault}. Give ${dimension.noun}: ${dimension.usual}.${unitAdvice(unit, dimension)}`,
  );
}

function inBaseUnit(
  name: string,
  cell: Value,
  { dimension, small, plusMinus }: Quantity,
  columnUnit: string,
): number {
  if (typeof cell === "number") return converted(name, cell, cell, columnUnit, dimension);
  const number =
    typeof cell === "string" ? splitQuantity(plusMinus ? cell.replace(PLUS_MINUS, "") : cell) : undefined;
  if (!number) {
    const { unit, usual } = dimension;
    const inUnit = unit && sentence` in ${{ unit }}, or text with a unit (${usual})`;
    throw badInput(sentence`${name} is ${shown(cell)}, but it must be a number${inUnit}.`);
  }
  if (number.asThousands !== undefined && !small) {
    throw badInput(
      `${name} ${shown(cell)} is ambiguous: it could be ${number.value} or ${number.asThousands}. ` +
        "Enter it as a number, or write it without a thousands mark and without three decimals.",
    );
  }
  return converted(name, cell, number.value, number.rest || columnUnit, dimension);
}

/** A number, or text with a unit, in the quantity's own unit. `columnUnit` is the one that a table's header names. */
export function readQuantity(name: string, cell: Value, quantity: Quantity, columnUnit: string = ""): number {
  const signed = inBaseUnit(name, cell, quantity, columnUnit);
  const value = quantity.bySize ? Math.abs(signed) : signed + 0;
  if (value >= quantity.min && value <= quantity.max && (!quantity.whole || Number.isInteger(value)))
    return value;
  const refusal = sentence`${name} is ${shown(cell)}, but it must be ${allowedText(quantity)}.`;
  throw value === 0 ? badInput(refusal, { reason: "zero" }) : badInput(joined([refusal, quantity.hint]));
}
