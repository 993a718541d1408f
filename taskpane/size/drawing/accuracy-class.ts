import { mechanismOf } from "../../../src/core";
import { standardClassOf, usualClassesOf } from "../../../src/drawing/classes";
import type { FixedUnit } from "../../../src/makers/support-unit";
import { ACCURACY_CLASSES } from "../../../src/mechanics/tolerance";
import { amount, sentence, type Wording } from "../../../src/sentence";
import { type AccuracyPlan, accuracyPlan } from "../accuracy/plan";
import type { Form } from "../form";
import type { Fit } from "../solution";

/** The drawing's class, and how it stands to the allowed error. */
export interface DrawnClass {
  /** Empty where it is left open. */
  readonly accuracy: string;
  /** The proposed class comes first. */
  readonly offered: readonly string[];
  /** Set where the allowed error chose it. */
  readonly origin?: Wording;
  /** Set where it is not known to keep within the allowed error. */
  readonly warning?: Wording;
}

function microns(um: number): ReturnType<typeof amount> {
  return amount(Number(um.toPrecision(3)), "µm");
}

function budgetWarning(accuracy: string, allowedUm: number, plan?: AccuracyPlan): Wording | undefined {
  const [errorUm, allowed] = [plan?.accuracy.error_um.value, microns(allowedUm)];
  if (errorUm === undefined)
    return sentence`Class ${accuracy} is not checked against the allowed error of ${allowed}: the error budget has no sum for it.`;
  return errorUm > allowedUm
    ? sentence`Class ${accuracy} leaves a positioning error of ${microns(errorUm)}, and the allowed error is ${allowed}.`
    : undefined;
}

/** The user's class, or else the one that the allowed error asks for, or else the part's standard. */
export function drawnClass(form: Form, fit: Fit, unit: FixedUnit | undefined, chosen?: string): DrawnClass {
  const { part } = fit.candidate;
  const plan = mechanismOf(part) === "ball" ? accuracyPlan(form, fit, unit).plan : undefined;
  const allowedUm = plan?.allowedUm;
  const proposed = allowedUm === undefined ? (standardClassOf(part) ?? "") : plan!.accuracyClass;
  const offered = [...new Set([proposed, ...usualClassesOf(part)])];
  // A class that was chosen for another maker's screw may not be in this one's list.
  const accuracy = offered.find((each) => each === chosen) ?? proposed;
  if (allowedUm === undefined) return { accuracy, offered };
  const known = ACCURACY_CLASSES.find((each) => each === accuracy);
  const inClass = accuracy === proposed ? plan : known && accuracyPlan(form, fit, unit, known).plan;
  const origin = sentence`Class ${proposed} comes from the allowed error of ${microns(allowedUm)}, under Stiffness and accuracy in the step Screw.`;
  return {
    accuracy,
    offered,
    origin: accuracy === proposed ? origin : undefined,
    warning: budgetWarning(accuracy, allowedUm, inClass),
  };
}
