import ExcelJS from "exceljs";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { xlsxOfSheet } from "../../workbench/files/xlsx/write/of-sheet";
import { AXIS, sheetOf } from "../calculation/axis";
import { open, rawXlsx } from "./opening";

test("a defined name is one operand, also behind a minus", async () => {
  const names = { Mass: "Cases!$A$1", Total: "1+2", Down: "-Mass", Twice: "_xlfn.LAMBDA(_xlpm.a,2*_xlpm.a)" };
  const results = {
    "-Mass": -5,
    "2^-Mass": 1 / 32,
    "-Mass^2": 25,
    "Total*2": 6,
    "10 - Total": 7,
    "Down*-Total": 15,
    "Twice(Total)": 6,
    '"-Mass"': "-Mass",
  };
  const cells = Object.keys(results).map((formula) => `<c><f>${formula}</f></c>`);
  const defined = Object.entries(names).map(
    ([name, is]) => `<definedName name="${name}">${is}</definedName>`,
  );
  const inWorkbook = `<definedNames>${defined.join("")}</definedNames>`;
  const book = await open(
    "names.xlsx",
    await rawXlsx(`<row><c><v>5</v></c>${cells.join("")}</row>`, { inWorkbook }),
  );
  expect(await book.sheetValues()).toEqual([[5, ...Object.values(results)]]);
});

test("a conditional format over rows and columns makes no circular reference, and hides none", async () => {
  const file = new ExcelJS.Workbook();
  const sheet = file.addWorksheet("Grid");
  const rows = [
    [1, "A1+1", "A3+B1"],
    ["C3+1", "A2*2", "B1+B3"],
    [3, "A3+C1", "B1+A1"],
  ];
  sheet.addRows(
    rows.map((cells) => cells.map((cell) => (typeof cell === "string" ? { formula: cell } : cell))),
  );
  const rule = { type: "expression", priority: 1, formulae: ["A1>2"], style: { font: { bold: true } } };
  sheet.addConditionalFormatting({ ref: "A1:C3", rules: [rule as any] });
  const book = await open("grid.xlsx", await file.xlsx.writeBuffer());
  await book.setAll({ A1: 2 });
  expect((await book.sheetValues()).flat()).toEqual([2, 3, 6, 6, 12, 12, 3, 9, 5]);
  await book.setAll({ A3: "=B3" });
  expect((await book.sheetValues())[2][0]).toMatchObject({ code: "#REF!" });
});

test("a download that is opened again keeps its layout", async () => {
  const content = sheetOf(AXIS, ["Tr30x6"]);
  const first = await xlsxOfSheet({ ...content, print: { ...content.print, footer: "12 R&D &Labs" } });
  const { spreadsheet, notes } = await open("axis.xlsx", first);
  const layoutOf = async (file) => {
    const [sheet] = (await new ExcelJS.Workbook().xlsx.load(file)).worksheets;
    const { properties, pageSetup, headerFooter, cols, merges, rows } = sheet.model as any;
    return { properties, pageSetup, headerFooter, cols, merges, rows };
  };
  expect(notes).toEqual([]);
  expect(await layoutOf(await xlsxFile(spreadsheet, spreadsheet.book.getSheets()))).toEqual(
    await layoutOf(first),
  );
});
