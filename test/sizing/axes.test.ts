import { checkScrew, type Mounting, selectScrews, summarizeMove } from "../../src";
import { expectNear } from "../support/call";

function steady(loadN, speedMmS, spanMm, mounting: Mounting = "fixed-supported") {
  return { loadCase: { loadN, speedMmS, spanMm, mounting }, derived: {} };
}

function moving([massKg, strokeMm, speedMmS, rampS], options, spanMm) {
  const cycle = summarizeMove({ massKg, strokeMm, speedMmS, rampS }, options);
  return {
    loadCase: steady(cycle.peakLoadN, cycle.topSpeedMmS, spanMm).loadCase,
    derived: { life_load: cycle.lifeLoadN, mean_speed: cycle.meanSpeedMmS, stroke: strokeMm },
  };
}

// The ranges are a model's judgement of what such machines are built with, not a maker's figures.
const AXES = [
  {
    axis: "router X",
    reason: "Metre-long routers use 1605 to 2010, turned by a stepper of 1 to 3 N·m",
    given: steady(400, 150, 1000),
    options: { use: "positioning" },
    expected: { diameter: [16, 25], lead: [5, 10], torque: 1 },
  },
  {
    axis: "large router X",
    reason: "At 1.5 m and 15 m/min a 20 mm shaft whips, so such beds take 25 or 32 with a longer lead",
    given: steady(500, 250, 1500),
    options: { use: "positioning" },
    expected: { diameter: [25, 32], lead: [10, 25], torque: 2.5 },
  },
  {
    axis: "router Z",
    reason: "A short spindle slide is a 1204 or 1605; a fine lead keeps the holding torque low",
    given: steady(300, 50, 300),
    options: { use: "positioning" },
    expected: { diameter: [10, 16], lead: [2, 5], torque: 0.5 },
  },
  {
    axis: "mill",
    reason: "Small machining centres have 32 or 40 mm screws with a 10 to 16 mm lead at 30 m/min",
    given: steady(8000, 500, 1200, "fixed-fixed"),
    options: { use: "positioning", life_load: 2500, mean_speed: 150 },
    expected: { diameter: [32, 40], lead: [10, 16], torque: 25 },
  },
  {
    axis: "optical stage",
    reason: "Miniature stages use 4 to 8 mm screws with a 1 or 2 mm lead",
    given: steady(30, 20, 150),
    options: { use: "positioning" },
    expected: { diameter: [4, 8], lead: [1, 2], torque: 0.02 },
  },
  {
    axis: "packaging at 2 m/s",
    reason: "It needs a lead of one to two diameters to stay within a servo's speed and the ball return's",
    given: moving([20, 800, 2000, 0.15], { guide_drag: 20 }, 1000),
    options: { use: "transfer" },
    expected: { diameter: [20, 32], lead: [30, 64], torque: 4 },
  },
  {
    axis: "gantry",
    reason: "Over 2.5 m whirling rules, so the shaft is thick and its lead about its diameter",
    given: moving([150, 2300, 500, 0.3], { guide_drag: 50 }, 2500),
    options: { use: "transfer" },
    expected: { diameter: [32, 50], lead: [20, 50], torque: 4 },
  },
  {
    axis: "slow 2.5 m slide",
    reason: "Light as its load is, anything under 32 mm sags by well over a millimetre",
    given: steady(300, 100, 2500),
    options: { use: "transfer" },
    expected: { diameter: [32, 40], lead: [5, 20], torque: 1.5 },
  },
  {
    axis: "braked 500 kg lift",
    reason: "5 kN all day asks for a rating near 50 kN, which is a 32x10 or 40x10",
    given: moving([500, 1000, 100, 0.3], { incline: 90, guide_drag: 50 }, 1200),
    options: { use: "transfer", life: 5000 },
    expected: { diameter: [25, 40], lead: [5, 10], torque: 10 },
  },
  {
    axis: "unbraked 500 kg lift",
    reason: "At this length and speed screw jacks are a Tr30x6 to Tr40x7, single start so that they hold",
    given: steady(4905, 20, 1200),
    options: { use: "lifting" },
    expected: { diameter: [26, 40], lead: [4, 7], torque: 25 },
  },
  {
    axis: "50 kN jack",
    reason: "Screw jacks of the 50 kN size have a Tr40, and the next size a Tr55",
    given: steady(50_000, 5, 600),
    options: { use: "lifting" },
    expected: { diameter: [40, 55], lead: [7, 10], torque: 350 },
  },
  {
    axis: "bed",
    reason: "Bed and chair actuators of 3 to 6 kN have a Tr14 to Tr18 that holds",
    given: steady(3000, 8, 400),
    options: { use: "lifting" },
    expected: { diameter: [14, 20], lead: [3, 4], torque: 8 },
  },
  {
    axis: "printer Z",
    reason: "Printers use an 8 mm lead screw with a 2 to 8 mm lead on a small stepper",
    given: steady(50, 10, 350, "fixed-free"),
    options: { use: "adjusting" },
    expected: { diameter: [8, 10], lead: [2, 8], torque: 0.15 },
  },
  {
    axis: "50 kN press",
    reason: "Servo presses of this force have a 50 or 63 mm screw with a 10 to 20 mm lead",
    given: steady(50_000, 20, 800),
    options: { use: "pressing" },
    expected: { diameter: [40, 63], lead: [10, 20], torque: 180 },
  },
  {
    axis: "50 kN press with a short stroke",
    reason:
      "At HIWIN's load factor of 3 it needs a rating of 230 kN or more, which takes a 63 or 80 mm screw",
    given: steady(50_000, 20, 400),
    options: { use: "pressing" },
    expected: { diameter: [63, 80], lead: [10, 20], torque: 180 },
  },
  {
    axis: "syringe pump",
    reason: "Dosing wants a fine lead on a 6 or 8 mm screw, driven directly by a small stepper",
    given: steady(100, 1, 150),
    options: { use: "positioning" },
    expected: { diameter: [5, 8], lead: [1, 2], torque: 0.05 },
  },
  {
    axis: "valve",
    reason: "Gate valves of this thrust have a Tr16x4 to Tr20x4 stem, which must not run back",
    given: steady(8000, 2, 250),
    options: { use: "adjusting", self_locking: "at rest" },
    expected: { diameter: [16, 24], lead: [3, 5], torque: 25 },
  },
];

