import type { Cell, Value } from "../../../src/cells";
import { numberLiteral } from "../../../src/format";
import { type Layout, lineCell, placeCell } from "./places";

/** A formula's text may have 255 characters. */
const LONGEST_TEXT = 250;
const TEXT = '"(?:[^"]|"")*"';
const KEPT = new RegExp(
  String.raw`^=IF\(LEFT\([^"]*" × "[^"]*" in "[^"]*=(${TEXT}),(?:-?[\d.e+-]+|${TEXT}(?:&${TEXT})*),(.*)\)$`,
  "is",
);

/**
 * The quantity, code and currency for which a line was sent, as one text. Its frozen values hold while this stays
 * the same.
 */
export function keptKey(
  quantity: Cell | undefined,
  code: Cell | undefined,
  currency: Cell | undefined,
): string {
  return `${quantity ?? ""} × ${code ?? ""} in ${currency ?? ""}`.slice(0, LONGEST_TEXT);
}

/** Undoes `keptFormula`: the live formula and, where the line was sent, its `keptKey`. */
export function readKeptFormula(formula: string): { readonly live: string; readonly keptFor?: string } {
  const [, key, live] = KEPT.exec(formula) ?? [];
  return live === undefined
    ? { live: formula }
    : { live: `=${live}`, keptFor: key!.slice(1, -1).replaceAll('""', '"') };
}

function literal(value: Value): string {
  if (typeof value === "number") return numberLiteral(value);
  const pieces = String(value).match(new RegExp(`.{1,${LONGEST_TEXT}}`, "gs")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

/** Gives `value` for as long as the line's quantity, code and currency are those of `key`. */
export function keptFormula(layout: Layout, row: number, key: string, value: Value, live: string): string {
  const [quantity, code] = [lineCell(layout, row, "quantity"), lineCell(layout, row, "code")];
  const current = `LEFT(${quantity}&" × "&${code}&" in "&${placeCell(layout, "currency")},${LONGEST_TEXT})`;
  return `=IF(${current}=${literal(key)},${literal(value)},${live.slice(1)})`;
}
