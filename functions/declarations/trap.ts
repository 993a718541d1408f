import { hasPlasticNut } from "../../src/catalog/properties/nut-material";
import { DEFAULT_FRICTION, leadAngleOf, strengthRoot } from "../../src/catalog/properties";
import { CONTI } from "../../src/catalog/tables/sources";
import { threadOf } from "../../src/catalog/threads";
import { badInput } from "../../src/errors";
import {
  readAssemblyDivisor,
  readInertiaFactor,
  readPvLimit,
  readWearConstant,
} from "../../src/input/factors";
import { FACTOR, FRICTION, MARGIN, orZero, PLAY, PV, STRESS } from "../../src/input/quantities";
import { drivingTorque, forwardEfficiency, frictionAngle } from "../../src/mechanics/drive";
import * as wear from "../../src/mechanics/nut-wear";
import { criticalSpeed } from "../../src/mechanics/shaft";
import { bearingArea, slidingSpeed } from "../../src/mechanics/trapezoid";
import { LOAD_ABOVE_ZERO, LOAD_OR_ZERO, SPAN, SPEED_ABOVE_ZERO, SPEED_OR_ZERO } from "../arguments/common";
import { MOUNTING } from "../arguments/parts";
import { cellArgument, optional, quantity } from "../arguments/plain";
import { NUT_AREA, thread } from "../arguments/threads";
import { type CellArgument, valueFunction } from "../declaration";

const THREAD = thread(threadOf);

const FI = optional(
  cellArgument(
    "fi",
    "Factor for inertia forces, up to 1, or ramped (0.5), start-stop (0.33), variable (0.25) or shock (0.17).",
    readInertiaFactor,
    Object.keys(wear.INERTIA_FACTORS),
  ),
  1,
);
const FC = optional(
  quantity("fc", FACTOR, "Factor for intermittent use of a plastic nut, from Conti's graph 5."),
  1,
);

function pvLimit(name: string, description: string): CellArgument<wear.PvZone | number> {
  const { label, unit, plainRange } = quantity(name, PV, description);
  return {
    ...cellArgument(name, description, readPvLimit, Object.keys(wear.PV_ZONES)),
    label,
    unit,
    plainRange,
  };
}

function admissiblePv(limit: wear.PvZone | number, fi: number, ft: number, fc: number): number {
  if (typeof limit === "number") return limit * fi * ft * fc;
  if (ft === 1 && fc === 1) return wear.PV_ZONES[limit] * fi;
  throw badInput(
    `ft and fc are for plastic nuts, but limit is bronze zone ${limit}. Leave them out, or give the plastic's limit as a number.`,
  );
}

const AREAS =
  "Conti prints the areas of FTN 30 AR, FCS 40 AR and FCS 28 BR; other HDL and FCS nuts are 3 · d long. For other types give a length.";
const ZONES =
  "Lubricated bronze: zone A up to 21 (continuous), B up to 80 (limited periods), C up to 250 (never continuous).";

