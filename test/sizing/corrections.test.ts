import { checkScrew } from "../../src";
import { call, expectNear, expectRefusal, records } from "../support/call";

const BALL = "KGT 16x5 FGR RH 1 S";

function check(name, part, load, speed, span, options?, ownParts?) {
  const rows = records("SCREW.CHECK", part, load, speed, span, "fixed-supported", options, ownParts);
  return rows.find((row) => row.check === name);
}

const assumed = (part, options?) =>
  call("SCREW.FIGURE", part, "assumed", 100, 10, 500, "fixed-fixed", options);

describe("passes that were unsafe", () => {
  test("a steep thread's own torque counts in its stress", () => {
    expectNear(check("combined stress", "Tr20x20(P4)", 25_000, 5, 300).demand, 373, 0.002);
    expect(call("SCREW.UTILIZATION", "Tr20x20(P4)", 25_000, 5, 300, "fixed-supported")).toBeGreaterThan(2.4);
    for (const name of ["combined stress", "shaft stress"])
      expect(check(name, "Tr20x20(P4)", 25_000, 5, 300, "stress_limit=400 MPa")).toMatchObject({
        limit: 400,
        verdict: "pass",
      });
  });

  test("a short nut fails its flank pressure at the peak load", () => {
    const row = check("flank pressure", "Tr30x6", 1000, 10, 300, "nut=15; peak_load=55000");
    expect(row).toMatchObject({ limit: 15, verdict: "fail" });
    expectNear(row.demand, 55_000 / ((Math.PI * 27 * 15) / 2));
    expect(check("flank pressure", "Tr30x6", 55_000, 1, 300, "nut=15; pressure_limit=90").verdict).toBe(
      "pass",
    );
  });

  test("a stocky thread buckles by Johnson, and a slender one by Euler", () => {
    const row = check("buckling", "Tr26x5", 40_000, 1, 500);
    expect(row.verdict).toBe("fail");
    expectNear((3 * row.limit) / 40_000, 1.9, 0.03);
    expectNear(check("buckling", "Tr30x6", 100, 1, 2000).limit, (203_500 * 22.463 ** 4) / 2000 ** 2 / 3);
  });

  test("a ball screw keeps its maker's rule unless a yield is given", () => {
    const [euler, plastic] = [(203_500 * 13 ** 4) / 200 ** 2, (500 * Math.PI * 13 ** 2) / 4];
    expectNear(check("buckling", BALL, 100, 1, 200).limit, euler / 3);
    expectNear(
      check("buckling", BALL, 100, 1, 200, "yield=500").limit,
      (plastic - plastic ** 2 / 4 / euler) / 3,
    );
  });

  test.each([
    [100, "", "fail"],
    [142, "", "fail"],
    [143, "", "pass"],
    // WMH asks for an overrun of 4 leads.
    [721, "stroke=500", "fail"],
    [722, "stroke=500", "pass"],
  ])("a 142 mm nut on a span of %i with %p is a %s", (span, options, verdict) => {
    expect(check("nut fits", "R80-20K5-FSC", 40_000, 10, span, options).verdict).toBe(verdict);
  });

  test.each([
    [3000, "", "fail"],
    [2929, "", "fail"],
    [2928, "", "pass"],
    [2928, "end_length=100", "fail"],
    [3000, "end_length=0", "pass"],
    [3000, "on_request", "pass"],
  ])("the ends of a span of %i from a 3 m bar, with %p, are a %s", (span, options, verdict) => {
    expect(check("ends", "SGS 18/100", 10, 50, span, options).verdict).toBe(verdict);
  });

  test("a condition uses nothing up while it is met, and governs where it fails", () => {
    const figure = (name, span) => call("SCREW.FIGURE", "R80-20K5-FSC", name, 1000, 10, span, "fixed-fixed");
    expect(figure("utilization", 143)).toBeLessThan(0.1);
    expect([figure("verdict", 100), figure("governing", 100)]).toEqual(["fail", "nut fits"]);
    expectNear(figure("utilization", 100), 1.42, 1e-4);
    expectRefusal(call("SCREW.BEST", 10, 10, 5, "fixed-fixed"), "#N/A", "fails nut fits");
  });
});

