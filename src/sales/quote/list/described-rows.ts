import { once } from "../../../cache";
import type { Order } from "../../order/order";
import { isWholeCode, keyOfName, specificity } from "./items";
import type { PriceRow } from "./price-row";

const IN_INCHES = /["”″]|inch|zoll|acme/i;

/** The diameters that a text may name: each of its numbers, and the 16 of `1605`. */
function diametersIn(text: string): (number | "inch")[] {
  const numbers = (text.match(/\d+(?:[.,]\d+)?/g) ?? []).flatMap((digits) => [
    Number(digits.replace(",", ".")),
    ...(/^\d{3,5}/.test(digits) ? [1, 2, 3].map((count) => Number(digits.slice(0, count))) : []),
  ]);
  return [...new Set(numbers), ...(IN_INCHES.test(text) ? (["inch"] as const) : [])];
}

export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, value: T): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The rows of one item. All lines get the same array, because its sorted breaks are cached by identity. */
export interface Offer {
  readonly rows: readonly PriceRow[];
  readonly specificity: number;
}

/**
 * The rows that name a screw, a bar or a nut in words. Reading words is slow, so a row is read only once a line asks
 * for a diameter that its text has.
 */
export class DescribedRows {
  private readonly byDiameter = once(() => {
    const index = new Map<number | "inch", PriceRow[]>();
    for (const row of this.rows) for (const diameter of diametersIn(row.text)) addTo(index, diameter, row);
    return index;
  });
  private readonly itemsByDiameter = new Map<number, PriceRow[][]>();

  constructor(private readonly rows: readonly PriceRow[]) {}

  /** The rows of one kind that apply to an order, bars of any length among them. */
  offers(kind: string, order: Order): Offer[] {
    return this.itemsOf(order.nominalMm).flatMap((rows) => {
      const { item } = rows[0]!;
      const count = item.kind === kind ? specificity(item, order) : undefined;
      return count === undefined ? [] : { rows, specificity: count };
    });
  }

  /** Whether a row of the order's diameter is a screw with its nut. */
  hasSets({ nominalMm }: Order): boolean {
    return this.itemsOf(nominalMm).some((rows) => isWholeCode(rows[0]!.item));
  }

  /** A row that has the order's size, but a word that we do not know, or the name of another seller's part. */
  likeliest(kind: string, name: string, order: Order): PriceRow | undefined {
    return this.mayHave(order.nominalMm).find((row) => {
      const { line, subject, parts } = row.itemWords ?? {};
      if (!line || subject !== kind || (line.hand ?? "RH") !== order.hand) return false;
      if (line.nominalMm !== order.nominalMm || (line.leadMm ?? order.leadMm) !== order.leadMm) return false;
      if (parts && parts.family !== order.family)
        return !!line.code && keyOfName(name).includes(keyOfName(line.code));
      const isSameNut = kind !== "nut" || (parts?.nut ?? order.nut) === order.nut;
      const isSameKind = (line.kind === "trap") === (order.family === "trap") || line.kind === "any";
      return !row.described && isSameNut && (parts ? parts.model === order.model : isSameKind);
    });
  }

  private mayHave(diameter: number): PriceRow[] {
    return [...new Set([diameter, "inch" as const].flatMap((key) => this.byDiameter().get(key) ?? []))];
  }

  private itemsOf(diameter: number): PriceRow[][] {
    if (!this.itemsByDiameter.has(diameter)) {
      const items = new Map<string, PriceRow[]>();
      for (const { described } of this.mayHave(diameter))
        if (described) addTo(items, JSON.stringify(described.item), described);
      this.itemsByDiameter.set(diameter, [...items.values()]);
    }
    return this.itemsByDiameter.get(diameter)!;
  }
}
