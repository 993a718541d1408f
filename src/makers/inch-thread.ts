import { leadingNumber } from "../input/number-text";
import { MM_PER_INCH } from "../input/units";

/** The two forms of an Acme thread, as the `variant` of a designation. */
export const FULL = "Acme";
export const STUB = "Stub Acme";

/** Without the noise that converting inches leaves. */
export function exact(mm: number): number {
  return Number(mm.toPrecision(12));
}

const INCHES = String.raw`(?:\d[ -]?)?[1357]/[248](?!\d)|(?:\d[ -])?\d{1,2}/(?:16|32)|\d?\.\d{1,4}|\d`;
const MARK = `"|''| ?IN(?:CH)?`;

/** A diameter in inches and the threads per inch, as in `1/2-10` or `1 1/4" x 5`. In `1/2 x 36` the 36 is a length. */
export const INCH_THREAD = String.raw`(${INCHES})(?:${MARK})?(?: ?- ?| ?X ?(?! |2[1-9]|[3-9]\d)| (?=\d\d? ACME))([1-9]\d?(?:\.\d{1,4})?)`;

export function inchThread([inches = "", tpi]: string[]): { nominalMm: number; pitchMm: number } {
  // 11/4 is 1 1/4 that lost its space.
  const { value } = leadingNumber(inches.replace(/^(\d)(?=\d\/\d$)/, "$1 "))!;
  return { nominalMm: exact(value * MM_PER_INCH), pitchMm: exact(MM_PER_INCH / Number(tpi)) };
}
