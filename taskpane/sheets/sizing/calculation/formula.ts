import { literalText } from "../../../../functions/formula-text";

/** Stands in a cell that has no number. It is text, so that no sum takes it for 0. */
export const NO_NUMBER = '"–"';
export const NOTHING = '""';

/** Excel takes 255 characters between one pair of quotes. */
const QUOTED_PIECE = /[^]{1,240}/gu;
/** A text for each of eight parts must fit into one formula. */
const LONGEST_TEXT = 900;

/** A character of Unicode's private use, which no formula has otherwise. */
const MARK = "\ue000";
const REFERENCE = new RegExp(`${MARK}[^${MARK}]*${MARK}`, "g");

/** Stands in a formula for the cell that is laid out under this name, earlier or later. */
export function cellNamed(name: string): string {
  return MARK + name + MARK;
}

export function withAddresses(formula: string, addresses: ReadonlyMap<string, string>): string {
  return formula.replace(REFERENCE, (reference) => {
    const address = addresses.get(reference);
    if (address === undefined) throw new Error(`The sheet has no cell for ${reference}.`);
    return address;
  });
}

/** Any text, a user's included, as a piece of a formula. */
export function quoted(text: string): string {
  const kept = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return (kept.replaceAll(MARK, "").match(QUOTED_PIECE) ?? [""]).map(literalText).join("&");
}

export function orNoNumber(formula: string): string {
  return `IFERROR(${formula},${NO_NUMBER})`;
}

/** The result of the first condition that holds. */
export function firstOf(
  cases: readonly (readonly [condition: string, result: string])[],
  otherwise: string,
): string {
  return cases.reduceRight((rest, [condition, result]) => `IF(${condition},${result},${rest})`, otherwise);
}

export function anyOf(conditions: readonly string[]): string {
  return conditions.length === 1 ? conditions[0]! : `OR(${conditions.join(",")})`;
}

export function isStill(cell: string, value: number | string): string {
  return typeof value === "string" ? `${cell}=${quoted(value)}` : isAbout(cell, value);
}

/** Whether a figure is this one, but for rounding. A cell holds more digits than a formula can, so `=` would not do. */
export function isAbout(figure: string, value: number): string {
  return `ABS(${figure}-${literalText(value)})<=${literalText(Number((1e-8 * Math.abs(value)).toPrecision(1)))}`;
}
