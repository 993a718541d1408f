import { counted } from "../../src/format";
import { cellAddress, columnLetters, rangeAddress } from "./address";
import { type Area, type Position, WorkbookError } from "./port";

/** Excel's sheet size. The workbench keeps to it too, so that its download opens in Excel. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

const MOST_CELLS_READ = 1_000_000;

/** Refuses an area that is empty, or runs past the sheet's last row or column. */
export function requireRoom({ row, column, rowCount, columnCount }: Area): void {
  if (rowCount === 0 || columnCount === 0) throw new WorkbookError("There is nothing to insert.");
  const start = cellAddress(row, column);
  if (row + rowCount > SHEET_ROWS) {
    throw new WorkbookError(
      `${counted(rowCount)} rows from ${start} would run past the sheet's last row, ${counted(SHEET_ROWS)}. ` +
        (rowCount > SHEET_ROWS ? "Insert fewer rows." : "Select a cell further up, or use a new sheet."),
      rowCount <= SHEET_ROWS && columnCount <= SHEET_COLUMNS,
    );
  }
  if (column + columnCount > SHEET_COLUMNS) {
    throw new WorkbookError(
      `${counted(columnCount)} columns from ${start} would run past the sheet's last column, ${columnLetters(SHEET_COLUMNS - 1)}. ` +
        (columnCount > SHEET_COLUMNS
          ? "Insert fewer columns."
          : "Select a cell further left, or use a new sheet."),
      columnCount <= SHEET_COLUMNS,
    );
  }
}

/** The refusal to write into `target`, of which `occupied` is the first cell that holds something. */
export function notEmpty(target: Area, occupied: Pick<Position, "row" | "column">): WorkbookError {
  const needed = rangeAddress(target);
  const cell = cellAddress(occupied.row, occupied.column);
  const cause = needed === cell ? `${cell} is not empty` : `This needs ${needed}, but ${cell} is not empty`;
  return new WorkbookError(`${cause}. Nothing was changed. Select an empty place, or use a new sheet.`, true);
}

/** Refuses a target that holds anything. `isOccupied` counts from the target's top left cell. */
export function requireEmpty(target: Area, isOccupied: (row: number, column: number) => boolean): void {
  for (let row = 0; row < target.rowCount; row++) {
    for (let column = 0; column < target.columnCount; column++) {
      if (isOccupied(row, column)) {
        throw notEmpty(target, { row: target.row + row, column: target.column + column });
      }
    }
  }
}

/** Refuses an area too large to read, such as whole columns, before anything is allocated for it. */
export function requireReadable(area: Area): void {
  const cells = area.rowCount * area.columnCount;
  if (cells <= MOST_CELLS_READ) return;
  throw new WorkbookError(
    `${rangeAddress(area)} has ${counted(cells)} cells, and at most ${counted(MOST_CELLS_READ)} can be read. ` +
      "Select only the cells that hold your data.",
  );
}

export function noSuchSheet(sheet: string): WorkbookError {
  return new WorkbookError(`There is no sheet named "${sheet}". It may have been renamed or deleted.`);
}
