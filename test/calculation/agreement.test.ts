import { ScrewSheetError } from "../../src/errors";
import { cellAddress } from "../../taskpane/workbook/address";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { call, records } from "../support/call";
import { openSheet } from "../support/headless";
import { edited, HAS_LIBREOFFICE, pageCount, printed, recalculated } from "../support/libreoffice";
import { argumentsOf, checksIn, fieldIn, sheetOf } from "./axis";
import { optionOf, seededSheets, sheetsOfNamedParts } from "./cases";

const SEED = 2;

function labelled({ load, speed, span, mounting, move, motion, steps }) {
  const always = { "Span [mm]": span, Mounting: mounting };
  if (steps) return always;
  if (!move) return { ...always, "Load [N]": load, "Speed [mm/s]": speed };
  const labels =
    "Mass [kg],Stroke [mm],Speed [mm/s],Ramp time [s],Incline [°],Guide friction,Guide drag [N],Process load [N],Dwell [s],Screws";
  const values = [...move, ...Object.values(motion)];
  return { ...always, ...Object.fromEntries(labels.split(",").map((label, at) => [label, values[at]])) };
}

/** The cells to type into for a state, and the options that are then given. */
function editsFor(values, part, axis) {
  const typed = Object.entries(axis.typed).filter(
    ([label]) => fieldIn(values, label)?.row < fieldIn(values, "Figures of the part")!.row,
  );
  const fields = [["Part", part], ...Object.entries(labelled(axis)), ...typed];
  const steps = (axis.steps ?? []).flatMap((step, at) =>
    step.map((value, column) => [cellAddress(fieldIn(values, "Step 1")!.row + at, column + 1), value]),
  );
  return {
    edits: Object.fromEntries([
      ...fields.map(([label, value]) => [fieldIn(values, label)!.address, value]),
      ...steps,
    ]),
    options: Object.fromEntries(typed.map(([label, value]) => [optionOf(label), value])),
  };
}

const near = (value) =>
  typeof value === "number" ? expect.closeTo(value, 8 - Math.log10(Math.abs(value) + 1e-3)) : value;

function expectedOf(part, axis) {
  const args = argumentsOf(axis);
  const numberOrDash = (result) => (result instanceof ScrewSheetError || result === "" ? "–" : near(result));
  const checks = records("SCREW.CHECK", part, ...args).map(
    ({ check, demand, limit, unit, utilization, verdict }) =>
      verdict === "not checked"
        ? [check, verdict]
        : [check, near(demand), near(limit), unit, near(utilization), verdict],
  );
  return {
    part,
    verdict: call("SCREW.FIGURE", part, "verdict", ...args),
    utilization: numberOrDash(call("SCREW.UTILIZATION", part, ...args)),
    torque: near(call("SCREW.FIGURE", part, "torque_Nm", ...args)),
    power: near(call("SCREW.FIGURE", part, "power_kW", ...args)),
    checks: Object.fromEntries(checks.map(([name, ...rest]) => [name, rest])),
    errors: [],
  };
}

/** A plain sheet keeps the unit that the part got when it was inserted. */
function keptUnit(part, inserted) {
  const support = call("SCREW.FIGURE", part, "support", ...argumentsOf(inserted));
  return typeof support === "string" ? { support } : {};
}

function shownIn(values) {
  const value = (label) => fieldIn(values, label)!.value;
  const checks = checksIn(values).map(([name, ...rest]) => [
    name,
    rest[4] === "not checked" ? [rest[4]] : rest.map((cell) => cell ?? ""),
  ]);
  return {
    part: value("Part"),
    verdict: value("Verdict"),
    utilization: value("Highest utilization"),
    torque: value("Torque at the screw [N·m]"),
    power: value("Power at the screw [kW]"),
    checks: Object.fromEntries(checks),
    errors: values.flat().filter((cell) => cell instanceof ScrewSheetError || String(cell).startsWith("←")),
  };
}

/** Filled by the test in Univer, for the one in LibreOffice. */
const sheets: { file: ArrayBuffer; pages: number; states: { edits: any; expected: any }[] }[] = [];

test.each([...seededSheets(SEED), ...sheetsOfNamedParts(SEED)])(
  "plain sheet %# agrees with SCREW.CHECK in Univer, without our functions",
  async ({ shortlist, inserted, later }) => {
    const content = sheetOf(inserted, shortlist);
    const book = await openSheet(content, []);
    const values = await book.sheetValues();
    expect(shownIn(values)).toEqual(expectedOf(shortlist[0].part, inserted));
    expect(fieldIn(values, "Advice")!.value).toContain("as worked out when the sheet was inserted");
    const sheet = {
      file: await xlsxFile(book.spreadsheet, [book.spreadsheet.sheet("Calculation")]),
      pages: content.print!.breaks!.length + 1,
      states: [] as any[],
    };
    let [allEdits, given] = [{}, inserted.options];
    for (const [at, { part }] of shortlist.entries()) {
      const { edits, options } = editsFor(values, part, later[at]);
      [allEdits, given] = [
        { ...allEdits, ...edits },
        { ...given, ...options },
      ];
      await book.setAll(edits);
      const expected = expectedOf(part, { ...later[at], options: { ...given, ...keptUnit(part, inserted) } });
      expect(shownIn(await book.sheetValues())).toEqual(expected);
      sheet.states.push({ edits: allEdits, expected });
    }
    sheets.push(sheet);
  },
);

(HAS_LIBREOFFICE ? test : test.skip)(
  "the same files agree in LibreOffice, and break their pages where we do",
  async () => {
    const states = sheets.flatMap(({ file, states }) => states.map((state) => ({ file, ...state })));
    const results = await recalculated(
      await Promise.all(states.map(({ file, edits }) => edited(file, edits))),
    );
    expect(results.map(shownIn)).toEqual(states.map(({ expected }) => expected));
    expect(new Set(results.map((values) => shownIn(values).verdict))).toEqual(
      new Set(["pass", "fail", "not checked"]),
    );
    expect(printed(sheets.map(({ file }) => file)).map(pageCount)).toEqual(sheets.map(({ pages }) => pages));
  },
);
