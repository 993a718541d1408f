import { badInput } from "../../errors";
import { RELIABILITY_FACTORS } from "../../mechanics/ball-life";
import { math, option, step, upTo } from "../expression/build";
import type { Expression, Named, OptionValue } from "../expression/expression";
import { DEFAULT_LIFE_H, type SizingOptions } from "../options";
import type { Check } from "./check";
import { LEAD, LOAD, SPEED, STROKE } from "./quantities";

// What the life of a nut and that of a bearing share.

export const LIFE_LOAD = option("life_load", ["F_m", "Mean load", "N"], { fallback: LOAD });
const MEAN_SPEED = option("mean_speed", ["v_m", "Mean speed", "mm/s"], { fallback: SPEED });
const RELIABILITY = option("reliability", ["reliability", "Reliability", "%"], {
  fallback: 90,
  assumed: "90 % reliability",
});

export const MEAN_RPM = step(["n_m", "Mean screw speed", "rpm"], math`60 * ${MEAN_SPEED} / ${LEAD}`);
export const RELIABILITY_FACTOR = step(
  ["f_a1", "Reliability factor"],
  upTo(RELIABILITY, RELIABILITY_FACTORS.slice(0, -1), RELIABILITY_FACTORS.at(-1)![1]),
);

function lifeIn(unit: "km" | "cycles"): OptionValue {
  return option("life", [unit, "Required life", unit], {
    read: ({ life }) => (typeof life === "object" ? (life as Record<string, number>)[unit] : undefined),
  });
}

function hoursFor(travelMm: Expression): Named {
  return step(["L_req", "Required running hours", "h"], math`${travelMm} / (3600 * ${MEAN_SPEED})`);
}

const REQUIRED_HOURS = {
  h: option("life", ["L_req", "Required life", "h"], {
    fallback: DEFAULT_LIFE_H,
    assumed: `${DEFAULT_LIFE_H} h life`,
  }),
  km: hoursFor(math`1e6 * ${lifeIn("km")}`),
  cycles: hoursFor(math`2 * ${STROKE} * ${lifeIn("cycles")}`),
};

/** A check of life in running hours, whichever unit the option `life` has. */
export function lifeCheck(definition: Omit<Check, "unit" | "demand">): (options: SizingOptions) => Check {
  const [h, km, cycles] = Object.values(REQUIRED_HOURS).map((demand) => ({
    ...definition,
    unit: "h",
    demand,
  }));
  return ({ life, stroke }) => {
    if (typeof life !== "object") return h!;
    if ("km" in life) return km!;
    if (stroke !== undefined) return cycles!;
    throw badInput("Option life is in cycles, so it needs the option stroke: a cycle is out and back.");
  };
}
