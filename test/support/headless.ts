import type { IWorkbookData } from "@univerjs/core";
import { SetRangeValuesCommand } from "@univerjs/sheets";
import type { Value } from "../../src/cells";
import type { NewSheet } from "../../taskpane/workbook/content";
import type { Position } from "../../taskpane/workbook/port";
import { idsOf, toRange } from "../../workbench/adapter/ranges";
import { type Headless, openHeadless } from "../../workbench/headless";
import { EXECUTORS } from "../../workbench/engine/functions/executors";
import { OLDER_EXCEL_EXECUTORS } from "./older-excel";
import { areaAt, editOf, Sheets } from "./sheets";

export class HeadlessSheets extends Sheets {
  readonly workbook;
  readonly spreadsheet;

  constructor({ workbook, spreadsheet }: Headless) {
    super();
    this.workbook = workbook;
    this.spreadsheet = spreadsheet;
  }

  async setAt(at: Position, content: Value | null) {
    const params = { ...idsOf(this.spreadsheet.sheet(at.sheet)), ...editOf(at, content) };
    this.spreadsheet.commands.syncExecuteCommand(SetRangeValuesCommand.id, params);
  }

  /** Sets cells of the sheet shown, by address, with one recalculation for them all. */
  async setAll(contents: Record<string, Value | null>) {
    const sheet = await this.activeSheet();
    const value = {};
    for (const [address, content] of Object.entries(contents)) {
      const at = areaAt(sheet, address);
      value[at.row] = { ...value[at.row], ...editOf(at, content).value[at.row] };
    }
    const range = toRange((await this.workbook.usedArea(sheet))!);
    this.spreadsheet.commands.syncExecuteCommand(SetRangeValuesCommand.id, {
      ...idsOf(this.spreadsheet.sheet(sheet)),
      range,
      value,
    });
  }
}

const opened: Headless[] = [];

afterAll(() => opened.splice(0).forEach(({ spreadsheet }) => spreadsheet.close()));

let hostFunctions = EXECUTORS;

/** Like `describe`, but twice: in the second run, the books that its tests open pass blank cells to our functions as 0. */
export function describeWithBothBlanks(name: string, tests: () => void) {
  describe(name, tests);
  describe(`${name}, where blanks arrive as 0`, () => {
    beforeAll(() => void (hostFunctions = OLDER_EXCEL_EXECUTORS));
    afterAll(() => void (hostFunctions = EXECUTORS));
    tests();
  });
}

/** A workbook on the real Univer engine, without a browser. It starts with an empty `Sheet1`. */
export function openBook(snapshot?: IWorkbookData, functions = hostFunctions) {
  const headless = openHeadless(snapshot, functions);
  opened.push(headless);
  return new HeadlessSheets(headless);
}

/** A workbook that shows the given sheet. */
export async function openSheet(content: NewSheet, functions = hostFunctions) {
  const book = openBook(undefined, functions);
  await book.workbook.addSheet(content);
  return book;
}
