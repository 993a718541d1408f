import { MOST_SINGLE_FORMULAS, optionsForRows, sizedRows } from "../../taskpane/sheets/sizing/rows";
import { whatIfSheet } from "../../taskpane/sheets/sizing/what-if";
import { guessColumns, rowsToSize } from "../../taskpane/size/guess-columns";
import { readForm } from "../../taskpane/size/read-form";
import { selectedTable } from "../../taskpane/size/selected-table";
import { INCH } from "../../taskpane/ui/units";
import { valueCell } from "../../taskpane/workbook/cells";
import { call, expectNear } from "../support/call";
import { describeWithBothBlanks, openBook, openSheet } from "../support/headless";
import { beside } from "../support/labels";
import { formOf, problemOf } from "../support/problem";

const PART = "KGT 16x5 FGR RH 1 S";
const problemFor = (texts, more) => readForm(formOf(texts, "direct", more), undefined, false).solved!.problem;

describeWithBothBlanks("the what-if grid", () => {
  const down = { input: "load", values: [1000, 2000, 9e6] } as const;
  const gridOf = async (book) => (await book.sheetValues()).slice(-3).map((row) => row.slice(1, 3));

  test("is one formula", () => {
    const { rows } = whatIfSheet(problemOf(), {
      down,
      across: { input: "speed", values: [50, 100] },
      result: "best",
      part: "",
    });
    expect(rows.flat().filter(({ type }) => type === "formula")).toHaveLength(1);
  });

  test("gives the best part, or says that none passes", async () => {
    const across = { input: "mounting", values: ["fixed-fixed", "fixed-free"] } as const;
    const book = await openSheet(
      whatIfSheet(problemOf({ family: "ball" }), { down, across, result: "best", part: "" }),
    );
    const best = (load) =>
      across.values.map((mounting) => call("SCREW.BEST", load, 100, 600, mounting, "family=ball"));
    expect(await gridOf(book)).toEqual([best(1000), best(2000), ["none passes", "none passes"]]);
  });

  test("carries the job, in a cell that can be changed or cleared", async () => {
    const across = { input: "speed", values: [50, 100] } as const;
    const book = await openSheet(
      whatIfSheet(problemFor({ life: "" }, { job: "pressing" }), { down, across, result: "best", part: "" }),
    );
    for (const use of ["pressing", "lifting", null]) {
      await book.set(await beside(book, "Use"), use);
      expect((await gridOf(book))[1][1]).toBe(
        call("SCREW.BEST", 2000, 100, 600, "fixed-supported", `use=${use ?? ""}`),
      );
    }
  });

  test.each([
    ["km", 1728 * 5],
    ["cycles", (1728e6 * 5) / 800],
  ] as const)("takes inch units, and gives a life in %s", async (lifeUnit, life) => {
    // C = 12 kN, so 1000 N give 1728 million turns of 5 mm, at any speed.
    const axes = {
      down: { input: "load", values: [224.808943, 1, 2] },
      across: { input: "speed", values: [2, 4] },
    } as const;
    const problem = problemFor({ stroke: "400" }, { lifeUnit });
    const book = await openSheet(whatIfSheet(problem, { ...axes, result: "life", part: PART, units: INCH }));
    expectNear(await book.value(await beside(book, "Span [in]")), 600 / 25.4, 1e-5);
    for (const cell of (await gridOf(book))[0]) expectNear(cell, life, 1e-5);
  });

  test.each([
    [{ use: "machining", preload: "0.05" }],
    [{ use: "machining", preload: 900, play: 0.002, bearing_stiffness: 800, max_lost_motion: 0.04 }],
    [{ use: "positioning", support: "any" }],
  ])("takes %j, in inch units too", async (given) => {
    const axes = {
      down: { input: "load", values: [224.808943, 1, 2] },
      across: { input: "speed", values: [2, 4] },
    } as const;
    const book = await openSheet(
      whatIfSheet({ ...problemOf(), given }, { ...axes, result: "best", part: "", units: INCH }),
    );
    const best = call("SCREW.BEST", 1000, 50.8, 600, "fixed-supported", Object.entries(given));
    expect([typeof best, (await gridOf(book))[0][0]]).toEqual(["string", best]);
  });

  test("gives lives that follow the inputs", async () => {
    const book = await openSheet(
      whatIfSheet(problemOf(), {
        down,
        across: { input: "speed", values: [50, 100] },
        result: "life",
        part: PART,
      }),
    );
    expect((await gridOf(book))[1]).toEqual([6000, 3000]);
    await book.set(await beside(book, "Part"), "KGT 16x10 FBR");
    expectNear((await gridOf(book))[0][1], (17 ** 3 * 1e6) / 36000);
  });
});