export const TRAP_FUNCTIONS = [
  valueFunction({
    name: "TRAP.PV",
    summary: "pV value of a trapezoidal nut in N/mm²·m/min: flank pressure times sliding speed.",
    args: [THREAD, LOAD_OR_ZERO, SPEED_OR_ZERO, NUT_AREA],
    calculate: wear.pvValue,
    returns: "N/mm²·m/min",
    formula: "pV = F / area · v / sin α",
    limits: `A bare speed is in mm/s; Conti's examples use m/min, so write "2.8 m/min". ${AREAS}`,
    source: `${CONTI}, formulas 1 to 4`,
    keywords: "wear heat bronze",
    example: { args: ["FTN 30 AR", 1200, "2.8 m/min"], result: 22.5 },
  }),
  valueFunction({
    name: "TRAP.PRESSURE",
    summary: "Flank pressure in N/mm² of a trapezoidal nut.",
    args: [THREAD, LOAD_OR_ZERO, NUT_AREA],
    calculate: (_, load, area) => load / area,
    returns: "N/mm²",
    formula: "p = F / area",
    limits: AREAS,
    source: `${CONTI}, formula 1`,
    keywords: "contact surface stress",
    example: { args: ["FTN 30 AR", 1200], result: 0.57 },
  }),
  valueFunction({
    name: "TRAP.VST",
    summary: "Sliding speed in m/min on the flanks of a trapezoidal thread.",
    args: [THREAD, SPEED_OR_ZERO],
    calculate: slidingSpeed,
    returns: "m/min",
    formula: "V_st = v / sin α",
    limits: "On the basic pitch diameter. A bare speed is in mm/s.",
    source: `${CONTI}, formula 4`,
    keywords: "rubbing velocity",
    example: { args: ["Tr28x10(P5)", "10 m/min"], result: 80.7 },
  }),
  valueFunction({
    name: "TRAP.AREA",
    summary: "Bearing area in mm² of a trapezoidal nut.",
    args: [THREAD, NUT_AREA],
    calculate: (_, area) => area,
    returns: "mm²",
    formula: "area = π · d₂ · H₁ · nut length / P",
    limits: AREAS,
    source: `${CONTI}, formula 2`,
    keywords: "contact surface flank",
    example: { args: ["Tr40x7", 120], result: 6880 },
  }),
  valueFunction({
    name: "TRAP.PVADM",
    summary: "Admissible pV in N/mm²·m/min for a bronze zone or a plastic nut's limit.",
    args: [
      pvLimit("limit", "A bronze zone A, B or C, or a plastic nut's limit from the maker's graph."),
      FI,
      optional(
        quantity("ft", FACTOR, "Factor for the temperature of a plastic nut, from Conti's graph 4."),
        1,
      ),
      FC,
    ],
    calculate: admissiblePv,
    returns: "N/mm²·m/min",
    formula: "bronze: limit · f_i; plastic: limit · f_i · f_t · f_c",
    limits: `${ZONES} A word for fi takes the low end of its range. We hold no curves for plastic nuts: read limit, ft and fc off Conti's graphs.`,
    source: `${CONTI}, formulas 6 and 7`,
    keywords: "permissible wear",
    example: { args: [35, 0.75, 0.8, 3.7], result: 77.7 },
  }),
  valueFunction({
    name: "TRAP.ZONE",
    summary: 'The working zone of a bronze nut for a pV value: "A", "B", "C" or "over".',
    args: [quantity("pv", orZero(PV), "As TRAP.PV gives it."), FI],
    calculate: wear.pvZone,
    returns: '"A", "B", "C" or "over"',
    formula: "The first zone whose limit · f_i is at least pV",
    limits: `${ZONES} Above 140 °C the lubricant needs checking.`,
    source: `${CONTI}, bronze nut sizing`,
    keywords: "wear continuous",
    example: { args: [22.5], result: "B" },
  }),
  valueFunction({
    name: "TRAP.NUTLENGTH",
    summary: "Shortest nut in mm that keeps both pV and the flank pressure within their limits.",
    args: [
      thread((named) => ({ size: threadOf(named), isPlastic: hasPlasticNut(named) })),
      LOAD_ABOVE_ZERO,
      SPEED_ABOVE_ZERO,
      pvLimit("admissible_pv", "As TRAP.PVADM gives it, or a bronze zone."),
      optional(
        quantity("pressure_limit", STRESS, "Highest flank pressure; 15 is usual for steel on bronze."),
        undefined,
        String(wear.PRESSURE_LIMIT),
      ),
    ],
    calculate({ size, isPlastic }, load, speed, pv, pressure) {
      if (isPlastic && (typeof pv !== "number" || pressure === undefined)) {
        throw badInput(
          "thread names a plastic nut, and the zones and the default pressure are bronze's. Give admissible_pv and pressure_limit as numbers.",
        );
      }
      return Math.max(
        wear.shortestNut(size, load, speed, admissiblePv(pv, 1, 1, 1)),
        load / (pressure ?? wear.PRESSURE_LIMIT) / bearingArea(size, 1),
      );
    },
    returns: "mm",
    formula: "length = F · P / (p · π · d₂ · H₁), where p is the lower of pV / V_st and pressure_limit",
    limits:
      "The threads' strength is not checked: TRAP.SHEAR gives their stress. Conti's longest nuts are 3 · d.",
    source: `${CONTI}, formulas 1 to 4`,
    keywords: "wear height",
    example: { args: ["Tr30x6", 1200, "2.8 m/min", 21], result: 53.5 },
  }),
  valueFunction({
    name: "TRAP.LIFE",
    summary:
      "Wear life of a plastic trapezoidal nut in working hours. The exponent of MPH's constant is inferred.",
    args: [
      quantity("pv", PV, "As TRAP.PV gives it."),
      quantity("play", PLAY, "The growth in axial play that ends the nut's life."),
      cellArgument(
        "wear_constant",
        "k in mm³·min/(N·m·h), or FCS or MPH.",
        readWearConstant,
        Object.keys(wear.WEAR_CONSTANTS),
      ),
      FC,
    ],
    calculate: wear.wearLife,
    returns: "h",
    formula: "t = play · f_c / (pV · k)",
    limits:
      "For rolled screws at 20 to 25 °C and 30 to 70 % humidity. FCS has k = 2.5e-5, which follows from Conti's example. MPH has 10.5e-5, where the exponent is inferred to be the same.",
    source: `${CONTI}, formula 8`,
    keywords: "lifetime backlash",
    example: { args: [10, 0.1, "FCS", 2], result: 800 },
  }),
  valueFunction({
    name: "TRAP.NPER",
    summary:
      "Permissible rpm of a trapezoidal screw below whirling, with Conti's assembly divisor already applied.",
    args: [
      thread((named) => strengthRoot(named)!),
      SPAN,
      MOUNTING,
      optional(
        cellArgument(
          "assembly",
          "Accuracy of the assembly: good (1.6), average (2.5), low (4.5), or a divisor.",
          readAssemblyDivisor,
          Object.keys(wear.ASSEMBLY_DIVISORS),
        ),
        wear.ASSEMBLY_DIVISORS.average,
        "average",
      ),
    ],
    calculate: (root, span, mounting, divisor) => criticalSpeed(root, span, mounting) / divisor,
    returns: "rpm",
    formula: "n = K_D · 10⁶ · root / span² / divisor",
    limits:
      "Beam theory with Eichenberger's K_D stands in for Conti's graph 7, and meets its worked reading within 5 %. The root is the minor diameter's lower limit where Conti lists it. A word takes the high end of its range.",
    source: `${CONTI}, critical revolutions per minute`,
    keywords: "critical speed whip",
    example: { args: ["Tr40x7", 3000, "fixed-fixed", 2.2], result: 438 },
  }),
  valueFunction({
    name: "TRAP.TORQUE",
    summary: "Driving torque in N·m of a trapezoidal screw, with Conti's margins if you give them.",
    args: [
      thread((named) => ({ lead: named.lead_mm, angle: leadAngleOf(named) })),
      LOAD_OR_ZERO,
      optional(
        quantity("friction", FRICTION, "Friction coefficient µ. Conti advises 0.2, for breaking away."),
        DEFAULT_FRICTION.trap.forward,
      ),
      optional(quantity("margin", MARGIN, "For bearings and belts: Conti advises 0.2 to 0.3."), 0),
      optional(
        quantity("starting_margin", MARGIN, "For a motor with a low starting torque: Conti advises 0.5."),
        0,
      ),
    ],
    calculate: ({ lead, angle }, load, friction, margin, startingMargin) =>
      drivingTorque(lead, load, forwardEfficiency(angle, frictionAngle(friction))) *
      (1 + margin) *
      (1 + startingMargin),
    returns: "N·m",
    formula: "M = F · lead / (2000 · π · η) · (1 + margin) · (1 + starting_margin)",
    limits: "η is in Conti's form, without a flank term. The margins multiply: 0.3 and 0.5 give × 1.95.",
    source: `${CONTI}, formulas 9 and 10`,
    keywords: "moment motor",
    example: { args: ["Tr30x6", "10 kN"], result: 37.1 },
  }),
];
