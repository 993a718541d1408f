import { efficiencyOf } from "../../../src/catalog/properties";
import { classesOf, type ShaftRequest } from "../../../src/drawing/shaft";
import { noData } from "../../../src/errors";
import { drivingTorque } from "../../../src/mechanics/drive";
import type { Bearings } from "../../../src/sizing/bearings/proposal";
import type { Drive } from "../motor/drive";
import type { Fit } from "../solution";

/** What the user sets for the drawing. */
export interface DrawingChoices {
  readonly project?: string;
  readonly hasKeyway?: boolean;
  readonly accuracy?: string;
}

/** That of the highest load with the idle torque, or the motor's peak through its gear where that is more. */
function journalTorque({ candidate: { part, options }, loadCase }: Fit, drive: Drive): number {
  const loadN = Math.max(loadCase.loadN, options.peak_load ?? 0);
  const steadyNm = drivingTorque(part.lead_mm, loadN, efficiencyOf(part)) + (drive.idle.torqueNm ?? 0);
  return Math.max(steadyNm, (drive.demand?.peakTorqueNm ?? 0) * (drive.options.gear_ratio ?? 1));
}

/** The sized axis as a shaft to draw. Throws where an end has no unit. */
export function requestOf(
  fit: Fit,
  { fixed, fixedCount, floating }: Bearings,
  drive: Drive | undefined,
  { project, hasKeyway, accuracy }: DrawingChoices,
): ShaftRequest {
  const [{ part, options }, { spanMm, mounting }] = [fit.candidate, fit.loadCase];
  const far = fixedCount === 2 ? fixed : floating;
  if (!fixed || (!far && mounting.endsWith("supported")))
    throw noData(
      `No ${fixed ? "floating" : "support"} unit that we list fits this screw, so its ends are not known.`,
    );
  return {
    part,
    spanMm,
    drive: fixed.unit,
    far: far?.unit,
    hasKeyway,
    // A class that was chosen for another maker's screw is not in this one's list.
    accuracy: classesOf(part).find((each) => each === accuracy),
    torqueNm: drive && journalTorque(fit, drive),
    stressLimit: options.stress_limit,
    project: project?.trim() || undefined,
    date: new Date(),
  };
}
