import { BoundedCache, perObject } from "../../../cache";
import { PACK_SOURCE, type PriceList } from "../../../core";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { NUT_WORDS } from "../../../text/nuts";
import { type Difference, differencesFrom } from "./figures";
import {
  partKindOf,
  tokensOf,
  itemIndexOf,
  joinedSegments,
  type ListedItem,
  SEGMENT,
  stemOf,
  withBoresPaired,
} from "./listed-items";
import { isOnlyOfItsSize } from "../words/screw-words";
import { includedIn, isGoods, significantWords, STAINLESS, workIn } from "../words/work";

/** How well a line's words name an item that is no screw and no nut. */
export interface ItemMatch {
  readonly item: ListedItem;
  /** The line's words. */
  readonly text: string;
  /** The line names it beyond doubt. Otherwise the user is asked. */
  readonly isSure: boolean;
  /** The work and goods that the line asks for beside it. */
  readonly extras: readonly string[];
  /** The line has numbers or codes that the item lacks. */
  readonly hasOtherCodes: boolean;
  /** The line has every code of the item. */
  readonly hasItsCodes: boolean;
  readonly differences: readonly Difference[];
  readonly score: number;
}

const LONGEST_CODE = 8;
const MOST_CANDIDATES = 20;
const SHORTEST_NOUN = 5;
/** As in `200 pcs washers (2 boxes)`. */
const PACK_REMARK = new RegExp(String.raw`\(\d+ ?(?:${PACK_SOURCE})\)`);
const FOR = GRAMMAR_WORDS.anywhere("for", "madeFor");

interface Words {
  readonly segments: readonly string[];
  /** Each run of segments, joined, and where it stands. */
  readonly runs: ReadonlyMap<string, readonly [from: number, to: number]>;
}

/** What an item is for, as in `cover for BK12`, does not name it. */
function wordsOfLine(text: string): Words {
  const own = normalize(withBoresPaired(text))
    .replace(PACK_REMARK, "")
    .split(/, |;/)
    .map((clause) => clause.split(FOR)[0])
    .join(" ");
  const segments = own.match(SEGMENT) ?? [];
  const runs = new Map<string, [number, number]>();
  segments.forEach((_, from) => {
    for (let to = from + 1; to <= Math.min(segments.length, from + LONGEST_CODE); to++)
      runs.set(stemOf(joinedSegments(segments.slice(from, to))), [from, to]);
  });
  return { segments, runs };
}

/** A compound is a kind of its last part: a `Klauenkupplung` is a `Kupplung`. */
function isKindOf(stem: string, noun: string): boolean {
  return noun.length >= SHORTEST_NOUN && !/\d/.test(noun) && stem.endsWith(noun);
}

