import { leadingNumber } from "../../input/number-text";
import { MM_PER_INCH } from "../../input/units";
import { afterModel } from "../model-spellings";
import { firstChoice, isSized, NUMBER, type Spelling } from "../spelling";
import { FULL, STUB } from "./acme";
import { exact } from "./thread";

const INCHES = String.raw`(?:\d[ -]?)?[1357]/[248](?!\d)|(?:\d[ -])?\d{1,2}/(?:16|32)|\d?\.\d{1,4}|\d`;
const MARK = `"|''| ?IN(?:CH)?`;

/** A diameter in inches and the threads per inch, as in `1/2-10` or `1 1/4" x 5`. In `1/2 x 36` the 36 is a length. */
export const INCH_THREAD = String.raw`(${INCHES})(?:${MARK})?(?: ?- ?| ?X ?(?! |2[1-9]|[3-9]\d)| (?=\d\d? ACME))([1-9]\d?(?:\.\d{1,4})?)`;

export function inchThread([inches = "", tpi]: string[]): { nominalMm: number; pitchMm: number } {
  // 11/4 is 1 1/4 that lost its space.
  const { value } = leadingNumber(inches.replace(/^(\d)(?=\d\/\d$)/, "$1 "))!;
  return { nominalMm: exact(value * MM_PER_INCH), pitchMm: exact(MM_PER_INCH / Number(tpi)) };
}

export const SPELLINGS: readonly Spelling[] = [
  firstChoice(String.raw`${INCH_THREAD} ?(STUB ?)?ACME(?: ?(\d\d?)[ -]?STARTS?)?`, (groups, sofar) => {
    const [, tpi, stub, starts = 1] = groups;
    const size = inchThread(groups);
    // "8x8 Acme" is a printer's screw, in mm.
    if (isSized(sofar) || size.nominalMm > 5 * MM_PER_INCH) return false;
    return {
      family: "acme",
      ...size,
      leadMm: exact((MM_PER_INCH / Number(tpi)) * Number(starts)),
      variant: stub ? STUB : FULL,
    };
  }),
  firstChoice(String.raw`SQ(?:UARE)?\.?(?= ?\d)`, (_, sofar) => !isSized(sofar) && { family: "square" }),
  firstChoice(
    `P ?=? ?(${NUMBER})`,
    ([pitch], { family }) => family === "square" && { pitchMm: Number(pitch) },
  ),
  afterModel("acme"),
  afterModel("square"),
];
