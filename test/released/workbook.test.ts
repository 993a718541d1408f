import { readFileSync } from "node:fs";
import path from "node:path";
import { readSavedText } from "../../workbench/storage/format";
import { openBook } from "../support/headless";
import { expectedAnswer } from "./matching";
import saved from "./workbook-values.json";

// The first release saved this workbook, with one sheet of each kind that it inserted, and showed these values.
const WORKBOOK = readFileSync(path.join(__dirname, "workbook.json"), "utf8");

/** The "Assumed" cell and the checks' `basis` explain a result, and may be reworded. */
function isExplanation(address: string) {
  const [, sheet, column, row] = /^(.*)!([A-Z]+)(\d+)$/.exec(address)!;
  const checksHeader = { Calculation: 43, "Calculation (2)": 43, "Calculation (3)": 84 }[sheet];
  return checksHeader !== undefined && (column + row === "B9" || (column === "G" && +row > checksHeader));
}

/** A date was recorded in ISO form, and a cell holds it as days since 1899-12-30. */
function asCellValue(value: unknown) {
  const isDate = typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value);
  return isDate ? (Date.parse(value) - Date.parse("1899-12-30")) / 86_400_000 : value;
}

test("the released workbook shows its saved values, and no error", async () => {
  const book = openBook(readSavedText(WORKBOOK));
  const [shown, expected] = [{}, {}];
  for (const [address, value] of Object.entries(saved)) {
    shown[address] = await book.value(address);
    expected[address] = isExplanation(address)
      ? expect.stringMatching(/\w/)
      : expectedAnswer(address, asCellValue(value));
  }
  expect(shown).toEqual(expected);
  for (const sheet of book.spreadsheet.book.getSheets()) {
    expect(await book.errorCells(sheet.getName())).toEqual([]);
  }
});
