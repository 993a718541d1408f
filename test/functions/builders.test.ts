import { call, expectNear, expectRefusal, records } from "../support/call";

const motor = (...args) => Object.fromEntries(call("SCREW.MOTOR", ...args));

test.each([
  [["3mm", 500, 1, "6:1"], 1000],
  [[5, 200, 1, "40 : 16"], 100],
  [["8mm pitch leadscrew", 200, "1/16"], 400],
  [[2, "1.8°", 16], 1600],
  [[2, "0,9 deg", "1/8"], 1600],
])("SCREW.STEPS(%j) is %d", (args, steps) => {
  expectNear(call("SCREW.STEPS", ...args), steps);
});

test("a ratio that may be either way round, and a step that does not fill a turn, are errors", () => {
  expectRefusal(call("SCREW.STEPS", 5, 200, 1, "1:3"), "#VALUE!", "Write 3 where", "0.3333");
  expectRefusal(call("SCREW.STEPS", 5, "1.7°"), "#VALUE!", "whole number");
});

test.each(["0.5 m/s²", "500 mm/s^2", "500 mm/s2", "0.05099 g", "19.6850 in/s²"])(
  "%p serves as a ramp time",
  (ramp) => {
    const options = "process_load=90; efficiency=0.455; motor_inertia=0.000028; screw_length=150";
    const { peak_torque_Nm } = motor("T8x2", 7.5, 100, "3000 mm/min", ramp, options);
    expectNear(peak_torque_Nm, motor("T8x2", 7.5, 100, 50, 0.1, options).peak_torque_Nm, 1e-4);
    expectNear(peak_torque_Nm, 0.111, 0.01);
  },
);

test("rpm in French and Italian, and a torque as a seller prints it", () => {
  expect(["600 tr/min", "600 giri/min"].map((rpm) => call("SCREW.SPEED", 5, rpm))).toEqual([50, 50]);
  expectNear(call("SCREW.THRUST", 8, "4.2 kg/cm", 0.5), (2000 * Math.PI * 0.5 * 4.2 * 0.0980665) / 8);
});

describe("a stepper known only by its holding torque", () => {
  // Lifting 20 kg on a lead of 8 mm at η = 0.5 takes 0.5 N·m, and twice that with the reserve.
  const check = (holding, more = "") =>
    records(
      "SCREW.MOTORCHECK",
      8,
      20,
      300,
      10,
      1,
      [
        ["motor", "holding torque", "inertia"],
        ["A", holding, 5e-6],
      ],
      `incline=90; efficiency=0.5; screw_inertia=1e-6${more}`,
    )[0];

  test("fails where even that is too little, and is otherwise not checked", () => {
    expect(check("4.2 kg/cm")).toMatchObject({
      verdict: "fail",
      governing: "torque",
      utilization: expect.closeTo(2.43, 1),
    });
    expect(check(1.9)).toMatchObject({ verdict: "not checked", governing: "torque" });
  });

  test("has its inertia ratio checked only on request", () => {
    // (20 kg · (8 mm / 2π)² + 1e-6) / 5e-6 is 6.7.
    expect(check(1.9, "; max_inertia_ratio=5")).toMatchObject({
      verdict: "fail",
      governing: "inertia ratio",
    });
  });
});