test.each(AXES)("$axis: $reason", ({ given, options, expected }) => {
  const [{ part, torqueNm }] = selectScrews(given.loadCase, { ...given.derived, ...options, limit: 1 });
  const within = (value, [low, high]: number[]) => Math.min(Math.max(value, low), high);
  expect({ diameter: part.nominal_mm, lead: part.lead_mm }).toEqual({
    diameter: within(part.nominal_mm, expected.diameter),
    lead: within(part.lead_mm, expected.lead),
  });
  expect(torqueNm).toBeLessThan(expected.torque);
});

describe("THK's examples, from the catalog's own rows (General Catalog, pp. A-725 to A-743)", () => {
  const THK = { use: "transfer", maker: "THK", max_rpm: 3000, static_safety: 2.5, buckling_safety: 2 };
  const limitOf = (assessment, name) => assessment.checks.find(({ check }) => check === name).limit;

  test("the horizontal transfer axis takes a WTF 2040", () => {
    const { loadCase, derived } = moving(
      [80, 1000, 1000, 0.15],
      { guide_friction: 0.003, guide_drag: 15 },
      1100,
    );
    // 8 cycles a minute for 30,000 h.
    const options = { ...THK, ...derived, life: `${8 * 60 * 30_000} cycles` };
    expect(selectScrews(loadCase, options)[0].part.part).toBe("THK WTF 2040-2");
    const wtf = checkScrew("THK WTF 2040-2", loadCase, options);
    expect(wtf.rpm).toBe(1500);
    expectNear(limitOf(wtf, "whirling"), 2180, 0.01);
    expectNear(limitOf(wtf, "ball return"), 3370, 0.01);
    expectNear(limitOf(wtf, "static load"), 5440, 0.01);
    // THK's 4.1 · 10⁹ turns are one direction's, and two equal directions together last 2^−0.9 of that.
    expectNear(wtf.lifeH! * 60 * ((60 * derived.mean_speed) / 40), 4.1e9 * 2 ** -0.9, 0.02);
  });

  test("the vertical conveyor takes a BLK 1510-5.6", () => {
    const { loadCase, derived } = moving([50, 600, 300, 0.2], { incline: 90, guide_drag: 20 }, 700);
    const options = { ...THK, ...derived, life: "6 million cycles" };
    const blk = selectScrews(loadCase, options).find(({ part }) => part.part === "THK BLK 1510-5.6")!;
    expect(blk.rpm).toBe(1800);
    expectNear(limitOf(blk, "ball return"), 70_000 / 15.75);
    expectNear(blk.lifeH! * 60 * ((60 * derived.mean_speed) / 10), 2.34e9, 0.01);
  });
});
