import ExcelJS from "exceljs";
import { evaluateFormula } from "../../workbench/evaluate";
import { addAsSheets } from "../../workbench/files/into-workbook/as-sheets";
import { readFile } from "../../workbench/files/read";
import { savedText } from "../../workbench/storage/format";
import { openBook } from "../support/headless";
import { formula, number, open, rawXlsx, read, relations, rows, zipOf } from "./opening";

function axisFile() {
  const file = new ExcelJS.Workbook();
  const cases = file.addWorksheet("Load cases", { views: [{ state: "frozen", ySplit: 1 }] });
  cases.addRows([
    ["Axis X"],
    [2000, { formula: "A2*Factor" }, "10/50", true],
    [4000, { formula: "SUM(A2:A3)+Sheet1!A1" }, "=1+1", new Date("2026-12-20")],
    [{ richText: [{ text: "pass" }, { text: "ed", font: { bold: true } }] }, { error: "#N/A" }],
  ]);
  cases.mergeCells("A1:C1");
  cases.getColumn(1).width = 30;
  cases.getRow(4).hidden = true;
  cases.getCell("A2").style = {
    numFmt: '#,##0 "N"',
    font: { bold: true, color: { theme: 0 } },
    fill: { type: "pattern", pattern: "solid", fgColor: { argb: "FF17365D" } },
  };
  cases.getCell("C2").dataValidation = { type: "list", formulae: ['"10/50,8/12"'] };
  cases.addConditionalFormatting({
    ref: "A2:A3",
    rules: [
      {
        type: "cellIs",
        operator: "greaterThan",
        formulae: ["Factor"],
        priority: 1,
        style: { font: { bold: true } },
      },
    ],
  });
  const factor = file.addWorksheet("Sheet1").getCell("A1");
  Object.assign(factor, { value: 1.5, name: "Factor" });
  return file.xlsx.writeBuffer();
}

test("values, formulas, names, formats, widths and merges are kept", async () => {
  const book = await open("axis.xlsx", await axisFile());
  await book.set("Sheet1!A1", 2);
  const { values, formats, hiddenRows } = await book.workbook.read(await book.area("A2:D4"));
  expect(values).toEqual([
    [2000, 4000, "10/50", true],
    [4000, 6002, "=1+1", 46376],
    ["passed", expect.objectContaining({ code: "#N/A" }), null, null],
  ]);
  expect([formats[0][0], formats[1][3], hiddenRows]).toEqual([
    '#,##0 "N"',
    "yyyy-mm-dd",
    [false, false, true],
  ]);
  const sheet = book.spreadsheet.sheet("Load cases");
  expect(sheet.getColumnWidth(0)).toBe(210);
  expect(sheet.getMergeData()).toMatchObject([{ startRow: 0, endRow: 0, startColumn: 0, endColumn: 2 }]);
  expect(sheet.getCellStyle(1, 0)).toMatchObject({ bl: 1, cl: { rgb: "#ffffff" }, bg: { rgb: "#17365d" } });
  expect(savedText(book.spreadsheet)).toMatch(/=A2>\(Factor\).*8\/12/);
  expect(book.notes).toEqual([]);
});

test("further sheets keep to their own cells where the workbook has their names already", async () => {
  const book = openBook();
  await book.set("A1", 100);
  await book.workbook.defineName("Factor", await book.area("A1"));
  await book.set("B1", "=Factor");
  const notes = await addAsSheets(book.spreadsheet, await read("axis.xlsx", await axisFile()));
  expect(notes).toEqual([expect.stringContaining("Sheet1 (2), Factor_2")]);
  expect((await book.values("B2:B3")).flat()).toEqual([3000, 6001.5]);
  expect(await book.value("Sheet1!B1")).toBe(100);
  expect(savedText(book.spreadsheet)).toMatch(/=A2>\(Factor_2\).*8\/12/);
});

test("formulas are read as Excel stores them", async () => {
  const file = await rawXlsx(
    rows(
      number("A1", 5) +
        formula("B1", "_xldudf_SCREW_RPM(A1:A2,100)", 1200, 't="array" ref="B1:B2"') +
        formula("C1", 'A1*$A$1&"A1"', undefined, 't="shared" si="0" ref="C1:C2"'),
      number("A2", 10) + number("B2", 600) + formula("C2", "", undefined, 't="shared" si="0"'),
      formula("A3", '_xlfn._xldudf_SPEEDY_FPER("10/50",200)') +
        formula("B3", "SUM(_xlfn.ANCHORARRAY(B1))") +
        formula("C3", "_xlfn.LET(_xlpm.x,2,_xlpm.x*Rate)"),
      formula("A4", "_xlfn.SINGLE(_xldudf_SCREW_RPM(5,100))") +
        formula("B4", "SUM(_xlfn._xlws.SORT(A1:A2))+1E+2") +
        formula("C4", "LOG10(A2)"),
    ),
    { inWorkbook: '<definedNames><definedName name="Rate">0.25</definedName></definedNames>' },
  );
  const book = await open("a.xlsx", file);
  await book.set("A2", 100);
  expect(await book.values("A1:C4")).toEqual([
    [5, 1200, "25A1"],
    [100, 60, "500A1"],
    [expect.closeTo(1060.5, 1), 1260, 0.5],
    [1200, 205, 2],
  ]);
});

