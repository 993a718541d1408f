import { efficiencyOf, hasTurnableEnd } from "../../../src/core";
import type { ShaftRequest } from "../../../src/drawing/shaft";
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

/** The sized axis as a shaft to draw. Throws where the drive end has no unit. */
export function requestOf(
  fit: Fit,
  { fixed, fixedCount, floating }: Bearings,
  drive: Drive | undefined,
  { project, hasKeyway, accuracy }: DrawingChoices,
): ShaftRequest {
  const [{ part, options }, { spanMm, mounting }] = [fit.candidate, fit.loadCase];
  if (!fixed) throw noData("No support unit that we list fits this screw, so its ends are not known.");
  const far = (fixedCount === 2 ? fixed : floating)?.unit;
  const isOpen = mounting.endsWith("supported") && !(far && hasTurnableEnd(far, part));
  return {
    part,
    spanMm,
    drive: fixed.unit,
    ...(isOpen ? { openEnd: { unit: far } } : { far }),
    hasKeyway,
    accuracy,
    torqueNm: drive && journalTorque(fit, drive),
    sizedWith: options,
    project: project?.trim() || undefined,
    date: new Date(),
  };
}
