import { EICHENBERGER_MAIN, THK, WMH } from "../../src/core";
import { LOAD, MOUNTING, SPAN, TRAVEL } from "./arguments";
import type { HelpByName } from "./help";
import { SHIGLEY } from "./power-screw";

const WHIRLING_LIMITS =
  "K_D is 276, 190, 122 and 43 for fixed-fixed, fixed-supported, supported-supported and fixed-free. The factor is already applied: do not apply another. For a steel shaft that rotates.";

const ROOT = "Root (core) diameter, not the nominal one, or a part.";
const FACTOR = "Share of the critical speed that is permitted; 1 gives the critical speed.";

export const SCREW_SHAFT_HELP: HelpByName = {
  "SCREW.NPER": {
    summary: "Permissible rpm below whirling (critical speed), with the safety factor already applied.",
    args: { root: ROOT, span: SPAN, mounting: MOUNTING, factor: FACTOR },
    returns: "rpm",
    formula: "n = K_D · 10⁶ · root / span² · factor",
    limits: WHIRLING_LIMITS,
    source: `${EICHENBERGER_MAIN}, p. 39`,
    keywords: "whip resonance vibration",
    example: { args: [17.5, 1100, "fixed-supported"], result: 2198 },
  },
  "SCREW.MAXSPAN": {
    summary: "Longest span in mm that stays below whirling at a given rpm.",
    args: { root: ROOT, rpm: "Highest rotational speed.", mounting: MOUNTING, factor: FACTOR },
    returns: "mm",
    formula: "span = √(K_D · 10⁶ · root · factor / n)",
    limits: WHIRLING_LIMITS,
    source: `${EICHENBERGER_MAIN}, p. 39`,
    keywords: "critical speed length whip",
    example: { args: [13, 1976, "fixed-supported"], result: 1000 },
  },
  "SCREW.BUCKLING": {
    summary: "Permissible compression in N against buckling, with the safety factor already applied.",
    args: {
      root: ROOT,
      length: "Longest length under compression, from the nut to the bearing that takes the load.",
      mounting: MOUNTING,
      safety: "Divides Euler's load; 1 gives that load itself.",
      yield: "Yield strength of the shaft, for Johnson's formula in place of the stress cap.",
    },
    returns: "N",
    formula:
      "F = K_B · 10³ · root⁴ / length² / safety, at most 147 N/mm² · π · root² / 4. With yield S_y, where Euler's stress exceeds S_y / 2: F = A · S_y · (1 − S_y · A / (4 · F_Euler)) / safety",
    limits:
      "K_B is 407, 203.5, 101.7 and 25.4 for fixed-fixed, fixed-supported, supported-supported and fixed-free. These are derived from Euler's formula with E = 210 GPa, not printed by a maker. With a safety of 1, or with yield, the stress cap is off.",
    source: `${EICHENBERGER_MAIN}, p. 41; the stress limit from ${THK}`,
    keywords: "euler johnson column compression peak load",
    example: { args: [10, 1000, "fixed-fixed", 2], result: 2035 },
  },
  "SCREW.STRESS": {
    summary: "Stress in N/mm² in the root of a shaft under an axial load and a torque.",
    args: {
      root: ROOT,
      load: LOAD,
      torque: "Torque in the shaft.",
      kind: "Which stress: shear is the largest shear stress, and principal the largest normal one.",
    },
    returns: "N/mm², without a sign",
    formula:
      "σ = 4 · F / (π · root²), τ = 16 · M / (π · root³); von Mises √(σ² + 3τ²), shear √(σ²/4 + τ²), principal σ/2 + shear",
    limits: "Nominal stresses: notches, bending in the thread and a thinner journal are left out.",
    source: `${SHIGLEY}, the mechanics of power screws`,
    keywords: "strength torsion combined equivalent",
    example: { args: [20, "10 kN", 40], result: 54.4 },
  },
  "SCREW.STIFFNESS": {
    summary: "Axial stiffness in N/µm at the softest nut position, of the shaft with its nut and bearings.",
    args: {
      root: ROOT,
      length:
        "Between the bearings where both are fixed; else from the fixed one to the farthest nut position.",
      mounting: MOUNTING,
      nut_stiffness: "Stiffness of the nut.",
      bearing_stiffness: "Stiffness of the bearings, both ends together.",
    },
    returns: "N/µm",
    formula:
      "1/k = 1/k_shaft + 1/k_nut + 1/k_bearings; k_shaft = A · E / length, or 4 · A · E / length with both ends fixed",
    limits: "E = 210 GPa. Supported-supported holds no axial load and is an error.",
    source: `${THK}, p. A-714`,
    keywords: "rigidity spring deflection",
    example: { args: [21.9, 700, "fixed-supported"], result: 113 },
  },
  "SCREW.SAG": {
    summary: "Sag in mm of a horizontal shaft under its own weight.",
    args: { root: ROOT, span: SPAN, mounting: MOUNTING },
    returns: "mm",
    formula:
      "y = k · w · span⁴ / (E · I), with k = 1/384, 1/185, 5/384 and 1/8 from fixed-fixed to fixed-free",
    limits:
      "The nut gives no help. I is the root's. A part weighs as a bar with the mean of its outside and root diameters, and a bare number as a bar of that diameter.",
    source: "Beam theory",
    keywords: "deflection bending droop slender",
    example: { args: [13, 1000, "supported-supported"], result: 0.4519 },
  },
  "SCREW.INERTIA": {
    summary: "Moment of inertia in kg·m² of a steel screw shaft.",
    args: { diameter: "Nominal diameter, or a part.", length: "Overall length of the shaft." },
    returns: "kg·m²",
    formula: "J = π · ρ · d⁴ · length / 32",
    limits:
      "A solid cylinder of the nominal diameter with ρ = 7850 kg/m³, which slightly overstates a threaded shaft. A part takes the mean of its outside and root diameters where that is larger.",
    source: "Rigid-body mechanics",
    keywords: "motor rotor",
    example: { args: [20, 1200], result: 0.000148 },
  },
  "SCREW.EXPANSION": {
    summary: "Thermal growth of the shaft in mm.",
    args: {
      length: "Length of the shaft.",
      warming: "Rise in temperature; a fall is negative.",
      coefficient: "Linear expansion coefficient.",
    },
    returns: "mm",
    formula: "Δl = coefficient · length · warming",
    limits: "For a shaft that is free to grow and evenly warm.",
    source: `${THK}, p. A-732`,
    keywords: "temperature heat accuracy",
    example: { args: [1000, 5], result: 0.06 },
  },
  "SCREW.TOLERANCE": {
    summary: "Travel tolerance in µm of an accuracy class over a travel.",
    args: {
      class: "Accuracy class; C3 to C10 are JIS classes, and the plain numbers are Conti's.",
      travel: TRAVEL,
    },
    returns: "µm",
    formula:
      "IT1, IT3 and IT5 from ISO 3408-3's table, C3 and C5 from JIS B 1192's; the others as their figure per 300 mm · travel / 300",
    limits:
      "Below 300 mm the figure for 300 mm holds, but for C3 and C5. The tables end at 4000 mm for IT1, 5000 for IT3 and 6300 for the others.",
    source: `${WMH}, precision classes; ${EICHENBERGER_MAIN}, p. 37; HIWIN BS-08-2-EN-1704-K, p. 15; ${THK}, lead angle accuracy`,
    keywords: "accuracy precision lead error deviation",
    example: { args: ["G9", 900], result: 300 },
  },
};
