import { CellValueType, type ICellData, type IDataValidationRule, type IWorksheetData } from "@univerjs/core";
import type { IConditionFormattingRule } from "@univerjs/sheets-conditional-formatting";
import { counted } from "../../src/format";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/workbook/refusals";
import { blankSheet } from "../document/blank";
import { isErrorCode } from "../engine/spreadsheet";
import { UnreadableFile } from "./limits";

/** By row and column. A style is an object that equal cells share, and a formula has the file's result beside it. */
export type Cells = Record<number, Record<number, ICellData>>;

export interface OpenedSheet extends Partial<IWorksheetData> {
  readonly name: string;
  readonly cellData: Cells;
  /** The first rule that holds wins. */
  formats?: readonly IConditionFormattingRule[];
  dropDowns?: readonly IDataValidationRule[];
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

export function hasValue({ v }: ICellData): boolean {
  return v !== undefined && v !== null;
}

export function isError({ v, t }: ICellData): boolean {
  return t === CellValueType.STRING && isErrorCode(String(v));
}

/** Whether the file saved a result with a formula. An error is none: without the add-in, each of our calls saves one. */
export function hasResult(cell: ICellData): boolean {
  return hasValue(cell) && !isError(cell);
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

export function formulaCells({ cellData }: OpenedSheet): ICellData[] {
  const cells: ICellData[] = [];
  forEachCell(cellData, (cell) => cell.f && cells.push(cell));
  return cells;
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

/** `B2, B3, B4 and 12 more` */
export function someOf(places: readonly string[], most: number = 3): string {
  const more = places.length - most;
  return places.slice(0, most).join(", ") + (more > 0 ? ` and ${counted(more)} more` : "");
}
