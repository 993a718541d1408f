import type { Part } from "../catalog/part";
import { checksOf } from "./checks";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";
import { PartCheck } from "./part-check";

/** A part with its checks, for all options that differ from these only in their numbers. */
export class CheckedPart {
  readonly checks: readonly PartCheck[];
  /** The check that last ruled the part out. It will probably do so again, so it is tried first. */
  private suspect: PartCheck;

  constructor(
    readonly part: Part,
    options: SizingOptions,
  ) {
    this.checks = checksOf(part, options).map((check) => new PartCheck(check, part, options));
    this.suspect = this.checks[0]!;
  }

  /** The highest utilization; NaN where that is above `bound`, or where a check cannot be made. */
  utilizationUpTo(bound: number, loadCase: LoadCase, options: SizingOptions): number {
    const { checks, suspect } = this;
    let highest = suspect.usedShare(loadCase, options);
    if (!(highest <= bound)) return NaN;
    for (let at = 0; at < checks.length; at++) {
      const check = checks[at]!;
      const share = check === suspect ? 0 : check.usedShare(loadCase, options);
      if (share <= highest) continue;
      this.suspect = check;
      if (!(share <= bound)) return NaN;
      highest = share;
    }
    return highest;
  }

  passes(loadCase: LoadCase, options: SizingOptions): boolean {
    return this.utilizationUpTo(1, loadCase, options) <= 1;
  }

  /** Whether some check is above `bound`, or cannot be made, in both load cases. */
  exceedsInBoth(bound: number, one: LoadCase, other: LoadCase, options: SizingOptions): boolean {
    const exceeds = (check: PartCheck): boolean =>
      !(check.usedShare(one, options) <= bound || check.usedShare(other, options) <= bound);
    const found = exceeds(this.suspect) ? this.suspect : this.checks.find(exceeds);
    this.suspect = found ?? this.suspect;
    return found !== undefined;
  }
}

/** Of the parts that can be checked in full, the first with the lowest utilization. */
export function nearestOf(
  parts: readonly CheckedPart[],
  loadCase: LoadCase,
  options: SizingOptions,
): CheckedPart | undefined {
  let lowest = Infinity;
  // The largest parts are usually the nearest. Starting with them, and passing over ties, lets the others stop early.
  for (let at = parts.length - 1; at >= 0; at--) {
    const utilization = parts[at]!.utilizationUpTo(lowest * (1 - Number.EPSILON), loadCase, options);
    if (utilization < lowest) lowest = utilization;
  }
  return parts.find((part) => part.utilizationUpTo(lowest, loadCase, options) <= lowest);
}
