import { storedDefaults } from "../../taskpane/quote/stored/defaults";
import { allQuotes } from "../../taskpane/quote/stored/quotes";
import { readSavedText } from "../../workbench/storage/format";
import { openBook } from "../support/headless";
import { areaAt } from "../support/sheets";
import { expectedAnswer } from "./matching";
import { RELEASES, valuesOf, workbookOf } from "./releases";

/** The "Assumed" cells and the checks' `basis` explain a result, and may be reworded. */
const IS_EXPLANATION: Record<string, (sheet: string, column: string, row: number) => boolean> = {
  "1.0": (sheet, column, row) => {
    const checksHeader = { Calculation: 43, "Calculation (2)": 43, "Calculation (3)": 84 }[sheet];
    return checksHeader !== undefined && (column + row === "B9" || (column === "G" && row > checksHeader));
  },
  "1.1": (sheet, column, row) =>
    sheet === "Calculation (2)" && column === "B" && (row === 63 || (row >= 71 && row <= 80)),
};

/** A date was recorded in ISO form, and a cell holds it as days since 1899-12-30. */
function asCellValue(value: unknown) {
  const isDate = typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value);
  return isDate ? (Date.parse(value) - Date.parse("1899-12-30")) / 86_400_000 : value;
}

/** A merged area's value was recorded for each of its cells, and only the first holds it. */
function isCoveredByMerge(book, sheet: string, cell: string) {
  const { row, column } = areaAt(sheet, cell);
  const merged = book.spreadsheet.sheet(sheet).getMergedCell(row, column);
  return Boolean(merged) && (merged.startRow !== row || merged.startColumn !== column);
}

test.each(RELEASES)("the workbook of %s shows its saved values, and no error", async (release) => {
  const book = openBook(readSavedText(workbookOf(release)));
  const [shown, expected] = [{}, {}];
  for (const [address, value] of Object.entries(valuesOf(release))) {
    const [, sheet, column, row] = /^(.*)!([A-Z]+)(\d+)$/.exec(address)!;
    // A cell that was blank may now show a new check.
    if (value === null || isCoveredByMerge(book, sheet, column + row)) continue;
    shown[address] = await book.value(address);
    expected[address] = IS_EXPLANATION[release](sheet, column, Number(row))
      ? expect.stringMatching(/\w/)
      : expectedAnswer(`${release} ${address}`, asCellValue(value));
  }
  expect(shown).toEqual(expected);
  for (const sheet of book.spreadsheet.book.getSheets()) {
    expect(await book.errorCells(sheet.getName())).toEqual([]);
  }
});

test("the settings and the quote that 1.1 stored open", async () => {
  const { workbook } = openBook(readSavedText(workbookOf("1.1")));
  expect(await storedDefaults(workbook)).toMatchObject({
    sender: ["Example seller"],
    validDays: 30,
    currency: "EUR",
    language: "en",
    lastNumber: "2026-001",
  });
  expect(await allQuotes(workbook)).toMatchObject([
    { sheet: "Quote 2026-001", head: { number: "2026-001" } },
  ]);
});
