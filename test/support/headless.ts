import type { IWorkbookData } from "@univerjs/core";
import { SetRangeValuesCommand } from "@univerjs/sheets";
import type { Value } from "../../src/cells";
import type { NewSheet } from "../../taskpane/workbook/content";
import type { Position } from "../../taskpane/workbook/port";
import { idsOf } from "../../workbench/adapter/ranges";
import { type Headless, openHeadless } from "../../workbench/headless";
import { EXECUTORS } from "../../workbench/engine/functions";
import { OLDER_EXCEL_EXECUTORS } from "./older-excel";
import { editOf, Sheets } from "./sheets";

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
}

const opened: Headless[] = [];

afterAll(() => opened.splice(0).forEach((headless) => headless.close()));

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
