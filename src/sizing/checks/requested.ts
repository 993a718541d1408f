import { mechanismOf, type Part } from "../../catalog/part";
import { frictionOf, leadAngleOf, notGivenText } from "../../catalog/properties";
import { words } from "../../format";
import { limitsOf } from "../../makers";
import { STAINLESS_CHROMIUM_PERCENT } from "../../makers/maker";
import { frictionAngle, LOCKING_ANGLE_DEG } from "../../mechanics/drive";
import { SAG_DIVISORS, STEEL_MODULUS_N_MM2 } from "../../mechanics/shaft";
import { byMounting, larger, math, option, partFigure, step } from "../expression/build";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { preloadIn } from "./preload";
import { DIAMETER, HAIR_MM, MOUNTING, ROOT, RPM, SHAFT_WEIGHT, SPAN, TORQUE } from "./quantities";
import { GIVEN_PLAY, listedPlayOf } from "./stiffness";

// The limits that an option sets.

function lockingAngle(part: Part, { self_locking }: SizingOptions): number {
  const atRest = frictionAngle(frictionOf(part).back);
  // Rolling friction is far below any lead angle, and a ball screw must fail whatever its size.
  if (mechanismOf(part) === "ball") return Math.min(atRest, leadAngleOf(part) / 2);
  return self_locking === "at rest" ? atRest : LOCKING_ANGLE_DEG;
}

export const SELF_LOCKING: Check = {
  id: "selfLocking",
  unit: "°",
  demand: partFigure(["α", "Lead angle", "°"], leadAngleOf),
  limit: partFigure(["α_max", "Steepest angle that holds", "°"], lockingAngle),
  method: "tan α = lead / (π · d)",
  remark(part, { self_locking }) {
    if (mechanismOf(part) === "ball") return "a ball screw never locks";
    return self_locking === "at rest"
      ? `it holds at rest up to the friction angle at µ = ${frictionOf(part).back}, but vibration may loosen it`
      : `Conti calls a screw irreversible below ${LOCKING_ANGLE_DEG}°`;
  },
};

export const MAX_RPM: Check = {
  id: "maxRpm",
  unit: "rpm",
  demand: RPM,
  limit: option("max_rpm", ["max_rpm", "Highest screw speed", "rpm"]),
  method: "at the screw",
};

export const MAX_TORQUE: Check = {
  id: "maxTorque",
  unit: "N·m",
  demand: TORQUE,
  limit: option("max_torque", ["max_torque", "Highest driving torque", "N·m"]),
  method: "without the shaft's own inertia",
};

export const MAX_DIAMETER: Check = {
  id: "maxDiameter",
  unit: "mm",
  demand: DIAMETER,
  limit: option("max_diameter", ["max_diameter", "Largest diameter", "mm"]),
  method: "the screw's nominal diameter; its nut is larger",
};

export const SLENDERNESS: Check = {
  id: "slenderness",
  unit: "",
  demand: step(["λ", "Slenderness"], math`${SPAN} / ${DIAMETER}`),
  limit: option("max_slenderness", ["max_slenderness", "Highest slenderness"]),
  method: "span over nominal diameter; the limit that a use sets is our judgement",
};

const SECOND_MOMENT = step(["I", "Second moment of the root", "mm⁴"], math`π * ${ROOT}^4 / 64`);
const SAG_DIVISOR = step(["K_y", "Sag constant"], byMounting(MOUNTING, SAG_DIVISORS));

export const SAG: Check = {
  id: "sag",
  unit: "mm",
  demand: step(
    ["y", "Sag", "mm"],
    math`${SHAFT_WEIGHT} * ${SPAN}^4 / (${SAG_DIVISOR} * ${STEEL_MODULUS_N_MM2} * ${SECOND_MOMENT})`,
  ),
  limit: option("max_sag", ["max_sag", "Largest sag", "mm"]),
  method: "a horizontal beam under its own weight, with no help from the nut",
};

const BACKLASH_ASKED = option("max_backlash", ["max_backlash", "Largest backlash", "mm"]);

const BACKLASH: Check = {
  id: "backlash",
  unit: "mm",
  demand: partFigure(
    ["δ_b", "Backlash", "mm"],
    (part, options) => (preloadIn(part, options) ? 0 : listedPlayOf(part)),
    { missing: (part) => notGivenText(part, "backlash_mm") },
  ),
  // A limit of 0 asks for a preloaded nut, and nothing can be divided by it.
  limit: step(["δ_per", "Permissible backlash", "mm"], larger(BACKLASH_ASKED, HAIR_MM)),
  method: "the maker's greatest axial play, when new",
  remark: (part, options) => (preloadIn(part, options) ? "a preloaded nut has no play" : ""),
};
const GIVEN_BACKLASH: Check = {
  ...BACKLASH,
  demand: GIVEN_PLAY,
  method: "the play that was given",
  remark: undefined,
};

export function backlashCheck({ play }: SizingOptions): Check {
  return play === undefined ? BACKLASH : GIVEN_BACKLASH;
}

export const STAINLESS: Check = {
  id: "stainless",
  unit: "% Cr",
  demand: step(["Cr_min", "Chromium of a stainless steel", "%"], STAINLESS_CHROMIUM_PERCENT),
  limit: partFigure(["Cr", "Chromium of its steel", "%"], (part) => limitsOf(part).chromiumPercent, {
    missing: (part) => words(`${part.part} is not known to be stainless.`, limitsOf(part).otherMaterials),
  }),
  method: "EN 10020",
  remark: (part) => words(`it is of ${part.screw_material}.`, limitsOf(part).otherMaterials).slice(0, -1),
  isCondition: true,
};
