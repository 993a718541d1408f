import { readFileSync } from "node:fs";
import path from "node:path";
import { readOwnParts } from "../../src/sizing/selection/own-parts";
import { OWN_PARTS_NAME } from "../../taskpane/sheets/sizing/problem";
import { ownPartsTemplate } from "../../taskpane/sheets/sizing/templates";
import { cellAddress } from "../../taskpane/workbook/address";
import { EXECUTORS } from "../../workbench/engine/functions/executors";
import { readSavedText } from "../../workbench/storage/format";
import { call, expectNear, expectRefusal, records } from "../support/call";
import { describeWithBothBlanks, openBook, openSheet } from "../support/headless";
import { OLDER_EXCEL_EXECUTORS } from "../support/older-excel";
import { argumentsOf, AXIS, checksIn, fieldIn, sheetOf } from "./axis";

const BALL = "KGT 16x5 FGR RH 1 S";
const KIND = { kind: "functions" };

async function typed(book, changes) {
  const values = await book.sheetValues();
  await book.setAll(
    Object.fromEntries(
      Object.entries(changes).map(([label, value]) => [fieldIn(values, label)!.address, value]),
    ),
  );
  return book.sheetValues();
}

function expectChecks(values, part, axis) {
  const near = (value) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
  const checks = records("SCREW.CHECK", part, ...argumentsOf(axis));
  expect(checksIn(values).map(([name, , , , used, result]) => [name, used, result])).toEqual(
    checks.map(({ check, utilization, verdict }) => [check, near(utilization), verdict]),
  );
  expect(fieldIn(values, "Verdict")!.value).toBe(call("SCREW.FIGURE", part, "verdict", ...argumentsOf(axis)));
}

describeWithBothBlanks("the calculation sheet with our functions", () => {
  test("takes any part by name, with that kind's own defaults, and units", async () => {
    const axis = { ...AXIS, options: { use: "transfer", life: "5000 km", temperature: 0 } };
    const book = await openSheet(sheetOf(axis, ["Tr30x6"], KIND));
    for (const part of [BALL, "SGS 20/45", "R36-10B2-SSV"]) {
      const values = await typed(book, { Part: part, "Load [N]": "2 kN" });
      expectChecks(values, part, { ...axis, load: 2000 });
      expect(await book.errorCells()).toEqual([]);
    }
    expect(fieldIn(await book.sheetValues(), "Verdict")!.note).toContain("No root diameter");
    expectRefusal(fieldIn(await typed(book, { Part: "KGT 17x5" }), "Verdict")!.value, "#N/A", "KGT 17x5");
    const blank = await typed(book, { Part: BALL, "Span [mm]": null });
    expect([fieldIn(blank, "Span [mm]")!.note, fieldIn(blank, "Verdict")!.value]).toEqual([
      "← Not a number",
      "check the inputs",
    ]);
  });

  test("follows a motion, with the motor", async () => {
    const axis = { ...AXIS, move: [50, 400, 100, 0.2], motion: { incline: 90, dwell: 2, gear_ratio: 2 } };
    const values = await typed(await openSheet(sheetOf(axis, [BALL], KIND)), { "Mass [kg]": 100 });
    expectChecks(values, BALL, { ...axis, move: [100, 400, 100, 0.2] });
    const motor = Object.fromEntries(
      call("SCREW.MOTOR", BALL, 100, 400, 100, 0.2, "incline=90; dwell=2; gear_ratio=2; screw_length=600"),
    );
    expectNear(fieldIn(values, "Motor's RMS torque [N·m]")!.value, motor.rms_torque_Nm);
  });

  test("follows a cycle step by step", async () => {
    const axis = {
      ...AXIS,
      steps: [
        [1500, 5, 5],
        [-300, 60, 2],
        [0, 0, 100],
      ],
    };
    const values = await typed(await openSheet(sheetOf(axis, ["Tr30x6"], KIND)), { "Step 1": 9000 });
    expectChecks(values, "Tr30x6", { ...axis, steps: [[9000, 5, 5], ...axis.steps.slice(1)] });
  });

  test("follows the user's own parts table", async () => {
    const { sheet, table } = ownPartsTemplate();
    const book = await openSheet(sheet);
    await book.workbook.defineName(OWN_PARTS_NAME, { ...table, sheet: sheet.name });
    const row = ["Mine", "Acme", "ball", 20, 10, 17, 9000, 20000, 70000];
    await book.setAll(
      Object.fromEntries(row.map((value, column) => [cellAddress(table.row + 1, column), value])),
    );
    const ownParts = (await book.sheetValues()).slice(table.row, table.row + 2);
    const axis = { ...AXIS, ownParts };
    await book.workbook.addSheet(sheetOf(axis, [...readOwnParts(ownParts)], KIND));
    expectChecks(await book.sheetValues(), "Mine", axis);
    await book.set(`${sheet.name}!${cellAddress(table.row + 1, 7)}`, null);
    expect(fieldIn(await book.sheetValues(), "Verdict")!.value).toBe("not checked");
  });
});

test("the released calculation sheets give the same results where blanks arrive as 0", async () => {
  const saved = readFileSync(path.join(__dirname, "../released/1.0/workbook.json"), "utf8");
  const [newer, older] = [EXECUTORS, OLDER_EXCEL_EXECUTORS].map((functions) =>
    openBook(readSavedText(saved), functions),
  );
  for (const sheet of ["Calculation", "Calculation (2)", "Calculation (3)"]) {
    expect(await older.errorCells(sheet)).toEqual([]);
    expect(await older.values(`${sheet}!B6:B8`)).toEqual(await newer.values(`${sheet}!B6:B8`));
  }
  await newer.set("Calculation!F12", 0);
  expectRefusal(await newer.value("Calculation!B6"), "#VALUE!", "blank cell as 0");
});
