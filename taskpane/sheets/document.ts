import { MS_PER_DAY, SERIAL_OF_1970 } from "../../src/cells";
import { blankCell, textCell } from "../workbook/cells";
import type { SheetCell } from "../workbook/content";

export const MONEY_FORMAT = "#,##0.00";
/** A washer may cost 0.044. */
export const PRICE_FORMAT = "#,##0.00####";
export const PERCENT_FORMAT = "0.0#%";
export const DATE_FORMAT = "yyyy-mm-dd";

/** Against a digit, in which a column's width is counted. Other letters are narrower, which leaves some room. */
const CAPITAL_WIDTH = 1.3;

/** The local calendar day as a spreadsheet stores it. */
export function dateSerial(date: Date): number {
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / MS_PER_DAY + SERIAL_OF_1970;
}

export function percentText(share: number): string {
  return `${Number((share * 100).toPrecision(12))} %`;
}

function roughLength(word: string): number {
  return word.length + (CAPITAL_WIDTH - 1) * (word.match(/\p{Lu}/gu)?.length ?? 0);
}

/** How many lines a text takes when it wraps at spaces in a column of that many digits. */
export function linesOf(text: string, width: number, lengthOf = roughLength): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = 0;
    for (const word of paragraph.split(" ")) {
      const length = lengthOf(word);
      if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
      for (used += length; used > width; used -= width) lines++;
      used += 0.5;
    }
    lines++;
  }
  return lines;
}

export type PlacedCell = readonly [row: number, column: number, cell: SheetCell];

/** Rows with each cell in its place, and blanks between. */
export function rowsOf(cells: readonly PlacedCell[]): SheetCell[][] {
  const rows: (SheetCell | undefined)[][] = [];
  for (const [row, column, cell] of cells) (rows[row] ??= [])[column] = cell;
  return Array.from(rows, (row = []) => Array.from(row, (cell) => cell ?? blankCell()));
}

/** Column titles. Those from `firstNumeric` on stand right, over their numbers. */
export function headerCells(titles: readonly string[], firstNumeric: number): SheetCell[] {
  return titles.map((title, column) =>
    textCell(title, { style: "header", align: column < firstNumeric ? "left" : "right" }),
  );
}
