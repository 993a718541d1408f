import { call, expectNear, expectRefusal } from "../support/call";

const { PI, cos } = Math;
const _ = undefined;

/** The textbooks' form without angles, in N·m for 1 N: d/2 · (π·µ·d·sec β ± l) / (π·d ∓ µ·l·sec β). */
function threadTorque(d, lead, mu, flankDeg, sign = 1) {
  const friction = mu / cos((flankDeg * PI) / 180);
  return ((d / 2000) * (PI * friction * d + sign * lead)) / (PI * d - sign * friction * lead);
}

test.each([
  [["TRAP.RAISE", "Tr30x6", 1000], 1000 * threadTorque(27, 6, 0.2, 15)],
  [["TRAP.RAISE", "Tr30x6", 1000, 0.1, 40], 1000 * threadTorque(27, 6, 0.1, 15) + 2],
  [["TRAP.RAISE", "Tr30x6", 1000, 0.1, 0, 0], 1000 * threadTorque(27, 6, 0.1, 15)],
  [["TRAP.LOWER", "Tr8x8(P2)", 100, 0.1], 100 * threadTorque(7, 8, 0.1, 15, -1)],
  [["TRAP.LOWER", "Tr30x6", 1000, 0.1, "4 cm", 0.05], 1000 * threadTorque(27, 6, 0.1, 15, -1) + 1],
  [["TRAP.LOAD", "Tr30x6", 10, 0.1, 40], 10 / (threadTorque(27, 6, 0.1, 15) + 0.002)],
  [["TRAP.EFFICIENCY", "Tr30x6", _, 40], 0.006 / (2 * PI * (threadTorque(27, 6, 0.2, 15) + 0.004))],
  [["TRAP.SHEAR", "HDL 30 AR", 9000], 18000 / (PI * 30 * 90)],
  [["TRAP.SHEAR", "Tr8x2", 900, 15, "screw"], 1800 / (PI * 5.5 * 15)],
  [["SCREW.STRESS", 20, -100 * PI, -PI, "von mises"], Math.sqrt(1 + 3 * 4)],
  [["SCREW.STRESS", 20, 600 * PI, 2 * PI, "shear"], 5],
  [["SCREW.STRESS", 20, 600 * PI, 2 * PI, "principal"], 8],
  [["SCREW.INERTIA", "SGS 6/25", 1000], (7850 * PI * ((7.4 + 6.3) / 2000) ** 4) / 32],
  [["SCREW.SAG", 13, 1000, 3], (5 * 7850e-9 * 9.80665 * 16e12) / (384 * 210000 * 13 ** 2)],
  [["SCREW.STEPS", "Tr12x3"], 3200 / 3],
  [["SCREW.STEPS", "10 tpi", 400, 8, 2], 6400 / 2.54],
  // Johnson's parabola for a short shaft, and Euler's load with no cap for a long one.
  [["SCREW.BUCKLING", 10, 100, 3, 2, 300], (7500 * PI * (1 - (7500 * PI) / 406800)) / 2],
  [["SCREW.BUCKLING", 10, 200, 3, 1.5, "1000 MPa"], 25425 / 1.5],
  [["TRAP.NUTLENGTH", "Tr30x6", 50000, 0.1, 21], 50000 / 15 / (13.5 * PI)],
  [["TRAP.NUTLENGTH", "Tr30x6", 50000, 0.1, 21, 25], 2000 / (13.5 * PI)],
  [["SCREW.TOLERANCE", "C5", 100], 18],
  [["SCREW.TOLERANCE", "c3", 6300], 90],
  [["SCREW.TOLERANCE", "C7", 900], 150],
  [["SCREW.TOLERANCE", "IT5", 100], 23],
  [["SCREW.NPER", 10, 1000, "BK + BF", 1], 1900],
  [["SCREW.NPER", 10, 1000, "FF12/FK12", 1], 1900],
  [["SCREW.NPER", 10, 1000, "BK12 and BK12", 1], 2760],
  [["SCREW.NPER", 10, 1000, "EK10-free", 1], 430],
])("%j", ([name, ...args], expected) => expectNear(call(name, ...args), expected));

test("a blank collar friction that arrives as 0 does not drop the collar", () => {
  expectRefusal(call("TRAP.RAISE", "Tr30x6", 1000, 0.1, 40, 0), "#VALUE!", "collar_friction", "blank");
});

test("a thread that jams gives no torque", () => {
  expectRefusal(call("TRAP.RAISE", "Tr8x40(P2)", 1000, 0.9), "#N/A", "steep");
});

test("one support unit alone is no mounting", () => {
  expectRefusal(call("SCREW.NPER", 10, 1000, "BK12"), "#VALUE!", "fixed-supported");
});
