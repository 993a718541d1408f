import { limitsOf, tierOf } from "../../makers";
import {
  estimatedNutStiffness,
  type NutState,
  nutStiffness,
  type StiffnessBasis,
  USUAL_BASES,
} from "../../mechanics/nut-stiffness";
import type { Part } from "../part";
import { isPreloaded } from "./preload";
import { figureOf } from "./index";

/** Of 569 catalog nuts with both figures, the ball is 1.0 to 1.4 times the outside less the root. */
const BALL_OVER_THREAD_DEPTHS = 1.25;

/** How the part's tabulated stiffness is to be read, or `undefined` where it has none that holds in this state. */
export function stiffnessBasisOf(part: Part, state: NutState): StiffnessBasis | undefined {
  if (part.stiffness_N_um === undefined || tierOf(part) === "second-hand") return undefined;
  const { tablePreloadShare } = limitsOf(part);
  if (tablePreloadShare !== undefined)
    return state === "preload" ? { shareOfRating: tablePreloadShare, factor: 1 } : undefined;
  // A name may call a single nut preloaded, but its table does not.
  const isTabulatedPreloaded = isPreloaded(part) && !part.isPreloadedByName;
  return isTabulatedPreloaded === (state === "preload") ? USUAL_BASES[state] : undefined;
}

/** The printed ball diameter, or else one that follows from the thread. */
export function ballDiameterOf({
  ball_diameter_mm,
  ball_circle_mm,
  root_mm,
  ...part
}: Part): number | undefined {
  if (ball_diameter_mm !== undefined || root_mm === undefined) return ball_diameter_mm;
  if (ball_circle_mm !== undefined) return ball_circle_mm - root_mm;
  return BALL_OVER_THREAD_DEPTHS * ((part.outer_mm ?? part.nominal_mm) - root_mm);
}

/** In N/µm, from the maker's table where that holds, and else by our estimate. */
export function nutStiffnessOf(part: Part, loadN: number, preloadN: number, ratingN?: number): number {
  const [state, forceN] = preloadN > 0 ? (["preload", preloadN] as const) : (["play", loadN] as const);
  const basis = stiffnessBasisOf(part, state);
  if (basis) return nutStiffness(part.stiffness_N_um!, forceN, ratingN ?? figureOf(part, "dynamic_N"), basis);
  const ballMm = ballDiameterOf(part) ?? figureOf(part, "ball_diameter_mm");
  return estimatedNutStiffness(figureOf(part, "static_N"), ballMm, forceN, state);
}
