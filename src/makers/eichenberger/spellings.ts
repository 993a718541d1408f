import { leadingNumber } from "../../input/number-text";
import { MM_PER_INCH } from "../../input/units";
import { filler, isSized, lastResort, nuts, prefix, type Spelling, spelling, type Tokens } from "../spelling";
import { isBallScrew, PREFIXES } from "./parts";

const FRACTION = String.raw`(?:\d[ -])?\d{1,2}/(?:2|4|8|16|32|64)(?!\d)`;
const INCHES = String.raw`${FRACTION}|\d?\.?\d{1,4}`;
const INCH_MARK = String.raw` ?(?:"|''|INCH|IN|ZOLL)`;

function inchSize([diameter = "", lead = ""]: string[], { nominalMm }: Tokens): Tokens | false {
  const mm = (inches: string): number => (leadingNumber(inches)?.value ?? 0) * MM_PER_INCH;
  return (
    nominalMm === undefined && { family: "speedy", nominalMm: mm(diameter), leadMm: mm(lead), inInches: true }
  );
}

/** A one-letter token of the order codes. */
function codeLetter(letters: string, key: "wipers" | "backlash" | "ends" | "assembly"): Spelling {
  // "Or" and "no" are words, and not two letters of a code.
  return lastResort(String.raw`(?!\b(?:OR|NO)\b)([${letters}])`, ([letter], soFar) => {
    const applies = isSized(soFar) && (soFar.family ?? "") in PREFIXES;
    return applies && (key !== "wipers" || isBallScrew(soFar)) && { [key]: letter };
  });
}

export const SPELLINGS: readonly Spelling[] = [
  filler("EICHENBERGER"),
  prefix("SGS|SPEEDY", "speedy"),
  prefix("RGS|RONDO", "rondo"),
  prefix("KGE|(?:CARRY[ -]?)?SPEED[ -]?LINE", "speedline"),
  prefix("KGT|CARRY", "carry"),
  nuts("S[FB][MVT]", "speedy"),
  nuts("RFM", "rondo"),
  nuts("(?:ZY|FG|FB)[IR]", "carry"),
  nuts("ZYE|FBE", "speedline"),
  spelling("MSX", () => ({ nut: "MSX", isSpecialNut: true })),
  spelling("(BRONZE)|POM(?:-?C)?", ([bronze], { family = "speedy" }) => {
    return family === "speedy" && { family, nut: bronze ? "SBM" : "SFM" };
  }),
  spelling(`(${INCHES})${INCH_MARK} ?[X/] ?(${INCHES})${INCH_MARK}`, inchSize),
  spelling(`(${INCHES}) ?X ?(${INCHES})${INCH_MARK}`, inchSize),
  spelling(`(${FRACTION}) ?X ?(?!\\d\\d)(${INCHES})`, inchSize),
  lastResort(String.raw`(\d) ?[X/] ?(\d(?:\.\d)?)`, ([count, turns], soFar) => {
    return isBallScrew(soFar) && { circuits: `${count}x${turns}` };
  }),
  lastResort(String.raw`([1-9])(?![\d.])`, ([circuits], soFar) => {
    return isBallScrew(soFar) && soFar.nut !== undefined && !soFar.circuits && { circuits };
  }),
  lastResort(String.raw`G ?(\d\d?)(?!\d)`, ([starts], { family = "speedy" }) => {
    return family === "speedy" && { family, starts: Number(starts) };
  }),
  codeLetter("SN", "wipers"),
  codeLetter("AR", "backlash"),
  codeLetter("OE", "ends"),
  codeLetter("GM", "assembly"),
];
