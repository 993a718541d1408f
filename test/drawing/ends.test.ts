import { threadMinorDiameter } from "../../src/drawing/contour";
import { attempt, ScrewSheetError } from "../../src/errors";
import { MAKERS } from "../../src/makers";
import { endOf } from "../../src/sizing/bearings/ends";
import { FIXED_UNITS, FLOATING_UNITS, unitName } from "../../src/sizing/bearings/units";
import { call, expectRefusal } from "../support/call";

test.each([
  // THK, pp. B-768–B-773: the total is E + F, the seat E − S, and the groove stands at F − G.
  ["THK BK12", "total_mm", 54],
  ["THK BK12", "thread", "M12x1"],
  ["bk 12", "Seat len mm", 25],
  ["THK EK12", "total_mm", 51],
  ["THK BF12", "groove_at_mm", 8],
  ["THK BF20", "total_mm", 16],
  ["THK FF20", "total_mm", 19],
  ["THK BK12", "wrench_flats_mm", 13],
  // HIWIN, pp. 60–62.
  ["HIWIN EK12", "total_mm", 59],
  ["HIWIN EK8", "drive_fit", "j6"],
  ["HIWIN SFA10", "thread", "M10x0.75"],
  ["HIWIN SFA40", "seat_fit", "h5"],
  ["HIWIN WBK40DFF", "total_mm", 202],
  // Rexroth, p. 72.
  ["Bosch Rexroth LAN R1590 110 00", "total_mm", 50],
  ["LAN R1590 230 30", "total_mm", 130],
  ["LAN R1590 120 00", "key_len_mm", 28],
])("%s has the %s %s", (unit, field, expected) => {
  expect(call("SCREW.END", unit, field)).toBe(expected);
});

test("the part decides where ends differ by screw", () => {
  const flats = (part?) => call("SCREW.END", "THK FK15", "wrench_flats_mm", part);
  expect([flats("SFU2005"), flats("SFU2505")]).toEqual([16, 18]);
  expectRefusal(flats(), "#VALUE!", "Give the part");
  expectRefusal(flats("SFU3205"), "#N/A", "not for 32");
});

test("the overall length is the span and both ends", () => {
  expect(call("SCREW.LENGTH", 800, "THK BK12", "THK BF12")).toBe(865);
  expect(call("SCREW.LENGTH", "0.8 m", "THK BK12")).toBe(854);
  expect(call("SCREW.LENGTH", 800, "THK BK12", "HIWIN EK12")).toBe(800 + 54 + 59);
});

test.each([
  [["SCREW.END", "EK12", "total_mm"], "#VALUE!", "differs by maker"],
  [["SCREW.END", "THK EF8", "total_mm"], "#N/A", "no shaft end for EF8"],
  [["SCREW.END", "THK BK13", "total_mm"], "#N/A", "no such support unit"],
  [["SCREW.END", "THK BF12", "thread"], "#N/A", "has no thread"],
  [["SCREW.END", "THK BK12", "totl_mm"], "#VALUE!", "nearest is total_mm"],
  [["SCREW.END", "THK BK20", "total_mm", "SFU1605"], "#N/A", "cannot be turned"],
  [["SCREW.END", "LAN R1590 106 00", "total_mm", "KGT 8x2 FGR"], "#N/A", "friction-welds"],
  [["SCREW.LENGTH", 800, "THK BF12", "THK BK12"], "#VALUE!", "floating"],
])("%j is refused", ([name, ...args], code, cause) => {
  expectRefusal(call(name, ...args), code, cause);
});

test("every unit has an end with its own bore, but THK's smallest floating ones", () => {
  const units = [...FIXED_UNITS, ...FLOATING_UNITS];
  const lacking = units.filter((unit) => attempt(() => endOf(unit)) instanceof ScrewSheetError);
  expect(lacking.map(unitName).sort()).toEqual(["THK EF6", "THK EF8", "THK FF6"]);
  for (const unit of units.filter((each) => !lacking.includes(each))) {
    const role = FIXED_UNITS.includes(unit as any) ? "fixed" : "floating";
    expect(endOf(unit)).toMatchObject({ seat_dia_mm: unit.journalMm, role });
  }
});

test("every end makes geometric sense, and is for a unit that we list", () => {
  const faults: string[] = [];
  for (const { shaftEnds, supportUnits } of MAKERS) {
    for (const end of shaftEnds?.() ?? []) {
      const listed = [...supportUnits.fixed, ...supportUnits.floating].map((unit) => unit.designation);
      const rules = {
        listed: end.units.every((unit) => listed.includes(unit)),
        ...(end.role === "fixed"
          ? {
              threadOnSeat: end.thread.startsWith(`M${end.seat_dia_mm}x`),
              nutPassesJournal: end.drive_dia_mm < threadMinorDiameter(end),
              keyFits:
                !end.key_len_mm || (end.key_len_mm < end.drive_len_mm && end.key_width_mm < end.key_len_mm),
              keyLeavesCore:
                !end.key_len_mm || Math.max(end.key_depth_mm, end.key_width_mm) < end.drive_dia_mm / 2,
              flatsCut:
                !end.flat_size_mm ||
                (end.flat_size_mm < end.drive_dia_mm && end.flat_len_mm < end.drive_len_mm),
            }
          : {
              grooveCuts: end.groove_dia_mm < end.seat_dia_mm && end.groove_dia_mm > 0.9 * end.seat_dia_mm,
              grooveLeavesLand: end.groove_at_mm + end.groove_width_mm + 1 < end.total_mm,
            }),
      };
      for (const [rule, holds] of Object.entries(rules)) if (!holds) faults.push(`${end.units}: ${rule}`);
    }
  }
  expect(faults).toEqual([]);
});
