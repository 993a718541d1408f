import { COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { NUT_WORDS } from "../../../text/nuts";
import { SCREW_WORDS } from "../../../text/screws";
import { whole } from "../../../text/vocabulary";
import { WORK_WORDS } from "../../../text/work";
import type { Settings } from "../../order/configure";

// What an inquiry's words ask of a screw beyond its name. The patterns are for normalised text.

const NUT = whole(NUT_WORDS.pattern("nut", "nutCompound"));
export const WITHOUT = String.raw`${whole(GRAMMAR_WORDS.pattern("without", "no", "not"))}|${whole(GRAMMAR_WORDS.pattern("excluding"))}\.?`;
const WITH = String.raw`(?:${whole(GRAMMAR_WORDS.pattern("with", "including", "and", "andLetter"))}|\+)`;

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"));

const NAMES_NUT = anyOf(NUT);
const SCREW_ALONE = anyOf(`(?:${WITHOUT}) [^,; ]*${NUT}`, whole(LETTER_WORDS.pattern("screwOnly")));
export const WITH_NUT = anyOf(`${WITH}[^,;]{0,30}${NUT}`, whole(LETTER_WORDS.pattern("complete")));
export const BEYOND_CODES = {
  "a second nut": anyOf(
    `(?:${WITH}|,) ?(?:${COUNT_WORDS.pattern("each")} )?(?:[2-9]|${COUNT_WORDS.pattern("two")}) ?x? [^,;]{0,20}${NUT}`,
  ),
  "no backlash": anyOf(
    String.raw`(?:${WITHOUT}|${LETTER_WORDS.pattern("zero")})[ -]?${LETTER_WORDS.pattern("backlash")}\b`,
    whole(LETTER_WORDS.pattern("backlashFree")),
  ),
};

const AS_PER = String.raw`${LETTER_WORDS.pattern("asPer")}\.?`;
const DRAWING = LETTER_WORDS.pattern("drawing");
/** Machined ends are always to a drawing, so these words add nothing to them. */
const TO_DRAWING = anyOf(`^(?:${AS_PER}|${DRAWING})$`);

const SUPPORT_CODE = String.raw`\b(?:[befa][kf] ?(?:/ ?[befa]f ?)?\d\d\b|[bef]k ?/ ?[bef]f\b)`;
export const SUPPORT_CODES = `${SUPPORT_CODE}(?: ?(?:[/+&]|${GRAMMAR_WORDS.pattern("and", "andLetter")}) ?${SUPPORT_CODE})*`;
const ENDS = whole(LETTER_WORDS.pattern("ends", "machined"));
/** As in "ends for BK12/BF12" or "BK12 end machining". The units say how to machine, and are not asked for. */
export const ENDS_FOR_SUPPORTS = `${ENDS}:? (?:${GRAMMAR_WORDS.pattern("for", "madeFor")} )?${SUPPORT_CODES}|${SUPPORT_CODES}[ -]${ENDS}`;
const NAMES_SUPPORT_UNIT = anyOf(SUPPORT_CODE);

export function namesSupportUnit(text: string): boolean {
  return NAMES_SUPPORT_UNIT.test(normalize(text));
}

/** The words that ask for a finish, and the same after a denial. */
function asking(
  meaning: "machined" | "assembled" | "reducedBacklash",
  ...others: string[]
): Record<"asked" | "denied", RegExp> {
  const stems = [LETTER_WORDS.stems(meaning), ...others].join("|");
  return {
    asked: anyOf(whole(LETTER_WORDS.pattern(meaning)), ...others),
    denied: anyOf(String.raw`(?:(?:${WITHOUT})[^,;]{0,12}|\bun-?)(?:${stems})`),
  };
}

const FINISHES = [
  {
    key: "ends",
    letter: "E",
    noun: "machined ends",
    ...asking(
      "machined",
      String.raw`\b${LETTER_WORDS.pattern("ends")} (?:${AS_PER} )+${DRAWING}`,
      ENDS_FOR_SUPPORTS,
    ),
  },
  { key: "assembly", letter: "M", noun: "assembly", ...asking("assembled") },
  { key: "backlash", letter: "R", noun: "reduced backlash", ...asking("reducedBacklash") },
] as const;

/** Each by the word that a nut's entry in the configurator has for it. */
const NUT_KINDS = Object.entries({
  bronze: WORK_WORDS.stems("bronze"),
  flange: NUT_WORDS.stems("flange"),
  cylindrical: NUT_WORDS.stems("cylindrical"),
  preloaded: NUT_WORDS.stems("preloaded"),
  double: NUT_WORDS.stems("double"),
}).map(([kind, stems]) => ({ kind, asked: anyOf(stems), denied: anyOf(`(?:${WITHOUT})[ -]${stems}`) }));

const UNDERSTOOD = anyOf(
  WITHOUT,
  NUT_WORDS.alone("nut").source,
  LETTER_WORDS.alone("plainNutCompound").source,
  `^${whole(LETTER_WORDS.pattern("partOfWish", "complete"))}`,
  ...FINISHES.map(({ asked }) => asked.source),
);

const RIGHT_HAND = anyOf(
  whole(SCREW_WORDS.pattern("right", "rightAlone")),
  `${whole(GRAMMAR_WORDS.pattern("not"))} ${SCREW_WORDS.pattern("left", "leftAlone")}`,
);

/** Whether the text says so itself. A name without a hand is right-hand too, but only by assumption. */
export function asksForRightHand(text: string): boolean {
  return RIGHT_HAND.test(normalize(text));
}

/** An order code has no word for that, and its machining is priced as a whole. */
export function asksForOneEnd(text: string): boolean {
  return LETTER_WORDS.anywhere("oneEnd").test(normalize(text));
}

interface Wishes {
  readonly settings: Settings;
  readonly nutKinds: readonly string[];
  /** The words for each of `settings` that a maker's code may have no place for. */
  readonly nouns: Settings;
  /** What no order code holds. */
  readonly beyondCodes: readonly string[];
}

function scopeIn(text: string, hasLength: boolean): string | undefined {
  if (SCREW_ALONE.test(text)) return "screw";
  if (WITH_NUT.test(text)) return "complete";
  if (!NAMES_NUT.test(text)) return undefined;
  return hasLength ? "complete" : "nut";
}

export function wishesIn(written: string, hasLength: boolean): Wishes {
  const text = normalize(written);
  const isAsked = ({ asked, denied }: Record<"asked" | "denied", RegExp>): boolean =>
    asked.test(text) && !denied.test(text);
  const finishes = FINISHES.filter(isAsked);
  const scope = scopeIn(text, hasLength);
  return {
    settings: {
      ...(scope && { scope }),
      ...Object.fromEntries(finishes.map(({ key, letter }) => [key, letter])),
    },
    nouns: {
      scope: scope === "screw" ? "a screw without its nut" : "the nut",
      ...Object.fromEntries(finishes.map(({ key, noun }) => [key, noun])),
    },
    nutKinds: NUT_KINDS.filter(isAsked).map(({ kind }) => kind),
    beyondCodes: Object.entries(BEYOND_CODES).flatMap(([noun, words]) => (words.test(text) ? noun : [])),
  };
}

/** Whether a word that the reader of names passed over is one of these wishes. */
export function isWish(unread: string, nutKinds: readonly string[], isMachined: boolean): boolean {
  const word = normalize(unread);
  return (
    UNDERSTOOD.test(word) ||
    (isMachined && TO_DRAWING.test(word)) ||
    NUT_KINDS.some(({ kind, asked }) => nutKinds.includes(kind) && asked.test(word))
  );
}
