import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { whole } from "../../../text/vocabulary";
import { WORK_WORDS } from "../../../text/work";
import { BEYOND_CODES, ENDS_FOR_SUPPORTS, SUPPORT_CODES, WITH_NUT, WITHOUT } from "./wishes";

// The work and goods that a text promises. The patterns are for normalised text.

export const MACHINING = "machining";
export const SUPPORT_UNIT = "a support unit";
export const STAINLESS = "stainless steel";
export const CERTIFICATE = "a certificate";
export const NUT = "a nut";
/** By the price list's name for the extra. */
export const UNLISTED_EXTRAS: Readonly<Record<string, string>> = {
  assembly: "assembly",
  backlash: "reduced backlash",
};

const CLASS = /\b(?:ct?(?:10|[013578])|it ?[1357]|g[57]|[pt][1357])\b/g;

interface Work {
  readonly noun: string;
  readonly pattern: RegExp;
  /** Fits a word such as "uncoated". */
  readonly undone?: RegExp;
}

type WorkMeaning = (typeof WORK_WORDS.meanings)[number];

function undone(...stems: string[]): RegExp {
  return new RegExp(`^${LETTER_WORDS.pattern("un")}(?:${stems.join("|")})`);
}

/** `forms` are patterns for what no list of words can hold, such as codes. */
function work(noun: string, meaning: WorkMeaning, ...forms: string[]): Work {
  const pattern = new RegExp([whole(WORK_WORDS.pattern(meaning)), ...forms].join("|"), "g");
  return { noun, pattern, undone: undone(WORK_WORDS.stems(meaning)) };
}

/** What an inquiry may wish for is promised by the same words, and by more. */
function finish(noun: string, meaning: WorkMeaning, wish: "machined" | "reducedBacklash"): Work {
  return {
    ...work(noun, meaning, whole(LETTER_WORDS.pattern(wish))),
    undone: undone(WORK_WORDS.stems(meaning), LETTER_WORDS.stems(wish)),
  };
}

const ADDED_ASSEMBLY = String.raw`(?:(?:\b${GRAMMAR_WORDS.pattern("with", "including", "and")}\.?|[+,]) |^)${WORK_WORDS.pattern("assemblyOrThing")}`;

const WORK: readonly Work[] = [
  finish(MACHINING, "machining", "machined"),
  work("a keyway", "keyway"),
  work("drilling or milling", "drilling"),
  work("a coating", "coating"),
  work("heat treatment", "heatTreatment"),
  work("grinding or straightening", "grinding"),
  work(CERTIFICATE, "certificate", "[a-z]*10204"),
  work(UNLISTED_EXTRAS.assembly!, "assembly", ADDED_ASSEMBLY),
  finish(UNLISTED_EXTRAS.backlash!, "reducedBacklash", "reducedBacklash"),
  { noun: "no backlash", pattern: new RegExp(BEYOND_CODES["no backlash"], "g") },
  work("preload", "preload"),
  work("a double nut", "doubleNut"),
  work("a second nut", "secondNut", BEYOND_CODES["a second nut"].source),
  work(SUPPORT_UNIT, "supportUnit", SUPPORT_CODES),
  work("a housing", "housing", String.raw`\bdsg ?\d[a-z]*`),
  work("a coupling", "coupling"),
  work("a motor or handwheel", "motor"),
  work("wipers or a cover", "wipers"),
  work("lubrication", "lubrication"),
  work("marking", "marking"),
  work(STAINLESS, "stainless", String.raw`\b1\.4\d{3}\b`),
  work("bronze", "bronze"),
  { noun: NUT, pattern: new RegExp(WITH_NUT, "g") },
];

const GOODS = [
  SUPPORT_UNIT,
  "a housing",
  "a coupling",
  "a motor or handwheel",
  "wipers or a cover",
  "lubrication",
  NUT,
];

/** Whether one of the nouns of `workIn` may be an item by itself, and not only something done to one. */
export function isGoods(noun: string): boolean {
  return GOODS.includes(noun);
}

const DENIED = new RegExp(`(?:${WITHOUT})[ -](?:${LETTER_WORDS.pattern("afterDenial")}[ -])*$`);
const EXCLUDED = new RegExp(`^(?: units?)?[^,;.]{0,3}${LETTER_WORDS.pattern("notIncluded")}`);
/** What a part is meant to fit is not delivered with it. */
const FITS = new RegExp(
  String.raw`\b${GRAMMAR_WORDS.pattern("for", "madeFor")} ${SUPPORT_CODES}|${ENDS_FOR_SUPPORTS}`,
  "g",
);

export interface NamedWork {
  readonly nouns: readonly string[];
  /** The normalised text, without the words that ask for that work or deny it. */
  readonly rest: string;
}

/** The work and goods that a text promises. Ends that fit a support unit are machined ones. */
export function workIn(written: string): NamedWork {
  const text = normalize(written).replace(FITS, "machined ");
  const nouns = new Set<string>();
  const rest = text.split("");
  for (const { noun, pattern, undone } of [...WORK, { noun: undefined, pattern: CLASS, undone: undefined }]) {
    for (const { 0: words, index } of text.matchAll(pattern)) {
      const end = index + words.length;
      const isDenied =
        undone?.test(words) || DENIED.test(text.slice(0, index)) || EXCLUDED.test(text.slice(end));
      if (!isDenied) nouns.add(noun ?? `class ${words.toUpperCase()}`);
      // What stands between "with" and "nut" may be another promise.
      if (noun !== NUT) rest.fill(" ", index, end);
    }
  }
  return { nouns: [...nouns], rest: rest.join("") };
}

const INSIGNIFICANT = new RegExp(
  `^(?:${[
    LETTER_WORDS.pattern("insignificant"),
    GRAMMAR_WORDS.pattern("with", "including", "and", "for", "without", "not"),
  ].join("|")})$`,
);

/** The words of a normalised text that may name something. Numbers and the shortest words do not. */
export function significantWords(text: string): string[] {
  return (text.match(/[\p{L}\d]+/gu) ?? []).filter(
    (word) => word.length > 2 && !/^\d+(?:mm)?$/.test(word) && !INSIGNIFICANT.test(word),
  );
}

const INCLUDED = new RegExp(
  String.raw`${whole(GRAMMAR_WORDS.pattern("with", "including"))}\.?([^,;.()]*)`,
  "g",
);

/** What a normalised text says comes with the item. */
export function includedIn(text: string): string {
  return [...text.matchAll(INCLUDED)]
    .map(([, clause]) => clause!.split(GRAMMAR_WORDS.anywhere("for"))[0])
    .join(" ");
}
