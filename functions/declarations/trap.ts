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

const FI = optional(cellArgument("fi", readInertiaFactor, Object.keys(wear.INERTIA_FACTORS)), 1);
const FC = optional(quantity("fc", FACTOR), 1);

function pvLimit(name: string): CellArgument<wear.PvZone | number> {
  const { label, unit, plainRange } = quantity(name, PV);
  return {
    ...cellArgument(name, readPvLimit, Object.keys(wear.PV_ZONES)),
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
    args: [pvLimit("limit"), FI, optional(quantity("ft", FACTOR), 1), FC],
    calculate: admissiblePv,
  }),
  valueFunction({
    name: "TRAP.ZONE",
    args: [quantity("pv", orZero(PV)), FI],
    calculate: wear.pvZone,
  }),
  valueFunction({
    name: "TRAP.NUTLENGTH",
    args: [
      thread((named) => ({ size: threadOf(named), isPlastic: hasPlasticNut(named) })),
      LOAD_ABOVE_ZERO,
      SPEED_ABOVE_ZERO,
      pvLimit("admissible_pv"),
      optional(quantity("pressure_limit", STRESS), undefined, String(wear.PRESSURE_LIMIT)),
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
      quantity("pv", PV),
      quantity("play", PLAY),
      cellArgument("wear_constant", readWearConstant, Object.keys(wear.WEAR_CONSTANTS)),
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
        cellArgument("assembly", readAssemblyDivisor, Object.keys(wear.ASSEMBLY_DIVISORS)),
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
      optional(quantity("friction", FRICTION), DEFAULT_FRICTION.trap.forward),
      optional(quantity("margin", MARGIN), 0),
      optional(quantity("starting_margin", MARGIN), 0),
    ],
    calculate: ({ lead, angle }, load, friction, margin, startingMargin) =>
      drivingTorque(lead, load, forwardEfficiency(angle, frictionAngle(friction))) *
      (1 + margin) *
      (1 + startingMargin),
  }),
];
