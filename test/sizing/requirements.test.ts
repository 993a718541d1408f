import { stepsText } from "../../src";
import { call, column, expectNear, expectRefusal, records, spill } from "../support/call";

const BALL = "KGT 16x5 FGR RH 1 S";

function check(name, part, options, [load, speed, span] = [1000, 100, 600]) {
  const rows = records("SCREW.CHECK", part, load, speed, span, "fixed-supported", options);
  return rows.find((row) => row.check === name);
}

const select = (options, ownParts?) =>
  records("SCREW.SELECT", 500, 20, 400, "fixed-fixed", `${options}; limit=5000`, ownParts);
const distinct = (options, field) =>
  [...new Set(spill("CATALOG.GET", column(...select(options).map(({ part }) => part)), field).flat())].sort();

describe("who competes", () => {
  const FIRST = ["Conti", "Eichenberger", "WMH Herion"];

  test.each([
    ["", "maker", FIRST],
    ["family=ball; rank=drive; process=rolled", "maker", FIRST.slice(1)],
    ["use=transfer", "maker", ["Bosch Rexroth", "Eichenberger", "HIWIN", "THK", "WMH Herion"]],
    ["use=transfer; maker=trade", "maker", ["trade"]],
    ["maker=rexroth, conti", "maker", ["Bosch Rexroth", "Conti"]],
    ["family=thk, rondo", "family", ["rondo", "thk"]],
    ["use=positioning", "process", ["rolled"]],
    ["use=positioning; process=ground", "process", ["ground"]],
    ["use=pressing", "process", ["ground", "peeled", "rolled"]],
    ["use=lifting", "family", ["trap"]],
    ["use=lifting; maker=all", "family", ["trap"]],
    ["use=lifting; family=acme, square", "family", ["acme", "square"]],
    ["use=adjusting", "family", ["rondo", "speedy", "trap"]],
    ["use=adjusting; family=carry", "family", ["carry"]],
    ["maker=all; stainless", "family", ["rondo", "speedy"]],
    [
      "use=positioning; max_backlash=0",
      "nut_form",
      ["double flange nut", "flange nut with adjustable preload", "preloaded flange nut"],
    ],
  ])("%p leaves the %s values %j", (options, field, values) => {
    expect(distinct(options, field)).toEqual(values);
  });

  test("maker=all admits the trade's screws too", () => {
    expect(distinct("maker=all; family=ball", "maker")).toContain("trade");
  });

  test("a maker's name in own_parts keeps to those parts, unless use asks for more", () => {
    const own = [
      ["part", "maker", "family", "nominal_mm", "lead_mm", "root_mm", "dynamic_N", "static_N", "DN"],
      ["Mine", "THK", "ball", 20, 5, 17, 9000, 20_000, 70_000],
    ];
    const names = (options) => select(options, own).map(({ part }) => part);
    expect(names("maker=THK")).toEqual(["Mine"]);
    expect(names("maker=THK; use=transfer")).toEqual(expect.arrayContaining(["Mine", "THK BLK 1510-5.6"]));
  });

  test("options that leave nothing say so", () => {
    const best = (options) => call("SCREW.BEST", 500, 20, 400, "fixed-fixed", options);
    expectRefusal(best("process=ground"), "#N/A", "process", "maker=all");
    expectRefusal(best("use=lifting; maker=THK"), "#N/A", "options use and maker.");
    expectRefusal(best("use=lifting; stainless"), "#N/A", "stainless steel A2");
    expectRefusal(best("use=milling"), "#VALUE!", "positioning");
  });
});

test("rank=drive goes by diameter × ∛torque, then by the shorter nut", () => {
  const rows = select("use=positioning");
  const nuts = spill("CATALOG.GET", column(...rows.map(({ part }) => part)), "nut_length_mm").flat();
  const sizes = rows.map((row) => Number((row.nominal_mm * Math.cbrt(row.torque_Nm)).toPrecision(12)));
  const order = rows.map((_, index) => index);
  expect([...order].sort((a, b) => sizes[a] - sizes[b] || nuts[a] - nuts[b])).toEqual(order);
});

test.each([
  [250, 1.2],
  [251, 1.5],
  [1000, 1.5],
  [2000, 2],
  [2001, 3.5],
])("with use, the load factor at %i mm/s is %d", (speed, factor) => {
  const life = (options) => check("life", BALL, options, [500, speed, 600]).limit;
  expectNear(life("use=transfer"), life("") / factor ** 3);
  expectNear(life("use=transfer; load_factor=1"), life(""));
});

