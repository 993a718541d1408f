import fc from "fast-check";
import { catalogParts } from "../../src";
import { mechanismOf } from "../../src/catalog/part";
import { call, expectNear, expectRefusal, records } from "../support/call";
import { between, holds } from "../support/fuzz";

const [ENDS, KGT] = ["fixed-supported", "KGT 16x10 FGR RH 2 S"];
const rowsOf = (...args) =>
  Object.fromEntries(records("SCREW.ACCURACY", ...args).map((row) => [row.figure, row]));
const accuracy = (...args) =>
  Object.fromEntries(Object.entries(rowsOf(...args)).map(([name, row]) => [name, row.value]));
const checkOf = (name, ...args) => records("SCREW.CHECK", ...args).find(({ check }) => check === name);
const data = (part, ...fields) => fields.map((field) => call("CATALOG.GET", part, field));

describe("BALLSCREW.STIFFNESS", () => {
  const stiffness = (...args) => call("BALLSCREW.STIFFNESS", ...args);

  test("scales a table's figure to the load or the preload", () => {
    expectNear(stiffness(500, 3000, undefined, 10_000), 400);
    expectNear(stiffness(500, 375, 0, 10_000), 200);
    expectNear(stiffness(500, 100, "1.25 %", 10_000), 200);
    expectRefusal(stiffness(500, 100), "#VALUE!", "rating");
    expectRefusal(stiffness(500, 100, 5, 10_000), "#VALUE!", '"5 %" or "5 N"');
  });

  test("reads each maker's table in that maker's sense", () => {
    const [thk, thkRating] = data("THK BNF 2512-2.5", "stiffness_N_um", "dynamic_N");
    expectNear(stiffness("THK BNF 2512-2.5", 0.3 * thkRating), 0.8 * thk);
    expectNear(stiffness("Rexroth FEM-E-C 16x5Rx3-4", 100, "5%"), 280);
    const [double] = data("Rexroth FDM-E-C 40x10Rx6-6", "stiffness_N_um");
    expectNear(stiffness("Rexroth FDM-E-C 40x10Rx6-6", 100), double * Math.cbrt(0.7));
    // Rexroth prints 1120 N/µm for this nut at 7 %.
    expectNear(stiffness("Rexroth FDM-E-C 40x10Rx6-6", 100), 1120, 0.01);
  });

  test.each([
    [KGT, undefined],
    ["SFU1605", undefined],
    ["Rexroth FEM-E-C 16x5Rx3-4", undefined],
    ["R16-5T3-FSI", 400],
  ])("estimates %s with a preload of %p, and says so", (part, preload) => {
    const [staticN, ball] = data(part, "static_N", "ball_diameter_mm");
    const expected = ((preload ? 0.13 : 0.052) * staticN ** (2 / 3) * (preload ?? 900) ** (1 / 3)) / ball;
    expectNear(stiffness(part, 900, preload), expected);
    expect(rowsOf(part, 900, 500, ENDS, `preload=${preload ?? ""}`).nut_N_um.basis).toMatch("our estimate");
  });

  test("is the nut of SCREW.ACCURACY, for every kind of nut", () => {
    const nuts = catalogParts().filter(
      (part) => mechanismOf(part) === "ball" && part.static_N && part.root_mm,
    );
    holds(
      fc.property(
        fc.constantFrom(...nuts),
        between(20, 2e4),
        fc.constantFrom("", "4%", "700"),
        ({ part }, load, preload) => {
          expectNear(
            accuracy(part, load, 800, ENDS, `preload=${preload}`).nut_N_um,
            stiffness(part, load, preload || undefined),
          );
        },
      ),
    );
  });
});

test("SCREW.CLASS gives the coarsest class within the error", () => {
  const classes = [0.7, 0.3, 0.1, 0.04, 0.039].map((error) => call("SCREW.CLASS", error, 1000));
  expect(classes).toEqual(["C10", "C7", "C5", "C5", "C3"]);
  expect([0.2, 0.1, 0.05, 0.03, 0.011].map((error) => call("SCREW.CLASS", error, 1000, "ISO"))).toEqual([
    "T7",
    "T5",
    "IT5",
    "IT3",
    "IT1",
  ]);
  expectRefusal(call("SCREW.CLASS", "5 µm", 1000), "#N/A", "C3 allows 21 µm");
  expectRefusal(call("SCREW.CLASS", 0.3, 9000), "#N/A", "C7 allows 1500 µm");
});

