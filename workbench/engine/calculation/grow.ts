import type { ICommandService, IExecutionOptions, Injector, IRange, Worksheet } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/sheets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/workbook/refusals";
import { idsOf } from "../../adapter/ranges";

const SPARE_ROWS = 100;
const SPARE_COLUMNS = 5;

/** Adds rows and columns until the range fits. Unlike Excel's, a Univer sheet has only those that it was given. */
export function growToHold(
  commands: ICommandService,
  sheet: Worksheet,
  { endRow, endColumn }: IRange,
  options?: IExecutionOptions,
): void {
  if (endRow >= SHEET_ROWS || endColumn >= SHEET_COLUMNS) return;
  const target = idsOf(sheet);
  if (endRow >= sheet.getRowCount()) {
    const rowCount = Math.min(endRow + 1 + SPARE_ROWS, SHEET_ROWS);
    commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount }, options);
  }
  if (endColumn >= sheet.getColumnCount()) {
    const columnCount = Math.min(endColumn + 1 + SPARE_COLUMNS, SHEET_COLUMNS);
    commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount }, options);
  }
}

/**
 * SEQUENCE and RANDARRAY refuse a result that is larger than the sheet. This lifts that check, so the sheet can
 * grow.
 */
export function letArraysOutgrowTheSheet(injector: Injector): void {
  for (const name of ["SEQUENCE", "RANDARRAY"]) {
    const executor = injector.get(IFunctionService).getExecutor(name);
    if (!executor) continue;
    executor.needsSheetRowColumnCount = false;
    executor.setSheetRowColumnCount(Infinity, Infinity);
  }
}
