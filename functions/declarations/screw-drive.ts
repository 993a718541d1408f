import { steppingOf } from "../../src/catalog/names/line/stepping";
import { mechanismOf, type Part } from "../../src/catalog/part";
import {
  backEfficiencyOf,
  efficiencyOf,
  type Friction,
  frictionOf,
  helixDiameter,
} from "../../src/catalog/properties";
import { CONTI, EICHENBERGER_MAIN } from "../../src/catalog/tables/sources";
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
const RPM_OR_ZERO = quantity("rpm", orZero(RPM), "Rotational speed.");

const HELIX_DIAMETER = numberOrPart({
  name: "diameter",
  quantity: DIAMETER,
  description: "Nominal diameter (of a Tr thread, the pitch diameter)",
  ofPart: helixDiameter,
});

const EFFICIENCY = fromPart({
  name: "efficiency",
  quantity: SHARE,
  description: "Efficiency η",
  ofPart: efficiencyOf,
});

const SLIDING_FRICTION = optional(quantity("friction", FRICTION, "Friction coefficient µ."), 0.1);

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

const DEFAULT_EFFICIENCY =
  "A part's efficiency is calculated with µ = 0.01 for ball screws (at most 0.95), 0.2 for Tr threads, and 0.15 for Speedy and Rondo. The 0.15 is inferred: it is our fit to Eichenberger's printed ranges.";
