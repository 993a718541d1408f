import { mechanismOf, type Part } from "../../catalog/part";
import {
  efficiencyOf,
  frictionOf,
  notGivenText,
  strengthRoot,
  weighingDiameter,
} from "../../catalog/properties";
import type { Field } from "../../makers/field-labels";
import { RATED_DUTY } from "../../mechanics/polymer-nut";
import { STEEL_WEIGHT_N_MM3 } from "../../mechanics/shaft";
import { caseValue, larger, math, type Naming, option, partFigure, step } from "../expression/build";
import type { PartFigure } from "../expression/expression";

// The quantities that several checks share.

/** A catalog field. A check that needs it is not made where the part lacks it. */
export function field(name: Field, naming: Naming): PartFigure {
  return partFigure(naming, (part) => part[name] as number | undefined, {
    missing: (part) => notGivenText(part, name),
  });
}

function frictionText(part: Part): string {
  return `friction ${frictionOf(part).forward}${mechanismOf(part) === "polymer" ? " (inferred)" : ""}`;
}

/** Added to a length that must stay below its limit, and not only reach it. */
export const HAIR_MM = 0.001;

export const LOAD = caseValue("loadN", ["F", "Load", "N"]);
export const SPEED = caseValue("speedMmS", ["v", "Speed", "mm/s"]);
export const SPAN = caseValue("spanMm", ["span", "Span", "mm"]);
export const MOUNTING = caseValue("mounting", ["mounting", "Mounting"]);

export const STROKE = option("stroke", ["stroke", "Stroke", "mm"]);
export const LOAD_FACTOR = option("load_factor", ["f_w", "Load factor"], {
  fallback: 1,
  assumed: "load_factor 1",
});
export const DUTY = option("duty", ["duty", "Duty"], {
  fallback: RATED_DUTY,
  assumed: `${100 * RATED_DUTY} % duty`,
});
const GIVEN_PEAK = option("peak_load", ["peak", "Peak load", "N"], {
  fallback: LOAD,
  assumed: "no higher peak",
});

export const DIAMETER = field("nominal_mm", ["d", "Nominal diameter", "mm"]);
export const LEAD = field("lead_mm", ["lead", "Lead", "mm"]);
export const DYNAMIC_RATING = field("dynamic_N", ["C", "Dynamic rating", "N"]);
export const STATIC_RATING = field("static_N", ["C₀", "Static rating", "N"]);
export const ROOT = partFigure(["root", "Root diameter", "mm"], strengthRoot, {
  missing: (part) => notGivenText(part, "root_mm"),
});
export const EFFICIENCY = partFigure(["η", "Efficiency"], efficiencyOf, { assumed: frictionText });

export const PEAK_LOAD = step(["F_max", "Highest load", "N"], larger(LOAD, GIVEN_PEAK));
export const RPM = step(["n", "Screw speed", "rpm"], math`60 * ${SPEED} / ${LEAD}`);
export const TORQUE = step(
  ["M", "Driving torque at the highest load", "N·m"],
  math`${PEAK_LOAD} * ${LEAD} / (2000 * π * ${EFFICIENCY})`,
);
export const ROOT_AREA = step(["A", "Root section", "mm²"], math`π * ${ROOT}^2 / 4`);
export const SHAFT_WEIGHT = step(
  ["w", "Weight of the shaft", "N/mm"],
  math`${STEEL_WEIGHT_N_MM3} * π * ${partFigure(["d_m", "Mean of outside and root", "mm"], weighingDiameter)}^2 / 4`,
);
