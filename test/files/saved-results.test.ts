import { evaluateFormula } from "../../workbench/evaluate";
import { addAsSheets } from "../../workbench/files/into-workbook/as-sheets";
import { savedText } from "../../workbench/storage/format";
import { openBook } from "../support/headless";
import { formula, number, openCompared, rawXlsx, read, rows } from "./opening";

const opened = async (cells: string[], inWorkbook = "") =>
  openCompared(await rawXlsx(rows(...cells), { inWorkbook }));

test("a formula that is calculated otherwise keeps its saved value, and those that read it stay alive", async () => {
  // A German Excel writes a decimal comma, and Univer lacks the union of ranges.
  const cells = [
    number("A1", 1.5) + formula("B1", 'A1&""', "1,5") + formula("C1", 'B1&" mm"&A2', "1,5 mm2"),
    number("A2", 2) + formula("B2", "SUM((A1,A2))", 3.5) + formula("C2", "ROUND(B2*A2,0)", 7),
  ];
  const book = await opened(cells);
  expect(book.notice).toMatch(/^Kept as fixed values.*: Cases!B1 \(.*\), Cases!B2 \(3.5, not #VALUE!\)\.$/);
  await book.set("A2", 4);
  expect(await book.values("B1:C2")).toEqual([
    ["1,5", "1,5 mm4"],
    [3.5, 14],
  ]);

  const file = async () => read("a.xlsx", await rawXlsx(rows(...cells)));
  expect((await evaluateFormula("C2", await file())).rows).toEqual([[7]]);
  const other = openBook();
  expect(await addAsSheets(other.spreadsheet, await file())).toEqual([book.notice]);
  expect(await other.value("Cases!C2")).toBe(7);
});

test("a long chain of such formulas is kept, and each of them is named", async () => {
  const chain = Array.from({ length: 20 }, (_, at) =>
    formula(`A${at + 2}`, `SUM((A${at + 1},$A$1))`, at + 2),
  );
  const book = await opened([number("A1", 1), ...chain]);
  expect(await book.value("A21")).toBe(21);
  expect(book.notice).toMatch(/^Kept[^:]*: Cases!A2 .*Cases!A5 .*, Cases!A6:A21\.$/);
});

test("every cell of a spill is compared, and so is its size", async () => {
  const spill = (ref, text, stored) =>
    formula(ref.split(":")[0], text, stored, `t="array" ref="${ref}"`).replace("<c ", '<c cm="1" ');
  const book = await opened([
    number("A1", 5) +
      spill("B1:B2", "_xldudf_SCREW_RPM(A1:A2,100)", 1200) +
      spill("C1:C2", "_xlfn.SEQUENCE(2,1,0)", 0) +
      spill("D1:D2", "_xlfn.SEQUENCE(3)", 1),
    number("A2", 10) + number("B2", 999) + number("C2", 7) + number("D2", 2),
  ]);
  expect(book.notice).toMatch(
    /^Kept.*C2 \(7, not 1\), Cases!D3 \(blank, not 3\)\. Results that differ.*B2 \(999 there, 600 here\)\.$/,
  );
  expect(await book.values("B1:D3")).toEqual([
    [1200, 0, 1],
    [600, 7, 2],
    [null, null, null],
  ]);
  expect(savedText(book.spreadsheet)).not.toContain("999");
});

test("what follows from our own answer, from today's date or from a stale sum is never fixed", async () => {
  const book = await opened([
    formula("A1", "_xldudf_SCREW_RPM(5,100)", 1199) + formula("B1", "ROUND(A1,0)", 1199),
    formula("A2", "TODAY()", 40000) + formula("B2", 'IF(A2>41000,"late","due")', "due"),
    formula("A3", "2*3", 5) + formula("B3", "ROUND(A3,0)", 5),
    formula("A4", "_xldudf_SCREW_RPM(5,100)", "#NAME?") + formula("B4", "A4/2", "#NAME?"),
  ]);
  expect((await book.values("B1:B4")).flat()).toEqual([1200, "late", 6, 600]);
  expect(book.notice).toMatch(/^Results that differ/);
  expect(book.notice).not.toMatch(/A2|A4|B4/);
});

test("a saved error and a tiny number are compared too", async () => {
  const book = await opened([
    formula("A1", "1/0", "#DIV/0!") + formula("B1", "LEN(1)", "#VALUE!") + formula("C1", "2*1E-12", 3e-12),
    formula("A2", "0.1+0.2-0.3", 0),
  ]);
  expect(book.notice.match(/Cases!\w+/g)).toEqual(["Cases!B1", "Cases!C1"]);
});

test.each([
  ["all of them are 0", "", ""],
  ["the file asks to be calculated", formula("D1", "1+1", 2), '<calcPr fullCalcOnLoad="1"/>'],
])("a library's zeros are no results where %s", async (_, more, inWorkbook) => {
  const cells = number("A1", 4) + formula("B1", "ROUND(A1,0)", 0) + formula("C1", "MyMacro(A1)", 0) + more;
  const book = await opened([cells], inWorkbook);
  expect(await book.values("B1:C1")).toEqual([[4, expect.objectContaining({ code: "#NAME?" })]]);
  expect(book.notice).toMatch(/^Without a result.*Cases!C1\. Calculated anew.*placeholder 0.*Cases!B1\.$/);
});

test.each([
  ['<calcPr calcMode="manual"/>', "ROUND(A1*3,1)", /manual calculation.*differ.*B1/, 3.8],
  ['<calcPr fullPrecision="0"/>', "A1*3", /precision as displayed.*Kept.*B1/, 3.9],
  ['<calcPr iterate="1"/>', "C1/2", /iteration.*Kept.*B1/, 3.9],
])("%s is said", async (inWorkbook, text, notice, value) => {
  const book = await opened(
    [number("A1", 1.26) + formula("B1", text, 3.9) + formula("C1", "B1*2", 7.8)],
    inWorkbook,
  );
  expect(book.notice).toMatch(notice);
  expect(await book.values("B1:C1")).toEqual([[value, value * 2]]);
});

test("the cells of a data table keep their values, and are named", async () => {
  const book = await opened([formula("A1", "", 4, 't="dataTable" ref="A1:A2" r1="C1"'), number("A2", 5)]);
  expect(await book.sheetValues()).toEqual([[4], [5]]);
  expect(book.notice).toMatch(/data table.*Cases!A1, Cases!A2\./);
});
