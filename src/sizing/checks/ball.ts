import type { Part } from "../../catalog/part";
import { ballReturnDiameter } from "../../catalog/properties";
import { DEFAULT_STATIC_SAFETY } from "../../mechanics/ball-life";
import { math, option, partFigure, step } from "../expression/build";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { nutLife } from "./nut-life";
import { field, PEAK_LOAD, RPM, STATIC_RATING } from "./quantities";

const STATIC_SAFETY = option("static_safety", ["S₀", "Static safety"], {
  fallback: DEFAULT_STATIC_SAFETY,
  assumed: `static safety ${DEFAULT_STATIC_SAFETY}`,
});
const SPEED_CHARACTERISTIC = field("speed_characteristic", ["dn", "Speed characteristic", "mm·rpm"]);
const RETURN_DIAMETER = partFigure(["d_ret", "Diameter for the ball return", "mm"], ballReturnDiameter);

const STATIC_LOAD: Check = {
  id: "staticLoad",
  unit: "N",
  demand: PEAK_LOAD,
  limit: step(["F_stat", "Permissible static load", "N"], math`${STATIC_RATING} / ${STATIC_SAFETY}`),
  method: "the maker's static rating",
};

const BALL_RETURN: Check = {
  id: "ballReturn",
  unit: "rpm",
  demand: RPM,
  limit: step(["n_max", "Ball return limit", "rpm"], math`${SPEED_CHARACTERISTIC} / ${RETURN_DIAMETER}`),
  method: "a limit on diameter × rpm",
};

export function ballChecks(part: Part, options: SizingOptions): Check[] {
  return [nutLife(part, options), STATIC_LOAD, BALL_RETURN];
}
