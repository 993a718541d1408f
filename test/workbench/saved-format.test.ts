import { readFileSync } from "node:fs";
import path from "node:path";
import { readSavedText, savedText, UnreadableWorkbook } from "../../workbench/storage/format";
import { openBook } from "../support/headless";

/** Saved by the first release. Every later one must open it, so it is never regenerated. */
const FORMAT_1 = readFileSync(path.join(__dirname, "saved-format-1.json"), "utf8");

function altered(alter: (saved: any, sheet: any) => unknown) {
  const saved = JSON.parse(FORMAT_1);
  alter(saved, Object.values(saved.workbook.sheets)[0]);
  return JSON.stringify(saved);
}

test("a workbook of format 1 opens with its text, formats, names and spills", async () => {
  const book = openBook(readSavedText(FORMAT_1));
  const { values, formats } = await book.workbook.read(await book.area("Axis!A2:B5"));
  expect(values).toEqual([
    [2000, expect.closeTo(216e6)],
    [4000, expect.closeTo(27e6)],
    ["8/12", "=1+1"],
    ["007", true],
  ]);
  expect(formats[1][1]).toBe("#,##0");
  expect(await book.workbook.namedArea("Loads")).toEqual(await book.area("Axis!A2:A3"));
  expect(savedText(book.spreadsheet)).toContain("=B2<100000000");
});

test("no result is saved, so none can be stale on opening", async () => {
  const book = openBook();
  await book.set("A1", "=123*1001");
  expect(await book.value("A1")).toBe(123123);
  expect(savedText(book.spreadsheet)).not.toContain("123123");
});

test.each([
  ["nothing", undefined],
  ["a cut file", FORMAT_1.slice(0, 500)],
  ["other JSON", "[1]"],
  ["no version", altered((saved) => delete saved.version)],
  ["no sheets", altered((saved) => (saved.workbook.sheetOrder = []))],
  ["a missing sheet", altered((saved) => (saved.workbook.sheets = {}))],
  ["an endless sheet", altered((_, sheet) => (sheet.rowCount = 1e12))],
  ["a broken row", altered((_, sheet) => (sheet.cellData[1] = 5))],
  ["a broken formula", altered((_, sheet) => (sheet.cellData[1][1].f = 5))],
  ["broken names", altered((saved) => (saved.workbook.resources[0].data = "{"))],
])("%s is refused as damaged", (_, text) => {
  expect(() => readSavedText(text)).toThrow(UnreadableWorkbook);
  expect(() => readSavedText(text)).toThrow(/damaged/);
});

test("a newer format is refused as such", () => {
  expect(() => readSavedText(altered((saved) => (saved.version = 2)))).toThrow(/needs a newer ScrewSheet/);
});
