import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { TONE_LOOKS } from "../../taskpane/workbook/content";
import { at, type ContractHost, refusalOf } from "./host";

const SQUARE = {
  rows: [
    [valueCell(1), valueCell(2)],
    [valueCell(3), valueCell(4)],
  ],
};

export function writingContract(host: () => ContractHost) {
  const write: ContractHost["workbook"]["write"] = (...args) => host().workbook.write(...args);
  const read = (address: string) => host().workbook.read(at(address));

  test("each type of cell arrives with its format, in the rectangle around the rows", async () => {
    const rows = [
      [textCell("part", { style: "header" }), valueCell(0.1 + 0.2, { format: "0.00" }), valueCell(false)],
      [formulaCell("=C2*2", { format: "0.0" }), blankCell({ format: "0%" })],
    ];
    expect(await write(at("B2"), { rows })).toEqual(at("B2:D3"));
    const { values, formulas, formats } = await read("B2:D3");
    expect(values[0]).toEqual(["part", 0.1 + 0.2, false]);
    expect(values[1].slice(1)).toEqual([null, null]);
    expect(formulas).toEqual([
      [null, null, null],
      ["=C2*2", null, null],
    ]);
    expect(formats).toEqual([
      ["@", "0.00", "General"],
      ["0.0", "0%", "General"],
    ]);
  });

  test("text stays text", async () => {
    const texts = [
      "8/12",
      "=1+1",
      "+41 62 765 10 10",
      "-5",
      "007",
      "1e3",
      "TRUE",
      "#N/A",
      "50%",
      "'quoted",
      "a\nb",
    ];
    await write(at("A1"), { rows: [texts.map((text) => textCell(text, { format: "0.00" }))] });
    const { values, formulas } = await read("A1:K1");
    expect(values).toEqual([texts]);
    expect(formulas).toEqual([texts.map(() => null)]);
  });

  test("a number or formula does not become text in a cell that was formatted as text", async () => {
    await write(at("A1"), { rows: [[blankCell({ format: "@" }), blankCell({ format: "@" })]] });
    await write(at("A1"), { rows: [[valueCell(5), formulaCell("=A1+1")]] });
    const { values, formulas, formats } = await read("A1:B1");
    expect([values[0][0], formulas[0][1]]).toEqual([5, "=A1+1"]);
    expect(formats).toEqual([["General", "General"]]);
  });

  test.each([["text"], [0], [false]])(
    "a cell that holds %p is not overwritten, and is named",
    async (value) => {
      await write(at("C3"), { rows: [[valueCell(value)]] });
      const refusal = await refusalOf(write(at("B2"), SQUARE));
      expect(refusal.message).toContain("C3 is not empty");
      expect(refusal.newSheetHelps).toBe(true);
      expect((await read("B2:C3")).values).toEqual([
        [null, null],
        [null, value],
      ]);
    },
  );

  test("a formula that shows nothing is not overwritten", async () => {
    await host().enterFormula(at("B1"), '=""', [[""]]);
    expect((await refusalOf(write(at("A1"), SQUARE))).message).toContain("B1 is not empty");
  });

  test("a spilled value is not overwritten", async () => {
    await host().enterFormula(at("A1"), "=SEQUENCE(3)", [[1], [2], [3]]);
    expect((await refusalOf(write(at("A3"), SQUARE))).message).toContain("A3 is not empty");
    expect((await read("A1:A3")).values).toEqual([[1], [2], [3]]);
  });

  test("merged cells are refused", async () => {
    await host().merge(at("B2:C2"));
    expect((await refusalOf(write(at("A1"), SQUARE))).message).toMatch(/merged/);
    expect(await host().workbook.usedArea("Sheet1")).toBeUndefined();
  });

  test("of two inserts at once, as from a double click, the second is refused", async () => {
    const outcomes = await Promise.allSettled([
      write(at("A1"), SQUARE),
      write(at("A1"), { rows: [[valueCell(9)]] }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
    expect((await read("A1:B2")).values).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test.each([
    ["A1048576", /last row/],
    ["XFD1", /last column/],
  ])("a block at %s does not fit", async (address, message) => {
    const refusal = await refusalOf(write(at(address), SQUARE));
    expect(refusal.message).toMatch(message);
    expect(refusal.newSheetHelps).toBe(true);
  });

  test("a block with no cells, or with a number that is none, is refused and leaves nothing", async () => {
    await refusalOf(write(at("A1"), { rows: [] }));
    await refusalOf(write(at("A1"), { rows: [[valueCell(1)], [valueCell(NaN)]] }));
    expect(await host().workbook.usedArea("Sheet1")).toBeUndefined();
  });

  test("columns are widened and never narrowed", async () => {
    const standard = await host().columnWidth("Sheet1", 1);
    await write(at("B1"), { ...SQUARE, columnWidths: [2, 40] });
    expect(await host().columnWidth("Sheet1", 1)).toBe(standard);
    expect(await host().columnWidth("Sheet1", 2)).toBeGreaterThan(3 * standard);
  });

  test("a highlight counts from the block's corner", async () => {
    const cells = { row: 0, column: 1, rowCount: 2, columnCount: 1 };
    await write(at("B5"), { ...SQUARE, highlights: [{ cells, formula: "=C5>3", tone: "fail" }] });
    expect(await host().highlights("Sheet1")).toEqual([
      { address: "C5:C6", formula: "=C5>3", fill: TONE_LOOKS.fail.fill },
    ]);
  });

  test("a long insert reports rising progress up to 1, and arrives whole", async () => {
    const rows = Array.from({ length: 3000 }, (_, row) =>
      Array.from({ length: 10 }, (_, column) => valueCell(row * 10 + column)),
    );
    const shares: number[] = [];
    await write(at("A1"), { rows }, (share) => shares.push(share));
    expect(shares.some((share) => share > 0 && share < 1)).toBe(true);
    expect(shares).toEqual([...shares].sort((one, other) => one - other));
    expect(shares.at(-1)).toBe(1);
    expect((await read("A1:J3000")).values.flat().every((value, index) => value === index)).toBe(true);
  });
}
