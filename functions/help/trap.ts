import { CONTI } from "../../src/core";
import { LOAD, MOUNTING, NUT_AREA, SPAN, SPEED, THREAD } from "./arguments";
import type { HelpByName } from "./help";

const AREAS =
  "Conti prints the areas of FTN 30 AR, FCS 40 AR and FCS 28 BR; other HDL and FCS nuts are 3 · d long. For other types give a length.";
const ZONES =
  "Lubricated bronze: zone A up to 21 (continuous), B up to 80 (limited periods), C up to 250 (never continuous).";

const FI =
  "Factor for inertia forces, up to 1, or ramped (0.5), start-stop (0.33), variable (0.25) or shock (0.17).";
const FC = "Factor for intermittent use of a plastic nut, from Conti's graph 5.";
const PV = "As TRAP.PV gives it.";

export const TRAP_HELP: HelpByName = {
  "TRAP.PV": {
    summary: "pV value of a trapezoidal nut in N/mm²·m/min: flank pressure times sliding speed.",
    args: { thread: THREAD, load: LOAD, speed: SPEED, nut: NUT_AREA },
    returns: "N/mm²·m/min",
    formula: "pV = F / area · v / sin α",
    limits: `A bare speed is in mm/s; Conti's examples use m/min, so write "2.8 m/min". ${AREAS}`,
    source: `${CONTI}, formulas 1 to 4`,
    keywords: "wear heat bronze",
    example: { args: ["FTN 30 AR", 1200, "2.8 m/min"], result: 22.5 },
  },
  "TRAP.PRESSURE": {
    summary: "Flank pressure in N/mm² of a trapezoidal nut.",
    args: { thread: THREAD, load: LOAD, nut: NUT_AREA },
    returns: "N/mm²",
    formula: "p = F / area",
    limits: AREAS,
    source: `${CONTI}, formula 1`,
    keywords: "contact surface stress",
    example: { args: ["FTN 30 AR", 1200], result: 0.57 },
  },
  "TRAP.VST": {
    summary: "Sliding speed in m/min on the flanks of a trapezoidal thread.",
    args: { thread: THREAD, speed: SPEED },
    returns: "m/min",
    formula: "V_st = v / sin α",
    limits: "On the basic pitch diameter. A bare speed is in mm/s.",
    source: `${CONTI}, formula 4`,
    keywords: "rubbing velocity",
    example: { args: ["Tr28x10(P5)", "10 m/min"], result: 80.7 },
  },
  "TRAP.AREA": {
    summary: "Bearing area in mm² of a trapezoidal nut.",
    args: { thread: THREAD, nut: NUT_AREA },
    returns: "mm²",
    formula: "area = π · d₂ · H₁ · nut length / P",
    limits: AREAS,
    source: `${CONTI}, formula 2`,
    keywords: "contact surface flank",
    example: { args: ["Tr40x7", 120], result: 6880 },
  },
  "TRAP.PVADM": {
    summary: "Admissible pV in N/mm²·m/min for a bronze zone or a plastic nut's limit.",
    args: {
      limit: "A bronze zone A, B or C, or a plastic nut's limit from the maker's graph.",
      fi: FI,
      ft: "Factor for the temperature of a plastic nut, from Conti's graph 4.",
      fc: FC,
    },
    returns: "N/mm²·m/min",
    formula: "bronze: limit · f_i; plastic: limit · f_i · f_t · f_c",
    limits: `${ZONES} A word for fi takes the low end of its range. We hold no curves for plastic nuts: read limit, ft and fc off Conti's graphs.`,
    source: `${CONTI}, formulas 6 and 7`,
    keywords: "permissible wear",
    example: { args: [35, 0.75, 0.8, 3.7], result: 77.7 },
  },
  "TRAP.ZONE": {
    summary: 'The working zone of a bronze nut for a pV value: "A", "B", "C" or "over".',
    args: { pv: PV, fi: FI },
    returns: '"A", "B", "C" or "over"',
    formula: "The first zone whose limit · f_i is at least pV",
    limits: `${ZONES} Above 140 °C the lubricant needs checking.`,
    source: `${CONTI}, bronze nut sizing`,
    keywords: "wear continuous",
    example: { args: [22.5], result: "B" },
  },
  "TRAP.NUTLENGTH": {
    summary: "Shortest nut in mm that keeps both pV and the flank pressure within their limits.",
    args: {
      thread: THREAD,
      load: LOAD,
      speed: SPEED,
      admissible_pv: "As TRAP.PVADM gives it, or a bronze zone.",
      pressure_limit: "Highest flank pressure; 15 is usual for steel on bronze.",
    },
    returns: "mm",
    formula: "length = F · P / (p · π · d₂ · H₁), where p is the lower of pV / V_st and pressure_limit",
    limits:
      "The threads' strength is not checked: TRAP.SHEAR gives their stress. Conti's longest nuts are 3 · d.",
    source: `${CONTI}, formulas 1 to 4`,
    keywords: "wear height",
    example: { args: ["Tr30x6", 1200, "2.8 m/min", 21], result: 53.5 },
  },
  "TRAP.LIFE": {
    summary:
      "Wear life of a plastic trapezoidal nut in working hours. The exponent of MPH's constant is inferred.",
    args: {
      pv: PV,
      play: "The growth in axial play that ends the nut's life.",
      wear_constant: "k in mm³·min/(N·m·h), or FCS or MPH.",
      fc: FC,
    },
    returns: "h",
    formula: "t = play · f_c / (pV · k)",
    limits:
      "For rolled screws at 20 to 25 °C and 30 to 70 % humidity. FCS has k = 2.5e-5, which follows from Conti's example. MPH has 10.5e-5, where the exponent is inferred to be the same.",
    source: `${CONTI}, formula 8`,
    keywords: "lifetime backlash",
    example: { args: [10, 0.1, "FCS", 2], result: 800 },
  },
  "TRAP.NPER": {
    summary:
      "Permissible rpm of a trapezoidal screw below whirling, with Conti's assembly divisor already applied.",
    args: {
      thread: THREAD,
      span: SPAN,
      mounting: MOUNTING,
      assembly: "Accuracy of the assembly: good (1.6), average (2.5), low (4.5), or a divisor.",
    },
    returns: "rpm",
    formula: "n = K_D · 10⁶ · root / span² / divisor",
    limits:
      "Beam theory with Eichenberger's K_D stands in for Conti's graph 7, and meets its worked reading within 5 %. The root is the minor diameter's lower limit where Conti lists it. A word takes the high end of its range.",
    source: `${CONTI}, critical revolutions per minute`,
    keywords: "critical speed whip",
    example: { args: ["Tr40x7", 3000, "fixed-fixed", 2.2], result: 438 },
  },
  "TRAP.TORQUE": {
    summary: "Driving torque in N·m of a trapezoidal screw, with Conti's margins if you give them.",
    args: {
      thread: THREAD,
      load: LOAD,
      friction: "Friction coefficient µ. Conti advises 0.2, for breaking away.",
      margin: "For bearings and belts: Conti advises 0.2 to 0.3.",
      starting_margin: "For a motor with a low starting torque: Conti advises 0.5.",
    },
    returns: "N·m",
    formula: "M = F · lead / (2000 · π · η) · (1 + margin) · (1 + starting_margin)",
    limits: "η is in Conti's form, without a flank term. The margins multiply: 0.3 and 0.5 give × 1.95.",
    source: `${CONTI}, formulas 9 and 10`,
    keywords: "moment motor",
    example: { args: ["Tr30x6", "10 kN"], result: 37.1 },
  },
};
