import { call, column, expectNear, expectRefusal, records, spill } from "../support/call";

const G = 9.80665;
const motor = (...args) => Object.fromEntries(spill("SCREW.MOTOR", ...args));

describe("THK's horizontal example (General Catalog, A-725 to A-731) as one problem", () => {
  const move = [80, 1000, "1 m/s", 0.15, "guide_friction=0.003; guide_drag=15"];
  // THK prints the ratings of the 40 mm lead only; the 20 mm lead gets ample ones, so that whirling alone decides.
  const ownParts = [
    [
      "part",
      "maker",
      "family",
      "nominal_mm",
      "lead_mm",
      "root_mm",
      "dynamic_N",
      "static_N",
      "speed_characteristic",
    ],
    ["20x20", "THK", "ball", 20, 20, 17.5, 20000, 40000, 70000],
    ["20x40", "THK", "ball", 20, 40, 17.5, 5400, 13600, 70000],
  ];
  const [[, load], [, speed], ...fromMotion] = spill("SCREW.MOTIONCASE", ...move);
  const options = [
    ...fromMotion,
    ["buckling_mounting", "fixed-fixed"],
    ["buckling_safety", 2],
    ["static_safety", 2.5],
    ["load_factor", 1.5],
    ["maker", "THK"],
  ];
  const axis = [load, speed, 1100, "fixed-supported", options, ownParts];
  const checks = (part) =>
    Object.fromEntries(records("SCREW.CHECK", part, ...axis).map((row) => [row.check, row]));

  test("the phases have the printed loads and travels", () => {
    const phases = records("SCREW.MOTION", ...move);
    [550, 17, -516, -550, -17, 516].forEach((printed, index) =>
      expect(Math.abs(phases[index].load_N - printed)).toBeLessThan(1),
    );
    expect(phases.map((phase) => Math.round(phase.travel_mm))).toEqual([75, 850, 75, 75, 850, 75]);
  });

  test("the 20 mm lead fails on whirling alone", () => {
    expect(Object.values(checks("20x20")).filter(({ verdict }) => verdict !== "pass")).toMatchObject([
      { check: "whirling", demand: 3000 },
    ]);
    expectNear(checks("20x20").whirling.limit, 2180, 0.01);
  });

  test("the 40 mm lead passes, with the printed limits", () => {
    const { buckling, life, "static load": staticLoad, length } = checks("20x40");
    expect(records("SCREW.SELECT", ...axis).map(({ part }) => part)).toEqual(["20x40"]);
    expectNear(buckling.limit, 15500, 0.02);
    expectNear(staticLoad.limit, 5440);
    // THK's 4.1e9 turns are for one direction. Two equal directions give 2^-0.9 of that.
    expectNear(life.limit * 60 * ((60 * 1000) / 1.15 / 40), 4.1e9 * 2 ** -0.9, 0.01);
    expect(length).toBeUndefined();
  });
});

test("a vertical move carries the weight in every phase, and the process load only on the way out", () => {
  const phases = records(
    "SCREW.MOTION",
    10,
    500,
    100,
    0.1,
    "incline=90; guide_friction=0.5; guide_drag=5; process_load=200; dwell=2",
  );
  const expected = [215, 205, 195, 0, -15, -5, 5, 0].map((load) => load + 10 * G);
  expect(phases).toHaveLength(8);
  expected.forEach((load, index) => expectNear(phases[index].load_N, load));
  expect(phases[3]).toMatchObject({ time_s: 2, travel_mm: 0, speed_mm_s: 0 });
});

test("a short stroke gives a triangular move", () => {
  // At 1000 mm/s², 50 mm take √0.1 s and end at √100000 mm/s.
  const phases = records("SCREW.MOTION", 10, 100, 1000, 1);
  expect(phases).toHaveLength(4);
  expectNear(phases[0].time_s, Math.sqrt(0.1));
  expectNear(phases[0].travel_mm, 50);
  expectNear(motor("KGT 16x5 FGR", 10, 100, 1000, 1).rpm, 12 * Math.sqrt(100000));
  expectNear(call("SCREW.MOTIONCASE", 10, 100, 1000, 1)[1][1], Math.sqrt(100000));
});

test("a cycle's life load gives the life that BALLSCREW.LIFE gives", () => {
  const [loads, speeds, times] = [
    [1500, 300, -900],
    [20, 200, 100],
    [5, 2, 3],
  ];
  const cycle = [
    ["Load [kN]", "v (m/min)", "Dauer"],
    ...loads.map((load, at) => [load / 1000, speeds[at] * 0.06, times[at]]),
    [2, 0, 30],
  ];
  const [[, load], [, speed], ...options] = spill("SCREW.CYCLECASE", cycle);
  expect([load, Math.round(speed), options[2]]).toEqual([2000, 200, ["duty", 0.25]]);
  expectNear(
    call("SCREW.FIGURE", "KGT 16x5 FGR", "life", load, speed, 500, 1, options),
    call("BALLSCREW.LIFE", 12000, column(...loads), column(...speeds.map((v) => 12 * v)), column(...times)),
  );
});

describe("SCREW.MOTOR", () => {
  const radius = 0.01 / (2 * Math.PI);

  test("a lossy screw divides the moving mass's share by its efficiency, and a gear scales all at the motor", () => {
    const result = motor(
      10,
      50,
      400,
      200,
      0.1,
      "incline=90; efficiency=0.4; screw_inertia=2e-4; motor_inertia=1e-4; gear_ratio=2",
    );
    const holding = (50 * G * radius) / 0.4 / 2;
    expectNear(result.rpm, 2400);
    expectNear(result.inertia_kgm2, (50 * radius ** 2 + 2e-4) / 4);
    expectNear(result.inertia_ratio, (50 * radius ** 2 + 2e-4) / 4e-4);
    expectNear(result.holding_torque_Nm, holding);
    expectNear(
      result.peak_torque_Nm,
      holding + (1e-4 + ((50 * radius ** 2) / 0.4 + 2e-4) / 4) * (2 / radius) * 2,
    );
  });

  test("a part brings its efficiency, and a shaft as long as the stroke", () => {
    const [efficiency, inertia] = [call("SCREW.EFFICIENCY", "KGT 16x10 FBR"), call("SCREW.INERTIA", 16, 400)];
    const byPart = motor("KGT 16x10 FBR", 50, 400, 200, 0.1);
    expect(byPart).toEqual(
      motor(10, 50, 400, 200, 0.1, [
        ["efficiency", efficiency],
        ["screw_inertia", inertia],
      ]),
    );
    expect(byPart.inertia_ratio).toBe("");
  });

  test("a bare lead needs efficiency and inertia", () => {
    expectRefusal(call("SCREW.MOTOR", 10, 50, 400, 200, 0.1), "#VALUE!", "efficiency");
    expectRefusal(
      call("SCREW.MOTOR", 10, 50, 400, 200, 0.1, "efficiency=0.9; screw_length=500"),
      "#VALUE!",
      "screw_inertia",
    );
  });
});
