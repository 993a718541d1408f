import fc from "fast-check";
import { partsOfFamily } from "../../src/catalog/catalog";
import { partsAsNamed } from "../../src/catalog/lookup";
import { FAMILIES, mechanismOf } from "../../src/catalog/part";
import { findPart } from "../../src/index";
import { MOUNTINGS } from "../../src/mechanics/shaft";
import { readOwnParts } from "../../src/sizing/selection/own-parts";
import { between } from "../support/fuzz";

const OWN_PARTS = [
  [
    "part",
    "family",
    "nominal_mm",
    "lead_mm",
    "root_mm",
    "dynamic_N",
    "static_N",
    "speed_characteristic",
    "nut_length_mm",
  ],
  ['Mine "20*10"', "ball", 20, 10, 17, 9000, 20000, 70000, 50],
  ["+1-1", "ball", 25, 5, 22, 15000, "", 70000, 60],
  ["Easy, 12/25", "polymer", 12, 25, 9, "", 1500, "", ""],
  ["Jack", "trap", 40, 7, "", "", "", "", 80],
];

const TYPED_THREADS = ["1-5 Stub Acme LH", "Sq 32x8(P4)", "T8x8", "FCS 40 AR"];

/** Each sheet has other options, so that every check and every way to give an option occurs. */
const OPTIONS = [
  {},
  { use: "positioning", max_sag: 0.5, support: "THK BK15", preload: "5%", max_lost_motion: 0.1 },
  { use: "adjusting", temperature: 30, max_backlash: 0.2, play: 0.03, max_lost_motion: 0.2 },
  {
    life: "5000 km",
    max_torque: 40,
    max_diameter: 40,
    self_locking: true,
    yield: 350,
    preload: 400,
    max_lost_motion: 0.08,
    bearing_stiffness: 300,
  },
  { tension: true, on_request: true, peak_load: 2500, pv_limit: 40, reliability: 0.96, stainless: true },
  {
    life: "2e6 cycles",
    stroke: 300,
    buckling_mounting: "fixed-free",
    assembly: "good",
    fi: "shock",
    preload: "least",
    support: "any",
  },
  { use: "lifting", load_factor: 1.3, static_safety: 1.5, end_length: 0, duty: 0.08 },
];

/** Labels on the sheet, with the option that each stands for and what to type there. */
const OPTION_EDITS = {
  "Required life [h]": ["life", between(500, 40000)],
  "Load factor": ["load_factor", between(1, 3)],
  "Reliability [%]": ["reliability", fc.constantFrom(90, 93, 95, 97.5, 99)],
  "Static safety": ["static_safety", between(1, 4)],
  "Peak load [N]": ["peak_load", between(100, 5000)],
  "Buckling length [mm]": ["buckling_length", between(100, 1500)],
  "Buckling mounting": ["buckling_mounting", fc.constantFrom(...MOUNTINGS)],
  "Speed factor": ["speed_factor", between(0.4, 1)],
  "Assembly divisor": ["assembly", fc.constantFrom("low", 2)],
  "Inertia factor": ["fi", fc.constantFrom("ramped", 0.8)],
  "Stress limit [N/mm²]": ["stress_limit", between(50, 300)],
  "Temperature [°C]": ["temperature", fc.constantFrom(-45, -10, 0, 70, 150)],
  "Highest screw speed [rpm]": ["max_rpm", between(500, 5000)],
  "Preload [N]": ["preload", between(100, 2000)],
  "Preload, as a share of C": ["preload", between(0.01, 0.1)],
  "Play of the nut [mm]": ["play", fc.constantFrom(0, 0.05)],
  "Stiffness of one fixed bearing [N/µm]": ["bearing_stiffness", between(50, 900)],
  "Largest lost motion [mm]": ["max_lost_motion", between(0.02, 0.3)],
} as const;

const signed = (most) =>
  fc.tuple(fc.constantFrom(1, 1, -1), between(most / 50, most)).map(([sign, size]) => sign * size);
const step = fc.tuple(signed(2000), between(2, 300), between(0.1, 10));

const state = fc.record({
  load: between(20, 5000),
  speed: between(2, 600),
  span: between(350, 1500),
  mounting: fc.constantFrom(...MOUNTINGS),
  move: fc.tuple(between(2, 150), between(5, 280), between(10, 600), between(0.05, 0.6)),
  motion: fc.record({
    incline: fc.constantFrom(0, 30, 90, -90),
    guide_friction: fc.constantFrom(0, 0.003, 0.1),
    guide_drag: fc.constantFrom(0, 15),
    process_load: fc.oneof(fc.constant(0), signed(800)),
    dwell: fc.constantFrom(0, 2, 200),
    screws: fc.constantFrom(1, 2),
  }),
  steps: fc.tuple(step, step, step, fc.tuple(signed(3000), fc.constant(0), between(1, 900))),
  typed: fc.record(
    Object.fromEntries(Object.entries(OPTION_EDITS).map(([label, [, value]]) => [label, value])),
    { requiredKeys: [] },
  ),
});

const drawn = (arbitrary, seed, numRuns): any[] => fc.sample(arbitrary, { seed, numRuns, unbiased: true });

/** One seeded part of each family, with the user's own parts among them. */
function seededParts(seed) {
  const families = FAMILIES.map(partsOfFamily);
  const parts = families.map((rows, at) => drawn(fc.constantFrom(...rows), seed + at, 1)[0]);
  return [...parts, ...TYPED_THREADS.map((name) => findPart(name)), ...readOwnParts(OWN_PARTS)];
}

const SHEETS = OPTIONS.length;
const SOURCES = ["load", "move", "steps"];

/** Sheets with mixed shortlists. Each is inserted in one state, and then taken through another for each part. */
export function seededSheets(seed) {
  const parts = [...seededParts(seed)].sort((one, other) =>
    mechanismOf(one).localeCompare(mechanismOf(other)),
  );
  return OPTIONS.map((options, at) => {
    const shortlist = parts.filter((_, place) => (place + seed) % SHEETS === at);
    const source = SOURCES[(at + seed) % SOURCES.length];
    const [inserted, ...later] = drawn(state, 100 * seed + at, shortlist.length + 1).map((all) => ({
      ...all,
      move: source === "move" ? all.move : undefined,
      steps: source === "steps" ? all.steps : undefined,
      options,
      ownParts: OWN_PARTS,
    }));
    return { shortlist, inserted, later };
  });
}

const NAMED = {
  pressing: ["Rexroth FDM-E-C 40x10Rx6-6", "SFU1605 preloaded L=700", "KGT 25x5 FGR RH 2 N"],
  machining: ["Rexroth FEM-E-C 32x10Rx3.969-5", "THK BIF 2508-5", "KGT 16x10 FGR RH 2 S", "THK JPF 2005-6"],
  lifting: ["Tr20x4 with POM nut", "Tr30x6 brass nut 900 mm"],
};

/** Preload, a name's details, and a load factor and a pV zone that follow the move. */
export function sheetsOfNamedParts(seed) {
  return Object.entries(NAMED).map(([use, names], at) => {
    const shortlist = names.map((name) => ({ ...partsAsNamed(name)[0], part: name }));
    const [inserted, ...later] = drawn(state, seed + at, names.length + 1).map((all, turn) => ({
      ...all,
      motion: { ...all.motion, dwell: turn % 2 ? 0 : 200 },
      move: [all.move[0], turn % 2 ? 30 : 280, ...all.move.slice(2)],
      steps: undefined,
      typed: {},
      options: { use },
    }));
    return { shortlist, inserted, later };
  });
}

export function optionOf(label) {
  return OPTION_EDITS[label][0];
}
