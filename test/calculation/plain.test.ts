import { findPart } from "../../src/index";
import { cellAddress, rectangleAt } from "../../taskpane/workbook/address";
import { call, expectNear } from "../support/call";
import { openSheet } from "../support/headless";
import { AXIS, checksIn, fieldIn, sheetOf } from "./axis";
import { seededSheets } from "./cases";

const BALL = "KGT 16x5 FGR RH 1 S";
const MOTION = { ...AXIS, move: [50, 400, 100, 0.2], motion: { incline: 90, dwell: 2 } };
const CYCLE = {
  ...AXIS,
  steps: [
    [1500, 5, 5],
    [-300, 60, 2],
    [0, 0, 100],
  ],
};

/** A plain sheet without our functions. `after` shows it with some cells changed, and then puts them back. */
async function opened(axis, parts, more = {}) {
  const content = sheetOf(axis, parts, more);
  const book = await openSheet(content, []);
  const values = await book.sheetValues();
  const addressOf = (key) => fieldIn(values, key)?.address ?? key;
  async function after(changes) {
    const edits = Object.fromEntries(
      Object.entries<any>(changes).map(([key, value]) => [addressOf(key), value]),
    );
    const before = {};
    for (const address of Object.keys(edits)) {
      const { values, formulas } = await book.workbook.read(await book.area(address));
      before[address] = formulas[0][0] ?? values[0][0];
    }
    await book.setAll(edits);
    const shown = await book.sheetValues();
    await book.setAll(before);
    return shown;
  }
  return { book, values, after };
}

function expectNoResult(values) {
  expect([fieldIn(values, "Verdict")!.value, fieldIn(values, "Highest utilization")!.value]).toEqual([
    "check the inputs",
    "–",
  ]);
  expect(checksIn(values).map((cells) => cells[5])).not.toContain("pass");
}

