import { valueCell } from "../../taskpane/workbook/cells";
import { evaluateFormula } from "../../workbench/evaluate";
import { rawXlsx, read } from "../files/opening";
import { openSheet } from "../support/headless";

const ROWS = 1_048_576;

/** A is 10, 20, 30 and B is 1 to 4, on the sheet Data. The sheet shown is another, empty one. */
async function openData() {
  const rows = [
    [10, 1],
    [20, 2],
    [30, 3],
    [null, 4],
  ];
  const book = await openSheet({ name: "Data", rows: rows.map((row) => row.map(valueCell)) });
  await book.select("Sheet1!A1");
  return book;
}

async function resultOf(formula: string) {
  const book = await openData();
  await book.set("B2", formula);
  expect(book.spreadsheet.sheet("Sheet1").getRowCount()).toBe(1000);
  return (await book.sheetValues()).slice(1).map((row) => row.slice(1));
}

test.each([
  ["=Data!A:A*1.5", [[15], [30], [45]]],
  ["=Data!A:A", [[10], [20], [30]]],
  ["=SCREW.RPM(Data!A:A,100)", [[600], [300], [200]]],
  ["=Data!1:1*2", [[20, 2]]],
  ["=Data!A2:A1048576*2", [[40], [60]]],
  ["=Data!$A:$A+Data!B:B", [[11], [22], [33], [4]]],
  ["=SCREW.RPM(Data!Z:Z,100)", [[""]]],
  ["=TRANSPOSE(Data!A:A)", [[10, 20, 30]]],
  ["=INDEX(Data!A:B,0,2)", [[1], [2], [3], [4]]],
  ["=MAP(Data!A:A,LAMBDA(x,x+1))", [[11], [21], [31]]],
])("%s spills the used part", async (formula, rows) => {
  expect(await resultOf(formula)).toEqual(rows);
});

test.each([
  ["=ROWS(Data!A:A)", ROWS],
  ["=COLUMNS(Data!1:1)", 16_384],
  ["=COUNTBLANK(Data!A:B)", 2 * ROWS - 7],
  ['=COUNTIF(Data!A:A,"<>10")', ROWS - 1],
  ['=COUNTIFS(Data!A:A,"",Data!B:B,"")', ROWS - 4],
  ["=COUNTIF(Data!A:A,0)", 0],
  ['=SUMIF(Data!A:A,"",Data!B:B)', 4],
  ["=SUMIF(Data!A1:A3,20,Data!B:B)", 2],
  ["=INDEX(Data!A:A,500)", 0],
  ["=INDEX(Data!A:A,ROWS(Data!A:A))", 0],
  ["=INDEX(ROW(Data!A:A),500)", 500],
  ["=SUM(OFFSET(Data!A:A,0,1))", 10],
  ['=MATCH(TRUE,Data!A:A="",0)', 4],
  ['=LOOKUP(2,1/(Data!A:A<>""),Data!A:A)', 30],
  ["=SUMPRODUCT(Data!A:A,Data!B:B)", 140],
  ["=SUM(Data!A1:XFD1048576)", 70],
])("%s is as on a sheet of Excel's size", async (formula, value) => {
  expect(await resultOf(formula)).toEqual([[value]]);
});

test.each([
  ['=SUMPRODUCT(--(Data!A:A=""))', "how many empty cells"],
  ["=AVERAGE(Data!A:A*1)", "how many empty cells"],
  ["=SEQUENCE(1e7)", "10,000,000 × 1 cells"],
  ["=SEQUENCE(1,20000)", "pass the end of the sheet"],
  ["=IFERROR(SUM(SEQUENCE(10000)*SEQUENCE(1,10000)),0)", "at most 2,000,000"],
  ["=MAKEARRAY(1e5,1e5,LAMBDA(a,b,1))", "at most 2,000,000"],
  ["=Data!A1:Z1000000", "reads at most"],
])("%s is refused with its cause", async (formula, cause) => {
  expect(await resultOf(formula)).toEqual([
    [expect.objectContaining({ message: expect.stringContaining(cause) })],
  ]);
});

test("the used part follows entries and spills, also through a name and past the sheet's end", async () => {
  const book = await openData();
  const { commands, book: univerBook } = book.spreadsheet;
  const name = { id: "loads", name: "Loads", formulaOrRefString: "Data!$A:$A" };
  await commands.executeCommand("sheet.command.insert-defined-name", {
    unitId: univerBook.getUnitId(),
    ...name,
  });
  await book.set("A2", "=Loads*2");
  await book.set("B2", "=A:A+1");
  await book.set("C1", "=SUM(B:B)");
  expect(await book.values("A2:B6")).toEqual([
    [20, 1],
    [40, 21],
    [60, 41],
    [null, 61],
    [null, null],
  ]);
  await book.set("Data!A5", 50);
  expect((await book.values("A5:A7")).flat()).toEqual([0, 100, null]);
  await book.set("Data!A6", "=SEQUENCE(3000,1,7,0)");
  expect(await book.values("A3006:B3007")).toEqual([
    [14, 15],
    [null, 15],
  ]);
  expect(await book.value("C1")).toBe(2 * (110 + 21_000) + 3006);
  await book.set("Data!A6", null);
  expect(await book.values("A6:B8")).toEqual([
    [100, 1],
    [null, 101],
    [null, null],
  ]);
  expect(book.spreadsheet.calculation.hasUnsettledSpills).toBe(false);
});

test("spills that feed on each other's length stop growing", async () => {
  const book = await openData();
  await book.set("D300", "=B:B");
  await book.set("A300", "=EXPAND(1,COUNT(Data!A:A)+COUNTA(D301:D1048576)+300,2,1)");
  await book.spreadsheet.calculation.settled();
  expect(book.spreadsheet.sheet("Sheet1").getRowCount()).toBeLessThan(20_000);
});

test("a file with a whole column in arithmetic answers", async () => {
  const cells = '<c r="A2"><v>10</v></c><c r="B2"><f>A:A*1.5</f><v>15</v></c>';
  const file = await read("column.xlsx", await rawXlsx(`<row r="2">${cells}</row>`));
  expect(await evaluateFormula("=B2", file)).toEqual({ rows: [[15]], notes: [] });
});
