import type { IWorkbookData } from "@univerjs/core";
import { SetRangeValuesCommand } from "@univerjs/sheets";
import type { Value } from "../../src/cells";
import type { NewSheet } from "../../taskpane/workbook/content";
import type { Position } from "../../taskpane/workbook/port";
import { idsOf } from "../../workbench/adapter/ranges";
import { type Headless, openHeadless } from "../../workbench/headless";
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

/** A workbook on the real Univer engine, without a browser. It starts with an empty `Sheet1`. */
export function openBook(snapshot?: IWorkbookData) {
  const headless = openHeadless(snapshot);
  opened.push(headless);
  return new HeadlessSheets(headless);
}

/** A workbook that shows the given sheet. */
export async function openSheet(content: NewSheet) {
  const book = openBook();
  await book.workbook.addSheet(content);
  return book;
}