test("uses only built-ins that Excel 2016 has, within its limits, and shows no raw name", () => {
  const allowed =
    "ABS AND CHOOSE COS COUNT COUNTA COUNTIF IF IFERROR INDEX INT ISERROR ISLOGICAL ISNUMBER LEFT MATCH MAX MID MIN NA NOT OR PI RADIANS ROUND SIN SQRT SUM SUMPRODUCT";
  const cells = seededSheets(1).flatMap(({ inserted, shortlist }) =>
    sheetOf(inserted, shortlist).rows.flat(),
  );
  const formulas = cells.flatMap((cell) => (cell.type === "formula" ? cell.formula : []));
  const called = formulas.flatMap(
    (formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()|[{#@]/g) ?? [],
  );
  expect([...new Set(called)].filter((name) => !allowed.split(" ").includes(name))).toEqual([]);
  expect(
    formulas.filter(
      (formula) =>
        formula.length > 8192 || formula.split('"').some((text, at) => at % 2 && text.length > 255),
    ),
  ).toEqual([]);
  const labels = cells.flatMap((cell) => (cell.style === "label" && cell.type === "text" ? cell.value : []));
  expect(labels.filter((label) => label.includes("_"))).toEqual([]);
});

test("no cell depends on itself, even through a branch that another part takes", () => {
  const sheets = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap(seededSheets);
  for (const { rows } of sheets.map(({ inserted, shortlist }) => sheetOf(inserted, shortlist))) {
    const isDone = new Map<object, boolean>();
    function visit(cell) {
      if (cell.type !== "formula" || isDone.get(cell)) return;
      if (isDone.has(cell)) throw new Error(`Circular: ${cell.formula}`);
      isDone.set(cell, false);
      for (const range of cell.formula.replace(/"[^"]*"/g, "").match(/\b[A-G]\d+(?::[A-G]\d+)?/g) ?? []) {
        const { row, column, rowCount, columnCount } = rectangleAt(range)!;
        for (const cells of rows.slice(row, row + rowCount))
          cells.slice(column, column + columnCount).forEach(visit);
      }
      isDone.set(cell, true);
    }
    expect(() => rows.flat().forEach(visit)).not.toThrow();
  }
});

describe("bad input gives a message beside it, and no result", () => {
  test("in a known load", async () => {
    const { values, after } = await opened({ ...AXIS, options: { max_rpm: 3000, nut: "FGR" } }, [BALL]);
    expect(fieldIn(values, "Verdict")!.value).toBe("pass");
    for (const [label, typed, message] of [
      ["Load [N]", "2 kN", "Not a number"],
      ["Load [N]", "1000", "Not a number"],
      ["Load [N]", null, "Not a number"],
      ["Load [N]", "=1/0", "Not a number"],
      ["Load [N]", -1000, "Above 0 only"],
      ["Speed [mm/s]", 0, "Above 0 only"],
      ["Speed [mm/s]", 1e-300, "Above 0 only"],
      ["Span [mm]", true, "Not a number"],
      ["Mounting", "fixed*", "Pick one"],
      ["Mounting", 2, "Pick one"],
      ["Buckling mounting", null, "Pick one"],
      ["Part", "KGT 20x5", "Pick one from the list"],
      ["Static safety", 0.5, "At least 1"],
      ["Reliability [%]", 99.9, "At most 99"],
      ["Highest screw speed [rpm]", null, "Not a number"],
      ["Nut", "FBR", "Must stay FGR"],
      ["Nut length [mm]", null, "Not a number"],
      ["Dynamic rating [N]", -12000, "Above 0 only"],
    ] as const) {
      const shown = await after({ [label]: typed });
      expect([label, typed, fieldIn(shown, label)!.note]).toEqual([
        label,
        typed,
        expect.stringContaining(`← ${message}`),
      ]);
      expectNoResult(shown);
    }
  });

  test("in a motion", async () => {
    const { after } = await opened(MOTION, [BALL]);
    for (const [label, typed] of [
      ["Ramp time [s]", 0],
      ["Incline [°]", 120],
      ["Process load [N]", "high"],
      ["Dwell [s]", -1],
    ] as const) {
      const shown = await after({ [label]: typed });
      expect(fieldIn(shown, label)!.note).toMatch(/^←/);
      expectNoResult(shown);
    }
  });

  test("in a cycle, where a spare row counts and an inserted one is not passed over", async () => {
    const { book, values, after } = await opened(CYCLE, ["Tr30x6"]);
    const { row } = fieldIn(values, "Step 1")!;
    const cell = (step, column) => cellAddress(row + step - 1, column);
    for (const [changes, message] of [
      [{ [cell(1, 1)]: null }, "Needs 3 numbers"],
      [{ [cell(4, 1)]: 9000 }, "Needs 3 numbers"],
      [{ [cell(2, 2)]: "fast" }, "Needs 3 numbers"],
      [{ [cell(2, 3)]: -2 }, "Time below 0"],
      [{ [cell(1, 2)]: 0, [cell(2, 2)]: 0 }, "never turns"],
      [{ [cell(1, 1)]: 0, [cell(2, 1)]: 0 }, "carries no load"],
    ] as const) {
      const shown = await after(changes);
      expect(shown.flat()).toContainEqual(expect.stringMatching(`^←.*${message}`));
      expectNoResult(shown);
    }
    const added = await after({ [cell(4, 1)]: -90000, [cell(4, 2)]: 1, [cell(4, 3)]: 1 });
    expect([fieldIn(added, "Verdict")!.value, checksIn(added)[1][1]]).toEqual(["fail", 90000]);
    await book.workbook.insertRows("Calculation", row + 1, 1);
    await book.setAll({ [cell(2, 1)]: 5000, [cell(2, 2)]: 60, [cell(2, 3)]: 1 });
    expectNoResult(await book.sheetValues());
  });
});

test("a figure that is deleted from the shortlist leaves its checks open, and any other counts", async () => {
  const { values, after } = await opened({ ...AXIS, load: 500, options: { temperature: -10 } }, [
    "R16-5T3-FSI",
    BALL,
  ]);
  const start = fieldIn(values, "Shortlist")!.row;
  const listed = (heading) => {
    const row = values.findIndex((cells, at) => at > start && cells.includes(heading));
    return cellAddress(row + 1, values[row].indexOf(heading));
  };
  for (const [heading, check] of [
    ["Dynamic rating [N]", "life"],
    ["Nut length [mm]", "nut fits"],
    ["Highest temperature [°C]", "temperature"],
  ]) {
    const shown = await after({ [listed(heading)]: null });
    expect(fieldIn(shown, heading)!.note).toBe("\u00a0not given");
    expect(fieldIn(shown, "Verdict")).toMatchObject({
      value: "not checked",
      note: `Open: ${check}. A figure of the part is not given.`,
    });
  }
  expectNoResult(await after({ [listed("Root diameter [mm]")]: "thin" }));
  const weaker = await after({ [listed("Static rating [N]")]: 500 });
  expect([fieldIn(weaker, "Highest utilization")!.value, fieldIn(weaker, "Advice")!.value]).toEqual([
    2,
    expect.stringContaining("withdrawn"),
  ]);
});

test("says with live numbers why a case is beyond the maker's data", async () => {
  const { after } = await opened({ ...AXIS, load: 100 }, ["SGS 20/45"]);
  expect(fieldIn(await after({ Duty: 0.35 }), "Verdict")!.note).toMatch(/^Open: duty.*not for 35 %/);
});

test("what is not live follows the part where it can, and is withdrawn when an input changes", async () => {
  const motor = [{ label: "Servo", text: 'The "small" one: 112 %', verdict: "fail" }];
  const { values, after } = await opened(MOTION, [BALL, "Tr30x6"], { motor });
  const rms = (part) =>
    Object.fromEntries(call("SCREW.MOTOR", part, ...MOTION.move, "incline=90; dwell=2; screw_length=600"))
      .rms_torque_Nm;
  expectNear(fieldIn(values, "Motor's RMS torque [N·m]")!.value, rms(BALL), 1e-5);
  expect(fieldIn(values, "Servo")!.value).toBe(motor[0].text);
  expect(fieldIn(values, "Verdict")).toMatchObject({
    value: "pass",
    note: expect.stringContaining("fails further down: Servo"),
  });
  expect(fieldIn(values, "Wear")).toBeUndefined();

  const other = await after({ Part: "Tr30x6" });
  expectNear(fieldIn(other, "Motor's RMS torque [N·m]")!.value, rms("Tr30x6"), 1e-5);
  expect([fieldIn(other, "Servo")!.value, fieldIn(other, "Wear")]).toEqual([
    expect.stringMatching(/^Withdrawn/),
    expect.anything(),
  ]);

  // A longer dwell changes no check of a ball screw, but the motor's RMS torque.
  const changed = await after({ "Dwell [s]": 9 });
  expect(
    ["Motor's RMS torque [N·m]", "Motor", "Advice"].map((label) => fieldIn(changed, label)!.value),
  ).toEqual(["–", expect.stringContaining("withdrawn"), expect.stringContaining("withdrawn")]);
  expect(fieldIn(changed, "Lubrication")).toBeUndefined();
});

test("a user's text stays text, however long", async () => {
  const note = `"; ${"long, ".repeat(160)}`;
  const own = { ...findPart(BALL), part: "=1+1", note };
  const { book, after } = await opened(AXIS, [own, "Tr30x6"], { project: "=A1" });
  const shown = await after({});
  expect(["Project", "Part", "Verdict"].map((label) => fieldIn(shown, label)!.value)).toEqual([
    "=A1",
    "=1+1",
    "pass",
  ]);
  expect(fieldIn(shown, "Note on the part")!.value).toBe(`${note.slice(0, 900)}…`);
  expect(await book.errorCells()).toEqual([]);
});

test("the page reads whole: a wide text wraps, and no heading or constant stands unexplained", () => {
  const { rows, rowLines } = sheetOf(AXIS, [BALL]);
  const texts = rows.map((cells) => cells.flatMap((cell) => (cell.type === "text" ? cell.value.trim() : [])));
  const rowOf = (label) => texts.findIndex((cells) => cells.includes(label));
  // In Arial of 11 points they are 208 and 139 pixels wide, and their cell has 189.
  const wraps = (label) => rows[rowOf(label)].find((cell: any) => cell.value === label)!.wrap ?? false;
  expect(["Diameter for the ball return [mm]", "Dynamic rating [N]"].map(wraps)).toEqual([true, false]);
  expect(rowLines![rowOf("Diameter for the ball return [mm]")]).toBe(2);
  expect(texts[rowOf("Whirling constant")][1]).toMatch(/^K_D = 276 if fixed-fixed, 190 if fixed-supported/);
  expect(texts[rowOf("Least span [mm]")][1]).toMatch(/^L_min = just over L_nut;/);
});

test("an option that no check takes is named", () => {
  const options = { life: "5000 km", hand: "left", speed_factor: 0.5, tension: true, buckling_safety: 4 };
  const unused = (axis, parts) =>
    (sheetOf(axis, parts).rows.find(([label]: any) => label?.value === "Given, but in no check")?.[1] as any)
      ?.value;
  expect(unused({ ...AXIS, options }, ["Tr30x6"])).toBe(
    "life=5000 km; hand=left; speed_factor=0.5; buckling_safety=4",
  );
  expect(unused({ ...AXIS, options }, ["Tr30x6", BALL])).toBe("hand=left; buckling_safety=4");
  expect(unused({ ...MOTION, options: { stroke: 400, duty: 0.5, life_load: 900 } }, [BALL])).toBe("duty=0.5");
});
