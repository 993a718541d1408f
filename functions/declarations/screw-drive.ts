import {
  backEfficiencyOf,
  efficiencyOf,
  type Friction,
  frictionOf,
  helixDiameter,
  mechanismOf,
  type Part,
  steppingOf,
} from "../../src/core";
import { choiceOf } from "../../src/input/choice";
import { readGearRatio, readMicrosteps, readStepsPerTurn } from "../../src/input/drive-figures";
import { DIAMETER, FLANK_ANGLE, FRICTION, MARGIN, orZero, RPM, SHARE } from "../../src/input/quantities";
import * as drive from "../../src/mechanics/drive";
import { LOAD_OR_ZERO, SPEED_OR_ZERO, TORQUE_OR_ZERO } from "../arguments/common";
import { drivenScrew, withGearing, withLine } from "../arguments/gearing";
import { fromPart, LEAD_OR_PART, leadOfPart, numberOrPart } from "../arguments/parts";
import { choice, optional, quantity, quantityOr } from "../arguments/plain";
import { type CellArgument, valueFunction } from "../declaration";

const LEAD = numberOrPart(LEAD_OR_PART);
const RPM_OR_ZERO = quantity("rpm", orZero(RPM));

const HELIX_DIAMETER = numberOrPart({ name: "diameter", quantity: DIAMETER, ofPart: helixDiameter });

const EFFICIENCY = fromPart({ name: "efficiency", quantity: SHARE, ofPart: efficiencyOf });

const SLIDING_FRICTION = optional(quantity("friction", FRICTION), 0.1);

/** A ball screw never locks, whatever friction is given. */
const LOCKING_FRICTION: CellArgument<number> = {
  ...SLIDING_FRICTION,
  plainRange: undefined,
  readsPart: true,
  read(cell, part: Part | undefined) {
    const friction = SLIDING_FRICTION.read(cell, part);
    return part && mechanismOf(part) === "ball" ? 0 : friction;
  },
};

function efficiency(
  angle: number,
  friction: number | Friction,
  direction: string,
  flankAngle: number,
): number {
  const { forward, back, bestEfficiency } =
    typeof friction === "number" ? { forward: friction, back: friction, bestEfficiency: 1 } : friction;
  if (direction === "back") return drive.backEfficiency(angle, drive.frictionAngle(back, flankAngle));
  return Math.min(bestEfficiency, drive.forwardEfficiency(angle, drive.frictionAngle(forward, flankAngle)));
}

const USUAL_STEPPING = { stepsPerTurn: 200, microsteps: 16 };

export const SCREW_DRIVE_FUNCTIONS = [
  valueFunction({
    name: "SCREW.RPM",
    args: [LEAD, SPEED_OR_ZERO],
    calculate: drive.rpmAt,
  }),
  valueFunction({
    name: "SCREW.SPEED",
    args: [LEAD, RPM_OR_ZERO],
    calculate: drive.speedAt,
  }),
  valueFunction({
    name: "SCREW.ANGLE",
    args: [HELIX_DIAMETER, leadOfPart()],
    calculate: drive.leadAngle,
  }),
  valueFunction({
    name: "SCREW.EFFICIENCY",
    args: [
      HELIX_DIAMETER,
      leadOfPart(),
      fromPart({ name: "friction", quantity: FRICTION, ofPart: frictionOf }),
      optional(
        choice("direction", choiceOf(["forward", "back"], { back: "backward backdrive reverse" })),
        "forward",
      ),
      optional(quantity("flank_angle", FLANK_ANGLE), 0),
    ],
    calculate: (diameter, lead, friction, direction, flankAngle) =>
      efficiency(drive.leadAngle(diameter, lead), friction, direction, flankAngle),
  }),
  valueFunction({
    name: "SCREW.SELFLOCK",
    args: [HELIX_DIAMETER, leadOfPart(), LOCKING_FRICTION],
    calculate: (diameter, lead, friction) =>
      drive.selfLocking(drive.leadAngle(diameter, lead), drive.frictionAngle(friction)),
  }),
  valueFunction({
    name: "SCREW.TORQUE",
    args: [LEAD, LOAD_OR_ZERO, EFFICIENCY],
    calculate: drive.drivingTorque,
  }),
  valueFunction({
    name: "SCREW.BACKTORQUE",
    args: [
      LEAD,
      LOAD_OR_ZERO,
      fromPart({ name: "efficiency", quantity: orZero(SHARE), ofPart: backEfficiencyOf }),
    ],
    calculate: drive.backTorque,
  }),
  valueFunction({
    name: "SCREW.THRUST",
    args: [LEAD, TORQUE_OR_ZERO, EFFICIENCY],
    calculate: drive.thrust,
  }),
  valueFunction({
    name: "SCREW.POWER",
    args: [TORQUE_OR_ZERO, RPM_OR_ZERO, optional(quantity("margin", MARGIN), 0)],
    calculate: (torque, rpm, margin) => drive.power(torque, rpm) * (1 + margin),
  }),
  valueFunction({
    name: "SCREW.STEPS",
    args: [
      withLine(withGearing(LEAD)),
      optional(
        quantityOr("steps_per_turn", readStepsPerTurn),
        undefined,
        String(USUAL_STEPPING.stepsPerTurn),
      ),
      optional(quantityOr("microsteps", readMicrosteps), undefined, String(USUAL_STEPPING.microsteps)),
      optional(quantityOr("gear_ratio", readGearRatio), 1),
    ],
    calculate: (lead, stepsPerTurn, microsteps, gearRatio) => {
      const set = steppingOf(lead.line, { stepsPerTurn, microsteps }, USUAL_STEPPING);
      return drive.stepsPerMm(
        drivenScrew(lead.screw, gearRatio),
        set.stepsPerTurn,
        set.microsteps,
        gearRatio,
      );
    },
  }),
];
