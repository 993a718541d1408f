import type { Literal } from "../../functions/declaration";
import { CONTI, EICHENBERGER_MAIN, THK } from "../../src/catalog/sources";

/** A figure that a maker printed, and the call that should meet it. The tests and docs/examples.md share these. */
export interface PublishedCase {
  readonly call: readonly [name: string, ...args: Literal[]];
  /** The row to take, where the function gives names and values. */
  readonly row?: string;
  readonly printed: number;
  /** Relative. */
  readonly within: number;
  readonly remark?: string;
}

const THK_AXIS = [
  40,
  80,
  1000,
  1000,
  0.15,
  "guide_friction=0.003; guide_drag=15; efficiency=0.9; screw_inertia=0.000148; motor_inertia=0.001; dwell=2.6",
];

/** By the place where they are printed. */
export const PUBLISHED_CASES: Readonly<Record<string, readonly PublishedCase[]>> = {
  [`${EICHENBERGER_MAIN}, p. 77`]: [
    { call: ["SCREW.RPM", "SGS 10/50", 200], printed: 240, within: 1e-9 },
    { call: ["SPEEDY.VC", "10/50", 200], printed: 7.53, within: 0.002 },
    { call: ["SPEEDY.FL", 7.53], printed: 0.85, within: 0.002 },
    { call: ["SPEEDY.FPER", "10/50", 200], printed: 1060, within: 0.001 },
  ],
  [`${CONTI}, bronze nut example`]: [
    { call: ["TRAP.PRESSURE", "FTN 30 AR", 1200], printed: 0.57, within: 0.01 },
    { call: ["TRAP.VST", "Tr30x6", "2.8 m/min"], printed: 39.6, within: 0.003 },
    {
      call: ["TRAP.PV", "FTN 30 AR", 1200, "2.8 m/min"],
      printed: 22.57,
      within: 0.01,
      remark: "The print rounds the pressure before it multiplies.",
    },
    {
      call: ["TRAP.PV", "HDL 30 AR", 1200, "2.8 m/min"],
      printed: 12.28,
      within: 0.02,
      remark: "The print rounds the pressure before it multiplies.",
    },
    { call: ["TRAP.PVADM", "A", 0.77], printed: 16.15, within: 0.002 },
  ],
  [`${CONTI}, plastic nut example`]: [
    { call: ["TRAP.AREA", "Tr40x7", 120], printed: 6880, within: 0.001 },
    {
      call: ["TRAP.PV", "FCS 40 AR", 1750, "10 m/min"],
      printed: 41,
      within: 0.02,
      remark: "The print rounds the pressure before it multiplies.",
    },
    { call: ["TRAP.PVADM", 35, 0.75, 0.8, 3.7], printed: 77.7, within: 0.001 },
  ],
  [`${CONTI}, plastic nut life example`]: [
    { call: ["TRAP.VST", "Tr28x10(P5)", "10 m/min"], printed: 80.7, within: 0.002 },
    { call: ["TRAP.PV", "FCS 28 BR", 450, "10 m/min"], printed: 10, within: 0.01 },
    { call: ["TRAP.LIFE", 10, 0.1, "FCS", 2], printed: 800, within: 1e-9 },
  ],
  [`${CONTI}, peak load example`]: [
    {
      call: ["SCREW.BUCKLING", "Tr30x6", 3000, "fixed-fixed", 2],
      printed: 5500,
      within: 0.05,
      remark: "Read off a graph that we replace with beam theory. The mounting is our inference.",
    },
  ],
  [`${CONTI}, critical speed example`]: [
    {
      call: ["TRAP.NPER", "Tr40x7", 3000, "fixed-fixed", 2.2],
      printed: 454,
      within: 0.05,
      remark: "Read off a graph that we replace with beam theory. The mounting is our inference.",
    },
  ],
  [`${CONTI}, torque example`]: [
    {
      call: ["TRAP.TORQUE", "Tr30x6", 10000],
      printed: 36.7,
      within: 0.012,
      remark: "The print works with η = 0.26, where we have 0.257.",
    },
    { call: ["TRAP.TORQUE", "Tr30x6", 10000, 0.2, 0.3, 0.5], printed: 71.6, within: 0.012 },
  ],
  [`${CONTI}, power example`]: [{ call: ["SCREW.POWER", 71.6, 600], printed: 4.5, within: 0.001 }],
  [`${CONTI}, screw table`]: [
    { call: ["SCREW.ANGLE", "Tr30x6"], printed: 4.05, within: 0.002 },
    { call: ["SCREW.EFFICIENCY", "Tr30x6", null, 0.1], printed: 0.41, within: 0.012 },
  ],
  [`${THK}, p. A-726`]: [
    {
      call: ["SCREW.BUCKLING", 17.5, 1100, "fixed-fixed", 2],
      printed: 15500,
      within: 0.02,
      remark: "THK's modulus is 206 GPa, and ours 210.",
    },
  ],
  [`${THK}, p. A-727`]: [
    { call: ["SCREW.NPER", 17.5, 1100, "fixed-supported"], printed: 2180, within: 0.01 },
    { call: ["BALLSCREW.NMAX", 20.75, 70000], printed: 3370, within: 0.002 },
  ],
  [`${THK}, p. A-728`]: [{ call: ["BALLSCREW.FSTAT", 13600, 2.5], printed: 5440, within: 1e-9 }],
  [`${THK}, p. A-729`]: [
    {
      call: ["BALLSCREW.FM", [[550, 17, -516, -550, -17, 516]], 1, [[75, 850, 75, 75, 850, 75]], "+"],
      printed: 225,
      within: 0.002,
    },
  ],
  [`${THK}, p. A-730`]: [
    { call: ["BALLSCREW.L10", 5400, 225, 1.5], printed: 4100000000, within: 0.002 },
    { call: ["BALLSCREW.LH", 5400, 225, 400, 1.5], printed: 171000, within: 0.003 },
  ],
  [`${THK}, p. A-731`]: [{ call: ["BALLSCREW.LKM", 5400, 225, 40, 1.5], printed: 164000, within: 0.002 }],
  [`${THK}, p. A-732`]: [{ call: ["SCREW.EXPANSION", 1000, 5], printed: 0.06, within: 1e-9 }],
  [`${THK}, p. A-714`]: [
    {
      call: ["SCREW.STIFFNESS", 21.9, 700, "fixed-supported"],
      printed: 111,
      within: 0.02,
      remark: "THK's modulus is 206 GPa, and ours 210.",
    },
  ],
  [`${THK}, p. A-836`]: [
    { call: ["SCREW.EFFICIENCY", 18, 4, 0.2], printed: 0.257, within: 0.003 },
    { call: ["SCREW.THRUST", 4, 19.6, 0.25], printed: 7700, within: 0.001 },
  ],
  [`${THK}, p. A-849`]: [{ call: ["SCREW.BACKTORQUE", 60, 980, 0.67], printed: 6.27, within: 0.001 }],
  [`${THK}, p. A-733`]: [
    { call: ["SCREW.MOTOR", ...THK_AXIS], row: "peak_torque_Nm", printed: 4.73, within: 0.005 },
  ],
  [`${THK}, p. A-734`]: [
    { call: ["SCREW.MOTOR", ...THK_AXIS], row: "rms_torque_Nm", printed: 1.305, within: 0.005 },
  ],
};
