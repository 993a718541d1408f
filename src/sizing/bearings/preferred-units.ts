import type { Part } from "../../catalog/part";
import { limitsOf } from "../../makers";
import type { FixedUnit } from "../../makers/support-unit";
import { hasTurnableEnd } from "./ends";
import { pairedUnits } from "./units";

/** Those whose end can be drawn come first, and of them the one that the screw is usually sold with. */
export function inOrderOfPreference(part: Part, units: readonly FixedUnit[]): FixedUnit[] {
  const { usualUnit } = limitsOf(part);
  const rank = (unit: FixedUnit): number =>
    !hasTurnableEnd(unit, part) ? 2 : unit.designation === usualUnit ? 0 : 1;
  return [...units].sort((a, b) => rank(a) - rank(b));
}

/** The paired units, in the order in which `support=any` tries them. */
export function preferredUnits(part: Part): FixedUnit[] {
  return inOrderOfPreference(part, pairedUnits(part));
}
