import { COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { tidied } from "../words/asides";
import { countedLine } from "./counting";

/** A stretch of an inquiry's line. */
export interface Phrase {
  /** The marks and words before it, as they were typed. */
  readonly joint: string;
  readonly text: string;
  /** What the joint says. A slash between two codes is an "and". */
  readonly link: "with" | "plus" | "and" | "comma";
  /** The number that it begins with, or counts in any other way. */
  readonly count?: number;
  readonly isForEach: boolean;
  /** Its words without the count. */
  readonly words: string;
}

const WITH = `${GRAMMAR_WORDS.pattern("with", "including")}\\.?|c/w`;
const AND = `${GRAMMAR_WORDS.pattern("and", "andLetter")}|&`;
const JOINT = new RegExp(`((?:[,;]? (?:${WITH}|${AND}|[+-]))+ |[,;:] )`, "iu");
const LINKS = (
  [
    ["with", WITH],
    ["plus", "\\+"],
    ["and", AND],
  ] as const
).map(([link, words]) => ({ link, pattern: new RegExp(` (?:${words}) `, "iu") }));
const EACH = new RegExp(
  String.raw`(?:^| )${COUNT_WORDS.pattern("each")}(?: ${GRAMMAR_WORDS.pattern("of")})?(?= |$)`,
  "iu",
);

function phraseOf(joint: string, text: string): Phrase {
  const { quantity, bareNumber, inMetres, text: words } = countedLine(text.replace(EACH, "").trim());
  const link = LINKS.find(({ pattern }) => pattern.test(joint))?.link ?? "comma";
  const count = inMetres ? undefined : (quantity ?? bareNumber);
  return { joint, text, link, count, isForEach: EACH.test(text), words };
}

/** `BK/BF12` and `BK12/BF12` have two phrases each, and `8/10` has one. */
export function phrasesOf(text: string): Phrase[] {
  const [first = "", ...others] = text
    .replace(/\b([a-z]k) ?[/+] ?([a-z]f) ?(\d\d)\b/gi, "$1$3/$2$3")
    .replace(/(\d[a-z]?) ?([/+]) ?(?=\p{L}{2})/giu, (_, end, mark) => `${end} ${mark === "/" ? "&" : mark} `)
    .split(JOINT);
  return [
    phraseOf("", first),
    ...others.flatMap((joint, at) => (at % 2 ? [] : phraseOf(joint, others[at + 1]!))),
  ];
}

export function textOf(phrases: readonly Pick<Phrase, "joint" | "text">[]): string {
  return tidied(phrases.map(({ joint, text }, at) => (at > 0 ? joint : "") + text).join(""));
}
