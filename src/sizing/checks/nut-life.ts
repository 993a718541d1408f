import { BoundedCache, perObject } from "../../cache";
import type { Part } from "../../catalog/part";
import { assumedPreloadText, isPreloaded, preloadOf } from "../../catalog/properties/preload";
import { notGivenText } from "../../catalog/properties";
import { larger, math, option, partFigure, step, upTo } from "../expression/build";
import type { Expression, OptionValue, PartFigure } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { NUT_LENGTH, nutLengthOf } from "./lengths";
import { LIFE_LOAD, lifeCheck, MEAN_RPM, RELIABILITY_FACTOR } from "./life";
import { field, LOAD_FACTOR, SPAN, SPEED, STROKE } from "./quantities";

/** Up to a speed in mm/s, the high end of THK's range for f_w. */
const LOAD_FACTORS = [
  [250, 1.2],
  [1000, 1.5],
  [2000, 2],
] as const;
const FASTEST_LOAD_FACTOR = 3.5;

/** HIWIN, p. 25: a stroke under three nut lengths takes a load factor of 3 to 5. */
export const SHORT_STROKE = { nutLengths: 3, loadFactor: 3 } as const;

const BY_SPEED = upTo(SPEED, LOAD_FACTORS, FASTEST_LOAD_FACTOR);

function loadFactorWith(fallback: Expression, assumed: string): OptionValue {
  return option("load_factor", ["f_w", "Load factor"], { fallback, assumed });
}

function bySpeedAnd(stroke: Expression): OptionValue {
  const { nutLengths, loadFactor } = SHORT_STROKE;
  return loadFactorWith(
    larger(BY_SPEED, upTo(math`${nutLengths} * ${NUT_LENGTH}`, [[stroke, 1]], loadFactor)),
    `load_factor by speed, and at least ${loadFactor} for a stroke under ${nutLengths} nut lengths`,
  );
}

const LOAD_FACTOR_RULES = {
  smooth: LOAD_FACTOR,
  bySpeed: loadFactorWith(BY_SPEED, "load_factor by speed"),
  byStroke: bySpeedAnd(STROKE),
  // Without the option, the stroke is at most what the nut leaves of the span.
  bySpan: bySpeedAnd(math`${SPAN} - ${NUT_LENGTH}`),
};
type LoadFactorRule = keyof typeof LOAD_FACTOR_RULES;

const RATING = field("dynamic_N", ["C", "Dynamic rating", "N"]);
const RATING_WITH_PLAY: PartFigure = { ...RATING, assumed: () => "no preload" };

const PRELOAD = partFigure(["F_v", "Preload", "N"], preloadOf, {
  missing: (part) => notGivenText(part, "dynamic_N"),
  assumed: (part, { life_load }) =>
    [assumedPreloadText(part), life_load !== undefined && "the cycle acts on the preload as its mean load"]
      .filter(Boolean)
      .join("; ") || undefined,
});
const LIFT_OFF = step(["F_lim", "Load at lift-off", "N"], math`2^1.5 * ${PRELOAD}`);
const LOADED_SIDE = step(
  ["F₁", "Load on the nut's loaded side", "N"],
  upTo(LIFE_LOAD, [[LIFT_OFF, math`${PRELOAD} * (1 + ${LIFE_LOAD} / ${LIFT_OFF})^1.5`]], LIFE_LOAD),
);
const RELIEVED_SIDE = step(
  ["F₂", "Load on its other side", "N"],
  larger(math`${LOADED_SIDE} - ${LIFE_LOAD}`, 0),
);
const LOAD_WITH_PRELOAD = step(
  ["F_e", "Load of both sides together", "N"],
  math`(${LOADED_SIDE}^(10 / 3) + ${RELIEVED_SIDE}^(10 / 3))^0.3`,
);

function lifeWith(rule: LoadFactorRule, hasPreload: boolean): (options: SizingOptions) => Check {
  const [rating, load] = hasPreload ? [RATING, LOAD_WITH_PRELOAD] : [RATING_WITH_PLAY, LIFE_LOAD];
  const turns = math`${RELIABILITY_FACTOR} * (${rating} / (${LOAD_FACTOR_RULES[rule]} * ${load}))^3 * 1e6`;
  const inUnitOf = lifeCheck({
    id: "life",
    limit: step(["L_h", "Calculated life", "h"], math`${turns} / (60 * ${MEAN_RPM})`),
    method: `ISO 3408-5, ${hasPreload ? "with preload, " : ""}in running hours`,
  });
  const plainRule = rule === "smooth" ? rule : "bySpeed";
  if (!hasPreload && rule === plainRule) return inUnitOf;
  // Preload and a short stroke only ever shorten the life.
  const withShortcut = perObject((check: Check) => perObject((atLeast: Check) => ({ ...check, atLeast })));
  return (options) => withShortcut(inUnitOf(options))(lifeOf(plainRule, false)(options));
}

const lives = new BoundedCache<string, ReturnType<typeof lifeWith>>(8);

/** Parts with the same check must get the same object, since the search has one column for each. */
function lifeOf(rule: LoadFactorRule, hasPreload: boolean): ReturnType<typeof lifeWith> {
  return lives.get(`${rule} ${hasPreload}`, () => lifeWith(rule, hasPreload));
}

function ruleFor(part: Part, { use, load_factor, stroke }: SizingOptions): LoadFactorRule {
  if (use === undefined) return "smooth";
  if (load_factor !== undefined || nutLengthOf(part) === undefined) return "bySpeed";
  return stroke === undefined ? "bySpan" : "byStroke";
}

export function nutLife(part: Part, options: SizingOptions): Check {
  return lifeOf(ruleFor(part, options), isPreloaded(part))(options);
}