describe("SCREW.ACCURACY", () => {
  test("puts shaft, nut, bearing and wind-up in series", () => {
    const found = accuracy(KGT, 2000, 800, ENDS, "support=THK BK12; mass=300");
    const expected = {
      shaft_N_um: 34.84,
      nut_N_um: 160,
      bearing_N_um: 88,
      windup_N_um: 109.3,
      total_N_um: 18.03,
      lost_motion_um: 291.8,
      frequency_Hz: 39.02,
    };
    for (const [name, value] of Object.entries(expected)) expectNear(found[name], value, 0.005);
    expect([found.lead_error_um, found.thermal_um, found.tilt_um, found.error_um]).toEqual(["", "", "", ""]);
  });

  test("with both ends fixed, the shaft counts four times, and bearing and wind-up twice", () => {
    const [one, both] = [ENDS, "fixed-fixed"].map((ends) =>
      accuracy(KGT, 2000, 800, ends, "bearing_stiffness=100"),
    );
    expect(["shaft_N_um", "bearing_N_um", "windup_N_um"].map((name) => both[name] / one[name])).toEqual([
      4, 2, 2,
    ]);
    expectNear(both.deflection_um, 2000 / both.shaft_N_um);
    expectRefusal(call("SCREW.ACCURACY", KGT, 2000, 800, "supported-supported"), "#VALUE!", "no axial load");
  });

  test("sums the play unless the axis positions from one side, and takes a class from the name", () => {
    const given = [500, 800, ENDS, "stroke=600; play=0.04"];
    const found = accuracy("SFU1605 C7", ...given);
    expectNear(found.error_um, 100 + found.deflection_um + 40);
    expectNear(
      accuracy("SFU1605 C7", 500, 800, ENDS, "stroke=600; one_sided").error_um,
      100 + found.deflection_um,
    );
  });

  test("leaves blank what it cannot know, and says why", () => {
    expect(rowsOf("SFU1605", 500, 800, ENDS, "class=C7")).toMatchObject({
      lost_motion_um: { value: "", basis: expect.stringContaining("option play") },
      error_um: { value: "" },
    });
    expect(rowsOf("Tr20x4", 500, 800, ENDS).total_N_um).toMatchObject({
      value: "",
      basis: expect.stringContaining("sliding nut"),
    });
    expect(rowsOf(KGT, 500, 800, ENDS, "support=HIWIN FK12").total_N_um.basis).toMatch("HIWIN FK12");
    expectRefusal(call("SCREW.ACCURACY", KGT, 500, 800, ENDS, "offset=100"), "#VALUE!", "tilt");
  });

  test("takes a ground screw's play from its class", () => {
    const play = (options) => accuracy("HIWIN R32-10K5-FSC ball 6.35", 500, 800, ENDS, options).play_um;
    expect(["", "class=C5", "class=C3"].map(play)).toEqual([25, 20, 10]);
  });
});

describe("the option preload", () => {
  const SINGLE = "Rexroth FEM-E-C 32x10Rx3.969-5";

  test.each([
    ["least", 1585],
    ["3%", 951],
    ["1.2 kN", 1200],
  ])("%p goes into life, play and drag", (preload, force) => {
    const given = [SINGLE, 2000, 100, 900, ENDS, `preload=${preload}; max_backlash=0; max_lost_motion=1`];
    expectNear(checkOf("life", ...given).limit, call("BALLSCREW.LIFE", 31_700, 2000, 600, 1, force));
    expect(checkOf("backlash", ...given).verdict).toBe("pass");
    expectNear(checkOf("lift-off", ...given).limit, 2.83 * force, 0.001);
    const peak = (options) =>
      Object.fromEntries(call("SCREW.MOTOR", SINGLE, 50, 300, 100, 0.1, options)).peak_torque_Nm;
    expect(peak(`preload=${preload}`) - peak("")).toBeGreaterThan(
      0.999 * call("BALLSCREW.DRAG", SINGLE, force),
    );
  });

  test("keeps a selection to nuts that their makers preload", () => {
    const parts = records("SCREW.SELECT", 500, 20, 900, ENDS, "maker=all; preload=3%; limit=2000").map(
      ({ part }) => part,
    );
    expect(parts).toContain(SINGLE);
    const forms = parts
      .filter((part) => !part.startsWith("Rexroth"))
      .map((part) => data(part, "nut_form")[0]);
    expect(forms.filter((form) => !/double|preloaded/.test(form))).toEqual([]);
    expect(call("SCREW.FIGURE", KGT, "assumed", 500, 20, 900, ENDS, "preload=3%")).toMatch(
      "lists no preload",
    );
  });
});