const DRIVE_SOURCE = `${EICHENBERGER_MAIN}, p. 40`;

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
    summary: "Rotational speed in rpm for a linear speed.",
    args: [LEAD, SPEED_OR_ZERO],
    calculate: drive.rpmAt,
    returns: "rpm",
    formula: "n = 60 · v / lead",
    limits: "A part gives its effective lead: 30.48 mm where its name says 30.5.",
    source: `${EICHENBERGER_MAIN}, p. 77`,
    keywords: "revolutions turns",
    example: { args: ["SGS 10/50", 200], result: 240 },
  }),
  valueFunction({
    name: "SCREW.SPEED",
    summary: "Linear speed in mm/s for a rotational speed.",
    args: [LEAD, RPM_OR_ZERO],
    calculate: drive.speedAt,
    returns: "mm/s",
    formula: "v = n · lead / 60",
    limits: "The lead is the travel per turn. With several starts it is not the pitch.",
    source: `${EICHENBERGER_MAIN}, p. 77`,
    keywords: "feed velocity",
    example: { args: [5, 3000], result: 250 },
  }),
  valueFunction({
    name: "SCREW.ANGLE",
    summary: "Lead angle in degrees.",
    args: [HELIX_DIAMETER, leadOfPart()],
    calculate: drive.leadAngle,
    returns: "degrees",
    formula: "tan α = lead / (π · d)",
    limits: "A part gives its nominal diameter, a Tr thread its pitch diameter.",
    source: `${DRIVE_SOURCE}; ${CONTI}, screw table`,
    keywords: "helix",
    example: { args: ["Tr30x6"], result: 4.05 },
  }),
  valueFunction({
    name: "SCREW.EFFICIENCY",
    summary:
      "Efficiency from 0 to 1, driving or back-driven. The default friction of Speedy and Rondo is inferred.",
    args: [
      HELIX_DIAMETER,
      leadOfPart(),
      fromPart({
        name: "friction",
        quantity: FRICTION,
        description: "Friction coefficient µ",
        ofPart: frictionOf,
      }),
      optional(
        choice(
          "direction",
          choiceOf(["forward", "back"], { back: "backward backdrive reverse" }),
          "forward turns torque into thrust; back turns thrust into torque.",
        ),
        "forward",
      ),
      optional(quantity("flank_angle", FLANK_ANGLE, "Half the thread angle: 15 for a Tr thread."), 0),
    ],
    calculate: (diameter, lead, friction, direction, flankAngle) =>
      efficiency(drive.leadAngle(diameter, lead), friction, direction, flankAngle),
    returns: "0 to 1; 0 where the screw locks",
    formula: "η = tan α / tan(α + ρ), η′ = tan(α − ρ) / tan α, tan ρ = µ / cos(flank_angle)",
    limits: `${DEFAULT_EFFICIENCY} Back-driving is worst with low friction, so there µ is 0.005 for ball screws and 0.1 for the others.`,
    source: `${DRIVE_SOURCE}; ${CONTI}, formula 9`,
    keywords: "friction losses backdrive",
    example: { args: ["Tr30x6", null, 0.1], result: 0.41 },
  }),
  valueFunction({
    name: "SCREW.SELFLOCK",
    summary: 'Whether the screw holds its load with the motor off: "yes", "at rest" or "no".',
    args: [HELIX_DIAMETER, leadOfPart(), LOCKING_FRICTION],
    calculate: (diameter, lead, friction) =>
      drive.selfLocking(drive.leadAngle(diameter, lead), drive.frictionAngle(friction)),
    returns: '"yes", "at rest" or "no"',
    formula: '"no" where α is above the friction angle; else "yes" below 2.5°; else "at rest"',
    limits:
      '"At rest" means that vibration may loosen it, so a vertical axis needs a brake. A ball screw is always "no".',
    source: `${CONTI}, irreversibility`,
    keywords: "self-locking vertical brake hold irreversible",
    example: { args: ["Tr8x8(P2)"], result: "no" },
  }),
  valueFunction({
    name: "SCREW.TORQUE",
    summary: "Driving torque in N·m for an axial load.",
    args: [LEAD, LOAD_OR_ZERO, EFFICIENCY],
    calculate: drive.drivingTorque,
    returns: "N·m",
    formula: "M = F · lead / (2000 · π · η)",
    limits: `No margin, bearing friction or acceleration is included. ${DEFAULT_EFFICIENCY}`,
    source: DRIVE_SOURCE,
    keywords: "moment motor",
    example: { args: [6, "10 kN", 0.26], result: 36.7 },
  }),
  valueFunction({
    name: "SCREW.BACKTORQUE",
    summary: "Torque in N·m that an axial load produces on the screw, which a brake must hold.",
    args: [
      LEAD,
      LOAD_OR_ZERO,
      fromPart({
        name: "efficiency",
        quantity: orZero(SHARE),
        description: "Back-driving efficiency η′",
        ofPart: backEfficiencyOf,
      }),
    ],
    calculate: drive.backTorque,
    returns: "N·m",
    formula: "M = F · lead · η′ / (2000 · π)",
    limits: "A part's η′ is calculated with low friction: µ = 0.005 for ball screws, 0.1 for the others.",
    source: DRIVE_SOURCE,
    keywords: "backdrive holding vertical brake",
    example: { args: [60, 980, 0.67], result: 6.27 },
  }),
  valueFunction({
    name: "SCREW.THRUST",
    summary: "Axial force in N that a torque produces.",
    args: [LEAD, TORQUE_OR_ZERO, EFFICIENCY],
    calculate: drive.thrust,
    returns: "N",
    formula: "F = 2000 · π · η · M / lead",
    limits: DEFAULT_EFFICIENCY,
    source: DRIVE_SOURCE,
    keywords: "force push",
    example: { args: [4, 19.6, 0.25], result: 7697 },
  }),
  valueFunction({
    name: "SCREW.POWER",
    summary: "Drive power in kW for a torque and a rotational speed.",
    args: [TORQUE_OR_ZERO, RPM_OR_ZERO, optional(quantity("margin", MARGIN, "0.2 adds 20 %."), 0)],
    calculate: (torque, rpm, margin) => drive.power(torque, rpm) * (1 + margin),
    returns: "kW",
    formula: "P = M · n / 9550 · (1 + margin)",
    limits: "Eichenberger advises a margin of 20 %. Leave it out where the torque already holds one.",
    source: DRIVE_SOURCE,
    keywords: "motor watt",
    example: { args: [71.6, 600], result: 4.5 },
  }),
  valueFunction({
    name: "SCREW.STEPS",
    summary: "Motor steps per mm of travel, as a motion controller asks for them.",
    args: [
      withLine(withGearing(LEAD)),
      optional(
        quantityOr(
          "steps_per_turn",
          readStepsPerTurn,
          'Full steps per motor turn, or the step angle, such as "1.8°".',
        ),
        undefined,
        String(USUAL_STEPPING.stepsPerTurn),
      ),
      optional(
        quantityOr("microsteps", readMicrosteps, 'Microsteps per full step, as 16 or "1/16"; 1 for none.'),
        undefined,
        String(USUAL_STEPPING.microsteps),
      ),
      optional(quantityOr("gear_ratio", readGearRatio, 'Motor turns per screw turn, as 6 or "6:1".'), 1),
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
    returns: "steps per mm",
    formula: "steps = steps_per_turn · microsteps · gear_ratio / lead",
    limits:
      "A resolution, not an accuracy: a microstep is not held exactly under load. Steps and microsteps that the line gives count where their arguments are blank. A line that speaks of a gear or a pulley ratio needs gear_ratio.",
    source: "Geometry",
    keywords: "stepper pulses resolution firmware grbl marlin",
    example: { args: ["Tr8x8(P2)"], result: 400 },
  }),
];
