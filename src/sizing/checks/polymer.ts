import type { Part } from "../../catalog/part";
import { notGivenText } from "../../catalog/properties";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import * as polymer from "../../mechanics/polymer-nut";
import type { LoadCase } from "../load-case";
import type { SizingOptions } from "../options";
import { type Check, NO_DATA, notChecked, peakLoad, unlessGiven } from "./check";

function permissibleLoad(part: Part, rating: number): Check {
  const { nominal_mm, lead_mm, nut_type } = part;
  const speedOf = ({ speedMmS }: LoadCase): number =>
    polymer.circumferentialSpeed(nominal_mm, lead_mm, speedMmS);
  const isRated = limitsOf(part).hasOwnLoadFactors;
  return {
    name: "permissible load",
    unit: "N",
    demand: ({ loadN }) => loadN,
    limit: (loadCase) => rating * (polymer.tabulatedLoadFactor(speedOf(loadCase)) ?? NO_DATA),
    basis(loadCase) {
      const speed = speedOf(loadCase);
      const factor = polymer.tabulatedLoadFactor(speed);
      if (factor === undefined) return polymer.beyondTableText(speed);
      return `limit = C₀ · f_L = ${figure(rating)} · ${figure(factor)}, at v_c = ${figure(speed)} m/min`;
    },
    assumed: isRated ? undefined : `POM-C's load factors for ${nut_type ? `nut ${nut_type}` : "this nut"}`,
  };
}

function peak(rating: number, options: SizingOptions): Check {
  return {
    name: "peak load",
    unit: "N",
    demand: peakLoad(options),
    limit: () => polymer.HIGHEST_LOAD_FACTOR * rating,
    basis: () =>
      `limit = ${polymer.HIGHEST_LOAD_FACTOR} · C₀ = ${polymer.HIGHEST_LOAD_FACTOR} · ${figure(rating)}`,
  };
}

function duty(options: SizingOptions): Check {
  const [percent, rated] = [100 * (options.duty ?? polymer.RATED_DUTY), 100 * polymer.RATED_DUTY];
  const isRated = percent <= rated * (1 + 1e-9);
  const basis = `Eichenberger's data hold up to ${rated} % duty${isRated ? "" : `, not for ${figure(percent)} %. Ask the maker.`}`;
  return {
    name: "duty",
    unit: "%",
    demand: () => (isRated ? Math.min(percent, rated) : percent),
    limit: () => (isRated ? rated : NO_DATA),
    basis: () => basis,
    assumed: unlessGiven(options.duty, `${rated} % duty`),
    isCondition: true,
  };
}

export function polymerChecks(part: Part, options: SizingOptions): Check[] {
  const { static_N: rating } = part;
  if (rating !== undefined) return [permissibleLoad(part, rating), peak(rating, options), duty(options)];
  const reason = notGivenText(part, "static_N");
  return [
    notChecked("permissible load", "N", ({ loadN }) => loadN, reason),
    notChecked("peak load", "N", peakLoad(options), reason),
    duty(options),
  ];
}
