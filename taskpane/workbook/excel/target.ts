import { rangeAddress } from "../address";
import { type Area, WorkbookError } from "../port";
import { notEmpty } from "../refusals";
import { ExcelFailure } from "./failure";
import { read } from "./read";
import { areaOf, BOUNDS, onSheet, rangeOf } from "./request";

const MOST_MERGES_LISTED = 512;

export function protectedSheet(name: string, newSheetHelps: boolean): WorkbookError {
  const orElse = newSheetHelps ? ", or use a new sheet" : ", then try again";
  return new WorkbookError(
    `The sheet "${name}" is protected. Choose Review > Unprotect Sheet${orElse}.`,
    newSheetHelps,
  );
}

/**
 * Excel reports only the merges that start inside a range (office-js#3611), so this looks left of the target, and
 * `rowsAbove` above it. It fails where there are too many, and is then asked for fewer rows.
 */
async function isMergedInto(target: Area, rowsAbove: number = target.row): Promise<boolean> {
  const { sheet: name, row, column, rowCount, columnCount } = target;
  const around = {
    row: row - rowsAbove,
    column: 0,
    rowCount: rowsAbove + rowCount,
    columnCount: column + columnCount,
  };
  try {
    return await onSheet(name, async (sheet) => {
      const merged = rangeOf(sheet, around).getMergedAreasOrNullObject().load("areaCount");
      await sheet.context.sync();
      if (merged.isNullObject) return false;
      const areas = merged.areas.load(BOUNDS.map((bound) => `items/${bound}`));
      await sheet.context.sync();
      return areas.items
        .map((range) => areaOf(name, range))
        .some((merge) => merge.row + merge.rowCount > row && merge.column + merge.columnCount > column);
    });
  } catch (error) {
    const mayBeTooMany = rowsAbove > 0 && around.rowCount * around.columnCount > MOST_MERGES_LISTED;
    if (!(error instanceof ExcelFailure && mayBeTooMany)) throw error;
    return isMergedInto(target, Math.floor(rowsAbove / 4));
  }
}

/** Refuses a place where Excel would fail, or would put the cells somewhere else than asked. */
export function requirePlainCells(target: Area): Promise<void> {
  return onSheet(target.sheet, async (sheet) => {
    const protection = sheet.protection.load("protected");
    const range = rangeOf(sheet, target).load("rowHidden");
    const merged = range.getMergedAreasOrNullObject().load("areaCount");
    const tables = range.getTables(false).load("items/name");
    await sheet.context.sync();

    const refusal = (cause: string, remedy: string): WorkbookError =>
      new WorkbookError(
        `This needs ${rangeAddress(target)}, which ${cause}. ${remedy}, or use a new sheet.`,
        true,
      );
    if (protection.protected) throw protectedSheet(target.sheet, true);
    // A table would copy a formula down its whole column, and cannot hold a spill.
    const [table] = tables.items;
    if (table) throw refusal(`overlaps the table "${table.name}"`, "Select a cell outside the table");
    if (!merged.isNullObject || (await isMergedInto(target)))
      throw refusal("has merged cells", "Unmerge them, select another place");
    // It is null where only some rows are hidden.
    if (range.rowHidden !== false)
      throw refusal("has filtered or hidden rows", "Clear the filter or unhide the rows");
  });
}

/** Refuses a band of the target that holds a value, a spilled value or a formula. Returns its number formats. */
export async function requireEmptyBand(band: Area, target: Area): Promise<string[][]> {
  const { values, formulas, formats } = await read(band);
  values.forEach((cells, row) => {
    const column = cells.findIndex((cell, index) => cell !== null || formulas[row]?.[index] !== null);
    if (column >= 0) throw notEmpty(target, { row: band.row + row, column: band.column + column });
  });
  return formats;
}
