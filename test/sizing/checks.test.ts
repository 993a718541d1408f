import { call, expectNear, expectRefusal, records } from "../support/call";

const BALL = "KGT 16x5 FGR";

function checks(part, options?, [load, speed, span] = [1000, 100, 600]) {
  return Object.fromEntries(
    records("SCREW.CHECK", part, load, speed, span, "fixed-supported", options).map((row) => [
      row.check,
      row,
    ]),
  );
}

const utilization = (part, options?, speed = 100) =>
  call("SCREW.UTILIZATION", part, 1000, speed, 600, "fixed-supported", options);

test.each([
  [BALL, ["life", "static load", "ball return", "max rpm", "combined stress"]],
  ["SGS 10/50", ["permissible load", "peak load", "duty", "max rpm", "combined stress"]],
  ["Tr30x6", ["pV", "max rpm", "combined stress", "flank pressure"]],
])("%s gets its family's checks, with the first release's in their places", (part, own) => {
  const shaft = ["whirling", "buckling", "shaft stress", "length"];
  expect(Object.keys(checks(part, "max_rpm=3000"))).toEqual([...shaft, ...own, "nut fits", "ends"]);
});

test.each([
  [BALL, "", "whirling", 1200, (190e6 * 13 * 0.8) / 360000],
  [BALL, "speed_factor=0.5", "whirling", 1200, (190e6 * 13 * 0.5) / 360000],
  [BALL, "peak_load=-3 kN", "buckling", 3000, (203500 * 13 ** 4) / 360000 / 3],
  [
    BALL,
    "buckling_length=300; buckling_mounting=fixed-free; buckling_safety=2",
    "buckling",
    1000,
    (25400 * 13 ** 4) / 90000 / 2,
  ],
  [BALL, "peak_load=3000", "shaft stress", 12000 / (Math.PI * 169), 147],
  [BALL, "", "length", 600, 2800],
  [BALL, "on_request", "length", 600, 6000],
  ["R25-25S4-FSH", "on_request", "length", 600, 4000],
  [BALL, "peak_load=5000; duty=50%", "life", 20000, 24000],
  [BALL, "life=5000; mean_speed=50; load_factor=2; reliability=95", "life", 5000, 6000 * 0.62],
  [BALL, "life_load=500", "life", 20000, 192000],
  [BALL, "peak_load=500; static_safety=2.5", "static load", 1000, 10000],
  [BALL, "", "ball return", 1200, 80000 / 15.7],
  [BALL, "temperature=-30", "temperature", -30, -20],
  [BALL, "max_rpm=1000", "max rpm", 1200, 1000],
  [BALL, "max_diameter=12", "max diameter", 16, 12],
  ["KGE 16x50 FBE", "max_torque=5; peak_load=1900", "max torque", 50 / Math.PI, 5],
  ["SGS 10/50", "peak_load=1100", "permissible load", 1000, 1187.5],
  ["SGS 10/50", "peak_load=1100; nut=bronze", "peak load", 1100, 0.95 * 1625],
  ["SGS 10/50 SBM", "temperature=150", "temperature", 150, 200],
  ["Tr30x6", "assembly=low", "whirling", 1000, (190e6 * 22.463) / 360000 / 4.5],
  ["Tr30x6", "pv_limit=B; fi=ramped; nut=FTN", "pV", (6000 / 2120) * Math.hypot(1, 4.5 * Math.PI), 40],
  ["Tr30x6", "pv_limit=35; nut=FCS", "pV", (6000 / (1215 * Math.PI)) * Math.hypot(1, 4.5 * Math.PI), 35],
])("%s with %p: %s", (part, options, name, demand, limit) => {
  const row = checks(part, options)[name];
  expectNear(row.demand, demand);
  expectNear(row.limit, limit);
  expectNear(row.utilization, demand / limit);
  expect(row.verdict).toBe(demand / limit <= 1 ? "pass" : "fail");
});

test("a screw in tension has no buckling check", () => {
  expect(checks(BALL, "tension=TRUE").buckling).toBeUndefined();
});

test.each([
  ["Tr40x3", "pass"],
  ["Tr30x6", "fail"],
  ["R80-10T6-FSI", "fail"],
])("self-locking of %s is a %s", (part, verdict) => {
  expect(checks(part, "self_locking=yes")["self-locking"].verdict).toBe(verdict);
});

test("the basis has the numbers and names what was assumed", () => {
  expect(checks(BALL).life.basis).toMatch(/12000.*1000.*1200.*assumed: 20000 h life/);
  expect(checks("Tr30x6").pV.basis).toMatch(/3817 mm².*bronze nut 3·d long/);
  expect(checks("SGS 10/50").duty.basis).toContain("assumed: 10 % duty");
  expect(checks("SGS 10/50 SBM")["permissible load"].basis).toContain("POM-C's load factors for nut SBM");
  expect(checks("R16-5T3-FSI", "temperature=70").temperature).toMatchObject({
    verdict: "pass",
    basis: expect.stringContaining("assumed"),
  });
});

test.each([
  ["SGS 10/50", "duty=11%", 100, "duty"],
  ["SGS 10/50", "", 2000, "permissible load"],
  ["R36-10B2-SSV", "", 100, "whirling"],
  ["R16-5-1000", "", 100, "life"],
  ["R16-5T3-FSI", "temperature=90", 100, "temperature"],
  ["Tr30x6", "temperature=150", 100, "temperature"],
  ["FCS 40 AR", "", 100, "pV"],
  ["HSN 20 AR", "", 100, "pV"],
])("%s with %p at %i mm/s leaves %s not checked", (part, options, speed, name) => {
  expect(checks(part, options, [1000, speed, 600])[name]).toMatchObject({
    verdict: "not checked",
    limit: "",
    utilization: "",
  });
  expectRefusal(utilization(part, options, speed), "#N/A", `Not checked (${name})`);
});

test("the rated duty uses nothing up", () => {
  expect(call("SCREW.UTILIZATION", "SGS 20/45", 237.5, 10, 100, "fixed-fixed")).toBeCloseTo(0.1);
});

test("a nut that the part cannot have is an error", () => {
  expectRefusal(utilization(BALL, "nut=SBM"), "#VALUE!", "no such nut");
});

test("a buckling mounting's number is Eichenberger's, and is refused for a Tr thread", () => {
  expect(checks(BALL, "buckling_mounting=4")).toEqual(checks(BALL, "buckling_mounting=fixed-free"));
  const loadCase = [1000, 100, 600, "fixed-supported"];
  for (const result of [
    call("SCREW.UTILIZATION", "Tr30x6", ...loadCase, "buckling_mounting=4"),
    call("SCREW.BEST", ...loadCase, "family=trap; buckling_mounting=4"),
  ]) {
    expectRefusal(result, "#VALUE!", "buckling_mounting", "Conti");
  }
});
