import { perObject } from "../../../cache";
import { addTo, listedOffers, type PriceList } from "../../../core";
import { MM_PER_INCH } from "../../../input/units";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { WORK_WORDS } from "../../../text/work";
import type { PriceRow } from "../../quote/list/price-row";

/** An item of the price list, with all its quantity breaks as one. */
export interface ListedItem {
  readonly row: PriceRow;
  /** The list's words for it. */
  readonly text: string;
  /** Its article number, or `""`. */
  readonly number: string;
  /** The words and codes of its text, without their marks. */
  readonly tokens: readonly string[];
}

/** A run of letters or a number. `BK 12`, `bk-12` and `BK12` have the same two. */
export const SEGMENT = /\p{L}+|\d+(?:[.,]\d+)?/gu;

/** A mark between two numbers is kept, since `8/10` is not 810. */
export function joinedSegments(segments: readonly string[]): string {
  return segments
    .reduce((sofar, segment) => sofar + (/\d$/.test(sofar) && /^\d/.test(segment) ? "/" : "") + segment, "")
    .replaceAll(",", ".");
}

export function tokensOf(text: string): string[] {
  return normalize(text)
    .replace(/(\p{L})-(?=\p{L})/gu, "$1 ")
    .split(" ")
    .map((word) => joinedSegments(word.match(SEGMENT) ?? []))
    .filter(Boolean);
}

/** A word without the ending of its plural, in any of the four languages. */
export function stemOf(word: string): string {
  if (/\d/.test(word) || word.length < 4) return word;
  return word.replace(word.length === 4 ? /s$/ : /(?:en|es|[aeinos])$/, "");
}

const BORE = String.raw`(\d\/\d+(?=")|\d+(?:[.,]\d+)?)(")?(?: ?mm)?`;
const BORES = new RegExp(
  String.raw`(^| )ø?${BORE} ?(?:[x/-]|${LETTER_WORDS.pattern("betweenBores")}) ?ø?${BORE}(?![\d\p{L}])`,
  "giu",
);

/** A coupling's `14 to 10 mm`, `10 x 14` and `10/14` are the same two bores. */
export function withBoresPaired(text: string): string {
  if (!WORK_WORDS.anywhere("coupling").test(normalize(text))) return text;
  const inMm = (size: string, inch?: string): number => {
    const [figure, divisor = 1] = size.replace(",", ".").split("/").map(Number);
    return Number(((figure! / divisor) * (inch ? MM_PER_INCH : 1)).toFixed(2));
  };
  return text.replace(
    BORES,
    (_, before: string, first: string, inch, second: string, otherInch) =>
      before + [inMm(first, inch), inMm(second, otherInch)].sort((a, b) => a - b).join("/"),
  );
}

interface ItemIndex {
  readonly byKey: ReadonlyMap<string, ListedItem>;
  readonly items: readonly ListedItem[];
  readonly byNumber: ReadonlyMap<string, ListedItem[]>;
  readonly byStem: ReadonlyMap<string, ListedItem[]>;
}

export function numberKey(number: string): string {
  return normalize(number).replace(/[^a-z\d]/g, "");
}

export const itemIndexOf = perObject((list: PriceList): ItemIndex => {
  const items = new Map<string, ListedItem>();
  for (const row of list.rows) {
    const [number, text] = [list.numberOf(row), row.words.at(-1)!];
    const key = `${row.key} ${number}`;
    if (!items.has(key))
      items.set(key, {
        row,
        text,
        number,
        tokens: [...new Set(tokensOf(withBoresPaired(row.words.join(" "))))],
      });
  }
  const [byNumber, byStem] = [new Map<string, ListedItem[]>(), new Map<string, ListedItem[]>()];
  for (const item of items.values()) {
    if (item.number) addTo(byNumber, numberKey(item.number), item);
    for (const token of item.tokens) addTo(byStem, stemOf(token), item);
  }
  const byKey = new Map([...items.values()].map((item) => [item.row.key, item]));
  return { byKey, items: [...items.values()], byNumber, byStem };
});

/** `screw` or `nut`, where the item is one of the catalog's. Finding that out is slow. */
export function partKindOf({ row }: ListedItem): string | undefined {
  const { kind } = (row.described ?? row).item;
  return kind === "screw" || kind === "nut" ? kind : undefined;
}

/** What a quote's line calls the item: its number in an export and where two articles have one name, or else its name. */
export function codeOf({ row, number }: ListedItem, list: PriceList): string {
  if (number && list.context.isClean) return number;
  const name = row.words[0]!;
  const rows = listedOffers(name, list).flatMap((offer) => offer.rows);
  return rows.length > 0 && rows.every(({ key }) => key === row.key) ? name : number || row.name;
}

/** The items that have most of what is typed in their text or article number, the best first. */
export function searchItems(query: string, list: PriceList): ListedItem[] {
  const { items } = itemIndexOf(list);
  const terms = tokensOf(query).map(stemOf);
  if (terms.length === 0) return [...items];
  const whole = tokensOf(query).join("");
  const scored = items.map((item) => {
    const [text, number] = [item.tokens.join(""), numberKey(item.number)];
    const score = terms.reduce((sum, term, at) => {
      if (term.length > 2 && numberKey(term) === number) return sum + 100;
      const weight = term.length * (/\d/.test(term) ? 2 : 1);
      if (item.tokens.some((token) => stemOf(token) === term)) return sum + weight + 1;
      // The last word may be half typed.
      const isTelling = term.length > 2 || at === terms.length - 1;
      return sum + (isTelling && (text.includes(term) || number.startsWith(numberKey(term))) ? weight : 0);
    }, 0);
    return { item, score: score + (terms.length > 1 && text.includes(whole) ? whole.length * 2 : 0) };
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), 1);
  return scored
    .filter(({ score }) => score > best / 2)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}
