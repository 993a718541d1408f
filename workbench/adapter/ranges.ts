import type { IRange, Worksheet } from "@univerjs/core";
import type { Rectangle } from "../../taskpane/workbook/content";
import type { Area } from "../../taskpane/workbook/port";

export function toRange({ row, column, rowCount, columnCount }: Rectangle): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rowCount - 1,
    endColumn: column + columnCount - 1,
  };
}

export function toArea(sheet: Worksheet, range: IRange): Area {
  // A reference to whole rows or columns has no number on its open sides.
  const row = range.startRow || 0;
  const column = range.startColumn || 0;
  const rowEnd = Number.isNaN(range.endRow) ? sheet.getRowCount() : range.endRow + 1;
  const columnEnd = Number.isNaN(range.endColumn) ? sheet.getColumnCount() : range.endColumn + 1;
  return { sheet: sheet.getName(), row, column, rowCount: rowEnd - row, columnCount: columnEnd - column };
}

/** How Univer's commands name a sheet. */
export function idsOf(sheet: Worksheet): { unitId: string; subUnitId: string } {
  return { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
}
