import { catalogParts } from "../../src/catalog/catalog";
import { Candidate } from "../../src/sizing/candidate";
import { call, expectRefusal, records } from "../support/call";

const SLOW = [50, 5] as const;
const REXROTH = "Rexroth FEM-E-C 16x5Rx3-4";

function checksAt(part, spanMm, options = "tension=TRUE") {
  return records("SCREW.CHECK", part, ...SLOW, spanMm, "fixed-fixed", options);
}

function figureAt(part, figure, spanMm) {
  return call("SCREW.FIGURE", part, figure, ...SLOW, spanMm, "fixed-fixed");
}

function hiwinGround(nominalMm) {
  return catalogParts().find(
    (part) => part.family === "hiwin" && part.process === "ground" && part.nominal_mm === nominalMm,
  )!.part;
}

test.each([
  [REXROTH, 2500, "Rexroth's p. 50"],
  ["Rexroth FEM-E-C 25x5Rx3-4", 2500, "Rexroth's p. 50"],
  ["Rexroth FEM-E-C 32x5Rx3.5-4", 5000, "Rexroth's p. 50"],
  [hiwinGround(14), 1410, "ground 16 mm"],
  [hiwinGround(15), 1410, "ground 16 mm"],
  [hiwinGround(38), 3800, "ground 40 mm"],
])("%s is inferred to end at %d mm, and says so", (part, limit, grounds) => {
  expect(checksAt(part, limit + 1).slice(-2)).toMatchObject([
    { check: "length", limit, verdict: "fail", basis: expect.stringContaining(grounds) },
    { check: "ends", limit, verdict: "fail" },
  ]);
  expect(checksAt(part, limit).at(-2)).toMatchObject({ check: "length", verdict: "pass", utilization: "" });
  expect(figureAt(part, "assumed", 500)).toContain(grounds);
});

test("a 16 mm Rexroth screw fails a span of 3 m", () => {
  expect(figureAt(REXROTH, "verdict", 3000)).toBe("fail");
});

// The longest printed lengths: HIWIN's peeled 16 and 20 mm, and Conti's bar.
test.each([
  ["SFU1605", 3700],
  ["SFU2005", 6300],
  ["1-5 Acme", 6000],
  ["Sq 25x5", 6000],
  ["T8x2", 6000],
])("%s, of unknown length, is not checked beyond %d mm", (part, limit) => {
  expect(checksAt(part, limit).at(-1)).toMatchObject({ check: "usual length", limit, verdict: "pass" });
  expect(checksAt(part, limit + 1).at(-1)).toMatchObject({
    verdict: "not checked",
    basis: expect.stringContaining(`above ${limit} mm`),
  });
});

test("no part passes a span beyond the 10 m at which the longest table ends", () => {
  const loadCase = { loadN: 1, speedMmS: 0.01, spanMm: 10_001, mounting: "fixed-fixed" } as const;
  const passing = catalogParts().filter((part) => new Candidate(part, { tension: true }).passes(loadCase));
  expect(passing.map(({ part }) => part)).toEqual([]);
});

test("at 5 m a screw wins that is made so long", () => {
  const options = "maker=HIWIN; process=ground; tension=TRUE";
  const best = call("SCREW.BEST", ...SLOW, 5000, "fixed-fixed", options);
  expect(call("CATALOG.GET", best, "max_length_mm")).toBeGreaterThan(5000);
  expectRefusal(call("SCREW.BEST", ...SLOW, 10_001, "fixed-fixed", "maker=trade; tension=TRUE"), "#N/A");
});

test("HIWIN's SFA10 has the speed limit of its own bearing", () => {
  const checks = records("SCREW.CHECK", "SFU1605", 100, 400, 300, "fixed-fixed", "support=HIWIN SFA10");
  expect(checks.find(({ check }) => check === "support speed")).toMatchObject({
    demand: 4800,
    limit: 4600,
    verdict: "fail",
  });
});
