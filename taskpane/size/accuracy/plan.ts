import {
  type Accuracy,
  accuracyOf,
  bestUnit,
  fittingUnits,
  FIXED_UNITS,
  limitsOf,
  pairedUnits,
  SIZING_OPTIONS,
  type SizingOptions,
} from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import type { FixedUnit } from "../../../src/makers/support-unit";
import { type AccuracyClass, CLASS_SYSTEMS, travelTolerance } from "../../../src/mechanics/tolerance";
import { bestImprovement, type Improvement } from "../../../src/sizing/accuracy/improvement";
import { bearingsFor } from "../../../src/sizing/bearings/proposal";
import { type Form, readingOf } from "../form";
import { ACCURACY_FIELDS } from "../form-fields";
import { type FormResult, readerOf } from "../read-form";
import type { Fit } from "../solution";

/** How accurate the axis is, and what to order or change. */
export interface AccuracyPlan {
  readonly accuracy: Accuracy;
  /** Whose stiffness counts, unless the user gave one. */
  readonly unit?: FixedUnit;
  /** The class in the budget: the coarsest that meets the allowed error, or else the finest. Without a limit, the usual one. */
  readonly accuracyClass: AccuracyClass;
  readonly allowedUm?: number;
  readonly improvement?: Improvement;
}

/** The proposed or chosen unit, or where its maker prints no stiffness the next that has one. */
function unitWithStiffness(fit: Fit, chosen: FixedUnit | undefined): FixedUnit | undefined {
  const { part, options } = fit.candidate;
  const unit = bearingsFor(fit, chosen).fixed?.unit;
  if (chosen || unit?.stiffnessNUm) return unit;
  const printed = FIXED_UNITS.filter(({ stiffnessNUm }) => stiffnessNUm);
  return bestUnit(
    part,
    [...pairedUnits(part, printed), ...fittingUnits(part, printed)],
    fit.loadCase,
    options,
  )?.unit;
}

function classFor(
  { candidate: { part }, loadCase }: Fit,
  options: SizingOptions,
  allowedUm: number | undefined,
): AccuracyClass {
  const classes = limitsOf(part).classes ?? CLASS_SYSTEMS.ISO;
  const usual = part.process === "ground" ? ["C5", "IT5"] : ["C7"];
  if (allowedUm === undefined)
    return part.named_class ?? classes.find((each) => usual.includes(each)) ?? classes[0]!;
  const isWithin = (each: AccuracyClass): boolean => {
    const accuracy = attempt(() => accuracyOf(part, loadCase, { ...options, class: each }));
    return !(accuracy instanceof ScrewSheetError) && accuracy.error_um.value! <= allowedUm;
  };
  const travelMm = options.stroke ?? loadCase.spanMm;
  const defined = classes.filter(
    (each) => typeof attempt(() => travelTolerance(each, travelMm)) === "number",
  );
  return defined.find(isWithin) ?? defined.at(-1)!;
}

/** With `chosenClass` the budget is that of this class. */
export function accuracyPlan(
  form: Form,
  fit: Fit,
  chosenUnit: FixedUnit | undefined,
  chosenClass?: AccuracyClass,
): { errors: FormResult["errors"]; plan?: AccuracyPlan } {
  const reading = readingOf(form);
  const { errors } = reading;
  const allowedMm = reading.optional("allowed_error", readerOf("allowed_error"));
  const given: SizingOptions = Object.fromEntries(
    ACCURACY_FIELDS.map((name) => [name, reading.optional<unknown>(name, SIZING_OPTIONS[name].read)]),
  );
  if (given.offset !== undefined && given.tilt === undefined)
    errors.tilt ??= "Give the tilt too, such as 10 arcsec.";
  if (given.tilt !== undefined && given.offset === undefined) errors.offset ??= "Give the offset too.";
  if (!reading.isValid) return { errors };

  const {
    candidate: { part, options: inForce },
    loadCase,
  } = fit;
  const unit = inForce.bearing_stiffness === undefined ? unitWithStiffness(fit, chosenUnit) : undefined;
  const mass = form.source === "motion" ? reading.optional("mass", readerOf("mass")) : undefined;
  const unclassed = { ...inForce, ...given, support: unit ?? false, mass } as const;
  const allowedUm = allowedMm && 1000 * allowedMm;
  const options = { ...unclassed, class: chosenClass ?? classFor(fit, unclassed, allowedUm) };
  const accuracy = attempt(() => accuracyOf(part, loadCase, options));
  if (accuracy instanceof ScrewSheetError) return { errors: { allowed_error: accuracy.message } };
  const improvement = bestImprovement(part, loadCase, options);
  return { errors, plan: { accuracy, unit, accuracyClass: options.class, allowedUm, improvement } };
}
