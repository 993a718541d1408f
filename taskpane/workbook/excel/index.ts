import type { Area, Workbook } from "../port";
import { addSheet } from "./add-sheet";
import { errorReport } from "./error-report";
import { onSelectionChange, onSheetChange } from "./events";
import { defineName, namedArea } from "./names";
import { read } from "./read";
import { areaOf, BOUNDS, inExcel, onSheet, rangeOf } from "./request";
import { rewrite } from "./rewrite";
import { saveSetting, setting } from "./settings";
import { protectedSheet } from "./target";
import { write } from "./write";

function selection(): Promise<Area> {
  return inExcel(async (context) => {
    const range = context.workbook.getSelectedRange().load(BOUNDS);
    const sheet = range.worksheet.load("name");
    await context.sync();
    return areaOf(sheet.name, range);
  });
}

function sheetNames(): Promise<string[]> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map(({ name }) => name);
  });
}

function shownSheet(): Promise<string> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    return sheet.name;
  });
}

function select(area: Area): Promise<void> {
  return onSheet(area.sheet, (sheet) => {
    sheet.activate();
    rangeOf(sheet, area).select();
  });
}

function usedArea(name: string): Promise<Area | undefined> {
  return onSheet(name, async (sheet) => {
    const used = sheet.getUsedRangeOrNullObject(true).load(BOUNDS);
    await sheet.context.sync();
    if (used.isNullObject) return undefined;
    const { row, column, rowCount, columnCount } = areaOf(name, used);
    return { sheet: name, row: 0, column: 0, rowCount: row + rowCount, columnCount: column + columnCount };
  });
}

function insertRows(name: string, row: number, count: number): Promise<void> {
  return onSheet(name, async (sheet) => {
    const protection = sheet.protection.load("protected");
    await sheet.context.sync();
    if (protection.protected) throw protectedSheet(name, false);
    if (count > 0) sheet.getRangeByIndexes(row, 0, count, 1).getEntireRow().insert("Down");
  });
}

let latestChange: Promise<unknown> = Promise.resolve();

/** Changes run one after the other, so the second of a double click sees what the first one wrote. */
function inTurn<Args extends unknown[], T>(
  change: (...args: Args) => Promise<T>,
): (...args: Args) => Promise<T> {
  return (...args) => {
    const outcome = latestChange.then(() => change(...args));
    latestChange = outcome.catch(() => undefined);
    return outcome;
  };
}

/** The workbook that the pane is open in. It needs ExcelApi 1.13, which manifest.xml requires. */
export const excelWorkbook: Workbook = {
  selection,
  onSelectionChange,
  sheetNames,
  shownSheet,
  onSheetChange,
  select,
  usedArea,
  read,
  write: inTurn(write),
  rewrite: inTurn(rewrite),
  addSheet: inTurn(addSheet),
  insertRows: inTurn(insertRows),
  defineName: inTurn(defineName),
  namedArea,
  setting,
  saveSetting: inTurn(saveSetting),
  errorReport,
};
