/** @isolated */
import { isStill } from "../../taskpane/sheets/sizing/calculation/formula";
import { formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { currentWarning, setWarning } from "../../taskpane/workbook/excel/warning";
import { useExcel } from "./adapter-harness";
import { HostError } from "./host/book";

const host = useExcel();
const added = () => host.excel.book.sheet("Quote");

const DOCUMENT = {
  name: "Quote",
  page: "portrait",
  tightRows: true,
  rows: [[textCell("Quotation", { style: "title" })], [textCell("a"), valueCell(1)], [textCell("b")]],
  rowLines: { 0: 2 },
  print: {
    area: { row: 0, column: 0, rowCount: 3, columnCount: 1 },
    repeatedRows: { row: 0, rowCount: 1 },
    breaks: [2],
    restIsPrivate: true,
  },
} as const;

beforeEach(() => setWarning(undefined));

function refuse(action: string) {
  host.excel.beforeAction = (name) => {
    if (name === action) throw new HostError("GeneralException");
  };
}

test("a document is one page wide, and keeps its page breaks", async () => {
  await workbook.addSheet(DOCUMENT);
  expect(added().settings["pageLayout.zoom"]).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 0 });
  expect([added().breaksInPrint, currentWarning()]).toEqual([[2], undefined]);
});

test("a new sheet does not rely on the workbook's font or on its height of a row", async () => {
  await workbook.addSheet(DOCUMENT);
  expect(["A1", "A2", "B2"].map((cell) => added().at(cell).look!["font.size"])).toEqual([16, 11, 11]);
  expect([...added().rowHeights.values()]).toEqual([30, 15, 15]);
});

test.each([
  ["PaperSize", "A4 paper"],
  ["Orientation", "portrait orientation"],
  ["Zoom", "a width of one page"],
  ["TopMargin", "the margins"],
  ["RightFooter", "the footer"],
  ["SetPrintTitleRows", "the rows to repeat"],
])(
  "where Excel refuses %s, the sheet stays with its other settings, and the user is told",
  async (action, name) => {
    refuse(action);
    expect(await workbook.addSheet(DOCUMENT)).toMatchObject({ sheet: "Quote", rowCount: 3 });
    expect(added().filledCells()).toHaveLength(4);
    expect([added().printArea!.rowCount, added().breaksInPrint]).toEqual([3, [2]]);
    expect(currentWarning()).toMatch(new RegExp(`"Quote" is complete.* set ${name} under Page Layout.$`));
  },
);

test("a refused print area warns that what is internal would print", async () => {
  refuse("SetPrintArea");
  await workbook.addSheet(DOCUMENT);
  expect(currentWarning()).toMatch(/print area A1:A3 .* internal columns print too/);
});

test.each([24 * 25.4, 500 / 3, -160 / 9, 0])(
  "a sheet knows its input of %d again, and a change of it",
  async (value) => {
    const cell = (formula: string) => formulaCell(`=${formula}`);
    const rows = [[valueCell(value), cell(isStill("A1", value)), cell(isStill("(A1+0.001)", value))]];
    const area = await workbook.addSheet({ name: "Input", rows });
    expect((await workbook.read(area)).values).toEqual([[value, true, false]]);
  },
);

test("a number of 17 digits in a formula does not equal its own cell", async () => {
  const rows = [[valueCell(24 * 25.4), formulaCell("=A1=609.5999999999999")]];
  const area = await workbook.addSheet({ name: "Input", rows });
  expect((await workbook.read(area)).values).toEqual([[609.5999999999999, false]]);
});
