import { BoundedCache, perObject } from "../../cache";
import type { Part } from "../../catalog/part";
import { larger, math, option, step, upTo } from "../expression/build";
import type { Expression, Named, OptionValue, Step } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { NUT_LENGTH, nutLengthOf } from "./lengths";
import { LIFE_LOAD, lifeCheck, MEAN_RPM, RELIABILITY_FACTOR } from "./life";
import { liftOffOf, preloadIn } from "./preload";
import { DYNAMIC_RATING, LOAD_FACTOR, SPAN, SPEED, STROKE } from "./quantities";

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

const loadUnder = perObject((preload: Named): Step => {
  const liftOff = liftOffOf(preload);
  const loaded = step(
    ["F₁", "Load on the nut's loaded side", "N"],
    upTo(LIFE_LOAD, [[liftOff, math`${preload} * (1 + ${LIFE_LOAD} / ${liftOff})^1.5`]], LIFE_LOAD),
  );
  const relieved = step(["F₂", "Load on its other side", "N"], larger(math`${loaded} - ${LIFE_LOAD}`, 0));
  return step(
    ["F_eq", "Load of both sides together", "N"],
    math`(${loaded}^(10 / 3) + ${relieved}^(10 / 3))^0.3`,
  );
});

type LifeCheck = (options: SizingOptions) => Check;

/** `load` is what the balls carry: `LIFE_LOAD`, or more with a preload. */
function lifeWith(rule: LoadFactorRule, load: Named): LifeCheck {
  const hasPreload = load !== LIFE_LOAD;
  const turns = math`${RELIABILITY_FACTOR} * (${DYNAMIC_RATING} / (${LOAD_FACTOR_RULES[rule]} * ${load}))^3 * 1e6`;
  const inUnitOf = lifeCheck({
    id: "life",
    limit: step(["L_h", "Calculated life", "h"], math`${turns} / (60 * ${MEAN_RPM})`),
    method: `ISO 3408-5, ${hasPreload ? "with preload, " : ""}in running hours`,
    assumed: (_, { life_load }) =>
      hasPreload ? life_load !== undefined && "the cycle acts on the preload as its mean load" : "no preload",
  });
  const plainRule = rule === "smooth" ? rule : "bySpeed";
  if (!hasPreload && rule === plainRule) return inUnitOf;
  // Preload and a short stroke only ever shorten the life.
  const withShortcut = perObject((check: Check) => perObject((atLeast: Check) => ({ ...check, atLeast })));
  return (options) => withShortcut(inUnitOf(options))(lifeOf(plainRule, LIFE_LOAD)(options));
}

const livesUnder = perObject<Named, BoundedCache<LoadFactorRule, LifeCheck>>(() => new BoundedCache(4));

/** Parts with the same check must get the same object, since the search has one column for each. */
function lifeOf(rule: LoadFactorRule, load: Named): LifeCheck {
  return livesUnder(load).get(rule, () => lifeWith(rule, load));
}

function ruleFor(part: Part, { use, load_factor, stroke }: SizingOptions): LoadFactorRule {
  if (use === undefined) return "smooth";
  if (load_factor !== undefined || nutLengthOf(part) === undefined) return "bySpeed";
  return stroke === undefined ? "bySpan" : "byStroke";
}

export function nutLife(part: Part, options: SizingOptions): Check {
  const preload = preloadIn(part, options);
  return lifeOf(ruleFor(part, options), preload ? loadUnder(preload) : LIFE_LOAD)(options);
}
