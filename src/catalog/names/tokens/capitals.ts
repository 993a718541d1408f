import { BoundedCache } from "../../../cache";
import { COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { NUT_WORDS } from "../../../text/nuts";
import { normalizeAndTranslate } from "../../../text/other-languages";
import { SCREW_WORDS } from "../../../text/screws";
import type { Vocabulary } from "../../../text/vocabulary";

// Makers spell their codes in capitals, so a line is read in capitals, and so are the words that it is held against.

function inCapitals<Meaning extends string>(words: Vocabulary<Meaning>): (...meanings: Meaning[]) => string {
  return (...meanings) => words.pattern(...meanings).toUpperCase();
}

export const countWord = inCapitals(COUNT_WORDS);
export const grammarWord = inCapitals(GRAMMAR_WORDS);
export const nutWord = inCapitals(NUT_WORDS);
export const screwWord = inCapitals(SCREW_WORDS);

/** Fits a token's whole text. */
export function exactly(...patterns: string[]): RegExp {
  return new RegExp(`^(?:${patterns.join("|")})$`);
}

/** The 1 of `1'200` and `1 000`, and of `1 200` where a label shows that it is one number. */
const THOUSANDS = new RegExp(
  String.raw`(\d)'(?=\d{3})|(\b\d(?= 0)|(?:L ?=|${screwWord("lengthNoun")}):? ?\d) (?=\d{3}(?!\d))`,
  "g",
);

const DECIMAL_COMMA = new RegExp(
  String.raw`(\d),(?=\d\d?(?!\d|[ -]?${countWord("counted")}))|((?:^|[^\dX])\d),(?=\d{3})`,
  "g",
);

function withPlainSigns(text: string): string {
  return normalizeAndTranslate(text)
    .toUpperCase()
    .replace(/[⌀∅Φ]/g, "Ø")
    .replace(/ · /g, " • ")
    .replace(/\+\/?-(?= ?\d)/g, "±")
    .replace(/[^$\P{Sc}]/gu, "€")
    .replace(/([\d"]|MM) ?[*Х] ?(?=\d)|[×✕]/g, "$1X")
    .replace(DECIMAL_COMMA, "$1$2.")
    .replace(THOUSANDS, "$1$2");
}

/** Several readers ask for the same line in turn. */
const recent = new BoundedCache<string, string>(16);

/** The line normalised and in capitals, with one sign for "times", one for a diameter, a decimal point and no thousands marks. */
export function lineInCapitals(line: string): string {
  // An underscore parts two numbers, where a space may only group thousands.
  return recent.get(line, () => line.split("_").map(withPlainSigns).join(" "));
}
