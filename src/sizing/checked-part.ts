import { once } from "../cache";
import type { Part } from "../catalog/part";
import type { FixedUnit } from "../makers/support-unit";
import { preferredUnits } from "./bearings/preferred-units";
import { pairedUnits } from "./bearings/units";
import { checksOf } from "./checks";
import { permissibleLoadOf } from "./checks/support";
import type { LoadCase } from "./load/load-case";
import type { SizingOptions } from "./options";
import { PartCheck } from "./part-check";

/** A part's checks on one support unit. */
export interface OnUnit {
  readonly unit: FixedUnit;
  readonly checks: readonly PartCheck[];
}

/** A part with its checks. It serves all options that differ only in their numbers. */
export interface CheckedPart {
  readonly part: Part;
  /** With `support=any` they are for a unit with the best figures of all, so that no real one does better. */
  readonly checks: readonly PartCheck[];
  /** With `support=any`, the checks on each unit that is paired with it. */
  readonly onUnits?: () => readonly OnUnit[];
}

function bestOf(units: readonly FixedUnit[]): FixedUnit {
  const highest = (figureOf: (unit: FixedUnit) => number | undefined): number | undefined =>
    Math.max(...units.map((unit) => figureOf(unit) ?? 0)) || undefined;
  return {
    ...units[0]!,
    journalMm: Math.min(...units.map(({ journalMm }) => journalMm)),
    dynamicN: highest(({ dynamicN }) => dynamicN)!,
    permissibleN: highest(permissibleLoadOf),
    stiffnessNUm: highest(({ stiffnessNUm }) => stiffnessNUm),
    maxRpm: units.every(({ maxRpm }) => maxRpm) ? highest(({ maxRpm }) => maxRpm) : undefined,
  };
}

function partChecksOf(part: Part, options: SizingOptions, shared: readonly PartCheck[] = []): PartCheck[] {
  return checksOf(part, options).map(
    (check) =>
      (check.isOfSupport ? undefined : shared.find((each) => each.check === check)) ??
      new PartCheck(check, part, options),
  );
}

export function checkedPart(part: Part, options: SizingOptions): CheckedPart {
  const units = options.support === "any" ? pairedUnits(part) : [];
  if (units.length === 0) return { part, checks: partChecksOf(part, options) };
  const checks = partChecksOf(part, { ...options, support: bestOf(units) });
  const onUnit = (unit: FixedUnit): OnUnit => ({
    unit,
    checks: partChecksOf(part, { ...options, support: unit }, checks),
  });
  return { part, checks, onUnits: once(() => preferredUnits(part).map(onUnit)) };
}

/** The highest utilization among the checks, or NaN where one cannot be made. */
export function highestShareOf(
  checks: readonly PartCheck[],
  loadCase: LoadCase,
  options: SizingOptions,
): number {
  let highest = 0;
  for (const check of checks) highest = Math.max(highest, check.usedShare(loadCase, options));
  return highest;
}

/** Where no unit can be checked in full: the first that passes the checks that can be made, or else the nearest. */
function nearestByChecksMade(units: readonly OnUnit[], loadCase: LoadCase, options: SizingOptions): OnUnit {
  const shares = units.map(({ checks }) =>
    Math.max(1, ...checks.map((each) => (each.check.isOfSupport && each.usedShare(loadCase, options)) || 0)),
  );
  return units[shares.indexOf(Math.min(...shares))]!;
}

/** The first unit that passes, or else the one that comes nearest. The screw's own checks have no say in it. */
export function unitFor(
  { onUnits }: CheckedPart,
  loadCase: LoadCase,
  options: SizingOptions,
): OnUnit | undefined {
  if (!onUnits) return undefined;
  let [nearest, lowest]: [OnUnit | undefined, number] = [undefined, Infinity];
  for (const onUnit of onUnits()) {
    let share = 0;
    for (const each of onUnit.checks)
      if (each.check.isOfSupport) share = Math.max(share, each.usedShare(loadCase, options));
    if (share <= 1) return onUnit;
    if (share < lowest) [nearest, lowest] = [onUnit, share];
  }
  return nearest ?? nearestByChecksMade(onUnits(), loadCase, options);
}

/** The checks that count under a load case. */
export function checksUnder(
  checked: CheckedPart,
  loadCase: LoadCase,
  options: SizingOptions,
): readonly PartCheck[] {
  return (unitFor(checked, loadCase, options) ?? checked).checks;
}

export function passesUnder(checked: CheckedPart, loadCase: LoadCase, options: SizingOptions): boolean {
  const passes = (check: PartCheck): boolean => check.usedShare(loadCase, options) <= 1;
  return (
    checked.checks.every(passes) &&
    (!checked.onUnits || checksUnder(checked, loadCase, options).every(passes))
  );
}
