import type { Cell } from "../../../src/cells";
import { type Layout, lineCell, placeCell } from "./places";

/** A formula's text may have 255 characters. */
const LONGEST_KEY = 250;
const KEPT = /^=IF\(LEFT\([^"]*" × "[^"]*" in "[^"]*="((?:[^"]|"")*)",(-?[\d.e+-]+),(.*)\)$/is;

/** What a price was given for. */
export function priceKey(
  quantity: Cell | undefined,
  code: Cell | undefined,
  currency: Cell | undefined,
): string {
  return `${quantity ?? ""} × ${code ?? ""} in ${currency ?? ""}`.slice(0, LONGEST_KEY);
}

/** A price's formula and, where it has been sent, what it was sent for. */
export function readPriceFormula(formula: string): { readonly live: string; readonly keptFor?: string } {
  const [, key, , live] = KEPT.exec(formula) ?? [];
  return live === undefined ? { live: formula } : { live: `=${live}`, keptFor: key!.replaceAll('""', '"') };
}

/** Gives `price` for as long as the line's quantity, code and currency are those of `key`. */
export function keptPriceFormula(
  layout: Layout,
  row: number,
  key: string,
  price: number,
  live: string,
): string {
  const [quantity, code] = [lineCell(layout, row, "quantity"), lineCell(layout, row, "code")];
  const current = `LEFT(${quantity}&" × "&${code}&" in "&${placeCell(layout, "currency")},${LONGEST_KEY})`;
  return `=IF(${current}="${key.replaceAll('"', '""')}",${price},${live.slice(1)})`;
}
