import { FUNCTIONS } from "../../functions";
import { asCallArgument, exampleFormula } from "../../functions/formula-text";
import { run } from "../../functions/runner/run";
import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { evaluateFormula } from "../../workbench/evaluate";
import { openBook, openSheet } from "../support/headless";

const rowsOf = async (formula: string) => (await evaluateFormula(formula)).rows;
const resultOf = async (formula: string) => (await rowsOf(formula))[0][0];

// The examples' figures are checked in the worksheet layer. Here the engine must change none of it.
test.each(FUNCTIONS.map((declaration) => [declaration.name, declaration] as const))(
  "the example of %s comes through Univer whole, in type and in every digit",
  async (_, declaration) => {
    const direct = run(declaration, declaration.example.args.map(asCallArgument));
    expect(await rowsOf(exampleFormula(declaration))).toEqual(direct);
  },
);

describe("arguments", () => {
  test("one that is left out takes its default", async () => {
    // 216e6 turns at 1000 rpm are 3600 h, and 99 % reliability leaves 0.21 of them.
    expect(await resultOf("=BALLSCREW.LH(12000,2000,1000,,99)")).toBeCloseTo(756, 9);
  });

  test("a blank cell is blank and not 0", async () => {
    const book = openBook();
    await book.set("A1", "=BALLSCREW.L10(12000, 2000, B1)");
    await book.set("A2", "=SCREW.POWER(B1, 600)");
    expect(await book.value("A1")).toBeCloseTo(216e6);
    expect(await book.value("A2")).toMatchObject({ message: expect.stringContaining("blank") });
  });

  test("TRUE is not the number 1", async () => {
    expect(await resultOf("=SCREW.POWER(TRUE, 600)")).toMatchObject({ code: "#VALUE!" });
  });

  test("an error that goes in comes out, and ours keeps its cause", async () => {
    expect(await resultOf("=SCREW.POWER(1/0, 600)")).toMatchObject({ code: "#DIV/0!" });
    const inner = await resultOf('=SPEEDY.FPER("10/50", 2000)');
    expect(inner).toMatchObject({ code: "#N/A", message: expect.stringContaining("m/min") });
    expect(await resultOf('=SCREW.TORQUE(50, SPEEDY.FPER("10/50", 2000), 0.5) * 2')).toEqual(inner);
  });

  test("text in an array constant keeps its commas and quotes", async () => {
    expect(await rowsOf('=SCREW.RPM({"2,5 mm";"5 mm"}, 100)')).toEqual([[2400], [1200]]);
    expect(await rowsOf('={"a;b",-1.5;"1/4"" x 1/2""",TRUE}')).toEqual([
      ["a;b", -1.5],
      ['1/4" x 1/2"', true],
    ]);
  });
});

describe("results", () => {
  test("a spill fills formatted blanks, and a bad row fails alone with its own message", async () => {
    const format = { format: "#,##0", style: "input" } as const;
    const book = await openSheet({
      name: "Cases",
      rows: [
        [valueCell(2000), formulaCell("=BALLSCREW.L10(12000, A1:A4)", format)],
        [textCell("2 kg/m"), blankCell(format)],
        [textCell("heavy"), blankCell(format)],
        [blankCell(), blankCell(format)],
      ],
    });
    const error = { code: "#VALUE!" };
    expect((await book.values("B1:B4")).flat()).toMatchObject([expect.closeTo(216e6), error, error, ""]);
    expect(await book.workbook.errorReport(await book.area("B3"))).toEqual({
      functionName: "BALLSCREW.L10",
      code: "#VALUE!",
      message: expect.stringContaining("heavy"),
    });
  });

  test("a table that shrinks to an error comes back, and the cause goes with the error", async () => {
    const book = openBook();
    await book.set("A1", '=CATALOG.TABLE(Z1, "part")');
    await book.set("Z1", "rondo");
    expect(await book.values("A19:A20")).toEqual([[expect.stringContaining("RGS")], [null]]);
    await book.set("Z1", "none");
    expect(await book.values("A1:A2")).toMatchObject([
      [{ message: expect.stringContaining("none") }],
      [null],
    ]);
    await book.set("A1", "=NA()");
    expect(await book.workbook.errorReport(await book.area("A1"))).toBeUndefined();
  });

  test("our spills in a chain follow an edit", async () => {
    const row = [
      "=SCREW.SPEED(10, B1:B2)",
      "=SCREW.RPM(5, C1:C2)",
      "=SCREW.SPEED(20, D1:D2)",
      "=SCREW.RPM(4, E1:E2)",
    ];
    const book = await openSheet({
      name: "Chain",
      rows: [[...row.map((text) => formulaCell(text)), valueCell(1)]],
    });
    await book.set("E2", 3);
    expect(await book.value("A2")).toBeCloseTo((3 / 4) * (20 / 5) * 10);
  });
});

describe("evaluateFormula", () => {
  test.each(["", "=", "=1+", "=SUM(1,2", "=SPEEDY.NOPE(1)", "=nope", '=SPEEDY.FPER("10/50, 200)', "=A1+1"])(
    "%p is an error with a message",
    async (formula) => {
      expect(await rowsOf(formula)).toMatchObject([
        [{ code: expect.stringMatching(/^#/), message: expect.stringMatching(/\w+ \w+/) }],
      ]);
    },
  );

  test("a spill larger than a new sheet comes back whole", async () => {
    const rows = await rowsOf("SCREW.RPM(60, SEQUENCE(2500))");
    expect(rows).toEqual(Array.from({ length: 2500 }, (_, row) => [expect.closeTo(row + 1)]));
  });
});
