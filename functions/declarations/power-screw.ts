import {
  DEFAULT_FRICTION,
  flankAngleOf,
  helixDiameter,
  type Part,
  strengthRoot,
  threadOf,
} from "../../src/core";
import { badInput } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { DIAMETER_LIMIT, FRICTION, orZero } from "../../src/input/quantities";
import {
  loweringTorque,
  overallEfficiency,
  type PowerScrew,
  raisingTorque,
  threadShear,
} from "../../src/mechanics/power-screw";
import { bearingArea } from "../../src/mechanics/trapezoid";
import { LOAD_OR_ZERO, TORQUE_OR_ZERO } from "../arguments/common";
import { choice, optional, quantity } from "../arguments/plain";
import { NUT_AREA, thread } from "../arguments/threads";
import { valueFunction } from "../declaration";

type Helix = Pick<PowerScrew, "pitchDiameterMm" | "leadMm" | "flankAngleDeg">;
type Frictions = [friction: number, collarDiameterMm: number, collarFriction: number | undefined];

const HELIX = thread((part: Part): Helix => ({
  pitchDiameterMm: helixDiameter(part),
  leadMm: part.lead_mm,
  flankAngleDeg: flankAngleOf(part),
}));

const FRICTIONS = [
  optional(quantity("friction", FRICTION), DEFAULT_FRICTION.trap.forward),
  optional(quantity("collar_diameter", orZero(DIAMETER_LIMIT)), 0),
  optional(quantity("collar_friction", orZero(FRICTION)), undefined, "the thread's"),
] as const;

function powerScrew(
  { pitchDiameterMm, leadMm, flankAngleDeg }: Helix,
  [friction, collarDiameterMm, collarFriction = friction]: Frictions,
): PowerScrew {
  if (collarFriction === 0 && collarDiameterMm > 0) {
    throw badInput(
      "collar_friction is 0, but a collar has friction. For no collar, give a collar_diameter of 0.",
      { reason: "zero" },
    );
  }
  return { pitchDiameterMm, leadMm, flankAngleDeg, friction, collarDiameterMm, collarFriction };
}

export const POWER_SCREW_FUNCTIONS = [
  valueFunction({
    name: "TRAP.RAISE",
    args: [HELIX, LOAD_OR_ZERO, ...FRICTIONS],
    calculate: (helix, load, ...frictions) => raisingTorque(powerScrew(helix, frictions), load),
  }),
  valueFunction({
    name: "TRAP.LOWER",
    args: [HELIX, LOAD_OR_ZERO, ...FRICTIONS],
    calculate: (helix, load, ...frictions) => loweringTorque(powerScrew(helix, frictions), load),
  }),
  valueFunction({
    name: "TRAP.LOAD",
    args: [HELIX, TORQUE_OR_ZERO, ...FRICTIONS],
    calculate: (helix, torque, ...frictions) => torque / raisingTorque(powerScrew(helix, frictions), 1),
  }),
  valueFunction({
    name: "TRAP.EFFICIENCY",
    args: [HELIX, ...FRICTIONS],
    calculate: (helix, ...frictions) => overallEfficiency(powerScrew(helix, frictions)),
  }),
  valueFunction({
    name: "TRAP.SHEAR",
    args: [
      thread((part) => ({ size: threadOf(part), root: strengthRoot(part)! })),
      LOAD_OR_ZERO,
      NUT_AREA,
      optional(choice("side", choiceOf(["nut", "screw"])), "nut"),
    ],
    calculate: ({ size, root }, load, area, side) =>
      threadShear(side === "nut" ? size.nominalMm : root, load, area / bearingArea(size, 1)),
  }),
];