test.each([
  [BALL, "use=positioning", "slenderness", 37.5, 60],
  [BALL, "use=positioning; max_slenderness=30", "slenderness", 37.5, 30],
  [BALL, "use=positioning", "max rpm", 1200, 3000],
  [BALL, "use=transfer", "max rpm", 1200, 4500],
  [BALL, "use=positioning", "static load", 1000, 10_000],
  [BALL, "use=pressing", "life", 1000, 24_000 / 1.2 ** 3],
  [BALL, "life=3600 km", "life", 10_000, 24_000],
  [BALL, "life [km]=3600; mean_speed=50", "life", 20_000, 48_000],
  [BALL, "life=1800000 cycles; stroke=400", "life", 4000, 24_000],
  [BALL, "life=1.8 million cycles; stroke=0.4 m", "life", 4000, 24_000],
  [BALL, "max_backlash=0.05", "backlash", 0.07, 0.05],
  ["Tr10x2", "max_backlash=0.2", "backlash", 0.137, 0.2],
  ["Tr30x6", "use=lifting", "pV", (6000 / 3817) * Math.hypot(1, 4.5 * Math.PI), 80 * 0.33],
  ["Tr30x6", "self_locking=at rest", "self-locking", 4.046, 5.711],
  ["Tr30x12", "self_locking=at rest", "self-locking", 8.052, 5.711],
])("%s with %p: %s", (part, options, name, demand, limit) => {
  const row = check(name, part, options);
  expectNear(row.demand, demand, 1e-4);
  expectNear(row.limit, limit, 1e-4);
  expect(row.verdict).toBe(demand <= limit ? "pass" : "fail");
});

test("a result names what use has set, as far as it is in force", () => {
  const assumed = call("SCREW.FIGURE", BALL, "assumed", 1000, 100, 600, 2, "use=positioning; max_rpm=2000");
  expect(assumed).toContain("use positioning (max_slenderness 60, static_safety 2.5)");
});

test.each([
  ["life=1e6 cycles", "needs the option stroke"],
  ["life=5 m", "km"],
  ["life=0 km", "life"],
  ["life=5,000 km", "ambiguous"],
  ["self_locking=sometimes", "at rest"],
  ["steps=500 @ 100", "shares of load and speed"],
  ["steps=50% @ 100%", "100% of the load"],
  ["steps=100%", "@"],
  ["max_slenderness=0", "max_slenderness"],
])("%p is refused", (options, cause) => {
  expectRefusal(call("SCREW.UTILIZATION", BALL, 1000, 100, 600, 2, options), "#VALUE!", cause);
});

test("a figure that the maker does not give leaves its limit not checked", () => {
  expect(check("backlash", "SGS 10/50", "max_backlash=0.1").verdict).toBe("not checked");
  expect(check("stainless", BALL, "stainless")).toMatchObject({
    verdict: "fail",
    basis: expect.stringContaining("On request"),
  });
  expect(["SGS 10/50", "Tr30x6"].map((part) => check("stainless", part, "stainless").verdict)).toEqual([
    "pass",
    "not checked",
  ]);
});

test("a named support unit is checked with the screw", () => {
  const options = "support=THK BK12; life_load=500; load_factor=2";
  expect(check("support static load", BALL, options).limit).toBe(3250);
  expectNear(check("support life", BALL, options).limit, ((6660 / 500) ** 3 * 1e6) / (60 * 1200));
  expect(check("support journal", BALL, options).verdict).toBe("pass");
  expect(check("support journal", "Tr14x3", options).verdict).toBe("fail");
});

describe("a sliding nut under a cycle", () => {
  const steps = stepsText([
    { loadN: 500, speedMmS: 100, share: 5 },
    { loadN: 300, speedMmS: 50, share: 1 },
    { loadN: -40_000, speedMmS: 1, share: 1 },
  ]);

  test("is judged by each step's own load and speed", () => {
    expect(steps).toBe("100% @ 1% | 1.25% @ 100%");
    const pv = (options) => check("pV", "Tr40x7", options, [40_000, 100, 400]);
    expect([pv("").verdict, pv(`steps=${steps}`).verdict]).toEqual(["fail", "pass"]);
    expectNear(pv(`steps=${steps}`).demand, call("TRAP.PV", "Tr40x7", 500, 100, 120));
    expect(call("SCREW.BEST", 40_000, 100, 400, "fixed-fixed", `family=trap; steps=${steps}`)).toMatch(
      /^Tr[34]/,
    );
  });

  test("of polymer takes the step that is hardest for it", () => {
    const load = (options) => check("permissible load", "SGS 10/50", options, [500, 1000, 300]);
    expect(load("steps=100% @ 10% | 10% @ 100%")).toMatchObject({ demand: 500, limit: 1187.5 });
    expectNear(load("steps=100% @ 10% | 20% @ 100%").limit, call("SPEEDY.FPER", "10/50", 1000));
    const tooFast = check("permissible load", "SGS 10/50", "steps=100% @ 1% | 0% @ 100%", [500, 2000, 300]);
    expect(tooFast.verdict).toBe("not checked");
  });

  test("of very many steps is reduced to the safe side", () => {
    const many = Array.from({ length: 500 }, (_, at) => ({
      loadN: 5000 / (at + 1),
      speedMmS: at + 1,
      share: 1,
    }));
    const pv = check("pV", "Tr40x7", `steps=${stepsText(many)}`, [5000, 500, 400]).demand;
    expect(pv).toBeGreaterThanOrEqual(call("TRAP.PV", "Tr40x7", 5000, 1, 120));
    expect(pv).toBeLessThan(call("TRAP.PV", "Tr40x7", 5000, 500, 120) / 10);
  });
});
