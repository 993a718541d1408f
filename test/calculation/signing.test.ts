import { execFileSync, spawnSync } from "node:child_process";
import packageJson from "../../package.json";
import { catalogParts } from "../../src";
import { bearingsFor } from "../../src/sizing/bearings/proposal";
import { readOptions } from "../../src/input/options";
import { checksOf } from "../../src/sizing/checks";
import { quantitiesOf } from "../../src/sizing/checks/check";
import { SIZING_OPTIONS } from "../../src/sizing/options";
import { withUse } from "../../src/sizing/options/uses";
import { calculationSheet } from "../../taskpane/sheets/sizing/calculation";
import { STARTING_FORM, withJob } from "../../taskpane/size/form";
import { driveOf } from "../../taskpane/size/motor/drive";
import { readForm } from "../../taskpane/size/read-form";
import { Solution } from "../../taskpane/size/solution";
import { calculationOf } from "../../taskpane/size/tools/calculation";
import { xlsxOfSheet } from "../../workbench/files/xlsx/write/of-sheet";
import { call, records } from "../support/call";
import { openSheet } from "../support/headless";
import { HAS_LIBREOFFICE, printed } from "../support/libreoffice";
import { argumentsOf, AXIS, checksIn, fieldIn, sheetOf } from "./axis";

const BALL = "KGT 16x5 FGR RH 1 S";
const HAS_POPPLER = spawnSync("sh", ["-c", "command -v pdftohtml"]).status === 0;

/** `shown` types into the labelled cells, and gives the value beside any label. */
async function opened(content) {
  const book = await openSheet(content);
  return async function shown(changes = {}) {
    const before = await book.sheetValues();
    for (const [label, value] of Object.entries<any>(changes))
      await book.set(fieldIn(before, label)!.address, value);
    const values = await book.sheetValues();
    return Object.assign((label) => fieldIn(values, label)?.value, { values });
  };
}

function calculationOfTab(form) {
  const solution = new Solution(readForm(form, undefined, false).solved!);
  const [fit, { source }] = [solution.leader, solution.request.problem];
  const bearings = bearingsFor(fit);
  const drive = driveOf({ form, fit, source, bearings, motors: [] }).drive!;
  return calculationOf({ solution, fit, bearings, chosenUnit: undefined, drive });
}

describe.each(["plain", "functions"])("page one of a sheet of the kind %s", (kind) => {
  test("says how the axis stands and whether it needs a brake, whatever is changed", async () => {
    const shown = await opened(sheetOf(AXIS, [BALL, "Tr20x4"], { kind }));
    let of = await shown();
    expect([of("Axis"), of("Brake")]).toEqual([
      expect.stringMatching(/^Not stated/),
      expect.stringMatching(/^Needed unless/),
    ]);
    expect(of("Support unit")).toMatch(/^None/);
    of = await shown({ "Incline [°]": 90, "Load [N]": 2000 });
    // 2000 N on a lead of 5 mm are 1.59 N·m, and at µ = 0.005 the balls pass on 95 % of that.
    expect([of("Axis"), of("Brake")]).toEqual([
      expect.stringMatching(/^Vertical/),
      expect.stringMatching(/^Needed: .* 1\.51 N·m/),
    ]);
    expect((await shown({ "Load [N]": null }))("Brake")).toMatch(/^Needed: .*off\.$/);
    of = await shown({ "Load [N]": 500, Part: "Tr20x4" });
    expect(of("Brake")).toMatch(/^Needed where a falling load/);
    expect(of("Assumed")).toContain("bronze");
    expect(of("Not checked")).toContain("the nut's wear life");
    expect((await shown({ Part: "KGT 17x5" }))("Brake")).toMatch(/^Needed unless/);
    expect((await shown({ "Incline [°]": 0 }))("Brake")).toMatch(/^Not needed/);
  });

  test("names the preload, the unit and our estimate, and the checks follow the options", async () => {
    const options = { preload: 600, max_lost_motion: 0.1, play: 0.01, support: "THK BK12" };
    const shown = await opened(sheetOf({ ...AXIS, options }, [BALL], { kind }));
    const of = await shown({ "Preload [N]": 10, "Play of the nut [mm]": 0.02 });
    expect(of("Assumed")).toMatch(/preload (of )?10 N.*nut stiffness is our estimate/);
    expect(of("Support unit")).toMatch(/^THK BK12/);
    const [lost, liftOff] = checksIn(of.values).slice(-2);
    const changed = { ...AXIS, options: { ...options, preload: "10 N", play: 0.02 } };
    expect(lost[1]).toBeCloseTo(records("SCREW.CHECK", BALL, ...argumentsOf(changed)).at(-2).demand, 9);
    expect([liftOff[0], liftOff[2], liftOff[5]]).toEqual(["lift-off", expect.closeTo(28.28, 2), "fail"]);
  });

  test("shows the number behind a word, and the checks that are open", async () => {
    const options = { pv_limit: "B", max_lost_motion: 0.1, bearing_stiffness: 200 };
    const shown = await opened(sheetOf({ ...AXIS, options }, ["Tr20x4"], { kind }));
    const of = await shown({ "Assembly divisor": "low" });
    expect(fieldIn(of.values, "pV limit [N/mm²·m/min]")!.note).toContain("B is 80");
    expect(fieldIn(of.values, "Assembly divisor")!.note).toContain("low is 4.5");
    expect(of("Not checked")).toMatch(/^lost motion, /);
  });
});

