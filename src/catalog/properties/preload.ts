import { badInput } from "../../errors";
import { shown } from "../../format";
import { MOST_PRELOAD_SHARE } from "../../input/preload";
import { limitsOf } from "../../makers";
import { preloadDrag } from "../../mechanics/drive";
import { mechanismOf, type Part } from "../part";
import { helixDiameter } from "./index";

/** Where its maker lists none. It is the most that HIWIN allows a single nut. */
const USUAL_SHARE_OF_RATING = 0.05;

const ABOVE_THE_MOST = `above ${100 * MOST_PRELOAD_SHARE} % of C`;

/** A double nut, a preloaded one or one with adjustable preload. None of them is sold with play. */
export function isPreloaded(part: Part): boolean {
  const form = part.nut_form ?? "";
  return mechanismOf(part) === "ball" && (part.preload_N !== undefined || /double|preload/.test(form));
}

/** Whether its maker lists the nut with a preload. */
export function canBePreloaded(part: Part): boolean {
  return isPreloaded(part) || limitsOf(part).tablePreloadShare !== undefined;
}

function listedShare(part: Part): number | undefined {
  const { leastPreloadShare, tablePreloadShare } = limitsOf(part);
  return isPreloaded(part) ? leastPreloadShare : tablePreloadShare;
}

function shareOfRating(part: Part): number {
  return listedShare(part) ?? USUAL_SHARE_OF_RATING;
}

/** In N, of a preloaded nut. `undefined` where neither it nor the rating is known. */
export function preloadOf(part: Part): number | undefined {
  if (part.isPreloadTooHigh)
    throw badInput(
      `${shown(part.typed_name!)} states a preload ${ABOVE_THE_MOST}, which no nut takes. Correct the name.`,
    );
  return part.preload_N ?? (part.dynamic_N && shareOfRating(part) * part.dynamic_N);
}

/** Whether the nut has this preload without being asked for it. */
export function isOwnPreload(part: Part, preloadN: number): boolean {
  return !part.isPreloadTooHigh && preloadN === preloadOf(part);
}

/** `preload 7 % of C, its maker's least`, or `undefined` where the user gave a sound preload. */
export function assumedPreloadText(part: Part): string | undefined {
  if (part.typed_name && part.preload_N! > MOST_PRELOAD_SHARE * part.dynamic_N!)
    return `the name's preload, though it is ${ABOVE_THE_MOST}`;
  if (part.preload_N !== undefined) return undefined;
  const listed = isPreloaded(part) ? ", its maker's least" : ", as in its maker's table";
  const origin = listedShare(part) === undefined ? "" : listed;
  return `preload ${Math.round(100 * shareOfRating(part))} % of C${origin}`;
}

/** In N·m, by THK's formula. At the nut's own preload, the maker's figure counts where that is higher. */
export function preloadDragOf(part: Part, preloadN: number): number {
  const listedNm = isOwnPreload(part, preloadN) ? part.preload_drag_Nm : undefined;
  return Math.max(preloadDrag(helixDiameter(part), preloadN, part.lead_mm), listedNm ?? 0);
}
