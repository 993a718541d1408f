import type { Cases } from "./case";

export const TEXTBOOKS: Cases = {
  "Shigley, 9th ed., Example 8-1, p. 420": [
    {
      call: ["SCREW.BACKTORQUE", 8, 6400, { call: ["SCREW.EFFICIENCY", 30, 8, 0.08, "back"] }],
      printed: 0.466,
      within: 0.005,
    },
  ],
  "Shigley solutions manual (2006), 8-3": [
    {
      call: ["SCREW.EFFICIENCY", 100, 114.345, 0.08],
      printed: 0.796,
      within: 0.005,
      remark: "20°; the diameter is ours.",
    },
    {
      call: ["SCREW.EFFICIENCY", 100, 314.159, 0.08],
      printed: 0.8519,
      within: 0.005,
      remark: "45°; the diameter is ours.",
    },
  ],
  "Shigley solutions manual (2006), 8-6": [
    {
      call: [
        "SCREW.TORQUE",
        "0.5 in",
        "2500 lbf",
        { call: ["SCREW.EFFICIENCY", "2.75 in", "0.5 in", 0.05, "forward", 14.5] },
      ],
      printed: 42.66307,
      within: 0.005,
    },
    { call: ["TRAP.RAISE", "3-2 Acme", 11120.6, 0.05, 127, 0.06], printed: 85.07758, within: 0.006 },
  ],
  "Mott, 4th ed., Example 17-1, p. 703": [
    { call: ["SCREW.ANGLE", "1.3429 in", "0.25 in"], printed: 3.39, within: 0.005 },
  ],
  "Shigley, 9th ed., Example 8-1, pp. 419-420": [
    { call: ["TRAP.RAISE", "Sq 32x8(P4)", 6400, 0.08, 40, 0.08], printed: 26.18, within: 0.006 },
    { call: ["TRAP.LOWER", "Sq 32x8(P4)", 6400, 0.08, 40, 0.08], printed: 9.77, within: 0.006 },
    { call: ["TRAP.LOWER", "Sq 32x8(P4)", 6400, 0.08], printed: -0.466, within: 0.01 },
    { call: ["TRAP.EFFICIENCY", "Sq 32x8(P4)", 0.08, 40, 0.08], printed: 0.311, within: 0.006 },
    {
      call: [
        "SCREW.STRESS",
        "Sq 32x8(P4)",
        6400,
        { call: ["TRAP.RAISE", "Sq 32x8(P4)", 6400, 0.08, 40, 0.08] },
        "axial",
      ],
      printed: 10.39,
      within: 0.006,
    },
    {
      call: [
        "SCREW.STRESS",
        "Sq 32x8(P4)",
        6400,
        { call: ["TRAP.RAISE", "Sq 32x8(P4)", 6400, 0.08, 40, 0.08] },
        "torsion",
      ],
      printed: 6.07,
      within: 0.006,
    },
  ],
};

export const SECOND_HAND: Cases = {
  "Khurmi, Machine Design, Example 17.15": [
    {
      call: ["SCREW.STRESS", "Sq 46x8", 80000, { call: ["TRAP.RAISE", "Sq 46x8", 80000, 0.14] }, "axial"],
      printed: 70.53,
      within: 0.006,
    },
    {
      call: ["SCREW.STRESS", "Sq 46x8", 80000, { call: ["TRAP.RAISE", "Sq 46x8", 80000, 0.14] }, "torsion"],
      printed: 31.55,
      within: 0.006,
    },
    {
      call: ["SCREW.STRESS", "Sq 46x8", 80000, { call: ["TRAP.RAISE", "Sq 46x8", 80000, 0.14] }, "shear"],
      printed: 47.32,
      within: 0.006,
    },
    {
      call: ["SCREW.STRESS", "Sq 46x8", 80000, { call: ["TRAP.RAISE", "Sq 46x8", 80000, 0.14] }, "principal"],
      printed: 82.58,
      within: 0.006,
    },
    { call: ["SCREW.BUCKLING", "Sq 46x8", 440, "fixed-free", 1, 200], printed: 179890, within: 0.02 },
    { call: ["TRAP.SHEAR", "Sq 46x8", 80000, 80, "nut"], printed: 13.84, within: 0.006 },
    { call: ["TRAP.RAISE", "Sq 46x8", 80000, 0.14, 57.281, 0.14], printed: 661, within: 0.006 },
    { call: ["TRAP.EFFICIENCY", "Sq 46x8", 0.14, 57.281, 0.14], printed: 0.154, within: 0.006 },
  ],
};

export const COMPANION_OUTPUT: Cases = {
  "Bhandari, Design of Machine Elements, Example 6.1 (FOSSEE Scilab 764)": [
    { call: ["TRAP.RAISE", "Sq 50x24(P8)", 15000, 0.15, 82.5, 0.15], printed: 204.644, within: 0.006 },
    { call: ["TRAP.LOWER", "Sq 50x24(P8)", 15000, 0.15, 82.5, 0.15], printed: 87.402, within: 0.006 },
  ],
  "Bhandari, Design of Machine Elements, Example 6.3 (FOSSEE Scilab 764)": [
    { call: ["TRAP.LOAD", "Sq 22x5", 18.75, 0.15, 50, 0.17], printed: 2868.61, within: 0.006 },
    { call: ["TRAP.EFFICIENCY", "Sq 22x5", 0.15, 50, 0.17], printed: 0.121748, within: 0.006 },
  ],
};
