import type { Part } from "../../catalog/part";
import { noData } from "../../errors";
import { numberText, listed } from "../../format";
import { nameKey } from "../../input/text";
import type { FixedUnit, FloatingUnit } from "../../makers/support-unit";
import { Candidate } from "../candidate";
import type { Check } from "../checks/check";
import { floatingChecks, supportChecks } from "../checks/support";
import type { LoadCase } from "../load/load-case";
import { type Fit, nearestOf } from "../selection/nearest";
import type { SizingOptions } from "../options";
import { type CheckResult, failureText, PartCheck } from "../part-check";
import { FIXED_UNITS, suits, unitName } from "./units";

/** The screw with those checks alone. */
function candidateWith(checks: readonly Check[], part: Part, options: SizingOptions): Candidate {
  return new Candidate(
    part,
    options,
    checks.map((check) => new PartCheck(check, part, options)),
  );
}

/** A fixed unit under a screw, with the checks that the option `support` adds. */
interface UnitFit extends Fit {
  readonly unit: FixedUnit;
}

function unitFit(part: Part, unit: FixedUnit, loadCase: LoadCase, given: SizingOptions): UnitFit {
  const options = { ...given, support: unit };
  return { unit, loadCase, candidate: candidateWith(supportChecks(options), part, options) };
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

/** The units that their makers pair with this screw: those of its own maker first, and then the smallest. */
export function pairedUnits(part: Part, units: readonly FixedUnit[] = FIXED_UNITS): FixedUnit[] {
  const isOwn = ({ maker }: FixedUnit): number => Number(nameKey(part.maker).includes(nameKey(maker)));
  return units.filter((unit) => suits(unit, part)).sort((a, b) => isOwn(b) - isOwn(a));
}

function unpairedText(
  { part, nominal_mm }: Part,
  units: readonly FixedUnit[],
  maker: string | undefined,
): string {
  const diameters = [...new Set(units.flatMap(({ screwsMm }) => screwsMm))].sort((a, b) => a - b);
  return `${maker ? `${maker} pairs no` : "No maker pairs a"} support unit with ${part}'s ${nominal_mm} mm. There are units for ${listed(diameters.map(numberText), "and")} mm; the option support checks any of them.`;
}

/** The smallest paired unit that passes. None is an error that names the nearest. */
export function supportFor(
  part: Part,
  loadCase: LoadCase,
  options: SizingOptions,
  maker?: string,
): FixedUnit {
  const units = FIXED_UNITS.filter((unit) => unit.maker === (maker ?? unit.maker));
  const smallestFirst = pairedUnits(part, units).sort((a, b) => a.journalMm - b.journalMm);
  const best = bestUnit(part, smallestFirst, loadCase, options);
  if (!best) throw noData(unpairedText(part, units, maker));
  const { unit, candidate } = best;
  if (candidate.utilization(loadCase) <= 1) return unit;
  const failure = failureText(candidate.governing(loadCase)!);
  throw noData(
    `No support unit for ${part.nominal_mm} mm passes. The nearest is ${unitName(unit)}, which fails ${failure}.`,
  );
}
