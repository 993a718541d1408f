import { THK } from "../../../src/catalog/tables/sources";
import type { Cases } from "./case";

const THK_AXIS = [
  40,
  80,
  1000,
  1000,
  0.15,
  "guide_friction=0.003; guide_drag=15; efficiency=0.9; screw_inertia=0.000148; motor_inertia=0.001; dwell=2.6",
];

export const THK_CASES: Cases = {
  [`${THK}, p. A-666`]: [
    { call: ["SCREW.ANGLE", 33, 10], printed: 5.5, within: 0.0093 },
    { call: ["SCREW.TORQUE", 10, 14.7, 0.32], printed: 0.073, within: 0.007 },
  ],
  [`${THK}, p. A-689`]: [{ call: ["BALLSCREW.DRAG", 41.75, 3000, 10], printed: 0.865, within: 0.005 }],
  [`${THK}, p. A-714`]: [
    {
      call: ["SCREW.STIFFNESS", 21.9, 700, "fixed-supported"],
      printed: 111,
      within: 0.02,
      remark: "THK's modulus is 206 GPa, and ours 210.",
    },
    {
      call: ["SCREW.ACCURACY", "THK BNF 2512-2.5", 1500, 700, "fixed-supported", "stroke=600"],
      row: "deflection_um",
      printed: 11.6,
      within: 0.02,
      remark: "The same.",
    },
  ],
  [`${THK}, p. A-725`]: [
    {
      call: ["SCREW.MOTION", 80, 1000, 1000, 0.15, "guide_friction=0.003; guide_drag=15"],
      row: "out: accelerate",
      column: "load_N",
      printed: 550,
      within: 0.005,
    },
    {
      call: ["SCREW.MOTION", 80, 1000, 1000, 0.15, "guide_friction=0.003; guide_drag=15"],
      row: "back: accelerate",
      column: "load_N",
      printed: -550,
      within: 0.005,
    },
  ],
  [`${THK}, p. A-726`]: [
    {
      call: ["SCREW.BUCKLING", 17.5, 1100, "fixed-fixed", 2],
      printed: 15500,
      within: 0.02,
      remark: "THK's modulus is 206 GPa, and ours 210.",
    },
    { call: ["SCREW.RPM", 60, "1 m/s"], printed: 1000, within: 0.005 },
  ],
  [`${THK}, p. A-727`]: [
    { call: ["SCREW.NPER", 17.5, 1100, "fixed-supported"], printed: 2180, within: 0.01 },
    { call: ["BALLSCREW.NMAX", 20.75, 70000], printed: 3370, within: 0.002 },
  ],
  [`${THK}, p. A-728`]: [
    { call: ["BALLSCREW.FSTAT", 13600, 2.5], printed: 5440, within: 1e-9 },
    {
      call: ["SCREW.MOTION", 80, 1000, 1000, 0.15, "guide_friction=0.003; guide_drag=15"],
      row: "out: accelerate",
      column: "travel_mm",
      printed: 75,
      within: 0.0068,
    },
  ],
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
    { call: ["BALLSCREW.LH", 6600, 225, 400, 1.5], printed: 311000, within: 0.005 },
    { call: ["BALLSCREW.LH", 11800, 225, 267, 1.5], printed: 2670000, within: 0.005 },
    { call: ["BALLSCREW.LH", 14500, 225, 267, 1.5], printed: 4950000, within: 0.005 },
  ],
  [`${THK}, p. A-731`]: [{ call: ["BALLSCREW.LKM", 5400, 225, 40, 1.5], printed: 164000, within: 0.002 }],
  [`${THK}, p. A-732`]: [
    { call: ["SCREW.EXPANSION", 1000, 5], printed: 0.06, within: 1e-9 },
    {
      call: [
        "SCREW.ACCURACY",
        "THK WTF 2040-2",
        1,
        1100,
        "fixed-supported",
        "stroke=1000; class=C7; warming=5; offset=150; tilt=10 arcsec; one_sided=TRUE",
      ],
      row: "error_um",
      printed: 234,
      within: 0.002,
    },
  ],
  [`${THK}, p. A-733`]: [
    { call: ["SCREW.MOTOR", ...THK_AXIS], row: "peak_torque_Nm", printed: 4.73, within: 0.005 },
    { call: ["SCREW.INERTIA", 20, 1200], printed: 0.000148, within: 0.005 },
  ],
  [`${THK}, p. A-734`]: [
    { call: ["SCREW.MOTOR", ...THK_AXIS], row: "rms_torque_Nm", printed: 1.305, within: 0.005 },
  ],
  [`${THK}, p. A-739`]: [
    {
      call: ["SCREW.MOTION", 50, 600, 300, 0.2, "incline=90; guide_drag=20"],
      row: "out: constant speed",
      column: "load_N",
      printed: 510,
      within: 0.005,
    },
    {
      call: ["SCREW.MOTION", 50, 600, 300, 0.2, "incline=90; guide_drag=20"],
      row: "back: constant speed",
      column: "load_N",
      printed: 470,
      within: 0.005,
    },
  ],
  [`${THK}, p. A-740`]: [{ call: ["SCREW.RPM", 10, "0.3 m/s"], printed: 1800, within: 0.005 }],
  [`${THK}, p. A-742`]: [{ call: ["BALLSCREW.L10", 9800, 492, 1.5], printed: 2340000000, within: 0.005 }],
  [`${THK}, p. A-743`]: [{ call: ["SCREW.TORQUE", 10, 470, 0.9], printed: 0.83, within: 0.005 }],
  [`${THK}, p. A-835`]: [
    { call: ["SCREW.RPM", "Tr32x6", "3 m/min"], printed: 500, within: 0.005 },
    { call: ["TRAP.VST", "Tr32x6", "3 m/min"], printed: 45.6, within: 0.002 },
  ],
  [`${THK}, p. A-836`]: [
    { call: ["SCREW.EFFICIENCY", 18, 4, 0.2], printed: 0.257, within: 0.003 },
    { call: ["SCREW.THRUST", 4, 19.6, 0.25], printed: 7700, within: 0.001 },
  ],
  [`${THK}, p. A-848`]: [{ call: ["SCREW.RPM", 73.3, "10 m/min"], printed: 136, within: 0.005 }],
  [`${THK}, p. A-849`]: [
    { call: ["SCREW.BACKTORQUE", 60, 980, 0.67], printed: 6.27, within: 0.001 },
    {
      call: ["SCREW.EFFICIENCY", 19.1, 60, 0.15],
      printed: 0.74,
      within: 0.0069,
      remark: "45° lead angle; the diameter is ours.",
    },
  ],
};

