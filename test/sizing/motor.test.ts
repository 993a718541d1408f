import { call, expectNear, expectRefusal, records, spill } from "../support/call";

const G = 9.80665;
const motor = (...args) => Object.fromEntries(spill("SCREW.MOTOR", ...args));

/** The textbook's torque on a thread, F · d₂ / 2 · tan(α + ρ). A negative friction lowers. */
const threadTorque = (loadN, pitchDiameter, lead, friction) =>
  ((loadN * pitchDiameter) / 2000) *
  Math.tan(Math.atan(lead / Math.PI / pitchDiameter) + Math.atan(friction));

describe("a sliding screw on a lift", () => {
  // Slow and without a shaft's inertia, so that the ramps count for nothing.
  const lift = (part, more = "") => motor(part, 500, 1200, 1, 1, `incline=90; screw_inertia=0; ${more}`);
  const rms = (...torques) => Math.hypot(...torques) / Math.sqrt(torques.length);

  test("that locks needs no holding torque, and is driven down", () => {
    expect(motor("Tr30x6", 500, 1200, 25, 0.2, "incline=90; dwell=60").holding_torque_Nm).toBe(0);
    const [up, down] = [0.2, -0.2].map((friction) => threadTorque(500 * G, 27, 6, friction));
    expectNear(lift("Tr30x6", "dwell=1200").rms_torque_Nm, rms(up, 0, down, 0), 0.001);
  });

  test("that runs away is held and lowered with its back-driving torque", () => {
    const [up, back] = [0.2, -0.1].map((friction) => threadTorque(500 * G, 18, 20, friction));
    expectNear(lift("Tr20x20(P4)").holding_torque_Nm, back);
    expectNear(lift("Tr20x20(P4)").rms_torque_Nm, rms(up, back), 0.001);
  });

  test("does not lock where its given efficiency says so", () => {
    const efficiency = threadTorque(1, 27, 6, 0) / threadTorque(1, 27, 6, 0.03);
    expectNear(
      lift("Tr30x6", `efficiency=${efficiency}`).holding_torque_Nm,
      threadTorque(500 * G, 27, 6, -0.03),
    );
  });

  test("asks the same whether it starts down or up", () => {
    const [up, down] = [90, -90].map((incline) =>
      motor("Tr30x6", 500, 300, 25, 0.2, `incline=${incline}; dwell=5`),
    );
    expectNear(down.rms_torque_Nm, up.rms_torque_Nm);
    expectNear(down.peak_torque_Nm, up.peak_torque_Nm);
  });
});

describe("losses and several screws", () => {
  const axis = (more, mass = 50) =>
    motor(10, mass, 400, 200, 0.1, `efficiency=0.9; screw_inertia=2e-4; ${more}`);

  test("the idle torque adds at the screw, and only while it turns", () => {
    expectNear(
      axis("idle_torque=0.3; gear_ratio=2").peak_torque_Nm - axis("gear_ratio=2").peak_torque_Nm,
      0.15,
    );
    expect(axis("idle_torque=0.3; dwell=1").holding_torque_Nm).toBe(0);
    // It is all the torque of a long move without load: 10 s each way, and as long a pause.
    const idling = motor(
      10,
      1e-6,
      1000,
      100,
      1e-3,
      "efficiency=0.9; screw_inertia=0; idle_torque=0.3; dwell=10",
    );
    expectNear(idling.rms_torque_Nm, 0.3 / Math.SQRT2, 0.001);
  });

  test("a gear's losses spare the motor's own inertia", () => {
    const own = 1e-4 * 2000 * ((2 * Math.PI) / 10);
    expectNear(
      axis("gear_efficiency=80%; motor_inertia=1e-4").peak_torque_Nm,
      axis("").peak_torque_Nm / 0.8 + own,
    );
  });

  test("two screws are two axes of half the mass", () => {
    const [both, one] = [
      axis("screws=2; incline=90; idle_torque=0.1"),
      axis("incline=90; idle_torque=0.1", 25),
    ];
    for (const row of ["inertia_kgm2", "peak_torque_Nm", "rms_torque_Nm", "holding_torque_Nm"])
      expectNear(both[row], 2 * one[row]);
    expectNear(records("SCREW.MOTION", 50, 400, 200, 0.1, "screws=2; incline=90")[1].load_N, 25 * G);
    expectRefusal(call("SCREW.MOTIONCASE", 50, 400, 200, 0.1, "screws=1.5"), "#VALUE!", "whole number");
  });
});

test("a part's preload drag is that of its diameter and lead", () => {
  expectNear(
    call("BALLSCREW.DRAG", "KGT 16x5 FGR", 600),
    (0.05 * Math.sqrt((Math.PI * 16) / 5) * 600 * 5) / 2000 / Math.PI,
  );
});
