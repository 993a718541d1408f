import { type Area, type Workbook, WorkbookError } from "../workbook/port";

/** One selected cell stands for all that its sheet holds, and whole columns for their used rows and `spareRows` more. */
export async function selectedData(workbook: Workbook, what: string, spareRows: number = 0): Promise<Area> {
  const selected = await workbook.selection();
  const used = await workbook.usedArea(selected.sheet);
  if (!used || used.rowCount <= selected.row || used.columnCount <= selected.column) {
    throw new WorkbookError(`The selection is empty. Select ${what}.`);
  }
  if (selected.rowCount * selected.columnCount === 1) return { ...used, rowCount: used.rowCount + spareRows };
  return {
    ...selected,
    rowCount: Math.min(selected.rowCount, used.rowCount - selected.row + spareRows),
    columnCount: Math.min(selected.columnCount, used.columnCount - selected.column),
  };
}
