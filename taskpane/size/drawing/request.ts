import { mechanismOf } from "../../../src/catalog/part";
import { efficiencyOf } from "../../../src/catalog/properties";
import { classesOf, type ShaftRequest, standardClassOf } from "../../../src/drawing/shaft";
import { noData } from "../../../src/errors";
import type { FixedUnit } from "../../../src/makers/support-unit";
import { drivingTorque } from "../../../src/mechanics/drive";
import type { Bearings } from "../../../src/sizing/bearings/proposal";
import { accuracyPlan } from "../accuracy/plan";
import type { Form } from "../form";
import type { Drive } from "../motor/drive";
import type { Fit } from "../solution";

/** What the user sets for the drawing. */
export interface DrawingChoices {
  readonly project?: string;
  readonly hasKeyway?: boolean;
  readonly accuracy?: string;
}

/** The class that the allowed error asks for, where the user gave one, or else the part's standard. */
export function proposedClass(form: Form, fit: Fit, chosenUnit: FixedUnit | undefined): string | undefined {
  const { part } = fit.candidate;
  const plan = mechanismOf(part) === "ball" ? accuracyPlan(form, fit, chosenUnit).plan : undefined;
  return plan?.allowedUm === undefined ? standardClassOf(part) : plan.accuracyClass;
}

/** The proposed class comes first. Without one, the first is empty and leaves the class open. */
export function offeredClasses({ candidate }: Fit, proposed: string = ""): string[] {
  return [...new Set([proposed, ...classesOf(candidate.part)])];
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
    accuracy,
    torqueNm: drive && journalTorque(fit, drive),
    stressLimit: options.stress_limit,
    project: project?.trim() || undefined,
    date: new Date(),
  };
}
