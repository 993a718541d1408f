import { mechanismOf } from "../catalog/part";
import type { Candidate } from "./candidate";
import { nutLengthOf } from "./checks/lengths";
import { SHORT_STROKE } from "./checks/nut-life";
import type { LoadCase } from "./load/load-case";

/** A ball nut's stroke in mm, where it is short enough to wear one spot. */
export function shortStrokeOf({ part, options }: Candidate, { spanMm }: LoadCase): number | undefined {
  const nutMm = nutLengthOf(part);
  if (mechanismOf(part) !== "ball" || nutMm === undefined) return undefined;
  const strokeMm = options.stroke ?? spanMm - nutMm;
  return strokeMm > 0 && strokeMm < SHORT_STROKE.nutLengths * nutMm ? strokeMm : undefined;
}

export function countsShortStroke({ options }: Candidate): boolean {
  return options.use !== undefined && options.load_factor === undefined;
}

const CAUSE = ` The stroke is under ${SHORT_STROKE.nutLengths} nut lengths, so its life counts a load factor of at least ${SHORT_STROKE.loadFactor}.`;

/** For a part that fails. A larger screw has a longer nut, so nobody would guess why it does not help. */
export function shortStrokeCause(candidate: Candidate, loadCase: LoadCase): string {
  const isCause =
    countsShortStroke(candidate) &&
    shortStrokeOf(candidate, loadCase) !== undefined &&
    (candidate.measure("life", loadCase)?.utilization ?? 0) > 1;
  return isCause ? CAUSE : "";
}
