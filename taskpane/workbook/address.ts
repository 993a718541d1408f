import type { Rectangle } from "./content";
import type { Area } from "./port";

/** 0 is `A`, 26 is `AA`. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** `B3` for row 2, column 1. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** `B3:C9`, or `B3` for one cell. */
export function rangeAddress({ row, column, rowCount, columnCount }: Rectangle): string {
  const first = cellAddress(row, column);
  if (rowCount === 1 && columnCount === 1) return first;
  return `${first}:${cellAddress(row + rowCount - 1, column + columnCount - 1)}`;
}

/** `$B$3:$C$9` from `B3:C9`. */
export function absolute(address: string): string {
  return address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** `'Load cases'!$B$3:$C$9`, for a formula on another sheet. */
export function sheetReference(area: Area): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${absolute(rangeAddress(area))}`;
}
