import { SetRowHiddenMutation } from "@univerjs/sheets";
import { SetDefinedNameMutation } from "@univerjs/engine-formula";
import { TextWriter, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import ExcelJS from "exceljs";
import { formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { idsOf, toRange } from "../../workbench/adapter/ranges";
import { sheetTitle, workbookTitle } from "../../workbench/document/title";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { open } from "../files/opening";
import { type HeadlessSheets, openBook } from "../support/headless";
import { HAS_LIBREOFFICE, recalculated } from "../support/libreoffice";

/** With 11, 2, 3 in A1:A3: the formula, how the file holds it, and its result. */
const LIVE: [string, string, unknown][] = [
  ["=A1*2", "A1*2", 22],
  ["= sum( a1:a3 ) %", "SUM( a1:a3 ) %", 0.16],
  [
    '=IF(A1>5,"Prices!A1 ""SCREW.RPM(""","")',
    'IF(A1>5,"Prices!A1 ""SCREW.RPM(""","")',
    'Prices!A1 "SCREW.RPM("',
  ],
  ["='Kim''s axis'!A1+1", "'Kim''s axis'!A1+1", 12],
  ["=SUM(Loads)*Factor", "SUM(Loads)*Factor", 24],
  ["=IFNA(IF(A1>5,NA(),1),7)", "_xlfn.IFNA(IF(A1>5,NA(),1),7)", 7],
  ["=IF(A1<5,1,NA())", "IF(A1<5,1,NA())", expect.objectContaining({ code: "#N/A" })],
  ["=AND(A1>=5,TRUE)*-1e-2", "AND(A1>=5,TRUE)*-1e-2", -0.01],
  ["=INDEX({4,5},MATCH(3,A1:A3,0)-1)", "INDEX({4,5},MATCH(3,A1:A3,0)-1)", 5],
  ["=SUMPRODUCT((A1:A3>2)*A1:A3)", "SUMPRODUCT((A1:A3>2)*A1:A3)", 14],
  ["=MAX(-MIN(A1:A3),--SUM(A1),+ABS(A2))", "MAX(-MIN(A1:A3),--SUM(A1),+ABS(A2))", 11],
  ["=-A1*-Factor-(-A2)^2+.5", "-A1*-Factor-(-A2)^2+.5", 13],
  ['=IF(A1<>2,,1)+PI()*0+SUM($1:$1)&"("', 'IF(A1<>2,,1)+PI()*0+SUM($1:$1)&"("', "11("],
  ["=SUM(A1:A3*A1:A3)", "{SUM(A1:A3*A1:A3)}", 134],
  ["=SUMPRODUCT(IF(Loads>2,1,0))", "{SUMPRODUCT(IF(Loads>2,1,0))}", 2],
  ["=TRANSPOSE(A1:A3)", "{TRANSPOSE(A1:A3)}", 11],
];

const AS_VALUES: [string, unknown][] = [
  ["=1+screw.rpm(5,100)", 1201],
  ["=Prices!A1*2", 146],
  ["=Cost*2", 146],
  ['=INDIRECT("Prices!A1")', 73],
  ["=LET(r,2,r*A1)", expect.anything()],
  ["=LET(x,2,y,3)", expect.anything()],
  ["=LET(x,SCREW.RPM(5,100),x*2)", 2400],
  ["=LAMBDA(x,x*2)(A1)", 22],
  ["=ISBETWEEN(A1,0,50)", true],
  ["=ROUND(A1,1,2)", { error: expect.any(String) }],
  ["=A1+*2", { error: expect.any(String) }],
  ["=A1+", expect.anything()],
  ["=SUM(A1))", expect.anything()],
  ["=A1;2", expect.anything()],
  ["=A1 2", { error: expect.any(String) }],
  ["=NOSUCH(A1)", { error: "#NAME?" }],
];

const load = (file: ArrayBuffer) => new ExcelJS.Workbook().xlsx.load(file);

async function partsOf(file: ArrayBuffer) {
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(file)), {
    useWebWorkers: false,
  }).getEntries();
  const parts = entries.filter(({ filename }) => /^xl\/(?!theme).*\.xml$/.test(filename));
  return (await Promise.all(parts.map((part: any) => part.getData(new TextWriter())))).join("");
}

function defineConstant({ spreadsheet }: HeadlessSheets, name: string, formulaOrRefString: string) {
  const unitId = spreadsheet.book.getUnitId();
  spreadsheet.commands.syncExecuteCommand(SetDefinedNameMutation.id, {
    unitId,
    id: name,
    name,
    formulaOrRefString,
  });
}

let book: HeadlessSheets;
let alone: ArrayBuffer;

beforeAll(async () => {
  book = openBook();
  const { workbook, spreadsheet } = book;
  await workbook.addSheet({ name: "Prices", rows: [[valueCell(73), textCell("secret")]] });
  await workbook.defineName("Cost", await book.area("A1"));
  const formulas = [...LIVE, ...AS_VALUES].map(([formula]) => [formulaCell(formula)]);
  await workbook.addSheet({
    name: "Kim's axis",
    rows: [[valueCell(11)], [valueCell(2)], [valueCell(3)], ...formulas],
  });
  await workbook.defineName("Loads", await book.area("A1:A3"));
  defineConstant(book, "Factor", "=1.5");
  defineConstant(book, "Markup", "=0.37");
  alone = await xlsxFile(spreadsheet, [spreadsheet.sheet("Kim's axis")]);
});

