import type { Part } from "../../catalog/part";
import { ballReturnDiameter, notGivenText } from "../../catalog/properties";
import { figure } from "../../format";
import {
  DEFAULT_STATIC_SAFETY,
  ratingLife,
  reliabilityFactor,
  revolutionsToHours,
} from "../../mechanics/ball-life";
import { rpmAt } from "../../mechanics/drive";
import { DEFAULT_LIFE_H, type SizingOptions } from "../options";
import { type Check, notChecked, peakLoad, unlessGiven } from "./check";
import { rpmDemand } from "./shaft";

export const LIFE_CHECK = "life";

function life(part: Part, options: SizingOptions): Check {
  const { life: hours = DEFAULT_LIFE_H, life_load, mean_speed, load_factor = 1, reliability = 90 } = options;
  const { dynamic_N: rating, lead_mm } = part;
  if (rating === undefined) return notChecked(LIFE_CHECK, "h", () => hours, notGivenText(part, "dynamic_N"));
  const factor = reliabilityFactor(reliability);
  return {
    name: LIFE_CHECK,
    unit: "h",
    demand: () => hours,
    limit: ({ loadN, speedMmS }) =>
      revolutionsToHours(
        factor * ratingLife(rating, load_factor * (life_load ?? loadN)),
        rpmAt(lead_mm, mean_speed ?? speedMmS),
      ),
    basis: ({ loadN, speedMmS }) =>
      `L_h = f_a1 · (C / (f_w · F))³ · 10⁶ / (60 · n) = ${factor} · (${figure(rating)} / (${figure(load_factor)} · ` +
      `${figure(life_load ?? loadN)}))³ · 10⁶ / (60 · ${figure(rpmAt(lead_mm, mean_speed ?? speedMmS))}), ` +
      `in running hours at ${reliability} % reliability, without preload`,
    assumed: unlessGiven(options.life, `${hours} h life`),
  };
}

function staticLoad(part: Part, options: SizingOptions): Check {
  const { static_safety: safety = DEFAULT_STATIC_SAFETY } = options;
  const { static_N: rating } = part;
  if (rating === undefined)
    return notChecked("static load", "N", peakLoad(options), notGivenText(part, "static_N"));
  return {
    name: "static load",
    unit: "N",
    demand: peakLoad(options),
    limit: () => rating / safety,
    basis: () => `limit = C₀ / safety = ${figure(rating)} / ${figure(safety)}`,
    assumed: unlessGiven(options.static_safety, `static safety ${safety}`),
  };
}

function ballReturn(part: Part): Check {
  const { speed_characteristic: characteristic } = part;
  if (characteristic === undefined) {
    return notChecked("ball return", "rpm", rpmDemand(part), notGivenText(part, "speed_characteristic"));
  }
  const diameter = ballReturnDiameter(part);
  return {
    name: "ball return",
    unit: "rpm",
    demand: rpmDemand(part),
    limit: () => characteristic / diameter,
    basis: () => `limit = speed characteristic / diameter = ${figure(characteristic)} / ${diameter}`,
  };
}

export function ballChecks(part: Part, options: SizingOptions): Check[] {
  return [life(part, options), staticLoad(part, options), ballReturn(part)];
}
