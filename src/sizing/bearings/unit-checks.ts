import type { Part } from "../../catalog/part";
import { noData } from "../../errors";
import type { FixedUnit, FloatingUnit } from "../../makers/support-unit";
import { Candidate } from "../candidate";
import type { Check } from "../checks/check";
import { floatingChecks, supportChecks } from "../checks/support";
import type { LoadCase } from "../load/load-case";
import { type Fit, nearestOf } from "../selection/nearest";
import type { SizingOptions } from "../options";
import { type CheckResult, failureText, PartCheck } from "../part-check";
import { FIXED_UNITS, fittingUnits, pairedUnits, unitName } from "./units";

/** The screw with those checks alone. */
function candidateWith(checks: readonly Check[], part: Part, options: SizingOptions): Candidate {
  return new Candidate(part, options, {
    part,
    checks: checks.map((check) => new PartCheck(check, part, options)),
  });
}

/** A fixed unit under a screw, with the checks that the option `support` adds. */
interface UnitFit extends Fit {
  readonly unit: FixedUnit;
}

function unitFit(part: Part, unit: FixedUnit, loadCase: LoadCase, given: SizingOptions): UnitFit {
  const options = { ...given, support: unit };
  return { unit, loadCase, candidate: candidateWith(supportChecks(part, options), part, options) };
}

export function fixedUnitChecks(
  part: Part,
  unit: FixedUnit,
  loadCase: LoadCase,
  given: SizingOptions,
): CheckResult[] {
  return unitFit(part, unit, loadCase, given).candidate.results(loadCase);
}

export function floatingUnitChecks(part: Part, unit: FloatingUnit, loadCase: LoadCase): CheckResult[] {
  return candidateWith(floatingChecks(unit), part, {}).results(loadCase);
}

/** The first unit that passes, or else the one that comes nearest, or else the first. */
export function bestUnit(
  part: Part,
  units: readonly FixedUnit[],
  loadCase: LoadCase,
  given: SizingOptions,
): UnitFit | undefined {
  const fits: UnitFit[] = [];
  for (const unit of units) {
    const fit = unitFit(part, unit, loadCase, given);
    if (fit.candidate.passes(loadCase)) return fit;
    fits.push(fit);
  }
  return nearestOf(fits) ?? fits[0];
}

/** The smallest paired unit that passes, or else one made for the nearest diameter. None is an error that names the nearest. */
export function supportFor(
  part: Part,
  loadCase: LoadCase,
  options: SizingOptions,
  maker?: string,
): FixedUnit {
  const units = FIXED_UNITS.filter((unit) => unit.maker === (maker ?? unit.maker));
  const smallestFirst = pairedUnits(part, units).sort((a, b) => a.journalMm - b.journalMm);
  const best = bestUnit(
    part,
    [...new Set([...smallestFirst, ...fittingUnits(part, units)])],
    loadCase,
    options,
  );
  if (!best)
    throw noData(
      `No support unit${maker ? ` of ${maker}` : ""} has a journal that can be turned from ${part.part}.`,
    );
  const { unit, candidate } = best;
  if (candidate.utilization(loadCase) <= 1) return unit;
  const failure = failureText(candidate.governing(loadCase)!);
  throw noData(
    `No support unit for ${part.nominal_mm} mm passes. The nearest is ${unitName(unit)}, which fails ${failure}.`,
  );
}

/** What a fixed bearing must have for this axis: a rating for the mean load, and a static limit for the peak. */
export function neededRatings({ candidate: { part, options }, loadCase }: Fit): {
  dynamicN: number;
  permissibleN: number;
} {
  // Life goes with the cube of the rating, so one that is rated 1 N shows what is needed.
  const { candidate } = unitFit(part, { ...FIXED_UNITS[0]!, dynamicN: 1 }, loadCase, options);
  return {
    dynamicN: Math.cbrt(candidate.measure("supportLife", loadCase)!.utilization!),
    permissibleN: candidate.measure("supportStaticLoad", loadCase)!.demand!,
  };
}
