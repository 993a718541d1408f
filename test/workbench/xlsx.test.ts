import ExcelJS from "exceljs";
import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { openSheet } from "../support/headless";

const TEXTS = ["8/12", "=1+1", "+41 62 765 10 10", "007", "#N/A"];
let sheet: ExcelJS.Worksheet;

beforeAll(async () => {
  const { spreadsheet } = await openSheet({
    name: "Quote",
    page: "landscape",
    print: {
      area: { row: 0, column: 0, rowCount: 6, columnCount: 5 },
      repeatedRows: { row: 0, rowCount: 1 },
      breaks: [3],
      footer: "3 R&D",
    },
    bars: [{ row: 5, column: 1, rowCount: 1, columnCount: 1 }],
    frozenRows: 1,
    columnWidths: [30, 10],
    rowLines: { 1: 3 },
    rows: [
      [
        textCell("life", { style: "header", align: "right" }),
        valueCell(true),
        formulaCell('=SPEEDY.FPER("10/50", 2000)'),
      ],
      [
        formulaCell("=BALLSCREW.L10(12000, {2000;4000})", { format: "#,##0" }),
        textCell("a b", { wrap: true }),
      ],
      [blankCell({ format: "0.0", style: "total" })],
      TEXTS.map((text) => textCell(text)),
      [textCell("a", { span: 3, choices: ["a", 'b"'] })],
      [blankCell({ choices: { row: 3, column: 0, rowCount: 1, columnCount: 5 } }), valueCell(0.5)],
    ],
    highlights: [
      { cells: { row: 1, column: 0, rowCount: 2, columnCount: 1 }, formula: "=A2<1", tone: "fail" },
    ],
  });
  const file = await new ExcelJS.Workbook().xlsx.load(
    await xlsxFile(spreadsheet, [spreadsheet.sheet("Quote")]),
  );
  expect(file.worksheets.map(({ name }) => name)).toEqual(["Quote"]);
  sheet = file.worksheets[0];
});

test("our functions become their values, spilled ones too, in their formats", () => {
  expect(["A2", "A3", "B1", "C1"].map((address) => sheet.getCell(address).value)).toEqual([
    expect.closeTo(216e6),
    expect.closeTo(27e6),
    true,
    { error: "#N/A" },
  ]);
  expect([sheet.getCell("A2").numFmt, sheet.getCell("A3").numFmt]).toEqual(["#,##0", "0.0"]);
});

test("text stays text", () => {
  const cells = TEXTS.map((_, column) => sheet.getCell(4, column + 1));
  expect(cells.map(({ value, type, numFmt }) => [value, type, numFmt])).toEqual(
    TEXTS.map((text) => [text, ExcelJS.ValueType.String, "@"]),
  );
});

test("looks, sizes and the page layout are kept", () => {
  expect(sheet.getCell("A1").style).toMatchObject({
    font: { bold: true, color: { argb: "FFFFFFFF" } },
    fill: { fgColor: { argb: "FF17365D" } },
    alignment: { horizontal: "right" },
  });
  expect(sheet.getCell("A3").border.top).toMatchObject({ style: "thin" });
  expect(sheet.getCell("B2").alignment.wrapText).toBe(true);
  expect(sheet.getColumn(1).width).toBeGreaterThanOrEqual(30);
  expect(sheet.getRow(2).height).toBeGreaterThan(3 * 12);
  expect(sheet.views).toMatchObject([{ state: "frozen", ySplit: 1, showGridLines: false }]);
  expect(sheet.pageSetup).toMatchObject({
    orientation: "landscape",
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: 0,
    paperSize: 9,
    printArea: "A1:E6",
    printTitlesRow: "1:1",
  });
  expect(sheet.headerFooter.oddFooter).toBe("&L&11 3 R&&D&R&11&P / &N");
});

test("conditional colours and bars are kept", () => {
  expect((sheet as any).conditionalFormattings).toMatchObject([
    { ref: "A2:A3", rules: [{ formulae: ["A2<1"], style: { fill: { bgColor: { argb: "FFFFD3D6" } } } }] },
    {
      ref: "B6",
      rules: [
        {
          type: "dataBar",
          cfvo: [
            { type: "num", value: 0 },
            { type: "num", value: 1 },
          ],
        },
      ],
    },
  ]);
});

test("merges and drop-downs are kept", () => {
  expect(sheet.model.merges).toEqual(["A5:C5"]);
  expect(["A5", "A6"].map((address) => sheet.getCell(address).dataValidation)).toMatchObject([
    { type: "list", formulae: ['"a,b"""'] },
    { type: "list", formulae: ["$A$4:$E$4"] },
  ]);
});
