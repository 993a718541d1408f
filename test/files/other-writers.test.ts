import ExcelJS from "exceljs";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { formula, number, openCompared, rawXlsx, read, relations, rows, zipOf } from "./opening";

const valuesOf = async (file) => {
  const { cellData } = (await read("a.xlsx", await file)).sheets[0];
  return Object.values(cellData).flatMap((row) => Object.values(row).map(({ v }) => v));
};

test("ISO dates, times and durations become Excel's numbers", async () => {
  const serials = {
    "10:10:10": 36610 / 86400,
    "T06:00": 0.25,
    "18:00:00.000Z": 0.75,
    "2026-12-20": 46376,
    "2026-12-20T12:00:00+02:00": 46376.5,
    "1900-01-01T00:00:00": 1,
    "1899-12-31T06:00:00": 0.25,
    "1899-12-30T06:00:00": 0.25,
    PT36H0M0S: 1.5,
  };
  const cells = Object.keys(serials).map((text) => `<c t="d"><v>${text}</v></c>`);
  expect(await valuesOf(rawXlsx(`<row>${cells.join("")}</row>`))).toEqual(Object.values(serials));
});

test("a number that is none opens as text, and is named", async () => {
  const book = await openCompared(await rawXlsx(rows(number("A1", "NaN") + '<c t="d"><v>soon</v></c>')));
  expect(await book.sheetValues()).toEqual([["NaN", "soon"]]);
  expect(book.notice).toMatch(/Opened as text.*Cases!A1, Cases!B1/);
});

test("dates that count from 1904 keep their days", async () => {
  const styles = '<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>';
  const cells =
    '<c s="1"><v>0</v></c><c s="2"><v>0.5</v></c>' +
    formula("C1", "YEAR(A1)", 1904) +
    formula("D1", "YEAR(1)", 1904);
  const book = await openCompared(
    await rawXlsx(rows(cells), {
      inWorkbook: '<workbookPr date1904="1"/>',
      parts: { "xl/styles.xml": styles },
    }),
  );
  expect(await book.sheetValues()).toEqual([[1462, 0.5, 1904, 1904]]);
  expect(book.notice).toMatch(/from 1904.*Kept[^:]*: Cases!D1 /);
});

test("texts are read in each of their forms", async () => {
  const cells = [
    '<c t="inlineStr"><is><r><t>a_x000d_</t></r><r><t>\nb</t></r><rPh><t>c</t></rPh></is></c>',
    '<c t="inlineStr"><v>007</v></c>',
    '<c t="str"><v>_x005F_x0041__x0009_</v></c>',
    '<c t="s"><v> 0 </v></c>',
    '<c t="b"><v>TRUE</v></c>',
  ];
  const parts = { "xl/sharedStrings.xml": "<sst><si><t>not in the relations</t></si></sst>" };
  expect(await valuesOf(rawXlsx(`<row>${cells.join("")}</row>`, { parts }))).toEqual([
    "a\nb",
    "007",
    "_x0041_\t",
    "not in the relations",
    1,
  ]);
});

test("a shared formula may come before its first, and one without any keeps its value", async () => {
  const shared = (address, group, stored, text = "") =>
    formula(address, text, stored, `t="shared" si="${group}"`);
  const cells = `<row>${number("A2", 1)}${shared("B2", 0, 2)}</row><row><c><v>5</v></c>${shared("B3", 0, 10, "A3*2")}${shared("C3", 1, 8)}</row>`;
  const book = await openCompared(await rawXlsx(cells));
  expect([book.formulaIn("B2"), await book.values("A3:C3")]).toEqual(["=A2*2", [[5, 10, 8]]]);
  expect(book.notice).toMatch(/^Kept.*lacks their formula: Cases!C3\.$/);
});

test("parts may have any name and encoding, and what is not needed may be missing", async () => {
  const sheet = `<worksheet><sheetData>${rows(number("a1", 7))}</sheetData><mergeCell ref="#REF!"/></worksheet>`;
  const file = zipOf({
    "_rels/.rels": relations(["officeDocument", "/Book/main.xml"]),
    "Book/main.xml": `\n<?xml version="1.0"?><s:workbook><s:sheet name="Chart" x:id="r0"/><s:sheet name="Module1" x:id=""/>
      <s:sheet name="Data" state="hidden" x:id="r1"/></s:workbook>`,
    "Book/_rels/main.xml.rels": relations(
      ["chartsheet", "chartsheets/1.xml"],
      ["worksheet", "sheets\\100% größer.xml"],
      ["styles", "gone.xml"],
      ["sharedStrings", "empty.xml"],
      ["hyperlink", "http://"],
    ),
    "Book/empty.xml": "",
    "Book/sheets/100% größer.xml": Buffer.from(`\uFEFF${sheet}`, "utf16le"),
  });
  expect(await valuesOf(file)).toEqual([7]);
  expect(await valuesOf(rawXlsx(rows(number("A1", 7)), { parts: { "_rels/.rels": undefined } }))).toEqual([
    7,
  ]);
});

test("a drop-down from another sheet is kept, also in a download", async () => {
  const inSheet = `<extLst><ext><x14:dataValidation type="list"><x14:formula1><xm:f>Prices!$A$1:$A$2</xm:f></x14:formula1>
    <xm:sqref>A1:A9</xm:sqref></x14:dataValidation></ext></extLst>`;
  const parts = {
    "xl/workbook.xml": '<workbook><sheet name="Cases" r:id="r0"/><sheet name="Prices" r:id="r1"/></workbook>',
    "xl/_rels/workbook.xml.rels": relations(
      ["worksheet", "worksheets/sheet1.xml"],
      ["worksheet", "prices.xml"],
    ),
    "xl/prices.xml": `<worksheet>${rows(number("A1", 1), number("A2", 2))}</worksheet>`,
  };
  const { spreadsheet, notice } = await openCompared(await rawXlsx("", { inSheet, parts }));
  const written = await new ExcelJS.Workbook().xlsx.load(
    await xlsxFile(spreadsheet, spreadsheet.book.getSheets()),
  );
  expect(notice).toBe("");
  expect(written.worksheets[0].getCell("A9").dataValidation).toMatchObject({
    type: "list",
    formulae: ["Prices!$A$1:$A$2"],
  });
});
