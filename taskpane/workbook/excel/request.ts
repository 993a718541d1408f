import type { Rectangle } from "../content";
import { logIfFault } from "../fault";
import { type Area, WorkbookError } from "../port";
import { noSuchSheet } from "../refusals";
import { ExcelFailure, failedWith } from "./failure";
import { watched } from "./waiting";

interface RequestOptions {
  /** Off for a write that has just checked its cells: after a wait, it could land on what the user typed. */
  readonly waitForCellEdit?: boolean;
}

/** Runs a batch. What it has queued is sent when it ends, and it rejects only with a `WorkbookError`. */
export async function inExcel<T>(
  batch: (context: Excel.RequestContext) => T | Promise<T>,
  { waitForCellEdit = true }: RequestOptions = {},
): Promise<T> {
  try {
    const request = Excel.run({ delayForCellEdit: waitForCellEdit }, async (context) => batch(context));
    return await (waitForCellEdit ? watched(request) : request);
  } catch (error) {
    if (error instanceof WorkbookError) throw error;
    const failure = new ExcelFailure(error);
    // What Excel itself refuses has a code.
    if (failure.code === undefined) logIfFault(error);
    throw failure;
  }
}

export async function onSheet<T>(
  name: string,
  batch: (sheet: Excel.Worksheet) => T | Promise<T>,
  options?: RequestOptions,
): Promise<T> {
  try {
    return await inExcel((context) => batch(context.workbook.worksheets.getItem(name)), options);
  } catch (error) {
    throw failedWith(error, "ItemNotFound") ? noSuchSheet(name) : error;
  }
}

export function rangeOf(
  sheet: Excel.Worksheet,
  { row, column, rowCount, columnCount }: Rectangle,
): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rowCount, columnCount);
}

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** `range` has its `BOUNDS` loaded. */
export function areaOf(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, row: rowIndex, column: columnIndex, rowCount, columnCount };
}
