import { figureOf, inertiaDiameter, weighingDiameter } from "../../src/core";
import { choiceOf } from "../../src/input/choice";
import {
  DIAMETER,
  EXPANSION,
  LENGTH,
  orZero,
  RPM,
  SAFETY,
  SPEED_FACTOR,
  STIFFNESS,
  STRESS,
  TORQUE,
  WARMING,
} from "../../src/input/quantities";
import { ASSEMBLY_DIVISORS } from "../../src/mechanics/nut-wear";
import * as shaft from "../../src/mechanics/shaft";
import * as stress from "../../src/mechanics/stress";
import { ACCURACY_CLASSES, travelTolerance } from "../../src/mechanics/tolerance";
import { LOAD_OR_ZERO, SPAN } from "../arguments/common";
import { isTrapezoidal, MOUNTING, numberOrPart } from "../arguments/parts";
import { choice, optional, quantity } from "../arguments/plain";
import { type CellArgument, valueFunction } from "../declaration";

const ROOT = numberOrPart({
  name: "root",
  quantity: DIAMETER,
  ofPart: (part) => part.root_min_mm ?? figureOf(part, "root_mm"),
});

const SAGGING_SHAFT: CellArgument<number | { readonly root: number; readonly weighing: number }> = {
  ...ROOT,
  read: (cell, part) =>
    part ? { root: ROOT.read(cell, part), weighing: weighingDiameter(part) } : ROOT.read(cell, part),
};

const GIVEN_FACTOR = quantity("factor", SPEED_FACTOR);

const FACTOR: CellArgument<number> = {
  ...GIVEN_FACTOR,
  whenBlank: "0.8; for a Tr part 0.4",
  readsPart: true,
  read(cell, part) {
    if (cell !== null) return GIVEN_FACTOR.read(cell, part);
    return isTrapezoidal(part) ? 1 / ASSEMBLY_DIVISORS.average : shaft.DEFAULT_SPEED_FACTOR;
  },
};

const STRESSES = {
  "von Mises": stress.vonMisesStress,
  axial: (axial: number) => axial,
  torsion: (_: number, torsion: number) => torsion,
  shear: stress.largestShearStress,
  principal: stress.principalStress,
};

const STRESS_KIND = choice(
  "kind",
  choiceOf(Object.keys(STRESSES) as (keyof typeof STRESSES)[], {
    "von Mises": "mises equivalent combined",
    torsion: "torsional",
  }),
);

function spring(name: string): CellArgument<number> {
  return optional(quantity(name, STIFFNESS), Infinity, "rigid");
}

export const SCREW_SHAFT_FUNCTIONS = [
  valueFunction({
    name: "SCREW.NPER",
    args: [ROOT, SPAN, MOUNTING, FACTOR],
    calculate: (root, span, mounting, factor) => shaft.criticalSpeed(root, span, mounting) * factor,
  }),
  valueFunction({
    name: "SCREW.MAXSPAN",
    args: [ROOT, quantity("rpm", RPM), MOUNTING, FACTOR],
    calculate: (root, rpm, mounting, factor) => shaft.criticalSpan(root, rpm / factor, mounting),
  }),
  valueFunction({
    name: "SCREW.BUCKLING",
    args: [
      ROOT,
      quantity("length", LENGTH),
      MOUNTING,
      optional(quantity("safety", SAFETY), shaft.DEFAULT_BUCKLING_SAFETY),
      optional(quantity("yield", STRESS), undefined, "Euler's load, capped"),
    ],
    calculate: (root, length, mounting, safety, strength) =>
      strength === undefined
        ? shaft.permissibleCompression(root, length, mounting, safety)
        : shaft.johnsonLoad(root, length, mounting, strength) / safety,
  }),
  valueFunction({
    name: "SCREW.STRESS",
    args: [
      ROOT,
      LOAD_OR_ZERO,
      quantity("torque", { ...orZero(TORQUE), bySize: true }),
      optional(STRESS_KIND, "von Mises"),
    ],
    calculate: (root, load, torque, kind) =>
      STRESSES[kind](stress.axialStress(root, load), stress.torsionStress(root, torque)),
  }),
  valueFunction({
    name: "SCREW.STIFFNESS",
    args: [ROOT, quantity("length", LENGTH), MOUNTING, spring("nut_stiffness"), spring("bearing_stiffness")],
    calculate: (root, length, mounting, nut, bearings) =>
      shaft.springsInSeries([shaft.shaftStiffness(root, length, mounting), nut, bearings]),
  }),
  valueFunction({
    name: "SCREW.SAG",
    args: [SAGGING_SHAFT, SPAN, MOUNTING],
    calculate: (given, span, mounting) =>
      typeof given === "number"
        ? shaft.shaftSag(given, span, mounting)
        : shaft.shaftSag(given.root, span, mounting, given.weighing),
  }),
  valueFunction({
    name: "SCREW.INERTIA",
    args: [
      numberOrPart({ name: "diameter", quantity: DIAMETER, ofPart: inertiaDiameter }),
      quantity("length", LENGTH),
    ],
    calculate: shaft.shaftInertia,
  }),
  valueFunction({
    name: "SCREW.EXPANSION",
    args: [
      quantity("length", LENGTH),
      quantity("warming", WARMING),
      optional(quantity("coefficient", EXPANSION), shaft.STEEL_EXPANSION_PER_K, "12e-6, for steel"),
    ],
    calculate: shaft.thermalExpansion,
  }),
  valueFunction({
    name: "SCREW.TOLERANCE",
    args: [choice("class", choiceOf(ACCURACY_CLASSES)), quantity("travel", LENGTH)],
    calculate: travelTolerance,
  }),
];