test.each([
  ["Tr30x6", "pV", "load_factor=2", 2],
  ["Tr30x6", "flank pressure", "load_factor=2", 1],
  ["SGS 10/50", "permissible load", "load_factor=2", 2],
  ["SGS 10/50", "permissible load", "static_safety=1.5", 1.5],
  ["SGS 10/50", "peak load", "static_safety=1.5", 1.5],
])("%s: %s with %p is %d times as high", (part, name, options, factor) => {
  expectNear(
    check(name, part, 200, 50, 300, options).utilization,
    factor * check(name, part, 200, 50, 300).utilization,
  );
});

test("assumed names the defaults that flatter a result, and no option that was given", () => {
  expect(assumed(BALL)).toMatch(/90 % reliability.*load_factor 1/);
  expect(assumed("Tr30x6")).toMatch(/yield 300.*load_factor 1.*fi 1.*15 N\/mm².*wear life not calculated/);
  expect(assumed("SGS 10/50", "life=100")).toMatch(
    /load_factor 1; static safety 1.*wear life not calculated/,
  );
  expect(assumed("Tr30x6", "load_factor=1; fi=1; yield=300")).not.toMatch(/load_factor|fi 1|yield/);
  expect(assumed(BALL)).toMatch(/no higher peak.*no preload/);
  expect(assumed(BALL, "peak_load=200")).not.toContain("peak");
  expect(assumed("SFU1605")).toMatch(/no longest length.*second-hand/);
});

test("a name that leaves the wipers open is checked with its longest nut", () => {
  const lengths = records(
    "CATALOG.TABLE",
    "carry",
    "nut_length_mm",
    "nominal_mm=16; lead_mm=5; nut_type=FGR",
  );
  const longest = Math.max(...lengths.map(({ nut_length_mm }) => nut_length_mm));
  expect(check("nut fits", "KGT 16x5 FGR", 100, 10, 600, "stroke=100").demand).toBe(100 + longest);
});

test.each([
  ["Tr30x6", "static_safety=4; speed_factor=0.5; duty=1; fi=0.5", "static_safety, speed_factor, duty"],
  ["SGS 10/50", "static_safety=4; pv_limit=5; pressure_limit=2; nut=20", "pv_limit, pressure_limit, nut"],
  [BALL, "assembly=low; fi=shock; speed_factor=0.5", "assembly, fi"],
])("%s names the options among %p that it has no check for", (part, options, idle) => {
  const first = records("SCREW.CHECK", part, 100, 10, 500, "fixed-fixed", options)[0];
  for (const text of [assumed(part, options), first.basis])
    expect(text.split("without effect on this part: ")[1]).toBe(idle);
  expect(assumed(part)).not.toContain("without effect");
});

test("SCREW.CHECK says where figures are inferred, and where a length is not checked", () => {
  const [first] = records("SCREW.CHECK", "SFU1605", 100, 10, 500, "fixed-fixed");
  expect(first.basis).toMatch(/no longest length.*root = nominal − ball/);
});

test("a name that leaves the wipers open is checked with its longest nut, and keeps its part's own figure", () => {
  const given = { loadN: 100, speedMmS: 10, spanMm: 45, mounting: "fixed-fixed" } as const;
  const { part, verdict } = checkScrew("KGT 16x5 FGR", given);
  expect([part.nut_length_mm, verdict]).toEqual([call("CATALOG.GET", part.part, "nut_length_mm"), "fail"]);
  expect(checkScrew(part.part, given).verdict).toBe("pass");
});

test("a nut of unknown length passes as assumed, but a stroke cannot be checked with it", () => {
  const own = [
    ["part", "family", "nominal_mm", "lead_mm", "root_mm", "static_N"],
    ["P", "polymer", 10, 10, 8, 900],
  ];
  expect(call("SCREW.FIGURE", "P", "assumed", 10, 10, 300, 1, null, own)).toContain("length is not given");
  expect(check("nut fits", "P", 10, 10, 300, "stroke=100", own)).toMatchObject({
    verdict: "not checked",
    basis: expect.stringContaining("nut_length_mm"),
  });
});
