import { PUBLISHED_CASES } from "../../scripts/docs/published-cases";
import { ourResult } from "../../scripts/docs/published-examples";
import { partsOfFamily } from "../../src";
import { call, expectNear, records } from "../support/call";

describe.each(PUBLISHED_CASES.flatMap(({ cases }) => Object.entries(cases)))("%s", (_, cases) => {
  test.each(cases.map((each) => [each.call[0], each.printed, each] as const))(
    "%s gives %p",
    (_, printed, each) => {
      expectNear(ourResult(each), printed, each.within);
    },
  );
});

describe("Conti's screw table", () => {
  const threads = partsOfFamily("trap");

  test.each(threads.map((thread) => [thread.part, thread] as const))(
    "%s has the printed angle and efficiencies",
    (name, thread) => {
      const [degrees, minutes] = String(thread.printed_lead_angle).match(/\d+/g)!.map(Number);
      // The print cuts some figures off rather than rounding them, so it is good to one in its last digit.
      expect(Math.abs(call("SCREW.ANGLE", name) * 60 - (degrees * 60 + minutes))).toBeLessThan(1.5);
      expect(
        Math.abs(call("SCREW.EFFICIENCY", name, undefined, 0.1) - Number(thread.efficiency_f01)),
      ).toBeLessThan(0.01);
      expect(Math.abs(call("SCREW.EFFICIENCY", name) - Number(thread.efficiency_f02))).toBeLessThan(0.01);
    },
  );
});

test.each([
  ["speedy", 0.5, 0.75],
  ["rondo", 0.3, 0.5],
] as const)("the inferred friction puts %s near Eichenberger's printed efficiencies", (family, low, high) => {
  const efficiencies = partsOfFamily(family).map(({ part }) => call("SCREW.EFFICIENCY", part));
  expect(Math.abs(Math.min(...efficiencies) - low)).toBeLessThan(0.05);
  expect(Math.abs(Math.max(...efficiencies) - high)).toBeLessThan(0.05);
});

test("THK's printed peak torque of 4.73 N·m overloads a servo that gives 3.8", () => {
  const motors = [
    ["motor", "rated_torque_Nm", "peak_torque_Nm", "max_rpm", "inertia_kgm2"],
    ["A", 1.27, 3.8, 3000, 0.001],
    ["B", 2.4, 7.2, 3000, 0.001],
  ];
  const options = "guide_friction=0.003; guide_drag=15; efficiency=0.9; screw_inertia=0.000148; dwell=2.6";
  expectNear(
    records("SCREW.MOTORCHECK", 40, 80, 1000, 1000, 0.15, motors, options)[0].utilization,
    1.242,
    0.005,
  );
});
