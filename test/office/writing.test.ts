/** @isolated */
import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { refusalOf } from "../contract/host";
import { useExcel } from "./adapter-harness";

const host = useExcel();
const sheet = () => host.excel.book.sheets[0];
const B2 = { sheet: "Sheet1", row: 1, column: 1 };

describe("content", () => {
  const TEXTS = [
    "8/12",
    "=1+1",
    "+41 62 765 10 10",
    "-5",
    "007",
    "TRUE",
    "#N/A",
    "'quoted'",
    "1e5",
    " padded ",
  ];

  test("the fake turns such text into dates, formulas and numbers when it is typed", () => {
    TEXTS.slice(0, 2).forEach((text, index) => host.excel.type(`A${index + 1}`, text));
    expect([sheet().at("A1").value, sheet().at("A2").value]).toEqual([46246, 2]);
  });

  test("text stays text, and reads back as text", async () => {
    const area = await workbook.write(B2, { rows: [TEXTS.map((text) => textCell(text))] });
    expect(sheet().grid(area, (cell) => cell?.value)).toEqual([TEXTS]);
    expect(await workbook.read(area)).toMatchObject({ values: [TEXTS], formulas: [TEXTS.map(() => null)] });
  });

  test("no formula or number lands in a text cell, whether the sheet or the block asks for that format", async () => {
    for (const address of ["B2", "C2", "D2"]) sheet().at(address).format = "@";
    const rows = [[formulaCell("=1+1"), valueCell(5), blankCell(), formulaCell("=2+2", { format: "@" })]];
    expect(await workbook.read(await workbook.write(B2, { rows }))).toMatchObject({
      values: [[2, 5, null, 4]],
      formulas: [["=1+1", null, null, "=2+2"]],
      formats: [["General", "General", "General", "General"]],
    });
  });

  test("a short row leaves the format of the cells beside it", async () => {
    sheet().at("C2").format = "0.00";
    await workbook.write(B2, { rows: [[valueCell(1)], [valueCell(2), valueCell(3)]] });
    expect(sheet().at("C2").format).toBe("0.00");
  });

  test.each([
    [valueCell(NaN), /cannot hold NaN/],
    [textCell("x".repeat(32_768)), /at most 32,767 characters/],
  ])("what Excel would drop is refused (%#)", async (cell, message) => {
    expect((await refusalOf(workbook.write(B2, { rows: [[valueCell(1), cell]] }))).message).toMatch(message);
    expect(sheet().filledCells()).toEqual([]);
  });
});

describe("looks", () => {
  test("each cell gets its own style, and its neighbours none", async () => {
    const header = textCell("a", { style: "header", align: "right" });
    const input = blankCell({ style: "input" });
    await workbook.write(B2, { rows: [[header, header], [input, valueCell(1)], [input]] });
    const fills = sheet().grid(
      { row: 1, column: 1, rowCount: 4, columnCount: 3 },
      (cell) => cell?.look?.["fill.color"],
    );
    expect(fills).toEqual([
      ["#17365D", "#17365D", undefined],
      ["#FFF8DC", undefined, undefined],
      ["#FFF8DC", undefined, undefined],
      [undefined, undefined, undefined],
    ]);
    expect(sheet().at("C2").look).toMatchObject({ "font.bold": true, horizontalAlignment: "Right" });
    expect(sheet().at("B3").look).toMatchObject({ "InsideHorizontal.style": "Continuous" });
  });

  test("a thousand rows that look alike cost one range", async () => {
    const actions: string[] = [];
    host.excel.beforeAction = (name) => actions.push(name);
    await workbook.write(B2, { rows: Array(1000).fill([valueCell(1, { align: "center" })]) });
    expect(actions.filter((name) => name === "HorizontalAlignment")).toHaveLength(1);
  });

  test("columns are widened, never narrowed or unhidden", async () => {
    sheet().columnWidths.set(2, 300).set(3, 0);
    await workbook.write(B2, {
      rows: [[1, 2, 3].map((value) => valueCell(value))],
      columnWidths: [20, 20, 20],
    });
    // Excel shows a width of 20 characters as 145 pixels.
    expect([1, 2, 3].map((column) => sheet().columnWidths.get(column))).toEqual([145 * 0.75, 300, 0]);
  });

  test("highlights cover their cells, the first one on top", async () => {
    const cells = { row: 1, column: 0, rowCount: 1, columnCount: 1 };
    const highlights = [
      { cells, formula: "=B3>1", tone: "fail" },
      { cells, formula: "=B3>0", tone: "pass" },
    ] as const;
    await workbook.write(B2, { rows: [[valueCell(1)], [valueCell(2)]], highlights });
    expect(sheet().rules).toMatchObject([
      { cells: { row: 2, column: 1 }, "custom.rule.formula": "=B3>1", "custom.format.fill.color": "#FFD3D6" },
      { "custom.rule.formula": "=B3>0" },
    ]);
  });

  test("a document has no gridlines, prints one page wide, and is shown", async () => {
    const rows = [[textCell("Quote", { wrap: true })]];
    await workbook.addSheet({ name: "Quote", rows, page: "landscape", frozenRows: 1, rowLines: { 0: 50 } });
    const added = host.excel.book.sheet("Quote");
    expect(added.settings).toMatchObject({
      showGridlines: false,
      frozenRows: 1,
      "pageLayout.orientation": "Landscape",
      "pageLayout.zoom": { horizontalFitToPages: 1 },
    });
    expect(added.rowHeights.get(0)).toBe(409);
    expect((await workbook.selection()).sheet).toBe("Quote");
  });
});

describe("more than the web's 5 MB", () => {
  const rows = Array.from({ length: 400 }, (_, row) => [
    valueCell(row),
    textCell(`${row} ${"é".repeat(15_000)}`),
  ]);

  test.each([
    ["at a cell", (progress: any) => workbook.write(B2, { rows }, progress)],
    ["on a new sheet", (progress: any) => workbook.addSheet({ name: "Long", rows }, progress)],
  ])("is written %s in pieces, with progress, and read back", async (_, insert) => {
    const shares: number[] = [];
    const area = await insert((share: number) => shares.push(share));
    expect(host.excel.requestSizes.reduce((sum, size) => sum + size)).toBeGreaterThan(10e6);
    expect(shares.length).toBeGreaterThan(2);
    expect(shares).toEqual([...new Set(shares)].sort());
    expect(shares.at(-1)).toBe(1);
    expect((await workbook.read(area)).values).toEqual(
      rows.map((cells) => cells.map((cell: any) => cell.value)),
    );
  });

  test("in a single row is refused, and leaves nothing", async () => {
    const { message } = await refusalOf(
      workbook.write(B2, { rows: [Array(200).fill(textCell("x".repeat(30_000)))] }),
    );
    expect(message).toMatch(/fewer columns or shorter text/);
    expect(sheet().filledCells()).toEqual([]);
  });
});

test("a spill may run from one piece of a long block into the next", async () => {
  const rows = [[formulaCell("=SEQUENCE(25000)")], ...Array(24_999).fill([blankCell()])];
  await workbook.write(B2, { rows });
  expect(sheet().at("B25001").value).toBe(25_000);
});
