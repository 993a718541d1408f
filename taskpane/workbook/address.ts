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

export function contains(cells: Rectangle, row: number, column: number): boolean {
  const [down, across] = [row - cells.row, column - cells.column];
  return down >= 0 && down < cells.rowCount && across >= 0 && across < cells.columnCount;
}

export function quotedSheet(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'`;
}

/** `'Load cases'!$B$3:$C$9`, for a formula on another sheet. */
export function sheetReference(area: Area): string {
  return `${quotedSheet(area.sheet)}!${absolute(rangeAddress(area))}`;
}

/** The cells of an address such as `B3` or `$B$3:$C$9`, or `undefined` where it is none. */
export function rectangleAt(address: string): Rectangle | undefined {
  const corners = address
    .split(":")
    .map((corner) => /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/.exec(corner.toUpperCase()));
  if (corners.length > 2 || corners.includes(null)) return undefined;
  const rows = corners.map((corner) => Number(corner![2]) - 1);
  const columns = corners.map(
    (corner) => [...corner![1]!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  );
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return {
    row,
    column,
    rowCount: Math.max(...rows) - row + 1,
    columnCount: Math.max(...columns) - column + 1,
  };
}

/** `Prices!A1:D9`, for a sentence. */
export function placeText(area: Area): string {
  return `${area.sheet}!${rangeAddress(area)}`;
}
