import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { NUT_WORDS } from "../../../text/nuts";
import { WORK_WORDS } from "../../../text/work";

// What a line says beside its item, and that asks for nothing more. The patterns are for text as it was typed.

const START = String.raw`(^|[^\p{L}\d])`;
const END = String.raw`(?![\p{L}\d])`;
const NUMBER_SIGN = String.raw`(?:[ .-]*${LETTER_WORDS.pattern("numberLabel")})?[ .:#]*`;
const IDENTIFIER = String.raw`[\p{L}_-]{0,6}\d(?:[\p{L}\d]|[._/-](?=[\p{L}\d]))*`;
const NO_MEASURE = String.raw`(?![\p{L}\d]| ?(?:mm|cm|m)${END})`;

const ARTICLE_NUMBER = new RegExp(
  String.raw`${START}(?:(?:(${LETTER_WORDS.pattern("ours")})|${LETTER_WORDS.pattern("yours")}) )?${LETTER_WORDS.pattern("articleLabel")}${NUMBER_SIGN}(${IDENTIFIER})${NO_MEASURE}`,
  "giu",
);
const DRAWING_NUMBER = new RegExp(
  String.raw`${START}(${LETTER_WORDS.pattern("drawing")})${NUMBER_SIGN}${IDENTIFIER}${NO_MEASURE}(?:,? ${LETTER_WORDS.pattern("revision")}\.? ?[\p{L}\d]{1,2}${END})?`,
  "giu",
);
const AS_A_MATTER_OF_COURSE = new RegExp(
  String.raw`${START}${LETTER_WORDS.pattern("cutOnly", "bar", "filler")}${END}`,
  "giu",
);
/** The "in" of `20x4 in Edelstahl` is no inch. */
const IN_MATERIAL = new RegExp(
  String.raw`(\d ?[x×] ?\d+ )in (?=${WORK_WORDS.stems("stainless", "bronze")}|${NUT_WORDS.pattern("otherMetal", "plastic", "brass")})`,
  "giu",
);
const MADE_FOR = new RegExp(String.raw`${START}${GRAMMAR_WORDS.pattern("madeFor")}${END}`, "giu");

/** The text without the marks that a removed phrase leaves behind. */
export function tidied(text: string): string {
  return text
    .replace(/\(\s*\)/g, "")
    .replace(/\s+/g, " ")
    .replace(/ ?([,;])(?: ?[,;])+/g, "$1")
    .replace(/^[\s,;:-]+|[\s,;-]+$| :$/g, "");
}

/**
 * The article numbers that a line gives as such, but for the customer's own, and the line without any of them.
 * A label may stand before a part's name too, so `isName` tells which to leave.
 */
export function articleNumbersIn(
  text: string,
  isName: (identifier: string) => boolean,
): { numbers: string[]; rest: string } {
  const numbers: string[] = [];
  const rest = text.replace(ARTICLE_NUMBER, (_, before: string, ours: string, number: string) => {
    if (isName(number)) return before + number;
    if (!ours) numbers.push(number);
    return before;
  });
  return { numbers, rest: rest === text ? text : tidied(rest) };
}

export function namesDrawing(text: string): boolean {
  return text.search(DRAWING_NUMBER) >= 0;
}

/** A screw's line without its drawing's number, and without words such as "cut to length" that hold for any screw. */
export function withoutAsides(text: string): string {
  const rest = text
    .replace(IN_MATERIAL, "$1")
    .replace(DRAWING_NUMBER, "$1$2")
    .replace(AS_A_MATTER_OF_COURSE, "$1")
    .replace(MADE_FOR, "$1for");
  return rest === text ? text : tidied(rest);
}
