import { BoundedCache, once, perObject } from "../../../cache";
import { nameKey } from "../../../input/text";
import type { Order } from "../../order/order";
import { MOST_CODES } from "../../order/read";
import { isWholeCode, specificity } from "./items";
import type { PriceRow } from "./price-row";

const IN_INCHES = /["”″]|inch|zoll|acme/i;

/** A size in one number, as in `SFU1605`, or with a letter for its lead, as in `FTN 20 AR`. */
const WITHOUT_LEAD = /\d{4}|[a-z]\d{3}|\d ?[a-z] ?[rl]\b/i;

export function numbersIn(text: string): string[] {
  return text.replaceAll(",", ".").match(/\d+(?:\.\d+)?/g) ?? [];
}

/** The diameters that a text may name: each of its numbers, and the 16 of `1605`. */
function diametersIn(text: string): Set<number | "inch"> {
  const diameters = new Set<number | "inch">(IN_INCHES.test(text) ? ["inch"] : []);
  for (const digits of numbersIn(text)) {
    diameters.add(Number(digits));
    if (/^\d{3}/.test(digits)) for (const count of [1, 2, 3]) diameters.add(Number(digits.slice(0, count)));
  }
  return diameters;
}

export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, value: T): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The rows of one item. All lines get the same array, because its sorted breaks are cached by identity. */
export interface Offer {
  readonly rows: readonly PriceRow[];
  readonly specificity: number;
}

const byItem = perObject((rows: readonly PriceRow[]) => {
  const items = new Map<string, PriceRow[]>();
  for (const { described } of rows) if (described) addTo(items, JSON.stringify(described.item), described);
  return [...items.values()];
});

/**
 * The rows that name a screw, a bar or a nut in words. Reading words is slow, so a row is read only once a line asks
 * for a size that its text has.
 */
export class DescribedRows {
  private readonly byDiameter = once(() => {
    const index = new Map<number | "inch", PriceRow[]>();
    for (const row of this.rows) for (const diameter of diametersIn(row.text)) addTo(index, diameter, row);
    return index;
  });
  private readonly rowsBySize = new BoundedCache<string, PriceRow[]>(MOST_CODES);

  constructor(private readonly rows: readonly PriceRow[]) {}

  /** The rows of one kind that apply to an order, bars of any length among them. */
  offers(kind: string, order: Order): Offer[] {
    return this.itemsOf(order).flatMap((rows) => {
      const { item } = rows[0]!;
      const count = item.kind === kind ? specificity(item, order) : undefined;
      return count === undefined ? [] : { rows, specificity: count };
    });
  }

  /** Whether a row of the order's size is a screw with its nut. */
  hasSets(order: Order): boolean {
    return this.itemsOf(order).some((rows) => isWholeCode(rows[0]!.item));
  }

  /** A row that has the order's size, but a word that we do not know, or the name of another seller's part. */
  likeliest(kind: string, name: string, order: Order): PriceRow | undefined {
    return this.mayHave(order).find((row) => {
      const { line, subject, parts } = row.itemWords ?? {};
      if (!line || subject !== kind || (line.hand ?? "RH") !== order.hand) return false;
      if (line.nominalMm !== order.nominalMm || (line.leadMm ?? order.leadMm) !== order.leadMm) return false;
      if (parts && parts.family !== order.family)
        return !!line.code && nameKey(name).includes(nameKey(line.code));
      const isSameNut = kind !== "nut" || (parts?.nut ?? order.nut) === order.nut;
      const isSameKind = (line.kind === "trap") === (order.family === "trap") || line.kind === "any";
      return !row.described && isSameNut && (parts ? parts.model === order.model : isSameKind);
    });
  }

  /** The rows whose numbers may be the order's size. */
  mayHave({ nominalMm, leadMm }: Pick<Order, "nominalMm" | "leadMm">): PriceRow[] {
    const mayHaveLead = ({ text }: PriceRow): boolean =>
      leadMm === undefined ||
      WITHOUT_LEAD.test(text) ||
      numbersIn(text).some((digits) => Number(digits) === leadMm);
    const index = this.byDiameter();
    return this.rowsBySize.get(`${nominalMm} ${leadMm}`, () => [
      ...new Set([...(index.get(nominalMm) ?? []).filter(mayHaveLead), ...(index.get("inch") ?? [])]),
    ]);
  }

  private itemsOf(order: Order): PriceRow[][] {
    return byItem(this.mayHave(order));
  }
}
