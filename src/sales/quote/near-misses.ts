import { once } from "../../cache";
import { attempt, ScrewSheetError } from "../../errors";
import { wordsOf } from "../../input/table";
import { lineOf } from "../../makers";
import type { Order } from "../order/order";
import { askOrder } from "../order/read";
import { isHigher } from "./breaks";
import { type Charge, EXTRAS, isNamed, keyOfName } from "./items";
import type { PriceRow } from "./price-row";

/** These make a row an article of its own, as in `Cutting oil` or `Wiper for KGT 16x5`. */
const GOODS =
  /\b(?:oil|fluid|dis[ck]|blade|wheel|tool|kit|set|paste|plate|sleeve|aid|grease|wiper|bearing|housing|bracket|cover|holder|cutter|instructions?|manual|on.?site|vor ort|huile|olio)s?\b|(?:ol|blatt|scheibe|werkzeug|satz|platte|hulse|hilfe|fett|abstreifer|lager|gehause|anleitung|material)\b/;
const ACCESSORY =
  /^(?!.*(?:nut|mutter|screw|spindel|ecrou|\bvis\b|vite|chiocciola))\D+\b(?:for|fur|zu|pour|per)\b/;

/** A text and what is left of it without each one letter. Texts that share one of these differ by one slip. */
function slipsOf(text: string): string[] {
  return [text, ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1))];
}

function isNear(first: string, second: string): boolean {
  return slipsOf(first).some((slip) => slipsOf(second).includes(slip));
}

/** With the letters put right that people type for digits: `10/5O`, `l6x5`. */
export function withDigits(text: string): string {
  return wordsOf(text).replace(
    /(^|[^a-z]|\dx)([oil])(?=\d)|([\d/])([oil])(?![a-wyz])/g,
    (_, before, first, digit, last) => (before ?? digit) + ((first ?? last) === "o" ? "0" : "1"),
  );
}

/** The numbers of a name in pairs, and all run together, as `SGS 1050` has them. */
function sizeKeys(text: string): string[] {
  const numbers = (text.match(/\d+(?:[.,]\d+)?/g) ?? []).map((number) => number.replace(",", "."));
  return [numbers.join(""), ...numbers.slice(1).map((number, at) => `${numbers[at]} ${number}`)];
}

function indexed(
  rows: readonly PriceRow[],
  keysOf: (row: PriceRow) => string[],
): (keys: string[]) => PriceRow[] {
  const index = new Map<string, PriceRow[]>();
  for (const row of rows) {
    for (const key of new Set(keysOf(row))) if (!index.get(key)?.push(row)) index.set(key, [row]);
  }
  return (keys) => [...new Set(keys.flatMap((key) => index.get(key) ?? []))];
}

function hasHigherBreak(row: PriceRow): boolean {
  const reach = attempt(() => row.reach);
  return !(reach instanceof ScrewSheetError) && isHigher(reach);
}

/** Finds the rows that are not read as a charge, but may be meant for it. */
export class NearMisses {
  private readonly unread = once(() => this.rows.filter(({ item }) => isNamed(item)));
  private readonly bySize = once(() =>
    indexed(this.unread(), (row) => sizeKeys(withDigits(row.words.join(" ")))),
  );
  private readonly extras = once(() => {
    const services = this.unread()
      .map((row) => ({ row, words: wordsOf(row.words.join(" ")) }))
      .filter(({ words }) => !GOODS.test(words));
    return new Map(
      Object.entries(EXTRAS).map(([kind, [, stems]]) => [
        kind,
        services.filter(({ words }) => stems.test(words)).map(({ row }) => row),
      ]),
    );
  });
  /** Quantity breaks of an item that has no first price, by the slips of its name and by the item above it. */
  private readonly loneBreaks = once(() => {
    const based = new Set(this.rows.filter((row) => !hasHigherBreak(row)).map(({ name }) => keyOfName(name)));
    const lone = this.rows.filter(({ name }) => name.length < 60 && !based.has(keyOfName(name)));
    const above = new Map(this.rows.slice(1).map((row, at) => [row, this.rows[at]!]));
    // An unknown item by the metre, or one with fewer names than the row above, may be a break of that row's.
    const followers = lone.filter((row) => {
      const before = above.get(row);
      return isNamed(row.item) && before && (row.unit === "m" || row.names.length < before.names.length) && row.unit === before.unit;
    });
    return {
      bySlip: indexed(lone, ({ name }) => slipsOf(keyOfName(name))),
      byItemAbove: indexed(followers, (row) => [above.get(row)!.name]),
    };
  });

  constructor(private readonly rows: readonly PriceRow[]) {}

  ofExtra(kind: string): PriceRow[] {
    return this.extras().get(kind) ?? [];
  }

  /** Rows that name this screw, nut or extra with a slip, or with words that we do not know. */
  ofCharge({ kind, name }: Pick<Charge, "kind" | "name">, order: Order): PriceRow[] {
    if (kind !== "screw" && kind !== "nut") return this.ofExtra(kind);
    const wanted = (wordsOf(name).match(/[a-z]{3,}/g) ?? wordsOf(name).match(/^[a-z]+/) ?? [""]) as string[];
    const label = wordsOf(lineOf(order.family)?.label ?? "");
    // A screw is known by its prefix, and a nut by its type.
    const telling = kind === "screw" ? [wanted[0]!, label, "screw", "spindel"] : [wordsOf(order.nut ?? "nut"), "mutter"];
    const keys = [...sizeKeys(name).slice(0, 2), `${order.nominalMm} ${order.leadMm}`];
    return this.bySize()(keys).filter((row) => {
      const words = withDigits(row.words.join(" "));
      if (
        GOODS.test(words) ||
        ACCESSORY.test(words) ||
        (order.hand === "RH" && /\b(?:lh|left|links)/.test(words))
      )
        return false;
      const letters: string[] = words.match(/[a-z]{2,}|^[a-z]/g) ?? [];
      const isAlike =
        letters.length === 0 ||
        letters.some((word) =>
          telling.some((known) => (known.length > 2 ? isNear(word, known) : word === known)),
        );
      return (
        isAlike && row.unit !== (kind === "screw" ? "piece" : "m") && (letters.length > 0 || kind === "screw")
      );
    });
  }

  /** Quantity breaks under a name that is one slip from this row's, and that is nothing else's. */
  ofRow(listed: PriceRow): PriceRow[] {
    const marks = (name: string): string => (wordsOf(name).match(/\d+|\b[a-z]{1,3}\b/g) ?? []).join();
    const { bySlip, byItemAbove } = this.loneBreaks();
    const slipped = bySlip(slipsOf(keyOfName(listed.name))).filter(({ name, item }) => {
      if (keyOfName(name) === keyOfName(listed.name)) return false;
      if (isNamed(item)) return !isNamed(listed.item) || marks(name) === marks(listed.name);
      return (
        item.kind === listed.item.kind && item.parts && attempt(() => askOrder(name, () => true)) !== true
      );
    });
    return [...slipped, ...byItemAbove([listed.name]).filter(({ name }) => name !== listed.name)];
  }
}
