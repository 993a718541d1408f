import { calculationSheet } from "../../taskpane/sheets/sizing/calculation";
import { OWN_PARTS_NAME } from "../../taskpane/sheets/sizing/problem";
import { ownPartsTemplate } from "../../taskpane/sheets/sizing/templates";
import { STARTING_FORM } from "../../taskpane/size/form-fields";
import { readForm } from "../../taskpane/size/read-form";
import { cellAddress } from "../../taskpane/workbook/address";
import { call, expectNear } from "../support/call";
import { describeWithBothBlanks, openSheet } from "../support/headless";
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

const sheetOf = (problem, part) =>
  calculationSheet({ problem, shortlist: [{ part } as any], kind: "functions" });

describeWithBothBlanks("the calculation sheet", () => {
  test("recalculates when an input, an option or the part changes", async () => {
    const book = await openSheet(sheetOf(problemOf(), PART));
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
    const book = await openSheet(sheetOf(problemOf(texts), PART));
    expect(await book.errorCells()).toEqual([]);
    expect([await valueBeside(book, "max diameter", 0), await valueBeside(book, "static load", 0)]).toEqual([
      16, 2000,
    ]);
  });

  test("derives the load from a motion, and sizes the motor", async () => {
    const book = await openSheet(sheetOf(problemOf({ incline: "90" }, "motion"), PART));
    await book.set(await beside(book, "Mass [kg]"), 100);
    expectNear(await valueBeside(book, "static load", 0), 100 * (9.80665 + 0.5));
    const motor = Object.fromEntries(
      call("SCREW.MOTOR", PART, 100, 500, 100, 0.2, "incline=90; dwell=2; screw_length=600"),
    );
    expectNear(await valueBeside(book, "rms_torque_Nm"), motor.rms_torque_Nm);
    expect(await book.errorCells()).toEqual([]);
  });

  test("takes life from a whole cycle and the other checks from its peaks", async () => {
    const book = await openSheet(sheetOf(problemOf({}, "cycle"), PART));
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
    await book.workbook.addSheet(sheetOf(problemOf({}, "motion", true), "Mine"));
    expect([
      await valueBeside(book, "Maker"),
      await valueBeside(book, "rpm"),
      await book.errorCells(),
    ]).toEqual(["Acme", 600, []]);
    await book.set(cell(7), null);
    expect(await valueBeside(book, "Verdict")).toBe("not checked");
  });
});
