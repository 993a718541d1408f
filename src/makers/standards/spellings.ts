import { MM_PER_INCH } from "../../input/units";
import { exact, FULL, INCH_THREAD, inchThread, STUB } from "../inch-thread";
import { afterModel } from "../model-spellings";
import { firstChoice, isSized, NUMBER, type Spelling } from "../spelling";

export const SPELLINGS: readonly Spelling[] = [
  firstChoice(String.raw`${INCH_THREAD} ?(STUB ?)?ACME(?: ?(\d\d?)[ -]?STARTS?)?`, (groups, soFar) => {
    const [, tpi, stub, starts = 1] = groups;
    const size = inchThread(groups);
    // "8x8 Acme" is a printer's screw, in mm.
    if (isSized(soFar) || size.nominalMm > 5 * MM_PER_INCH) return false;
    return {
      family: "acme",
      ...size,
      leadMm: exact((MM_PER_INCH / Number(tpi)) * Number(starts)),
      variant: stub ? STUB : FULL,
    };
  }),
  firstChoice(String.raw`SQ(?:UARE)?\.?(?= ?\d)`, (_, soFar) => !isSized(soFar) && { family: "square" }),
  firstChoice(
    `P ?=? ?(${NUMBER})`,
    ([pitch], { family }) => family === "square" && { pitchMm: Number(pitch) },
  ),
  afterModel("acme"),
  afterModel("square"),
];