function matchOf(item: ListedItem, text: string, { segments, runs }: Words, list: PriceList): ItemMatch {
  const left = [...segments];
  const missed: string[] = [];
  let [score, hasNoun] = [0, false];
  for (const token of item.tokens) {
    const [stem, isCode] = [stemOf(token), /\d/.test(token)];
    const noun = segments.findIndex((segment) => isKindOf(stem, stemOf(segment)));
    const [from, to] = runs.get(stem) ?? [noun, noun + 1];
    if (!runs.has(stem)) missed.push(token);
    if (from < 0) continue;
    score += Math.min(token.length, segments.slice(from, to).join("").length) * (isCode ? 2 : 1);
    hasNoun ||= !isCode && token.length > 3;
    left.fill("", from, to);
    // The label of one of the item's own measures, as in "bore 8/10", asks for nothing.
    if (isCode && LETTER_WORDS.alone("measureLabel").test(left[from - 1] ?? "")) left[from - 1] = "";
  }
  const differences = differencesFrom(item, text);
  // Nor does the label of a measure that differs: "bore 8/12" is another size, and no drilling.
  for (const { asked } of differences) {
    const [from = 0] = runs.get(tokensOf(asked).join("")) ?? [];
    if (LETTER_WORDS.alone("measureLabel").test(left[from - 1] ?? "")) left[from - 1] = "";
  }
  const own = workIn(item.tokens.join(" ")).nouns;
  const { nouns, rest } = workIn(left.join(" ").replace(/(\p{L}) (?=\d)/gu, "$1"));
  const included = workIn(includedIn(normalize(text))).nouns;
  const others = nouns.filter((noun) => !own.includes(noun));
  const extras = others.filter((noun) => !isGoods(noun) || included.includes(noun));
  const hasOtherCodes = left.some((segment) => /\d/.test(segment));
  const isExplained =
    !hasOtherCodes &&
    extras.length === others.length &&
    // "Loslager BK12" is doubtful where the list has other items by that word.
    !left.some(
      (word) =>
        word.length >= SHORTEST_NOUN &&
        !LETTER_WORDS.alone("kindOfGoods").test(word) &&
        itemIndexOf(list).byStem.has(stemOf(word)),
    ) &&
    !NUT_WORDS.anywhere("nut").test(rest) &&
    significantWords(rest).every((word) => LETTER_WORDS.alone("kindOfGoods").test(word));
  const codes = item.tokens.filter((token) => /\d/.test(token));
  const hasItsCodes = codes.every((code) => !missed.includes(code));
  const isModel = codes.some((code) => /^[a-z]{2,}\d{2,}/.test(code));
  const isSameGoods = hasNoun || nouns.some((noun) => own.includes(noun));
  const isWhole = item.row.words.some((name) => tokensOf(name).every((token) => !missed.includes(token)));
  const isNamed = isWhole || (codes.length > 0 && hasItsCodes && (isModel || isSameGoods));
  const isOtherSize = hasOtherCodes && codes.length > 0 && codes.every((code) => missed.includes(code));
  const isAlike =
    (isSameGoods && !isOtherSize) || codes.some((code) => code.length > 3 && !missed.includes(code));
  const isStainlessUnasked = own.includes(STAINLESS) && !workIn(text).nouns.includes(STAINLESS);
  return {
    item,
    text,
    isSure: isNamed && isExplained && !isStainlessUnasked,
    extras,
    hasOtherCodes,
    differences,
    hasItsCodes: hasItsCodes && codes.length > 0,
    score: isNamed || isAlike ? score : 0,
  };
}

function readMatches(text: string, list: PriceList, inMetres: boolean): ItemMatch[] {
  const words = wordsOfLine(text);
  const { byStem } = itemIndexOf(list);
  const nouns = words.segments.map(stemOf);
  const stems = [...byStem.keys()].filter(
    (stem) => words.runs.has(stem) || nouns.some((noun) => isKindOf(stem, noun)),
  );
  // A rare word tells more than a common one. Only the likeliest items are read closely, since a list may be long.
  const weights = new Map<ListedItem, number>();
  for (const items of stems.map((stem) => byStem.get(stem)!))
    for (const item of items) weights.set(item, (weights.get(item) ?? 0) + 1 / items.length);
  const matches = [...weights]
    .sort(([a, first], [b, second]) => second - first || a.tokens.length - b.tokens.length)
    .slice(0, MOST_CANDIDATES)
    .map(([item]) => matchOf(item, text, words, list))
    .filter(({ item, score }) => score > 0 && !partKindOf(item))
    .filter(({ item }) => (inMetres ? item.row.unit === "m" : !isOnlyOfItsSize(item, text)));
  const sure = matches.filter(({ isSure }) => isSure);
  const fitting = sure.length > 0 ? sure : matches;
  const top = fitting.reduce((most, { score }) => Math.max(most, score), 0);
  const best = fitting.filter(({ score }) => score === top);
  return best.length > 1 ? best.map((match) => ({ ...match, isSure: false })) : best;
}

/** A line is read several times while it is taken apart, and a list may be long. */
const matchesOf = perObject<PriceList, BoundedCache<string, ItemMatch[]>>(() => new BoundedCache(2000));

/** The items that fit a line best. One that is sure stands alone. Metres fit only an item by the metre. */
export function bestMatches(text: string, list: PriceList, inMetres = false): ItemMatch[] {
  return matchesOf(list).get(`${inMetres} ${text}`, () => readMatches(text, list, inMetres));
}

/** For an item that is settled by its number or by the user. Other listed items that the line names are extras too. */
export function matchWith(item: ListedItem, text: string, list: PriceList): ItemMatch {
  const words = wordsOfLine(text);
  const match = matchOf(item, text, words, list);
  const models = [...words.runs.keys()].filter((run) => /^[a-z]{2,}\d{2,}[a-z]?$/.test(run));
  const isNamedToo = match.hasItsCodes && match.hasOtherCodes;
  const others = (isNamedToo ? models : [])
    .filter((model) => !item.tokens.includes(model) && itemIndexOf(list).byStem.has(model))
    .map((model) => model.toUpperCase());
  return { ...match, extras: [...match.extras, ...others] };
}
