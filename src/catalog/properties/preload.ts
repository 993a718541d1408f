import { limitsOf } from "../../makers";
import { preloadDrag } from "../../mechanics/drive";
import { mechanismOf, type Part } from "../part";
import { helixDiameter } from "./index";

/** Where its maker lists none. It is the most that HIWIN allows a single nut. */
const USUAL_SHARE_OF_RATING = 0.05;

/** A double nut, a preloaded one or one with adjustable preload. None of them is sold with play. */
export function isPreloaded(part: Part): boolean {
  const form = part.nut_form ?? "";
  return mechanismOf(part) === "ball" && (part.preload_N !== undefined || /double|preload/.test(form));
}

function shareOfRating(part: Part): number {
  return limitsOf(part).leastPreloadShare ?? USUAL_SHARE_OF_RATING;
}

/** In N, of a preloaded nut. `undefined` where neither it nor the rating is known. */
export function preloadOf(part: Part): number | undefined {
  return part.preload_N ?? (part.dynamic_N && shareOfRating(part) * part.dynamic_N);
}

/** `preload 7 % of C, its maker's least`, or `undefined` where the user gave the preload. */
export function assumedPreloadText(part: Part): string | undefined {
  if (part.preload_N !== undefined) return undefined;
  const origin = limitsOf(part).leastPreloadShare === undefined ? "" : ", its maker's least";
  return `preload ${Math.round(100 * shareOfRating(part))} % of C${origin}`;
}

/** In N·m, of a preloaded nut: by THK's formula, or the maker's own figure where that is higher. */
export function preloadDragOf(part: Part): number | undefined {
  const preloadN = preloadOf(part);
  if (preloadN === undefined) return undefined;
  return Math.max(preloadDrag(helixDiameter(part), preloadN, part.lead_mm), part.preload_drag_Nm ?? 0);
}
