import { mechanismOf, type Part } from "../../catalog/part";
import { ASSEMBLY_DIVISORS } from "../../mechanics/nut-wear";
import * as shaft from "../../mechanics/shaft";
import { amount, sentence } from "../../sentence";
import { byMounting, math, option, step, upTo } from "../expression/build";
import type { Expression } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { MOUNTING, PEAK_LOAD, ROOT, ROOT_AREA, RPM, SPAN, TORQUE } from "./quantities";

const SPEED_FACTOR = option("speed_factor", ["f_n", "Speed factor"], {
  fallback: shaft.DEFAULT_SPEED_FACTOR,
  assumed: `speed factor ${shaft.DEFAULT_SPEED_FACTOR}`,
});
const ASSEMBLY = option("assembly", ["f_a", "Assembly divisor"], {
  fallback: ASSEMBLY_DIVISORS.average,
  assumed: "average assembly",
  words: ASSEMBLY_DIVISORS,
});
const K_D = step(["K_D", "Whirling constant"], byMounting(MOUNTING, shaft.WHIRLING_CONSTANTS));
const CRITICAL_SPEED = math`${K_D} * 1e6 * ${ROOT} / ${SPAN}^2`;

function whirling(limit: Expression, method: string): Check {
  const permissible = step(["n_per", "Permissible speed", "rpm"], limit);
  return { id: "whirling", unit: "rpm", demand: RPM, limit: permissible, method };
}

const WHIRLING = whirling(math`${CRITICAL_SPEED} * ${SPEED_FACTOR}`, "Eichenberger's constants, on the root");
/** A thread takes Conti's divisor in place of the speed factor, never both. */
const THREAD_WHIRLING = whirling(
  math`${CRITICAL_SPEED} / ${ASSEMBLY}`,
  "Eichenberger's constants, with Conti's assembly divisor",
);

const BUCKLING_SAFETY = option("buckling_safety", ["S_k", "Buckling safety"], {
  fallback: shaft.DEFAULT_BUCKLING_SAFETY,
  assumed: `buckling safety ${shaft.DEFAULT_BUCKLING_SAFETY}`,
});
const BUCKLING_LENGTH = option("buckling_length", ["L_k", "Buckling length", "mm"], { fallback: SPAN });
const BUCKLING_MOUNTING = option("buckling_mounting", ["mounting_k", "Buckling mounting"], {
  read: ({ buckling_mounting: given }) => given && shaft.MOUNTINGS.indexOf(given.ends) + 1,
  fallback: MOUNTING,
  words: Object.fromEntries(shaft.MOUNTINGS.map((mounting, index) => [mounting, index + 1])),
});
const YIELD = option("yield", ["S_y", "Yield strength", "N/mm²"], {
  fallback: shaft.SOFT_STEEL_YIELD,
  assumed: sentence`yield ${amount(shaft.SOFT_STEEL_YIELD, "N/mm²")}`,
});
const K_B = step(["K_B", "Buckling constant"], byMounting(BUCKLING_MOUNTING, shaft.BUCKLING_CONSTANTS));
const EULER = step(["F_E", "Euler's load", "N"], math`${K_B} * 1000 * ${ROOT}^4 / ${BUCKLING_LENGTH}^2`);
const YIELD_LOAD = step(["F_y", "Load at yield", "N"], math`${YIELD} * ${ROOT_AREA}`);
const JOHNSON = step(
  ["F_k", "Buckling load (Euler or Johnson)", "N"],
  upTo(EULER, [[math`${YIELD_LOAD} / 2`, EULER]], math`${YIELD_LOAD} * (1 - ${YIELD_LOAD} / (4 * ${EULER}))`),
);

function buckling(load: Expression, method: string): Check {
  const limit = step(["F_comp", "Permissible compression", "N"], math`${load} / ${BUCKLING_SAFETY}`);
  return { id: "buckling", unit: "N", demand: PEAK_LOAD, limit, method, proportionalTo: PEAK_LOAD };
}

const EULER_BUCKLING = buckling(EULER, "K_B is derived from Euler's formula");
const JOHNSON_BUCKLING = buckling(JOHNSON, "Euler's formula, and Johnson's above half the yield load");

const STRESS_LIMIT = option("stress_limit", ["σ_per", "Stress limit", "N/mm²"], {
  fallback: shaft.STRESS_LIMIT,
});
const AXIAL = step(["σ", "Axial stress", "N/mm²"], math`${PEAK_LOAD} / ${ROOT_AREA}`);
const TORSION = step(["τ", "Torsional stress", "N/mm²"], math`16000 * ${TORQUE} / (π * ${ROOT}^3)`);

const SHAFT_STRESS: Check = {
  id: "shaftStress",
  unit: "N/mm²",
  demand: AXIAL,
  limit: STRESS_LIMIT,
  method: "on the root; the default limit is THK's",
};

export const COMBINED_STRESS: Check = {
  id: "combinedStress",
  unit: "N/mm²",
  demand: step(["σ_v", "Combined stress", "N/mm²"], math`(${AXIAL}^2 + 3 * ${TORSION}^2)^0.5`),
  limit: STRESS_LIMIT,
  method: "von Mises, from the highest load and its driving torque",
  proportionalTo: PEAK_LOAD,
};

/** Whirling, buckling and axial stress. Ball and polymer screws keep their makers' rule unless a yield is given. */
export function shaftChecks(part: Part, options: SizingOptions): Check[] {
  const isThread = mechanismOf(part) === "trap";
  const compression = isThread || options.yield !== undefined ? JOHNSON_BUCKLING : EULER_BUCKLING;
  return [isThread ? THREAD_WHIRLING : WHIRLING, ...(options.tension ? [] : [compression]), SHAFT_STRESS];
}