test("built-in formulas stay, with their results, and the others leave their values", async () => {
  const [sheet] = (await load(alone)).worksheets;
  const cells = [...LIVE, ...AS_VALUES].map((_, index) => sheet.getCell(index + 4, 1));
  const held = cells.map(({ value }: any) =>
    value.shareType ? `{${value.formula}}` : (value.formula ?? value),
  );
  expect(held).toEqual([...LIVE, ...AS_VALUES].map(([, stored]) => stored));
  expect([cells[0].result, cells[6].result]).toEqual([22, { error: "#N/A" }]);
  expect(cells[LIVE.length - 1].value).toMatchObject({ ref: `A${LIVE.length + 3}:C${LIVE.length + 3}` });
});

(HAS_LIBREOFFICE ? test : test.skip)("LibreOffice calculates them anew", async () => {
  const [values] = await recalculated([alone]);
  expect(values.slice(3, 3 + LIVE.length).map(([value]) => value)).toEqual(
    LIVE.map(([, , result]) => result),
  );
});

test("LET is stored as Excel stores it, opens again, and the note names what is frozen", async () => {
  const lets = openBook();
  const formulas = ["=LET(f, Factor*2, n,LET(x,3,x), -f*n)+Factor", "=SCREW.RPM(5,100)", "=A2+1"];
  defineConstant(lets, "Factor", "=1.5");
  await lets.workbook.addSheet({ name: "Lets", rows: formulas.map((formula) => [formulaCell(formula)]) });
  const onNote = jest.fn();
  const file = await xlsxFile(lets.spreadsheet, [lets.spreadsheet.sheet("Lets")], onNote);
  expect((await load(file)).worksheets[0].getCell("A1").formula).toBe(
    "_xlfn.LET(_xlpm.f, Factor*2, _xlpm.n,_xlfn.LET(_xlpm.x,3,_xlpm.x), -_xlpm.f*_xlpm.n)+Factor",
  );
  expect(onNote.mock.calls).toEqual([[expect.stringContaining("do not follow their inputs: Lets!A2. ")]]);
  expect((await (await open("lets.xlsx", file)).sheetValues()).flat()).toEqual([-7.5, 1200, 1201]);
});

test("one sheet's file tells nothing of the others, and the whole workbook keeps what links them", async () => {
  expect((await partsOf(alone)).replaceAll("Prices!A1 &quot;", "")).not.toMatch(
    /secret|Prices|Cost|Markup|>0\.37/,
  );
  const whole = await xlsxFile(book.spreadsheet, book.spreadsheet.book.getSheets());
  const parts = await partsOf(whole);
  for (const kept of ['name="Markup">0.37<', "<f>Prices!A1*2<", "<f>Cost*2<"]) expect(parts).toContain(kept);
});

test("a sheet with a private part goes out as the values that it prints, under its title", async () => {
  const quote = openBook();
  const { workbook, spreadsheet } = quote;
  await workbook.addSheet({
    name: "Quote",
    page: "portrait",
    print: { area: { row: 0, column: 0, rowCount: 3, columnCount: 2 }, restIsPrivate: true },
    titleCells: [
      { row: 0, column: 0 },
      { row: 0, column: 1 },
    ],
    rows: [
      [textCell("Offer 26/1"), textCell('"Acme" Ltd.'), textCell("Purchase")],
      [formulaCell("=C2*1.37"), formulaCell("=4321*2"), valueCell(7000)],
      [textCell("withdrawn")],
      [textCell("Markup")],
    ],
    highlights: [
      { cells: { row: 1, column: 0, rowCount: 1, columnCount: 1 }, formula: "=A2<C2*1.37", tone: "fail" },
    ],
  });
  await workbook.defineName("Purchase", await quote.area("C2"));
  const sheet = spreadsheet.sheet("Quote");
  spreadsheet.commands.syncExecuteCommand(SetRowHiddenMutation.id, {
    ...idsOf(sheet),
    ranges: [toRange(await quote.area("A3"))],
  });

  const file = await xlsxFile(spreadsheet, [sheet]);
  expect((await load(file)).worksheets[0].getRow(2).values).toEqual([undefined, expect.closeTo(9590), 8642]);
  expect(await partsOf(file)).not.toMatch(/Purchase|Markup|withdrawn|>7000<|1\.37|4321/);
  expect(sheetTitle(spreadsheet, sheet)).toBe("Offer 26-1 Acme Ltd");
  expect(sheetTitle(spreadsheet, spreadsheet.sheet("Sheet1"))).toBe("Sheet1");
  expect(workbookTitle(spreadsheet)).toBe("Offer 26-1 Acme Ltd (whole workbook)");
});
