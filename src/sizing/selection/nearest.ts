import { attempt, noData, type ScrewSheetError } from "../../errors";
import { sentence } from "../../sentence";
import type { Candidate } from "../candidate";
import type { LoadCase } from "../load/load-case";

/** A part under a load case. In the Size tab each part has a span of its own. */
export interface Fit {
  readonly candidate: Candidate;
  readonly loadCase: LoadCase;
}

/** Of those that can be checked in full, the first with the lowest utilization. `Screen.nearest` finds it in bulk. */
export function nearestOf<Item extends Fit>(fits: readonly Item[]): Item | undefined {
  let [nearest, lowest]: [Item | undefined, number] = [undefined, Infinity];
  for (const fit of fits) {
    const utilization = fit.candidate.highestShare(fit.loadCase);
    if (utilization < lowest) [nearest, lowest] = [fit, utilization];
  }
  return nearest;
}

/** The refusal where not even a nearest part can be named. */
export function noneChecked({ candidate, loadCase }: Fit): ScrewSheetError {
  const cause = attempt(() => candidate.utilization(loadCase)) as ScrewSheetError;
  return noData(sentence`No part could be checked in full. ${candidate.part.part}: ${cause.wording}`, {
    cause,
  });
}
