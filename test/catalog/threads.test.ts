import { call, expectNear, expectRefusal, records } from "../support/call";

const INCH = 25.4;
const get = (part, field) => call("CATALOG.GET", part, field);

test.each([
  // Pitch diameter and greatest root in inches, as size tables print them.
  ["1/4-16 Acme", 0.2188, 0.1775],
  ["3/8-12 Acme", 0.3333, 0.2817],
  ["1/2-10 Acme", 0.45, 0.38],
  ["1 1/4-5 Acme", 1.15, 1.03],
  ["5-2 Acme", 4.75, 4.48],
  ["5/16-14 Stub Acme", 0.2911, 0.2596],
  ["1-5 Stub Acme LH", 0.94, 0.86],
  ["Sq 32x8(P4)", 30 / INCH, 28 / INCH],
])("%s has its basic dimensions", (name, pitchDiameter, root) => {
  expect(get(name, "part")).toBe(name);
  expectNear(get(name, "pitch_diameter_mm"), pitchDiameter * INCH, 3e-4);
  expectNear(get(name, "root_mm"), root * INCH, 3e-4);
});

test("starts multiply the lead and leave the thread's form alone", () => {
  expect(["lead_mm", "starts", "root_mm"].map((field) => get("3/8-8 Acme 4 start", field))).toEqual([
    12.7, 4, 5.842,
  ]);
});

test("a stub thread bears on 0.3 of its pitch", () => {
  expectNear(call("TRAP.AREA", "1-5 Acme", 50), Math.PI * 0.9 * INCH * 0.5 * 50);
  expectNear(call("TRAP.AREA", "1-5 Stub Acme", 50), Math.PI * 0.94 * INCH * 0.3 * 50);
  expectNear(call("TRAP.SHEAR", "1-5 Stub Acme", 1000, 50), 2000 / (Math.PI * INCH * 50));
});

test("TRAP functions need no noun for an inch thread", () => {
  expect(call("TRAP.RAISE", "1/2-10", 1000)).toBe(call("TRAP.RAISE", "1/2-10 Acme", 1000));
});

test.each([
  ["Sq 20x20", "needs its pitch"],
  ["Sq 32x9(P4)", "whole multiple"],
  ["1/4-2 Acme", "no root"],
  ["1/2-10 Acme HDL", "nut"],
])("%s has no torque", (name, cause) => expectRefusal(call("TRAP.RAISE", name, 100), "#N/A", cause));

test("Conti's nuts fit Tr threads alone", () => {
  expectRefusal(call("TRAP.PRESSURE", "Sq 30x6", 100, "HDL"), "#VALUE!", "Tr threads");
});

test("they are sized as Tr threads are, and selected only where their family is asked for", () => {
  const checksOf = (name) => records("SCREW.CHECK", name, 2000, 5, 500, "fixed-supported");
  const pressure = checksOf("1-5 Stub Acme").find(({ check }) => check === "flank pressure");
  expectNear(pressure.demand, 2000 / (Math.PI * 0.94 * INCH * 0.3 * 3 * INCH));
  const selected = (options) => records("SCREW.SELECT", 2000, 5, 500, "fixed-supported", options);
  expect(selected("family=acme")[0]).toMatchObject({
    part: expect.stringContaining("Acme"),
    assumed: expect.stringContaining("computed root"),
  });
  expect(selected("family=square")[0].part).toMatch(/^Sq /);
  expect(selected("use=adjusting; limit=500").map(({ maker }) => maker)).not.toContain("standard");
});

test("they are listed, found and replaced", () => {
  expect(records("CATALOG.TABLE", "acme")).toHaveLength(46);
  expect(records("CATALOG.SEARCH", "stub acme")[0].part).toBe("1/4-16 Stub Acme");
  const [stub, ...others] = records("CATALOG.SIMILAR", "1/2-10 Acme", 3);
  expect(stub).toMatchObject({ part: "1/2-10 Stub Acme", differences: "Stub Acme form" });
  for (const { part } of others) expect(part).toMatch(/^Tr|Acme/);
  expect(records("CATALOG.SIMILAR", "Tr20x4", 30).map(({ maker }) => maker)).not.toContain("standard");
});

test("they are ordered by their length, and priced by their own rows", () => {
  const list = [
    ["item", "unit", "price"],
    ["3/8-12 Acme", "m", 20],
    ["3/8-12 Acme nut", "piece", 7],
  ];
  const code = call("ORDER.CODE", "3/8-12 Acme", 500);
  expect([code, call("QUOTE.PRICE", code, 1, list)]).toEqual(["3/8-12 Acme L=500", 17]);
  for (const other of ["3/8-12 Stub Acme", "3/8-12 Acme 2 start"])
    expectRefusal(call("QUOTE.PRICE", `${other} L=500`, 1, list), "#N/A", other);
});
