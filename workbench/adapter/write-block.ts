import { type ICellData, type IRange, Rectangle, type Worksheet } from "@univerjs/core";
import {
  AddWorksheetMergeMutation,
  RemoveWorksheetMergeMutation,
  SetColWidthCommand,
  SetRangeValuesCommand,
  SetRowHeightCommand,
} from "@univerjs/sheets";
import { rangeAddress } from "../../taskpane/workbook/address";
import { mergesOf, withSpansFilled } from "../../taskpane/workbook/block";
import type { Block, SheetCell } from "../../taskpane/workbook/content";
import { type Area, type Position, type Progress, WorkbookError } from "../../taskpane/workbook/port";
import { requireEmpty } from "../../taskpane/workbook/refusals";
import { widthInPixels } from "../document/column-width";
import type { Spreadsheet } from "../engine/spreadsheet";
import { cellData, replacingData } from "./cell-data";
import type { Execute } from "./change";
import { idsOf, toArea, toRange } from "./ranges";
import { addRules } from "./rules";

/** By row and column of the sheet. */
type Cells = Record<number, Record<number, ICellData>>;

const CELLS_BETWEEN_PAUSES = 10_000;
const LINE_PIXELS = 17;
const ROW_PADDING_PIXELS = 5;

function rowData(
  { column }: Pick<Position, "column">,
  cells: readonly SheetCell[],
  convert: typeof cellData,
): Cells[number] {
  return Object.fromEntries(cells.map((cell, across) => [column + across, convert(cell)]));
}

/**
 * Converts a block to Univer's cells. It pauses now and then, so that the page can draw the first half of the
 * progress bar.
 */
export async function prepareCells(
  at: Omit<Position, "sheet">,
  block: Block,
  onProgress?: Progress,
): Promise<Cells> {
  const cells: Cells = {};
  let sincePause = 0;
  for (const [index, row] of withSpansFilled(block).rows.entries()) {
    cells[at.row + index] = rowData(at, row, cellData);
    sincePause += row.length;
    if (sincePause < CELLS_BETWEEN_PAUSES) continue;
    sincePause = 0;
    onProgress?.((index + 1) / block.rows.length / 2);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return cells;
}

export function requireFree(spreadsheet: Spreadsheet, sheet: Worksheet, area: Area): void {
  requireEmpty(area, (row, column) => spreadsheet.isOccupied(sheet, area.row + row, area.column + column));
  const merged = sheet.getMergeData().find((range) => Rectangle.intersects(range, toRange(area)));
  if (!merged) return;
  const address = rangeAddress(toArea(sheet, merged));
  throw new WorkbookError(
    `The cells ${address} are merged. Unmerge them, select another place, or use a new sheet.`,
    true,
  );
}

function wholeColumn(sheet: Worksheet, column: number): IRange {
  return toRange({ row: 0, column, rowCount: sheet.getRowCount(), columnCount: 1 });
}

function wholeRow(sheet: Worksheet, row: number): IRange {
  return toRange({ row, column: 0, rowCount: 1, columnCount: sheet.getColumnCount() });
}

/** Writes prepared cells with their block's layout. Columns and rows only ever grow. */
export function writeBlock(execute: Execute, sheet: Worksheet, area: Area, block: Block, cells: Cells): void {
  const ids = idsOf(sheet);
  block.columnWidths?.forEach((characters, index) => {
    const column = area.column + index;
    const value = widthInPixels(characters);
    if (value <= sheet.getColumnWidth(column)) return;
    execute(SetColWidthCommand, { ...ids, ranges: [wholeColumn(sheet, column)], value });
  });
  // Merged first, or a row would grow to fit its wrapped text into one column.
  const ranges = mergesOf(area, block).map(toRange);
  if (ranges.length > 0) execute(AddWorksheetMergeMutation, { ...ids, ranges }, RemoveWorksheetMergeMutation);
  execute(SetRangeValuesCommand, { ...ids, range: toRange(area), value: cells });
  for (const [index, lines] of Object.entries(block.rowLines ?? {})) {
    const row = area.row + Number(index);
    const value = lines * LINE_PIXELS + ROW_PADDING_PIXELS;
    if (value <= sheet.getRowHeight(row)) continue;
    execute(SetRowHeightCommand, { ...ids, ranges: [wholeRow(sheet, row)], value });
  }
  addRules(execute, sheet, area, block);
}

/** Replaces what the cells in the area hold. */
export function rewriteCells(execute: Execute, sheet: Worksheet, area: Area, rows: Block["rows"]): void {
  const value = Object.fromEntries(
    rows.map((cells, down) => [area.row + down, rowData(area, cells, replacingData)]),
  );
  execute(SetRangeValuesCommand, { ...idsOf(sheet), range: toRange(area), value });
}
