import type { IRange } from "@univerjs/core";
import { rectangleAt } from "../../../taskpane/workbook/address";
import type { Rectangle } from "../../../taskpane/workbook/content";
import { SHEET_ROWS } from "../../../taskpane/workbook/refusals";
import { toRange } from "../../adapter/ranges";

/** Also `A:C` and `2:3`. */
export function cellsAt(address: string | undefined = ""): Rectangle {
  const whole = address
    .replace(/^([$A-Z]+):([$A-Z]+)$/, (_, first, last) => `${first}1:${last}${SHEET_ROWS}`)
    .replace(/^([$\d]+):([$\d]+)$/, "A$1:XFD$2");
  const cells = rectangleAt(whole);
  if (!cells) throw new Error(`"${address}" is no address`);
  return cells;
}

/** Addresses parted by spaces, cut to the sheet's size. */
export function rangesAt(addresses: string, size: Pick<Rectangle, "rowCount" | "columnCount">): IRange[] {
  return addresses
    .trim()
    .split(/\s+/)
    .map((address) => toRange(cellsAt(address)))
    .map((range) => ({
      ...range,
      endRow: Math.min(range.endRow, size.rowCount - 1),
      endColumn: Math.min(range.endColumn, size.columnCount - 1),
    }))
    .filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn);
}
