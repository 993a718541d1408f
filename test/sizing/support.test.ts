import { FIXED_UNITS, FLOATING_UNITS, readSupportUnit, unitName } from "../../src/sizing/bearings/units";
import { call, expectRefusal, records } from "../support/call";

const support = (...args) => call("SCREW.SUPPORT", ...args);

test("every unit is physically sound, and its name leads back to it", () => {
  expect([FIXED_UNITS.length, FLOATING_UNITS.length]).toEqual([73, 22]);
  for (const unit of [...FIXED_UNITS, ...FLOATING_UNITS])
    expect(unit.journalMm).toBeLessThanOrEqual(unit.screwsMm[0]);
  for (const unit of FIXED_UNITS) {
    expect(unit.permissibleN ?? unit.staticN).toBeGreaterThan(unit.dynamicN / 3);
    expect(readSupportUnit("support", unitName(unit))).toBe(unit);
  }
});

test("a name needs its maker only where makers share it", () => {
  const names = ["bk 12", "HIWIN EK8", "Bosch Rexroth LAN R1590 110 00"];
  expect(names.map((name) => unitName(readSupportUnit("support", name)))).toEqual([
    "THK BK12",
    "HIWIN EK08",
    "Rexroth LAN R1590 110 00",
  ]);
  expect(() => readSupportUnit("support", "FK12")).toThrow("HIWIN FK12 or THK FK12");
  expect(() => readSupportUnit("support", "BF12")).toThrow("floating");
});

describe("SCREW.SUPPORT", () => {
  test("takes the next unit just above the permissible load", () => {
    // THK permits 5850 N on a BK17, and pairs the BK20 with 25 mm too.
    expect([5850, 5851].map((load) => support("R25-5T4-FSI", load, 1, 100, "THK"))).toEqual([
      "THK BK17",
      "THK BK20",
    ]);
  });

  test("keeps to C₀ / 4 where no permissible load is printed", () => {
    expect(support("KGT 16x5 FGR", 18800 / 4, 1, 100, "Bosch Rexroth")).toBe("Rexroth LAN R1590 110 00");
    // The next is made for 20 mm, and has a C₀ of 24,700 N.
    expect(support("KGT 16x5 FGR", 4701, 1, 100, "Rexroth")).toBe("Rexroth LAN R1590 112 00");
    expectRefusal(support("KGT 16x5 FGR", 6176, 1, 100, "Rexroth"), "#N/A", "static load");
    expectRefusal(support("KGT 16x5 FGR", 100, 1, 100, "Rexroth", 6176), "#N/A", "static load");
  });

  test("keeps to the life", () => {
    const load = 6660 / Math.cbrt((60 * 1200 * 20000) / 1e6);
    expect(support("KGT 16x5 FGR", 0.999 * load, 1200, undefined, "THK")).toBe("THK BK12");
    expectRefusal(support("KGT 16x5 FGR", 1.001 * load, 1200, undefined, "THK"), "#N/A", "THK BK12", "life");
  });

  test("keeps to a printed speed, and to the root", () => {
    // The paired unit ends at 4600 rpm, and the one for 12 mm at 6800.
    expect(support("KGT 16x5 FGR", 100, 4700, 100, "Rexroth")).toBe("Rexroth LAN R1590 106 00");
    expectRefusal(support("KGT 16x5 FGR", 100, 6900, 100, "Rexroth"), "#N/A", "6800 rpm");
    // The root of Tr16x4 is under 12 mm.
    expect(support("Tr16x4", 100, 100, 100, "THK")).toBe("THK BK10");
  });

  test("takes the thinnest journal of any maker, and of equal ones the screw's own maker's", () => {
    // For 16 mm, HIWIN and Rexroth have a journal of 10 mm, and THK one of 12 mm.
    expect(support("THK BTK 1605-2.6", 300, 1200)).toBe("HIWIN EK10");
    expect(support("Rexroth FEM-E-C 16x5Rx3-4", 300, 1200)).toBe("Rexroth LAN R1590 110 00");
  });

  test("follows a pairing by lead, where the lead is listed", () => {
    expect(support("Tr40x7", 500, 100, undefined, "Rexroth")).toBe("Rexroth LAN R1590 225 30");
    expect(
      ["R40-5T6-FSI", "R40-10T4-FSI"].map((part) => support(part, 500, 500, undefined, "Rexroth")),
    ).toEqual(["Rexroth LAN R1590 130 00", "Rexroth LAN R1590 225 30"]);
  });

  test("takes the nearest diameter's unit where none is paired, and says so where none fits", () => {
    expect(support("Tr30x6", 500, 100)).toBe("THK BK20");
    expectRefusal(support("SGS 4/10", 10, 100), "#N/A", "journal");
  });

  test("names a unit that passes as the option support", () => {
    const unit = support("KGT 20x10 FGR", 1500, 600);
    const checks = records(
      "SCREW.CHECK",
      "KGT 20x10 FGR",
      1500,
      100,
      500,
      "fixed-supported",
      `support=${unit}`,
    );
    expect(
      new Set(checks.filter(({ check }) => check.startsWith("support")).map(({ verdict }) => verdict)),
    ).toEqual(new Set(["pass"]));
  });
});
