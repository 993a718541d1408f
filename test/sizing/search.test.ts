import fc from "fast-check";
import { MOUNTINGS } from "../../src";
import { readOptions } from "../../src/input/options";
import type { Check } from "../../src/sizing/checks/check";
import { LEAD, LOAD, ROOT, SPAN, SPEED } from "../../src/sizing/checks/quantities";
import { math, step } from "../../src/sizing/expression/build";
import { Program } from "../../src/sizing/expression/program";
import { lineupFor } from "../../src/sizing/selection/lineup";
import { SIZING_OPTIONS, USE_NAMES } from "../../src/sizing/options";
import { NO_OWN_PARTS } from "../../src/sizing/selection/own-parts";
import { PartCheck } from "../../src/sizing/part-check";
import { Screen } from "../../src/sizing/selection/screen";
import { withUse } from "../../src/sizing/options/uses";
import { call, column, spill } from "../support/call";
import { between } from "../support/fuzz";

// SCREW.BEST takes shortcuts, and SCREW.SELECT makes every check of every part. They must never disagree.

/** Values that make each option bite. An option without one fails its test. */
const SAMPLES = {
  family: ["ball", "slide"],
  maker: ["Rexroth", "all"],
  hand: ["LH"],
  nut: ["bronze", "POM 30 mm; pv_limit=30; pressure_limit=5"],
  life: ["500", "3000 km", "1e6 cycles; stroke=150"],
  duty: ["5%", "80%"],
  peak_load: ["8 kN"],
  life_load: ["600"],
  mean_speed: ["20"],
  load_factor: ["2"],
  reliability: ["99"],
  static_safety: ["8"],
  buckling_safety: ["9"],
  speed_factor: ["0.3"],
  buckling_length: ["1500"],
  buckling_mounting: ["fixed-free"],
  tension: ["TRUE"],
  assembly: ["low"],
  pv_limit: ["C"],
  fi: ["shock"],
  temperature: ["70", "-30"],
  self_locking: ["at rest"],
  max_rpm: ["600"],
  max_torque: ["4"],
  max_diameter: ["25"],
  on_request: ["TRUE"],
  rank: ["life; max_diameter=32", "torque"],
  limit: ["1"],
  use: USE_NAMES,
  process: ["any"],
  stroke: ["40", "300"],
  steps: ["100% @ 2% | 10% @ 100%"],
  stress_limit: ["40"],
  yield: ["150"],
  pressure_limit: ["2"],
  end_length: ["600"],
  max_slenderness: ["30"],
  max_sag: ["0.05"],
  max_backlash: ["0.01"],
  stainless: ["TRUE"],
  support: ["THK BK20", "any"],
  preload: ["least", "8%", "900"],
  max_lost_motion: ["0.2", "0.06; preload=5%"],
  bearing_stiffness: ["300; max_lost_motion=0.15"],
  play: ["0.02; max_lost_motion=0.1", "0; max_backlash=0.01"],
  class: ["C3; process=ground; max_lost_motion=0.1"],
  warming: ["5"],
  offset: ["100"],
  tilt: ["10 arcsec"],
  one_sided: ["TRUE"],
  mass: ["300"],
};

/** Pairs of neighbours, since the search learns from one row for the next. */
function loadCases(seed, count) {
  const figures = fc.tuple(between(50, 3e4), between(3, 1200), between(150, 2500));
  return fc.sample(figures, { seed, numRuns: count / 2 }).flatMap(([load, speed, span], at) =>
    [load * 3, load].map((loadN) => ({
      loadN,
      speedMmS: speed,
      spanMm: span,
      mounting: MOUNTINGS[at % 4],
    })),
  );
}

function settingsFor(name) {
  const uses = name === "use" ? [""] : ["use=positioning", "use=adjusting"];
  return SAMPLES[name].flatMap((value) => uses.map((use) => `${use}; ${name}=${value}`));
}

test.each(Object.keys(SIZING_OPTIONS))("with the option %s, BEST is SELECT's first row", (name) => {
  const cases = loadCases(name.length, 24).map((each) => Object.values(each));
  const columns = [0, 1, 2, 3].map((at) => column(...cases.map((row) => row[at])));
  let solved = 0;
  for (const options of settingsFor(name)) {
    const selected = cases.map((row) => call("SCREW.SELECT", ...row, `${options}; limit=1`));
    const firsts = selected.map((rows) => (Array.isArray(rows) ? rows[1][0] : rows));
    expect(spill("SCREW.BEST", ...columns, options).flat()).toEqual(firsts);
    solved += selected.filter(Array.isArray).length;
  }
  expect(solved).toBeGreaterThan(0);
});

function lineupOf(text) {
  const options = withUse(readOptions([[text]], SIZING_OPTIONS));
  return { options, parts: (lineupFor(options, NO_OWN_PARTS) as any).parts ?? [] };
}

test("a check of any shape is searched rightly", () => {
  // It neither goes with the load nor grows with span or speed.
  const odd: Check = {
    id: "sag",
    unit: "",
    demand: step(["y", "Give"], math`${LOAD}^(2 / 3) / ${ROOT} + 900 / (${SPAN} + ${SPEED} * ${LEAD})`),
    limit: step(["y_per", "Permissible give"], 8),
    method: "made up",
  };
  const { options, parts } = lineupOf("use=transfer");
  const checked = parts.map(({ part, checks }) => ({
    part,
    checks: [...checks, new PartCheck(odd, part, options)],
  }));
  const screen = new Screen(checked, options);
  const firstPassing = (list, loadCase) => {
    const at = list.findIndex(({ checks }) => checks.every((each) => each.usedShare(loadCase, options) <= 1));
    return at < 0 ? list.length : at;
  };
  const cases = loadCases(1, 200);
  const expected = cases.map((loadCase) => firstPassing(checked, loadCase));
  expect(cases.map((loadCase) => screen.nextPassing(0, loadCase, options))).toEqual(expected);
  expect(cases.filter((each, at) => firstPassing(parts, each) !== expected[at]).length).toBeGreaterThan(20);
});

test("every check keeps what it promises the search", () => {
  const promises = { atLeast: 0, proportionalTo: 0 };
  const seen = new Set();
  for (const setting of Object.keys(SIZING_OPTIONS).flatMap(settingsFor)) {
    const { options, parts } = lineupOf(setting);
    for (const made of parts.flatMap(({ checks }) => checks)) {
      const { check } = made;
      if (seen.has(check)) continue;
      seen.add(check);
      for (const given of loadCases(3, 20)) {
        const share = made.usedShare(given, options);
        if (Number.isNaN(share)) continue;
        if (check.atLeast) {
          promises.atLeast++;
          expect(made.atLeast().usedShare(given, options)).toBeLessThanOrEqual(share * (1 + 1e-12));
        }
        if (!check.proportionalTo) continue;
        promises.proportionalTo++;
        const loadOf = (each) => new Program(check.proportionalTo).run([], options, each);
        const heavier = { ...given, loadN: 7 * given.loadN };
        expect(made.usedShare(heavier, options) / share).toBeCloseTo(loadOf(heavier) / loadOf(given), 9);
        for (const name of ["speedMmS", "spanMm"])
          expect(made.usedShare({ ...given, [name]: 1.3 * given[name] }, options)).not.toBeLessThan(share);
      }
    }
  }
  expect(Math.min(...Object.values(promises))).toBeGreaterThan(50);
});
