import {
  accuracyOf,
  canBePreloaded,
  type LoadCase,
  makerOf,
  pairedUnits,
  type Part,
  partsOfFamily,
  preloadKindOf,
  type SizingOptions,
  unitName,
} from "../../core";

/** One change to an axis, and the lost motion that it would leave. */
export interface Improvement {
  /** `fix both ends` */
  readonly change: string;
  readonly lostMotionUm: number;
}

/** A smaller gain is within the error of the estimates. */
const LEAST_GAIN = 0.05;

/** For a nut whose maker lists no preload. */
const USUAL_PRELOAD = { share: 0.05 };

/** The same nut type and lead on the next thicker shaft. */
function nextThicker(part: Part): Part | undefined {
  if (!makerOf(part.family)) return undefined;
  return partsOfFamily(part.family)
    .filter(
      (each) => each.nut_type === part.nut_type && each.hand === part.hand && each.lead_mm === part.lead_mm,
    )
    .filter(({ nominal_mm }) => nominal_mm > part.nominal_mm)
    .sort((a, b) => a.nominal_mm - b.nominal_mm)[0];
}

/** Of the changes that an engineer would try first, the one that takes away most of the lost motion. */
export function bestImprovement(
  part: Part,
  loadCase: LoadCase,
  options: SizingOptions,
): Improvement | undefined {
  const [stiffest] = pairedUnits(part).sort((a, b) => (b.stiffnessNUm ?? 0) - (a.stiffnessNUm ?? 0));
  const [thicker, isOffered] = [nextThicker(part), canBePreloaded(part)];
  const hasPlay = preloadKindOf(part, options.preload) === undefined;
  const changes: (readonly [string, Part, LoadCase, SizingOptions] | false | undefined)[] = [
    ["fix both ends", part, { ...loadCase, mounting: "fixed-fixed" }, options],
    hasPlay && [
      isOffered ? "order this nut preloaded" : "take a nut with 5 % preload",
      part,
      loadCase,
      { ...options, play: undefined, preload: isOffered ? "least" : USUAL_PRELOAD },
    ],
    stiffest && [
      `take the stiffer unit ${unitName(stiffest)}`,
      part,
      loadCase,
      { ...options, support: stiffest, bearing_stiffness: undefined },
    ],
    thicker && [`take the thicker ${thicker.part}`, thicker, loadCase, options],
  ];
  const lostMotionOf = (...axis: Parameters<typeof accuracyOf>): number =>
    accuracyOf(...axis).lost_motion_um.value ?? NaN;
  const worthwhile = (1 - LEAST_GAIN) * lostMotionOf(part, loadCase, options);
  return changes
    .flatMap((each) =>
      each ? { change: each[0], lostMotionUm: lostMotionOf(each[1], each[2], each[3]) } : [],
    )
    .filter(({ lostMotionUm }) => lostMotionUm < worthwhile)
    .sort((a, b) => a.lostMotionUm - b.lostMotionUm)[0];
}