test("with our functions, any part on any unit has room for all its checks and their working", async () => {
  const axis = { ...AXIS, options: { max_lost_motion: 0.1 } };
  const part = "Rexroth FDM-E-C 40x10Rx6-6";
  const of = await (await opened(sheetOf(axis, ["Tr20x4"], { kind: "functions" })))({ Part: part });
  const checks = records("SCREW.CHECK", part, ...argumentsOf(axis));
  expect(checks.map(({ check }) => check)).toEqual(expect.arrayContaining(["support speed", "lift-off"]));
  expect(checksIn(of.values).map(([name]) => name)).toEqual(checks.map(({ check }) => check));
  const working = of.values
    .slice(fieldIn(of.values, "Working")!.row, fieldIn(of.values, "Passed on")!.row)
    .flat()
    .join();
  expect(checks.filter(({ basis }) => !working.includes(basis.split("; ").slice(0, 2).join("; ")))).toEqual(
    [],
  );
});

test("with our functions, what is switched off stays off under a job that would switch it on", async () => {
  const axis = {
    ...AXIS,
    options: { use: "machining", preload: false, support: "none", bearing_stiffness: 400 },
  };
  const part = "Rexroth FEM-E-C 32x10Rx3.969-5";
  const of = await (await opened(sheetOf(axis, [part], { kind: "functions" })))();
  expect(of("Highest utilization")).toBeCloseTo(call("SCREW.UTILIZATION", part, ...argumentsOf(axis)), 9);
  expect(checksIn(of.values).filter(([name]) => /lift-off|support/.test(name))).toEqual([]);
});

test("a vertical axis gets no advice on sag", () => {
  const hasSag = (inclineDeg) =>
    JSON.stringify(sheetOf({ ...AXIS, span: 2000 }, [BALL], { inclineDeg }).rows).includes(
      "Lying horizontal",
    );
  expect([undefined, 0, 30, 90, -90].map(hasSag)).toEqual([true, true, true, false, false]);
});

test("the Size tab proposes no fixed unit beside the one that the checks have", () => {
  const labels = (job) => calculationOfTab(withJob(STARTING_FORM, job)).bearings!.map(({ label }) => label);
  expect(["positioning", "machining", "lifting"].map(labels)).toEqual([
    ["Floating end"],
    ["Floating end"],
    ["Fixed end", "Floating end"],
  ]);
});

test("no symbol stands for two things among a part's checks, nor differs from another by its case alone", () => {
  const all =
    "temperature=20; self_locking; max_rpm=3000; max_torque=9; max_diameter=50; max_slenderness=60; max_sag=1; max_backlash=0.1; stainless; max_lost_motion=0.1; yield=300";
  const optionSets = [
    "",
    "use=lifting; duty=0.2; life=9 km; preload=5%; play=0.01",
    "use=machining; stroke=99; life=9 cycles; support=Rexroth LAN R1590 112 00",
    "preload=500; bearing_stiffness=99",
  ].map((text) => withUse(readOptions([[`${all}; ${text}`]], SIZING_OPTIONS)));
  const clashes = new Set<string>();
  for (const part of catalogParts().filter((_, at) => at % 7 === 0)) {
    for (const options of optionSets) {
      const labels = new Map<string, string>();
      for (const { symbol, label } of checksOf({ ...part, named_length_mm: 500 }, options).flatMap(
        quantitiesOf,
      )) {
        const key = symbol.toLowerCase();
        if ((labels.get(key) ?? label) !== label) clashes.add(`${symbol}: ${label}, ${labels.get(key)}`);
        labels.set(key, label);
      }
    }
  }
  expect([...clashes]).toEqual([]);
});

(HAS_LIBREOFFICE && HAS_POPPLER ? test : test.skip)(
  "the Size tab's first sheet prints whole at 9 pt or more, with project, part and version on every page",
  async () => {
    const calculation = calculationOfTab(STARTING_FORM);
    const [pdf] = printed([
      await xlsxOfSheet(calculationSheet({ ...calculation, kind: "plain", project: "Router" })),
    ]);
    const zoom = 3;
    const xml = execFileSync("pdftohtml", ["-xml", "-i", "-stdout", "-zoom", String(zoom), "-", "sheet"], {
      input: pdf,
    }).toString();
    const sizes = [...xml.matchAll(/<fontspec[^>]* size="(\d+)"/g)].map(([, size]) => Number(size) / zoom);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(9);
    const pages = xml.split("<page ").slice(1);
    for (const text of ["Router", calculation.shortlist[0].part, `ScrewSheet ${packageJson.version}`])
      expect(pages.filter((page) => !page.includes(text))).toEqual([]);
    for (const text of ["Brake", "Assumed", "Not checked", "support life"]) expect(pages[0]).toContain(text);
    for (const text of ["Back: decelerate", "Least root"]) expect(xml).toContain(text);
  },
);
