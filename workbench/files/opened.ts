import { CellValueType, type ICellData, type IDataValidationRule, type IWorksheetData } from "@univerjs/core";
import type { IConditionFormattingRule } from "@univerjs/sheets-conditional-formatting";
import { counted } from "../../src/format";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/workbook/refusals";
import { blankSheet } from "../engine/blank";
import { isErrorCode } from "../engine/spreadsheet";
import { UnreadableFile } from "./limits";

/** By row and column. A style is an object that equal cells share, and a formula has the file's result beside it. */
export type Cells = Record<number, Record<number, ICellData>>;

export interface OpenedSheet extends Partial<IWorksheetData> {
  readonly name: string;
  readonly cellData: Cells;
  /** The first rule that holds wins. */
  readonly formats?: readonly IConditionFormattingRule[];
  readonly dropDowns?: readonly IDataValidationRule[];
}

export interface OpenedName {
  readonly name: string;
  /** Without a leading `=`. */
  readonly formula: string;
  /** The position of the one sheet on which it holds. */
  readonly sheet?: number;
}

/** A file's content, ready to become a workbook or further sheets of one. */
export interface OpenedFile {
  readonly sheets: readonly OpenedSheet[];
  readonly names: readonly OpenedName[];
  /** Sentences on what was assumed or left out. */
  readonly notes: readonly string[];
}

/** A cell that Univer takes as text, whatever it looks like. */
export function textContent(text: string): ICellData {
  return { v: text, t: isErrorCode(text) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** Whether the file saved a result with a formula. An error is none: without the add-in, each of our calls saves one. */
export function hasResult({ v, t }: ICellData): boolean {
  return v !== undefined && v !== null && !(t === CellValueType.STRING && isErrorCode(String(v)));
}

export function forEachCell(
  cells: Cells,
  visit: (cell: ICellData, row: number, column: number) => void,
): void {
  for (const row in cells) {
    const columns = cells[row]!;
    for (const column in columns) visit(columns[column]!, Number(row), Number(column));
  }
}

/** A sheet that is large enough for its cells. */
export function sheetWith(
  name: string,
  cellData: Cells,
): OpenedSheet & Pick<IWorksheetData, "rowCount" | "columnCount"> {
  const blank = blankSheet(name);
  let [rowCount, columnCount] = [blank.rowCount!, blank.columnCount!];
  forEachCell(cellData, (_, row, column) => {
    rowCount = Math.max(rowCount, row + 1);
    columnCount = Math.max(columnCount, column + 1);
  });
  if (rowCount > SHEET_ROWS || columnCount > SHEET_COLUMNS) {
    throw new UnreadableFile(
      `does not fit on a sheet, which has ${counted(SHEET_ROWS)} rows and ${counted(SHEET_COLUMNS)} columns`,
    );
  }
  return { ...blank, name, cellData, rowCount, columnCount };
}

const MOST_LISTED = 3;

/** `B2, B3, B4 and 12 more` */
export function someOf(places: readonly string[]): string {
  const more = places.length - MOST_LISTED;
  return places.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${counted(more)} more` : "");
}
