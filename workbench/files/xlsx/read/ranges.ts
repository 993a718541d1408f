import type { IRange } from "@univerjs/core";
import type { Rectangle } from "../../../../taskpane/workbook/content";
import { toRange } from "../../../adapter/ranges";
import { cellsOfRange } from "../../../formula/tokens";

/** Also `A:C` and `2:3`. */
export function cellsAt(address: string | undefined = ""): Rectangle {
  const cells = cellsOfRange(address);
  if (!cells) throw new Error(`"${address}" is no address`);
  return cells;
}

/** Addresses parted by spaces, cut to the sheet's size. One of deleted cells, `#REF!`, gives no range. */
export function rangesAt(addresses: string, size: Pick<Rectangle, "rowCount" | "columnCount">): IRange[] {
  return addresses
    .trim()
    .split(/\s+/)
    .flatMap((address) => cellsOfRange(address) ?? [])
    .map((cells) => toRange(cells))
    .map((range) => ({
      ...range,
      endRow: Math.min(range.endRow, size.rowCount - 1),
      endColumn: Math.min(range.endColumn, size.columnCount - 1),
    }))
    .filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn);
}