test("a table's columns become addresses", async () => {
  const file = await rawXlsx(
    rows(
      "",
      number("A2", 5) + formula("B2", "Leads[[#This Row],[lead '[mm']]]*2"),
      number("A3", 10) + formula("C3", "SUM(Leads[lead '[mm']])+ROWS(Leads[#All])"),
    ),
    {
      parts: {
        "xl/worksheets/_rels/sheet1.xml.rels": relations(["table", "../tables/table1.xml"]),
        "xl/tables/table1.xml":
          '<table displayName="Leads" ref="A1:B3"><tableColumns><tableColumn name="lead [mm]"/><tableColumn name="b"/></tableColumns></table>',
      },
    },
  );
  const book = await open("a.xlsx", file);
  expect([await book.value("B2"), await book.value("C3")]).toEqual([10, 18]);
});

test("what is left out, kept as a value or calculated differently is said", async () => {
  const file = await rawXlsx(
    rows(
      formula("A1", "[1]Prices!A1*2", 84) +
        formula("B1", "MyMacro(1)", 7) +
        formula("C1", "1+1", 3) +
        formula("D1", "Linked", 9),
    ),
    {
      parts: { "xl/charts/chart1.xml": "<chart/>" },
      inSheet: '<autoFilter ref="A1"/>',
      inWorkbook: '<definedNames><definedName name="Linked">[1]Prices!$A$1</definedName></definedNames>',
    },
  );
  const { rows: result, notes } = await evaluateFormula("A1:D1", await read("a.xlsx", file));
  expect(result).toEqual([[84, 7, 2, 9]]);
  expect(notes).toEqual([
    "Left out: charts; filters; the names LINKED.",
    expect.stringMatching(/fixed values.*Cases!A1, Cases!B1, Cases!D1/),
    expect.stringMatching(/differ.*Cases!C1 \(3 there, 2 here\)/),
  ]);
});

test("more formulas than can be calculated keep their results, but never a placeholder", async () => {
  const file = async (stored, count) =>
    read("a.xlsx", await rawXlsx(`<row><c><f>1+1</f>${stored}</c></row>`.repeat(count)));
  const saved = await file("<v>2</v>", 10_001);
  expect(saved.sheets[0].cellData[10_000][0]).toEqual({ v: 2, t: 2 });
  expect(saved.notes).toEqual([expect.stringMatching(/formulas of Cases are kept as fixed values/)]);

  const { f, v } = (await file("<v>0</v>", 10_001)).sheets[0].cellData[10_000][0];
  expect([f, v]).toEqual(["=1+1", undefined]);

  const tooMany = await file("<v>0</v>", 30_001);
  expect(tooMany.sheets[0].cellData[0][0]).toEqual({ v: "#N/A", t: 1 });
  expect(tooMany.notes).toEqual([expect.stringMatching(/Cases are left out and show #N\/A.*placeholder 0/)]);
});

test("a formula over a file reads its first sheet, with ranges that are longer than the data", async () => {
  const file = () => read("cases.csv", "lead;speed\n5;100\n2,5;50\n");
  const resultOf = async (text) => (await evaluateFormula(text, await file())).rows;
  expect(await resultOf("=SCREW.RPM(A2:A5000, $B$2:$B$5000)")).toEqual([[1200], [1200]]);
  expect(await resultOf('=SUM(A:A, 3:3, cases!B2, A2:ZZ2) & "A1"')).toEqual([["265A1"]]);
});

describe("a file is refused", () => {
  const compound = (name) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  const plain = () => rawXlsx(rows(number("A1", 123456)), { zip: { level: 0 } });
  const patched = async (zip, change) => {
    const bytes = Buffer.from(await zip);
    change(bytes);
    return bytes;
  };
  /** Sets the size that the zip's directory states for its last part. */
  const stating = (size) => (bytes) => bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);

  test.each([
    ["with a password", () => compound("EncryptedPackage"), /is password-protected\./],
    ["in the old format", () => compound("Workbook"), /old \.xls/],
    ["with a password on its zip", () => rawXlsx("", { zip: { password: "a" } }), /password-protected/],
    ["that is cut short", async () => (await plain()).slice(0, 400), /is damaged/],
    [
      "with one digit changed",
      () => patched(plain(), (bytes) => bytes.write("9", bytes.indexOf("123456"))),
      /is damaged/,
    ],
    ["with broken XML", () => rawXlsx("<row><c></row>"), /is damaged/],
    ["of text", () => "load;speed", /is damaged, or is no Excel workbook/],
    ["of another program", () => zipOf({ "content.xml": "<a/>" }), /not an \.xlsx workbook/],
    ["that unpacks hugely", () => patched(plain(), stating(3e9)), /unpacks to 3,001 MB, and at most 200 MB/],
    [
      "that unpacks to more than it states",
      () => patched(rawXlsx(" ".repeat(5e6)), stating(100)),
      /is damaged/,
    ],
  ])("%s", async (_, content, message) => {
    await expect(read("axis.xlsx", await content())).rejects.toThrow(message);
  });

  test("that is too large, without being read", async () => {
    const file = { size: 60e6, arrayBuffer: () => Promise.reject(new Error("read")) };
    await expect(readFile("big.csv", file)).rejects.toThrow("The file big.csv has 60 MB, and at most 50 MB");
  });
});
