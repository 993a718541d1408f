import type { Role } from "../../src/core";
import { roleCells } from "../../src/sales/quote/export/proposal";
import { blankCell, formulaCell, textCell } from "../workbook/cells";
import { type NewSheet, type Rectangle, type SheetCell, TEXT_FORMAT } from "../workbook/content";
import { keepingBlanks } from "./blanks";
import { type PlacedCell, rowsOf } from "./document";

// The sheet on which QUOTE.LIST turns an export into the price list, with its two small tables.

export const EXPORT_NAME = "ScrewSheet_Export";
export const COLUMNS_NAME = "ScrewSheet_Columns";
export const NAMES_NAME = "ScrewSheet_Names";

const HEADER_ROW = 3;
export const COLUMNS_TABLE: Rectangle = { row: HEADER_ROW + 1, column: 0, rowCount: 40, columnCount: 2 };
export const NAMES_TABLE: Rectangle = { row: HEADER_ROW + 1, column: 3, rowCount: 200, columnCount: 2 };
export const LIST_CELL = { row: HEADER_ROW, column: 6 };
const LIST_WIDTHS = [46, 7, ...Array<number>(14).fill(13)];

/** Stands in the formula of a list that has spare rows under it. */
export const ROOM_CHECK = "COUNTA(";

/** An export that fills its last spare row may go on below it, and a missing row could be a quantity break. */
export function listFormula(hasSpareRows: boolean): string {
  const list = `QUOTE.LIST(${[EXPORT_NAME, COLUMNS_NAME, NAMES_NAME].map(keepingBlanks).join(", ")})`;
  const isFull = `${ROOM_CHECK}INDEX(${EXPORT_NAME}, ROWS(${EXPORT_NAME}), 0))>0`;
  return hasSpareRows
    ? `=IF(${isFull}, "The export has outgrown its range. Open the Quote tab.", ${list})`
    : `=${list}`;
}

function entryCell(text: string = ""): SheetCell {
  return text === "" ? blankCell({ format: TEXT_FORMAT }) : textCell(text);
}

/** The whole table of columns, blank under the last role. */
export function roleRows(roles: readonly Role[], rowCount: number): SheetCell[][] {
  const rows = roles.map(roleCells);
  return Array.from({ length: Math.max(rowCount, rows.length) }, (_, row) =>
    [0, 1].map((at) => entryCell(rows[row]?.[at])),
  );
}

export function linkedListSheet(
  exportSheet: string,
  roles: readonly Role[],
  hasSpareRows: boolean,
): NewSheet {
  const table = (
    { row, column }: Rectangle,
    title: string,
    headers: string[],
    rows: SheetCell[][],
  ): PlacedCell[] => [
    [row - 2, column, textCell(title, { style: "strong" })],
    ...headers.map((header, at): PlacedCell => [row - 1, column + at, textCell(header, { style: "header" })]),
    ...rows.flatMap((cells, down) => cells.map((cell, at): PlacedCell => [row + down, column + at, cell])),
  ];
  const { row, column } = LIST_CELL;
  return {
    name: "Price list",
    page: "landscape",
    frozenRows: HEADER_ROW + 1,
    columnWidths: [20, 22, 2, 22, 22, 2, ...LIST_WIDTHS],
    rowLines: { 0: 2 },
    rows: rowsOf([
      [0, 0, textCell("Price list", { style: "title" })],
      [
        1,
        0,
        textCell(
          `For new prices, clear the sheet "${exportSheet}" and paste the new export there. This sheet follows.`,
          { style: "note" },
        ),
      ],
      ...table(COLUMNS_TABLE, "Columns", ["role", "header"], roleRows(roles, COLUMNS_TABLE.rowCount)),
      ...table(
        NAMES_TABLE,
        "Names",
        ["article number or text", "stands for"],
        roleRows([], NAMES_TABLE.rowCount),
      ),
      [row - 1, column, textCell("The prices that quotes use", { style: "strong" })],
      ...LIST_WIDTHS.map((_, at): PlacedCell => [row, column + at, blankCell({ style: "strong" })]),
      [row, column, formulaCell(listFormula(hasSpareRows), { style: "strong" })],
    ]),
  };
}
