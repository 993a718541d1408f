import type { ICommandService, Injector, IRange, Worksheet } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/sheets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/workbook/refusals";

const SPARE_ROWS = 100;
const SPARE_COLUMNS = 5;

/** A Univer sheet has only the rows and columns that it was given. Returns whether it had to grow. */
export function growToHold(
  commands: ICommandService,
  sheet: Worksheet,
  { endRow, endColumn }: IRange,
): boolean {
  if (endRow >= SHEET_ROWS || endColumn >= SHEET_COLUMNS) return false;
  const target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
  const needsRows = endRow >= sheet.getRowCount();
  const needsColumns = endColumn >= sheet.getColumnCount();
  if (needsRows) {
    const rowCount = Math.min(endRow + 1 + SPARE_ROWS, SHEET_ROWS);
    commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount });
  }
  if (needsColumns) {
    const columnCount = Math.min(endColumn + 1 + SPARE_COLUMNS, SHEET_COLUMNS);
    commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount });
  }
  return needsRows || needsColumns;
}

/** These two refuse a result larger than the sheet is now, before the sheet has had the chance to grow. */
export function letArraysOutgrowTheSheet(injector: Injector): void {
  for (const name of ["SEQUENCE", "RANDARRAY"]) {
    const executor = injector.get(IFunctionService).getExecutor(name);
    if (!executor) continue;
    executor.needsSheetRowColumnCount = false;
    executor.setSheetRowColumnCount(SHEET_ROWS, SHEET_COLUMNS);
  }
}
