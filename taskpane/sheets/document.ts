import { MS_PER_DAY, SERIAL_OF_1970 } from "../../src/cells";
import { textCell } from "../workbook/cells";
import type { SheetCell } from "../workbook/content";

export const MONEY_FORMAT = "#,##0.00";
export const DATE_FORMAT = "yyyy-mm-dd";

/** Fonts differ, and a row that is a line too high is better than one that cuts its text. */
const USABLE_SHARE = 0.9;

/** The local calendar day as a spreadsheet stores it. */
export function dateSerial(date: Date): number {
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / MS_PER_DAY + SERIAL_OF_1970;
}

/** How many lines a text takes when it wraps at spaces in a column of that many characters. */
export function linesOf(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(" ")) {
    if (used > 0 && used + length > USABLE_SHARE * width) [lines, used] = [lines + 1, 0];
    used += length + 1;
  }
  return lines;
}

/** Column titles. Those from `firstNumeric` on stand right, over their numbers. */
export function headerCells(titles: readonly string[], firstNumeric: number): SheetCell[] {
  return titles.map((title, column) =>
    textCell(title, { style: "header", align: column < firstNumeric ? "left" : "right" }),
  );
}
