import { UndoCommand } from "@univerjs/core";
import { RemoveColByRangeCommand, RemoveRowByRangeCommand } from "@univerjs/sheets";
import { textCell } from "../../taskpane/workbook/cells";
import { idsOf, toRange } from "../../workbench/adapter/ranges";
import { pageSetupOf } from "../../workbench/document/page-setup";
import { readSavedText, savedText } from "../../workbench/storage/format";
import { openBook, openSheet } from "../support/headless";

const SETUP = {
  page: "portrait",
  print: { area: { row: 0, column: 0, rowCount: 9, columnCount: 4 }, breaks: [2, 6], restIsPrivate: true },
  titleCells: [{ row: 4, column: 3 }],
} as const;

test("a sheet's set-up follows deleted rows and columns, is saved, and comes back with Undo", async () => {
  const book = await openSheet({ name: "Quote", rows: [[textCell("Quotation")]], ...SETUP });
  const { commands } = book.spreadsheet;
  const sheet = book.spreadsheet.sheet("Quote");
  const remove = async ({ id }: { id: string }, address: string) =>
    commands.syncExecuteCommand(id, { ...idsOf(sheet), range: toRange(await book.area(address)) });
  await remove(RemoveColByRangeCommand, "B1:B1000");
  await remove(RemoveRowByRangeCommand, "A3:AY3");

  const reopened = openBook(readSavedText(savedText(book.spreadsheet))).spreadsheet;
  expect(pageSetupOf(reopened.sheet("Quote"))).toEqual({
    page: "portrait",
    print: { area: { row: 0, column: 0, rowCount: 8, columnCount: 3 }, breaks: [5], restIsPrivate: true },
    titleCells: [{ row: 3, column: 2 }],
  });
  await commands.executeCommand(UndoCommand.id);
  await commands.executeCommand(UndoCommand.id);
  expect(pageSetupOf(sheet)).toEqual(SETUP);
});

test("one Undo takes back an insert with its merges", async () => {
  const book = openBook();
  await book.workbook.write(await book.area("A1"), { rows: [[textCell("a", { span: 2, choices: ["a"] })]] });
  const sheet = book.spreadsheet.sheet("Sheet1");
  expect(sheet.getMergeData()).toHaveLength(1);
  await book.spreadsheet.commands.executeCommand(UndoCommand.id);
  expect([sheet.getMergeData(), await book.value("A1")]).toEqual([[], null]);
});
