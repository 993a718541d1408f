import type { Part } from "../../catalog/part";
import { noData } from "../../errors";
import type { FixedUnit } from "../../makers/support-unit";
import { Candidate } from "../candidate";
import type { Check } from "../checks/check";
import { supportChecks } from "../checks/support";
import type { LoadCase } from "../load/load-case";
import { type Fit, nearestOf } from "../selection/nearest";
import type { SizingOptions } from "../options";
import { failureText, PartCheck } from "../part-check";
import { FIXED_UNITS, fittingUnits, pairedUnits, unitName } from "./units";

/** The screw with those checks alone. */
export function candidateWith(checks: readonly Check[], part: Part, options: SizingOptions): Candidate {
  return new Candidate(part, options, {
    part,
    checks: checks.map((check) => new PartCheck(check, part, options)),
  });
}

/** A fixed unit under a screw, with the checks that the option `support` adds. */
interface UnitFit extends Fit {
  readonly unit: FixedUnit;
}

export function unitFit(part: Part, unit: FixedUnit, loadCase: LoadCase, given: SizingOptions): UnitFit {
  const options = { ...given, support: unit };
  return { unit, loadCase, candidate: candidateWith(supportChecks(part, options), part, options) };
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