describe("support=any", () => {
  const figure = (part, name, ...args) => call("SCREW.FIGURE", part, name, ...args);

  test("takes the first paired unit that passes, and names it", () => {
    const unitAt = (load) =>
      figure("THK BTK 1605-2.6", "support", load, 20, 500, ENDS, "support=any; life=500");
    expect([unitAt(500), unitAt(4000)]).toEqual(["THK BK12", "Rexroth LAN R1590 110 00"]);
    expect(figure("THK BTK 1605-2.6", "assumed", 500, 20, 500, ENDS, "support=any")).toMatch(
      "support unit THK BK12",
    );
  });

  test("passes exactly where the screw passes on that unit", () => {
    holds(
      fc.property(between(100, 3e4), between(5, 300), between(300, 1500), (...given) => {
        const rows = call("SCREW.SELECT", ...given, ENDS, "use=pressing; support=any; limit=2");
        for (const [part] of Array.isArray(rows) ? rows.slice(1) : []) {
          const unit = figure(part, "support", ...given, ENDS, "use=pressing; support=any");
          expect(figure(part, "verdict", ...given, ENDS, `use=pressing; support=${unit}`)).toBe("pass");
        }
      }),
      25,
    );
  });

  test("does not check a screw that no unit is paired with", () => {
    expectRefusal(
      call("SCREW.UTILIZATION", "Tr30x6", 500, 5, 500, ENDS, "support=any"),
      "#N/A",
      "No maker pairs",
    );
    expect(call("SCREW.SUPPORT", "Tr30x6", 2000, 100)).toMatch(/20/);
  });

  test("trusts a maker's pairing over a root that we inferred", () => {
    const journal = (unit) =>
      checkOf("support journal", "SFU1204", 300, 33, 300, ENDS, `support=${unit}`).verdict;
    expect([journal("THK BK10"), journal("THK BK12")]).toEqual(["pass", "fail"]);
  });
});

describe("lost motion", () => {
  test("is that of SCREW.ACCURACY, and rejects a thin screw with play", () => {
    const check = checkOf("lost motion", KGT, 2000, 50, 800, ENDS, "support=THK BK12; max_lost_motion=50 µm");
    expectNear(check.demand, 0.2918, 0.005);
    expect([check.verdict, check.basis]).toEqual(["fail", expect.stringContaining("our estimate")]);
    expect(checkOf("lost motion", "Tr20x4", 200, 5, 500, ENDS, "max_lost_motion=1").verdict).toBe(
      "not checked",
    );
  });

  test("gives a small mill a preloaded screw of 20 to 32 mm", () => {
    const given = [1500, 50, 600, ENDS, "use=machining"];
    const best = call("SCREW.BEST", ...given);
    const unit = call("SCREW.FIGURE", best, "support", ...given);
    expect(data(best, "nominal_mm")[0]).toBeGreaterThan(19);
    expect(data(best, "nominal_mm")[0]).toBeLessThan(33);
    const found = accuracy(best, 1500, 600, ENDS, `preload=least; support=${unit}`);
    expect([found.play_um, found.lost_motion_um <= 50]).toEqual([0, true]);
  });

  test("low backlash finds a part", () => {
    expect(
      call("SCREW.BEST", 3000, 100, 800, ENDS, "use=positioning; process=any; max_backlash=0.01"),
    ).toEqual(expect.any(String));
  });
});

test("a figure that is meant in micrometres is not taken as millimetres", () => {
  for (const options of ["max_lost_motion=30", "play=20"])
    expectRefusal(call("SCREW.BEST", 1000, 50, 500, "fixed-supported", options), "#VALUE!", "µm");
  expectRefusal(call("SCREW.CLASS", 50, 1000), "#VALUE!", "µm");
});

test("an allowed error may have ±, and ISO's classes are DIN's", () => {
  expect([call("SCREW.CLASS", "±0.3", 1000), call("SCREW.CLASS", "+/-300 µm", 1000, "DIN")]).toEqual([
    "C7",
    "T7",
  ]);
});