describeWithBothBlanks("Size my rows", () => {
  async function sized(
    rows,
    at = { sheet: "Sheet1", row: 1, column: 4 },
    problem = problemOf({ family: "ball" }),
    roomMm?,
  ) {
    const book = openBook();
    const area = await book.workbook.write(
      { sheet: "Sheet1", row: 0, column: 0 },
      { rows: rows.map((row) => row.map((value) => valueCell(value))) },
    );
    await book.workbook.select(area);
    const table = await selectedTable(book.workbook, "load cases");
    const block = sizedRows(problem, { ...rowsToSize(table, guessColumns(table.values)), roomMm }, at);
    await (at.sheet === ""
      ? book.workbook.addSheet({ ...block, name: "Sized" })
      : book.workbook.write(at, block));
    return book;
  }

  const top = [["Achsen"], ["Name", "Vorschub [m/min]", "Kraft (kN)", "Lagerung"]];
  const expected = (load, speed, mounting) => {
    const best = call("SCREW.BEST", load, speed, 600, mounting, "family=ball");
    return [best, expect.closeTo(call("SCREW.UTILIZATION", best, load, speed, 600, mounting), 6)];
  };

  test.each([
    [{ use: "machining", preload: "5%", max_lost_motion: 0.125 }],
    [{ use: "positioning", support: "any" }],
  ])("takes %j", async (given) => {
    const book = await sized([...top, ["X", 6, 1.125, "fest-los"]], undefined, { ...problemOf(), given });
    const args = [1125, 100, 600, "fixed-supported", Object.entries(given)];
    const best = call("SCREW.BEST", ...args);
    expect(await book.values("E3:F3")).toEqual([
      [best, expect.closeTo(call("SCREW.UTILIZATION", best, ...args), 6)],
    ]);
  });

  test("leaves the support unit to the job of a row that has its own", async () => {
    const rows = [
      ["Load", "Speed", "Use"],
      [5000, 10, "lifting"],
    ];
    const problem = { ...problemOf(), given: { use: "positioning", support: "any" } };
    const book = await sized(rows, { sheet: "Sheet1", row: 0, column: 4 }, problem);
    expect(await book.value("E2")).toBe(call("SCREW.BEST", 5000, 10, 600, "fixed-supported", "use=lifting"));
  });

  test("guesses the columns and their units, and skips blank rows and totals", async () => {
    const book = await sized([
      ...top,
      ["X", 6, 1.125, "fest-los"],
      [],
      ["Z", "3,0", "800 N", "fixed-free"],
      ["Summe", 9, 2],
    ]);
    expect(await book.values("E2:F6")).toEqual([
      ["Best part", "Utilization"],
      expected(1125, 100, 2),
      [null, null],
      expected(800, 50, 4),
      [null, null],
    ]);
    await book.set("C3", 9);
    expect(await book.values("E3:F3")).toEqual([expected(9000, 100, 2)]);
  });

  test("takes each row's own stroke, life and use, and the form's where they are blank", async () => {
    const problem = problemFor(
      { span: "", stroke: "300", life: "5000", max_torque: "99.125e0" },
      { job: "transfer" },
    );
    const rows = [
      ["Load", "Hub [m]", "Life [km]", "Use"],
      [4000, 1.125, 20000, "positioning"],
      [4000, undefined, undefined, undefined],
      [4000, 0.2, "1e5 cycles", "pressing"],
      [4000, 0.2, 100, "milling"],
    ];
    const book = await sized(rows, { sheet: "Sheet1", row: 0, column: 4 }, problem, 150);
    const best = (stroke, options) =>
      call("SCREW.BEST", 4000, 100, stroke + 150, "fixed-supported", `stroke=${stroke}; ${options}`);
    const parts = [
      best(1125, "use=positioning; life=20000 km"),
      best(300, "use=transfer; life=5000"),
      best(200, "use=pressing; life=1e5 cycles"),
    ];
    expect(new Set(parts).size).toBe(3);
    expect((await book.values("E2:E4")).flat()).toEqual(parts);
    expect((await book.errorCells())[0]).toContain('use is "milling"');
  });

  test("spills over a long table, also from a new sheet", async () => {
    const cases = Array.from({ length: MOST_SINGLE_FORMULAS + 1 }, (_, row) =>
      row === 1 ? [] : [`Axis ${row}`, 6, 1 + row / 100, "fixed-fixed"],
    );
    const book = await sized([...top, ...cases], { sheet: "", row: 0, column: 0 });
    const values = await book.sheetValues();
    expect([values[1], values[2], values.at(-1)]).toEqual([
      expected(1000, 100, 1),
      ["", ""],
      expected(6000, 100, 1),
    ]);
  });
});

test.each([
  ["2000000 cycles", 300],
  ["2000000 Zyklen", 300],
  ["20000 h", undefined],
])("rows with their own spans and a life of %s take the stroke %s", (life, stroke) => {
  const problem = { given: { life, stroke: 300 }, derived: {} };
  expect(optionsForRows(problem as never, { span: {} } as never).stroke).toBe(stroke);
});
