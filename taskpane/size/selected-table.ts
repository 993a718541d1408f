import type { Grid } from "../../src/cells";
import { type Area, type Workbook, WorkbookError } from "../workbook/port";

export interface SelectedTable {
  readonly area: Area;
  readonly values: Grid;
}

/** The selected cells. Whole rows or columns are cut down to the part of the sheet that is in use. */
export async function selectedTable(workbook: Workbook, what: string): Promise<SelectedTable> {
  const selection = await workbook.selection();
  const used = await workbook.usedArea(selection.sheet);
  const rowCount = Math.min(selection.rowCount, (used?.rowCount ?? 0) - selection.row);
  const columnCount = Math.min(selection.columnCount, (used?.columnCount ?? 0) - selection.column);
  if (rowCount < 1 || columnCount < 1 || rowCount * columnCount === 1) {
    throw new WorkbookError(
      `Select the whole table of ${what} in the sheet, with its header row, and try again.`,
    );
  }
  const area = { ...selection, rowCount, columnCount };
  return { area, values: (await workbook.read(area)).values };
}
