import { DEFAULT_FRICTION, hasPlasticNut, leadAngleOf, strengthRoot, threadOf } from "../../src/core";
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

export const TRAP_FUNCTIONS = [
  valueFunction({
    name: "TRAP.PV",
    args: [THREAD, LOAD_OR_ZERO, SPEED_OR_ZERO, NUT_AREA],
    calculate: wear.pvValue,
  }),
  valueFunction({
    name: "TRAP.PRESSURE",
    args: [THREAD, LOAD_OR_ZERO, NUT_AREA],
    calculate: (_, load, area) => load / area,
  }),
  valueFunction({
    name: "TRAP.VST",
    args: [THREAD, SPEED_OR_ZERO],
    calculate: slidingSpeed,
  }),
  valueFunction({
    name: "TRAP.AREA",
    args: [THREAD, NUT_AREA],
    calculate: (_, area) => area,
  }),
  valueFunction({
    name: "TRAP.PVADM",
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
  }),
  valueFunction({
    name: "TRAP.ZONE",
    args: [quantity("pv", orZero(PV), "As TRAP.PV gives it."), FI],
    calculate: wear.pvZone,
  }),
  valueFunction({
    name: "TRAP.NUTLENGTH",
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
  }),
  valueFunction({
    name: "TRAP.LIFE",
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
  }),
  valueFunction({
    name: "TRAP.NPER",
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
  }),
  valueFunction({
    name: "TRAP.TORQUE",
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
  }),
];
