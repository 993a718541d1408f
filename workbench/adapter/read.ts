import type { Worksheet } from "@univerjs/core";
import { SheetsSelectionsService } from "@univerjs/sheets";
import type { Area, AreaContent } from "../../taskpane/workbook/port";
import { requireReadable } from "../../taskpane/workbook/refusals";
import type { Spreadsheet } from "../engine/spreadsheet";

export function usedArea(spreadsheet: Spreadsheet, sheet: Worksheet): Area | undefined {
  let rowCount = 0;
  let columnCount = 0;
  spreadsheet.forEachCell(sheet, (row, column) => {
    if (!spreadsheet.isOccupied(sheet, row, column)) return;
    rowCount = Math.max(rowCount, row + 1);
    columnCount = Math.max(columnCount, column + 1);
  });
  return rowCount === 0 ? undefined : { sheet: sheet.getName(), row: 0, column: 0, rowCount, columnCount };
}

export function read(spreadsheet: Spreadsheet, area: Area): AreaContent {
  requireReadable(area);
  spreadsheet.calculation.requireUpToDate();
  const sheet = spreadsheet.sheet(area.sheet);
  const rows = Array.from({ length: area.rowCount }, (_, down) => area.row + down);
  const columns = Array.from({ length: area.columnCount }, (_, across) => area.column + across);
  const each = <T>(at: (row: number, column: number) => T): T[][] =>
    rows.map((row) => columns.map((column) => at(row, column)));
  const styles = spreadsheet.book.getStyles();
  return {
    values: each((row, column) => spreadsheet.valueAt(sheet, row, column)),
    formulas: each((row, column) => spreadsheet.formulaAt(sheet, row, column)),
    formats: each(
      (row, column) => styles.getStyleByCell(sheet.getCellRaw(row, column))?.n?.pattern || "General",
    ),
    hiddenRows: rows.map((row) => !sheet.getRowVisible(row)),
    hiddenColumns: columns.map((column) => !sheet.getColVisible(column)),
  };
}

/** The one cell of the selection that typing would go into. */
export function selectedCell({ book, injector }: Spreadsheet): Area {
  const cell = injector.get(SheetsSelectionsService).getCurrentLastSelection()?.primary;
  const [row, column] = [cell?.actualRow ?? 0, cell?.actualColumn ?? 0];
  return { sheet: book.getActiveSheet().getName(), row, column, rowCount: 1, columnCount: 1 };
}
