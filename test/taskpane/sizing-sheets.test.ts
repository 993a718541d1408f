import { calculationSheet } from "../../taskpane/sheets/sizing/calculation";
import { OWN_PARTS_NAME } from "../../taskpane/sheets/sizing/problem";
import { MOST_SINGLE_FORMULAS, sizedRows } from "../../taskpane/sheets/sizing/rows";
import { ownPartsTemplate } from "../../taskpane/sheets/sizing/templates";
import { whatIfSheet } from "../../taskpane/sheets/sizing/what-if";
import { STARTING_FORM } from "../../taskpane/size/form-fields";
import { guessColumns, rowsToSize } from "../../taskpane/size/guess-columns";
import { readForm } from "../../taskpane/size/read-form";
import { selectedTable } from "../../taskpane/size/selected-table";
import { cellAddress } from "../../taskpane/workbook/address";
import { valueCell } from "../../taskpane/workbook/cells";
import { call, expectNear } from "../support/call";
import { openBook, openSheet } from "../support/headless";
import { beside, valueBeside } from "../support/labels";

const PART = "KGT 16x5 FGR RH 1 S";
const STEPS = [
  { loadN: 2000, speedMmS: 50, share: 2 },
  { loadN: 1000, speedMmS: 100, share: 1 },
];

function problemOf(texts = {}, source: any = "direct", usesOwnParts = false) {
  return readForm(
    { ...STARTING_FORM, source, texts: { ...STARTING_FORM.texts, ...texts } },
    STEPS,
    usesOwnParts,
  ).solved!.problem;
}

describe("the calculation sheet", () => {
  test("recalculates when an input, an option or the part changes", async () => {
    const book = await openSheet(calculationSheet(problemOf(), PART));
    expect([await valueBeside(book, "Verdict"), await valueBeside(book, "Life [h]", 0)]).toEqual([
      "pass",
      expect.closeTo(24000),
    ]);
    await book.set(await beside(book, "Load [N]"), "2 kN");
    expect([await valueBeside(book, "Verdict"), await valueBeside(book, "Governing check")]).toEqual([
      "fail",
      "life",
    ]);
    await book.set(await beside(book, "Life [h]", 4), 1500);
    expectNear(await valueBeside(book, "Highest utilization"), 0.5);
    for (const [part, check] of [
      ["SGS 20/45", "duty"],
      ["Tr30x6", "pV"],
      ["R36-10B2-SSV", "ball return"],
    ]) {
      await book.set(await beside(book, "Part"), part);
      expect(await valueBeside(book, check, 0)).toEqual(expect.any(Number));
      expect(await book.errorCells()).toEqual([]);
    }
    expect(await valueBeside(book, "Verdict")).toBe("not checked");
    await book.set(await beside(book, "Part"), "KGT 17x5");
    expect((await book.errorCells())[0]).toContain("There is no part");
  });

  test("has room for every check, and takes every option under its printed label", async () => {
    const texts = {
      temperature: "30",
      self_locking: "TRUE",
      max_rpm: "900",
      max_torque: "9",
      max_diameter: "40",
      peak_load: "2 kN",
      fi: "shock",
      pv_limit: "B",
      nut: "FGR",
      duty: "5%",
      reliability: "0.95",
      buckling_mounting: "fixed-free",
    };
    const book = await openSheet(calculationSheet(problemOf(texts), PART));
    expect(await book.errorCells()).toEqual([]);
    expect([await valueBeside(book, "max diameter", 0), await valueBeside(book, "static load", 0)]).toEqual([
      16, 2000,
    ]);
  });

  test("derives the load from a motion, and sizes the motor", async () => {
    const book = await openSheet(calculationSheet(problemOf({ incline: "90" }, "motion"), PART));
    await book.set(await beside(book, "Mass [kg]"), 100);
    expectNear(await valueBeside(book, "static load", 0), 100 * (9.80665 + 0.5));
    const motor = Object.fromEntries(
      call("SCREW.MOTOR", PART, 100, 500, 100, 0.2, "incline=90; dwell=2; screw_length=600"),
    );
    expectNear(await valueBeside(book, "rms_torque_Nm"), motor.rms_torque_Nm);
    expect(await book.errorCells()).toEqual([]);
  });

  test("takes life from a whole cycle and the other checks from its peaks", async () => {
    const book = await openSheet(calculationSheet(problemOf({}, "cycle"), PART));
    expectNear(await valueBeside(book, "Life [h]", 0), (12000 ** 3 / 4.5e9) * (1e6 / (60 * 800)));
    expect([await valueBeside(book, "static load", 0), await valueBeside(book, "whirling", 0)]).toEqual([
      2000, 1200,
    ]);
  });

  test("follows the user's own parts table", async () => {
    const { sheet, table } = ownPartsTemplate();
    const book = await openSheet(sheet);
    await book.workbook.defineName(OWN_PARTS_NAME, { ...table, sheet: sheet.name });
    const cell = (column) => `${sheet.name}!${cellAddress(table.row + 1, column)}`;
    for (const [column, value] of ["Mine", "Acme", "ball", 20, 10, 17, 9000, 20000, 70000].entries())
      await book.set(cell(column), value);
    await book.workbook.addSheet(calculationSheet(problemOf({}, "motion", true), "Mine"));
    expect([
      await valueBeside(book, "Maker"),
      await valueBeside(book, "rpm"),
      await book.errorCells(),
    ]).toEqual(["Acme", 600, []]);
    await book.set(cell(7), null);
    expect(await valueBeside(book, "Verdict")).toBe("not checked");
  });
});

describe("the what-if grid", () => {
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

describe("Size my rows", () => {
  async function sized(rows, at = { sheet: "Sheet1", row: 1, column: 4 }) {
    const book = openBook();
    const area = await book.workbook.write(
      { sheet: "Sheet1", row: 0, column: 0 },
      { rows: rows.map((row) => row.map((value) => valueCell(value))) },
    );
    await book.workbook.select(area);
    const table = await selectedTable(book.workbook, "load cases");
    const block = sizedRows(problemOf({ family: "ball" }), rowsToSize(table, guessColumns(table.values)), at);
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
