import type { Part } from "../../catalog/part";
import type { FixedUnit, FloatingUnit, SupportUnit } from "../../makers/support-unit";
import { bestUnit, fixedUnitChecks, floatingUnitChecks } from "./unit-checks";
import type { CheckResult } from "../candidate";
import { FIXED_UNITS, fittingUnits, FLOATING_UNITS, pairedUnits, suits } from "./units";
import type { Fit } from "../selection/nearest";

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

/** In the order in which they are proposed. */
export function fixedUnitsFor(part: Part): FixedUnit[] {
  return [...new Set([...pairedUnits(part), ...fittingUnits(part, FIXED_UNITS)])];
}

function fixedBearing({ candidate, loadCase }: Fit, chosen: FixedUnit | undefined): Bearings["fixed"] {
  const { part, options } = candidate.onUnit(loadCase);
  const checkedOn = typeof options.support === "object" ? options.support : undefined;
  const unit = chosen ?? checkedOn ?? bestUnit(part, fixedUnitsFor(part), loadCase, options)?.unit;
  return (
    unit && { unit, checks: fixedUnitChecks(part, unit, loadCase, options), isPaired: suits(unit, part) }
  );
}

/** Of the units that fit, one in the fixed unit's housing style where there is one: BF for BK. */
function floatingBearing(
  { candidate: { part }, loadCase }: Fit,
  fixed: FixedUnit | undefined,
): Bearings["floating"] {
  const units = fittingUnits(part, FLOATING_UNITS);
  const paired = units.filter((unit) => suits(unit, part));
  const twin = fixed?.designation.replace(/K0?/, "F");
  const unit =
    paired.find(({ designation }) => designation === twin) ??
    paired.find(({ designation }) => designation[0] === twin?.[0]) ??
    paired[0] ??
    units[0];
  return unit && { unit, checks: floatingUnitChecks(part, unit, loadCase), isPaired: paired.includes(unit) };
}

/** One end takes the axial load under every mounting. `chosen` is the user's fixed unit. */
export function bearingsFor(fit: Fit, chosen?: FixedUnit): Bearings {
  const { mounting } = fit.loadCase;
  const fixed = fixedBearing(fit, chosen);
  const floating = mounting.endsWith("supported") ? floatingBearing(fit, fixed?.unit) : undefined;
  return { fixed, fixedCount: mounting === "fixed-fixed" ? 2 : 1, floating };
}
