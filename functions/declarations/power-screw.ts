import type { Part } from "../../src/catalog/part";
import { DEFAULT_FRICTION, flankAngleOf, helixDiameter, strengthRoot } from "../../src/catalog/properties";
import { threadOf } from "../../src/catalog/threads";
import { badInput } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { DIAMETER_LIMIT, FRICTION, orZero } from "../../src/input/quantities";
import {
  loweringTorque,
  overallEfficiency,
  type PowerScrew,
  raisingTorque,
  SHIGLEY,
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
  optional(
    quantity("friction", FRICTION, "Friction coefficient µ of the thread."),
    DEFAULT_FRICTION.trap.forward,
  ),
  optional(
    quantity(
      "collar_diameter",
      orZero(DIAMETER_LIMIT),
      "Mean diameter of the collar that takes the thrust; 0 where a rolling bearing does.",
    ),
    0,
  ),
  optional(
    quantity("collar_friction", orZero(FRICTION), "Friction coefficient of the collar."),
    undefined,
    "the thread's",
  ),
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

const FLANKS = "tan ρ = µ / cos(flank angle), which is 15° for Tr, 14.5° for Acme and 0° for square threads";
const STEADY =
  "At a steady speed, with no margin. Breaking away takes more: use the static friction for that.";
const source = `${SHIGLEY}, the mechanics of power screws`;

export const POWER_SCREW_FUNCTIONS = [
  valueFunction({
    name: "TRAP.RAISE",
    summary: "Torque in N·m that raises a load on a power screw, with its flank angle and a thrust collar.",
    args: [HELIX, LOAD_OR_ZERO, ...FRICTIONS],
    calculate: (helix, load, ...frictions) => raisingTorque(powerScrew(helix, frictions), load),
    returns: "N·m",
    formula: `M = F · d₂/2 · tan(α + ρ) + µ_c · F · d_c/2; ${FLANKS}`,
    limits: `${STEADY} TRAP.TORQUE is Conti's form, without a flank term or a collar.`,
    source,
    keywords: "lift jack acme square moment",
    example: { args: ["Tr30x6", "10 kN", 0.1], result: 23.7 },
  }),
  valueFunction({
    name: "TRAP.LOWER",
    summary: "Torque in N·m that lowers a load on a power screw; negative where the load drives the screw.",
    args: [HELIX, LOAD_OR_ZERO, ...FRICTIONS],
    calculate: (helix, load, ...frictions) => loweringTorque(powerScrew(helix, frictions), load),
    returns: "N·m",
    formula: `M = F · d₂/2 · tan(ρ − α) + µ_c · F · d_c/2; ${FLANKS}`,
    limits:
      "To judge whether a load is held, give the lowest friction that may occur: the default of 0.2 is high.",
    source,
    keywords: "jack acme square overhaul self-locking",
    example: { args: ["Tr30x6", "10 kN", 0.1], result: 4.39 },
  }),
  valueFunction({
    name: "TRAP.LOAD",
    summary: "Load in N that a torque raises on a power screw.",
    args: [HELIX, TORQUE_OR_ZERO, ...FRICTIONS],
    calculate: (helix, torque, ...frictions) => torque / raisingTorque(powerScrew(helix, frictions), 1),
    returns: "N",
    formula: `F = M / (d₂/2 · tan(α + ρ) + µ_c · d_c/2); ${FLANKS}`,
    limits: "The inverse of TRAP.RAISE. Whether the screw bears that load is not checked.",
    source,
    keywords: "clamp press vise force thrust acme square",
    example: { args: ["Tr30x6", 20, 0.1], result: 8439 },
  }),
  valueFunction({
    name: "TRAP.EFFICIENCY",
    summary: "Overall efficiency from 0 to 1 of a power screw with its thrust collar.",
    args: [HELIX, ...FRICTIONS],
    calculate: (helix, ...frictions) => overallEfficiency(powerScrew(helix, frictions)),
    returns: "0 to 1",
    formula: "η = F · lead / (2000 · π · M), with M as TRAP.RAISE gives it",
    limits: "For raising. It does not depend on the load.",
    source,
    keywords: "losses acme square",
    example: { args: ["Tr30x6", 0.1], result: 0.403 },
  }),
  valueFunction({
    name: "TRAP.SHEAR",
    summary: "Shear stress in N/mm² in the threads of a nut, or of its screw.",
    args: [
      thread((part) => ({ size: threadOf(part), root: strengthRoot(part)! })),
      LOAD_OR_ZERO,
      NUT_AREA,
      optional(choice("side", choiceOf(["nut", "screw"]), "Whose threads are sheared."), "nut"),
    ],
    calculate: ({ size, root }, load, area, side) =>
      threadShear(side === "nut" ? size.nominalMm : root, load, area / bearingArea(size, 1)),
    returns: "N/mm²",
    formula:
      "τ = 2 · F / (π · D · nut length); D is the outside diameter for the nut, and the root for the screw",
    limits:
      "A mean over all engaged threads, each half a pitch wide at its base; the first ones carry more. A nut given by its area has the length that makes that area.",
    source,
    keywords: "strip strength acme square",
    example: { args: ["Tr30x6", "10 kN", 60], result: 3.54 },
  }),
];