/** HIWIN prints kgf, and a printed figure here is in N. */
const KGF = 9.80665;
const HIWIN_NUT = ["BALLSCREW.STIFFNESS", "74 kgf/µm", "700 kgf", "250 kgf", "5370 kgf"] as const;
const REXROTH_CYCLE = [[[50_000, 25_000, 8000, 2000]], [[10, 30, 100, 1000]], [[6, 22, 47, 25]]];

export const OTHER_MAKERS: Cases = {
  "HIWIN S99TE20-1610, p. 24": [
    { call: ["BALLSCREW.NM", [[1000, 50, 100]], [[45, 35, 20]]], printed: 487.5, within: 1e-9 },
  ],
  "HIWIN S99TE20-1610, p. 26": [
    { call: ["BALLSCREW.FMAX", "5674 kgf", 1000, "7000 min"], printed: 2966 * KGF, within: 0.001 },
  ],
  "HIWIN S99TE20-1610, p. 29": [
    {
      call: ["BALLSCREW.FM", [["100 kgf", "300 kgf", "500 kgf"]], [[500, 100, 50]], [[20, 50, 30]]],
      printed: 2667.409,
      within: 0.005,
    },
  ],
  "HIWIN S99TE20-1610, p. 30": [{ call: ["SCREW.INERTIA", 80, 20], printed: 0.0006276256, within: 0.008 }],
  "HIWIN S99TE20-1610, p. 35": [
    { call: ["SCREW.STIFFNESS", 34.91, 1000, "fixed-supported", 451.1], printed: 139.0583, within: 0.005 },
    { call: HIWIN_NUT, printed: 46 * KGF, within: 0.005 },
    {
      call: ["SCREW.STIFFNESS", 34.91, 1000, "fixed-supported", { call: HIWIN_NUT }, "105 kgf/µm"],
      printed: 12.35 * KGF,
      within: 0.012,
      remark: "HIWIN rounds 14.18 to 14 on the way.",
    },
    {
      call: ["SCREW.STIFFNESS", 34.91, 1000, "fixed-fixed", { call: HIWIN_NUT }, "105 kgf/µm"],
      printed: 23 * KGF,
      within: 0.005,
      remark: "HIWIN counts one bearing for both ends, and no wind-up. SCREW.ACCURACY counts both.",
    },
  ],
  "Bosch Rexroth R310 3301, p. 119": [
    { call: ["BALLSCREW.NM", [[10, 30, 100, 1000]], [[6, 22, 47, 25]]], printed: 304, within: 0.005 },
    { call: ["BALLSCREW.FM", ...REXROTH_CYCLE], printed: 8757, within: 0.001 },
    {
      call: ["BALLSCREW.LIFE", 88_800, ...REXROTH_CYCLE],
      printed: 57_167,
      within: 0.001,
      remark: "This edition leaves the nut's preload out. Our sizing counts it.",
    },
  ],
  "MISUMI Japan technical data, td03/a0011": [
    { call: ["SCREW.TOLERANCE", "IT3", 842], printed: 21, within: 0.024, remark: "JIS C3." },
  ],
  "Yaskawa Sigma-V-MD manual, p. 2-5": [
    {
      call: [
        "SCREW.MOTOR",
        10,
        250,
        275,
        "15 m/min",
        0.1,
        "guide_friction=0.2; efficiency=0.9; gear_ratio=2; screw_inertia=0.000284; dwell=0.3",
      ],
      row: "inertia_kgm2",
      printed: 0.000229,
      within: 0.005,
      remark: "Gear and coupling folded into the screw's inertia.",
    },
  ],
  "Yaskawa Sigma-II SGMVH manual, p. 11-2": [
    { call: ["SCREW.TORQUE", 10, 980, 0.9], printed: 1.73, within: 0.005 },
  ],
  "Weihong WISE servo manual, pp. 26-27": [
    {
      call: [
        "SCREW.MOTOR",
        20,
        10,
        300,
        334,
        0.1,
        "guide_friction=0.1; efficiency=0.9; screw_inertia=0.000072; motor_inertia=0.000014; dwell=1",
      ],
      row: "rpm",
      printed: 1002,
      within: 0.005,
    },
    {
      call: [
        "SCREW.MOTOR",
        20,
        10,
        300,
        334,
        0.1,
        "guide_friction=0.1; efficiency=0.9; screw_inertia=0.000072; motor_inertia=0.000014; dwell=1",
      ],
      row: "rms_torque_Nm",
      printed: 0.067,
      within: 0.0076,
    },
  ],
};
