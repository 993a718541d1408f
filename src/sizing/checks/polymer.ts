import type { Part } from "../../catalog/part";
import { limitsOf } from "../../makers";
import * as polymer from "../../mechanics/polymer-nut";
import { sentence } from "../../sentence";
import { larger, math, option, step, unknownBecause, upTo } from "../expression/build";
import type { Expression, PartFigure } from "../expression/expression";
import type { Check } from "./check";
import { DIAMETER, DUTY, LOAD, LOAD_FACTOR, PEAK_LOAD, RPM, STATIC_RATING } from "./quantities";

const RATED_PERCENT = 100 * polymer.RATED_DUTY;

function borrowedFactors(part: Part): string | undefined {
  if (limitsOf(part).hasOwnLoadFactors) return undefined;
  return `POM-C's load factors for ${part.nut_type ? `nut ${part.nut_type}` : "this nut"}`;
}

const RATING: PartFigure = { ...STATIC_RATING, assumed: borrowedFactors };
const STATIC_SAFETY = option("static_safety", ["S₀", "Static safety"], {
  fallback: 1,
  assumed: "static safety 1",
});

const RIM_SPEED = step(["v_c", "Circumferential speed", "m/min"], math`π * ${DIAMETER} * ${RPM} / 1000`);

/** The maker's table, level below its first point and straight between the others. */
const TABLE = polymer.LOAD_FACTORS.map(({ speed, factor }, index): [number, Expression | number] => {
  const low = polymer.LOAD_FACTORS[index - 1];
  if (!low) return [speed, factor];
  const drop = math`(${low.factor} - ${factor}) * (${RIM_SPEED} - ${low.speed}) / ${speed - low.speed}`;
  return [speed * polymer.ROUNDING, math`${low.factor} - ${drop}`];
});
const SPEED_LOAD_FACTOR = step(
  ["f_L", "Load factor at that speed"],
  upTo(
    RIM_SPEED,
    TABLE,
    unknownBecause(() => polymer.beyondTableText(RIM_SPEED)),
  ),
);

const PERMISSIBLE_LOAD: Check = {
  id: "permissibleLoad",
  unit: "N",
  demand: step(["F_d", "Load with its factor", "N"], math`${LOAD_FACTOR} * ${LOAD}`),
  limit: step(["F_per", "Permissible load", "N"], math`${RATING} * ${SPEED_LOAD_FACTOR} / ${STATIC_SAFETY}`),
  method: "Eichenberger's load factors",
  byStep: true,
  proportionalTo: LOAD,
};

const PEAK: Check = {
  id: "peakLoad",
  unit: "N",
  demand: PEAK_LOAD,
  limit: step(
    ["F_stat", "Permissible peak load", "N"],
    math`${polymer.HIGHEST_LOAD_FACTOR} * ${RATING} / ${STATIC_SAFETY}`,
  ),
  method: "Eichenberger's highest load factor",
};

const DUTY_PERCENT = step(["ED", "Running share", "%"], math`100 * ${DUTY}`);
const BEYOND_RATED_DUTY = unknownBecause(
  () =>
    sentence`Eichenberger's data hold up to ${RATED_PERCENT} % duty, not for ${DUTY_PERCENT}. Ask the maker.`,
);

const RATED_DUTY: Check = {
  id: "duty",
  unit: "%",
  demand: DUTY_PERCENT,
  // A cycle's share may come out a rounding error above the rated one.
  limit: step(
    ["ED_max", "Rated duty", "%"],
    upTo(
      DUTY_PERCENT,
      [[RATED_PERCENT * (1 + 1e-9), larger(RATED_PERCENT, DUTY_PERCENT)]],
      BEYOND_RATED_DUTY,
    ),
  ),
  method: "Eichenberger's data hold up to the rated duty",
  isCondition: true,
};

export function polymerChecks(): Check[] {
  return [PERMISSIBLE_LOAD, PEAK, RATED_DUTY];
}
