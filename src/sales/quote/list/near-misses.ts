import { distance } from "fastest-levenshtein";
import { BoundedCache, once } from "../../../cache";
import { attempt, ScrewSheetError } from "../../../errors";
import { wordsOf } from "../../../input/table";
import { lineOf } from "../../../makers";
import { ITEM_WORDS } from "../../../text/list-items";
import type { Order } from "../../order/order";
import { askOrder, MOST_CODES } from "../../order/read";
import { isHigher } from "../wording/breaks";
import { addTo, numbersIn } from "./described-rows";
import { type Charge, EXTRAS, isNamed } from "./items";
import type { PriceRow } from "./price-row";

const GOODS = ITEM_WORDS.within("goods");
/** Something else that is for a screw, as in `Adapter for 16x5`. */
const ACCESSORY = new RegExp(
  `^(?!.*(?:${ITEM_WORDS.within("screwOrNut").source}))\\D+\\b${ITEM_WORDS.pattern("accessoryFor")}\\b`,
);

/** One letter is wrong, missing or extra, or two are swapped. */
function isNear(first: string, second: string): boolean {
  const edits = Math.abs(first.length - second.length) > 1 ? 3 : distance(first, second);
  return edits < 2 || (edits === 2 && [...first].sort().join() === [...second].sort().join());
}

/** Corrects letters that were typed for digits: `10/5O`, `l6x5`. */
export function withDigits(text: string): string {
  return wordsOf(text).replace(
    /(^|[^a-z]|\dx)([oil])(?=\d)|([\d/])([oil])(?![a-wyz])/g,
    (_, before, first, digit, last) => (before ?? digit) + ((first ?? last) === "o" ? "0" : "1"),
  );
}

/** The numbers of a name in pairs, and all run together, as `SGS 1050` has them. */
function sizeKeys(text: string): string[] {
  const numbers = numbersIn(text);
  if (numbers.length === 0) return [""];
  return numbers.map((number, at) => (at === 0 ? numbers.join("") : `${numbers[at - 1]} ${number}`));
}

/** One typing error leaves either the first or the last three letters intact. */
function endKeys({ key }: PriceRow): string[] {
  return [`<${key.slice(0, 3)}`, `>${key.slice(-3)}`];
}

/** A different number or short word is another item, not a typing error: `Spacer A` is not `Spacer B`. */
function nameKeys(row: PriceRow): string[] {
  const marks = wordsOf(row.name).match(/\d+|\b[a-z]{1,3}\b/g) ?? [];
  return endKeys(row).map((key) => `${marks}${key}`);
}

function indexed(
  rows: readonly PriceRow[],
  keysOf: (row: PriceRow) => string[],
): (keys: string[]) => PriceRow[] {
  const index = new Map<string, PriceRow[]>();
  for (const row of rows) for (const key of keysOf(row)) addTo(index, key, row);
  return (keys) => [...new Set(keys.flatMap((key) => index.get(key) ?? []))];
}

function hasHigherBreak(row: PriceRow): boolean {
  const quantityRange = attempt(() => row.quantityRange);
  return !(quantityRange instanceof ScrewSheetError) && isHigher(quantityRange);
}

/** Finds the rows that are not read as a charge, but may be meant for it. */
export class NearMisses {
  private readonly known = new BoundedCache<string, PriceRow[]>(MOST_CODES);
  /** The rows that are no part and no extra, with their words. */
  private readonly unread = once(() => {
    const named = this.rows.filter(({ item }) => isNamed(item));
    return new Map(named.map((row) => [row, withDigits(row.words.join(" "))]));
  });
  private readonly bySize = once(() =>
    indexed([...this.unread().keys()], (row) => sizeKeys(this.unread().get(row)!)),
  );
  /** The keys of the items that have a price for a single piece. */
  private readonly based = once(
    () => new Set(this.rows.filter((row) => !hasHigherBreak(row)).map(({ key }) => key)),
  );
  private readonly withoutBasePrice = once(() => this.rows.filter(({ key }) => !this.based().has(key)));
  private readonly breaksByName = once(() =>
    indexed(
      this.withoutBasePrice().filter(({ item }) => isNamed(item)),
      nameKeys,
    ),
  );
  private readonly breaksByEnds = once(() => indexed(this.withoutBasePrice(), endKeys));
  /** An unknown item by the metre, or one with fewer names than the row above, may be a break of that row's. */
  private readonly breaksByItemAbove = once(() => {
    const followers = new Map<string, PriceRow[]>();
    this.rows.forEach((row, at) => {
      const before = this.rows[at - 1];
      if (!before || !isNamed(row.item) || before.key === row.key) return;
      const mayFollow =
        row.names.length < before.names.length || (before.item.kind === "screw" && row.unit === "m");
      if (mayFollow && !this.based().has(row.key) && row.unit === before.unit)
        addTo(followers, before.key, row);
    });
    return followers;
  });

  constructor(private readonly rows: readonly PriceRow[]) {}

  ofExtra(kind: string): PriceRow[] {
    const stems = EXTRAS[kind]?.nearMiss;
    return this.known.get(kind, () =>
      stems
        ? [...this.unread()]
            .filter(([, words]) => stems.test(words) && !GOODS.test(words))
            .map(([row]) => row)
        : [],
    );
  }

  /** Rows that name this screw, nut or extra with a typing error, or with words that we do not know. */
  ofCharge({ kind, name }: Pick<Charge, "kind" | "name">, order: Order): PriceRow[] {
    if (kind !== "screw" && kind !== "nut") return this.ofExtra(kind);
    return this.known.get(`${kind} ${name}`, () => {
      const prefix = /[a-z]{3,}|^[a-z]+/.exec(wordsOf(name))?.[0] ?? "";
      const label = wordsOf(lineOf(order.family)?.label ?? "");
      // A screw is known by its prefix, and a nut by its type.
      const keywords =
        kind === "screw"
          ? [prefix, label, ...ITEM_WORDS.entries("screw")]
          : [wordsOf(order.nut ?? "nut"), ...ITEM_WORDS.entries("nut")];
      const isKeyword = (word: string): boolean =>
        keywords.some((known) => (known.length > 2 ? isNear(word, known) : word === known));
      return this.bySize()([...sizeKeys(name).slice(0, 2), `${order.nominalMm} ${order.leadMm}`]).filter(
        (row) => {
          const words = this.unread().get(row)!;
          const isOther =
            GOODS.test(words) ||
            ACCESSORY.test(words) ||
            (order.hand === "RH" ? ITEM_WORDS.within("left").test(words) : row.itemWords?.line.hand === "RH");
          const isAlike = words.match(/[a-z]{2,}|^[a-z]/g)?.some(isKeyword) ?? kind === "screw";
          return isAlike && !isOther && row.unit !== (kind === "screw" ? "piece" : "m");
        },
      );
    });
  }

  /** Quantity breaks whose name is this row's with one typing error, and names no other item. */
  ofRow(listed: PriceRow): PriceRow[] {
    const { key, item } = listed;
    if (this.withoutBasePrice().length === 0) return [];
    return this.known.get(`row ${key}`, () => {
      const alike = isNamed(item)
        ? this.breaksByName()(nameKeys(listed))
        : this.breaksByEnds()(endKeys(listed));
      const isUnknown = (row: PriceRow): boolean =>
        isNamed(row.item) ||
        (row.item.kind === item.kind && attempt(() => askOrder(row.name, () => true)) !== true);
      const misspelt = alike.filter((row) => row.key !== key && isNear(row.key, key) && isUnknown(row));
      return [...misspelt, ...(this.breaksByItemAbove().get(key) ?? [])];
    });
  }
}
