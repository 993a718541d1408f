import {
  bestUnit,
  candidateWith,
  type CheckResult,
  type Fit,
  fittingUnits,
  FIXED_UNITS,
  FLOATING_UNITS,
  floatingChecks,
  hasTurnableEnd,
  inOrderOfPreference,
  type LoadCase,
  overallVerdict,
  pairedUnits,
  type Part,
  type SizingOptions,
  suits,
  unitFit,
  unitKey,
} from "../../core";
import type { FixedUnit, FloatingUnit, SupportUnit } from "../../makers/support-unit";

export interface Bearing<Unit extends SupportUnit = SupportUnit> {
  readonly unit: Unit;
  readonly checks: readonly CheckResult[];
  /** Whether its maker pairs it with this screw. Else it is our choice, by its journal. */
  readonly isPaired: boolean;
}

/** A unit is missing where the mounting has no such end, or where no unit fits the screw. */
export interface Bearings {
  readonly fixed?: Bearing<FixedUnit>;
  readonly fixedCount: number;
  readonly floating?: Bearing<FloatingUnit>;
}

function fixedUnitChecks(
  part: Part,
  unit: FixedUnit,
  loadCase: LoadCase,
  given: SizingOptions,
): CheckResult[] {
  return unitFit(part, unit, loadCase, given).candidate.results(loadCase);
}

function floatingUnitChecks(part: Part, unit: FloatingUnit, loadCase: LoadCase): CheckResult[] {
  return candidateWith(floatingChecks(unit), part, {}).results(loadCase);
}

/** In the order in which they are proposed. */
export function fixedUnitsFor(part: Part): FixedUnit[] {
  return inOrderOfPreference(part, [...new Set([...pairedUnits(part), ...fittingUnits(part, FIXED_UNITS)])]);
}

/** Those made for the nearest diameter come first. */
export function floatingUnitsFor(part: Part): FloatingUnit[] {
  return fittingUnits(part, FLOATING_UNITS);
}

/** `bf12` for a BK12. */
function twinKey({ designation }: FixedUnit): string {
  return unitKey(designation.replace(/^([BEF])K/, "$1F"));
}

/** Whether one maker lists them as a pair, such as BK12 and BF12. Other blocks may differ in centre height. */
export function arePartners(fixed: FixedUnit, floating: FloatingUnit): boolean {
  return fixed.maker === floating.maker && twinKey(fixed) === unitKey(floating.designation);
}

function fixedBearing({ candidate, loadCase }: Fit, chosen: FixedUnit | undefined): Bearings["fixed"] {
  const { part, options } = candidate.onUnit(loadCase);
  const checkedOn = typeof options.support === "object" ? options.support : undefined;
  const unit = chosen ?? checkedOn ?? bestUnit(part, fixedUnitsFor(part), loadCase, options)?.unit;
  return (
    unit && { unit, checks: fixedUnitChecks(part, unit, loadCase, options), isPaired: suits(unit, part) }
  );
}

/** The first that has each merit in turn: it passes, is the fixed unit's partner, can be drawn, and so on. */
function floatingBearing(
  { candidate: { part }, loadCase }: Fit,
  fixed: FixedUnit | undefined,
  chosen: FloatingUnit | undefined,
): Bearings["floating"] {
  const twin = fixed ? twinKey(fixed) : "";
  const merits: ((bearing: Bearing<FloatingUnit>) => boolean)[] = [
    ({ checks }) => overallVerdict(checks) === "pass",
    ({ unit }) => fixed !== undefined && arePartners(fixed, unit),
    ({ unit }) => hasTurnableEnd(unit, part),
    ({ unit }) => unitKey(unit.designation) === twin,
    ({ isPaired }) => isPaired,
    ({ unit, isPaired }) => isPaired && unitKey(unit.designation)[0] === twin[0],
  ];
  const bearings = (chosen ? [chosen] : floatingUnitsFor(part)).map((unit) => ({
    unit,
    checks: floatingUnitChecks(part, unit, loadCase),
    isPaired: suits(unit, part),
  }));
  return merits.reduce((left, has) => (left.some(has) ? left.filter(has) : left), bearings)[0];
}

/** One end takes the axial load under every mounting. The units are the user's, where given. */
export function bearingsFor(fit: Fit, chosenFixed?: FixedUnit, chosenFloating?: FloatingUnit): Bearings {
  const { mounting } = fit.loadCase;
  const fixed = fixedBearing(fit, chosenFixed);
  const floating = mounting.endsWith("supported")
    ? floatingBearing(fit, fixed?.unit, chosenFloating)
    : undefined;
  return { fixed, fixedCount: mounting === "fixed-fixed" ? 2 : 1, floating };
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
