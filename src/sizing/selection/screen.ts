import type { Check } from "../checks/check";
import { Program } from "../expression/program";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import { type CheckedPart, checksUnder, highestShareOf } from "../checked-part";
import type { PartCheck } from "../part-check";
import { type ScreenColumn, columnOf, LowerBoundColumn } from "./screen-columns";

/** A column multiplies in another order than its check, so the two may differ by this share. */
const ROUNDING = 1e-12;
const ANY_UTILIZATION = 1e200;

/** A check that must be made for each part that the columns let through. Its column, if any, is only a lower bound. */
interface ExactCheck {
  readonly check: PartCheck;
  readonly column: LowerBoundColumn | undefined;
}

/**
 * Searches ranked parts at about one multiplication for each. A check whose expression comes apart into factors of the
 * part and of the load case rules parts out column by column. Any other is made for the parts that get through, and
 * rules parts out in advance only as far as it has opted in, with `atLeast` or `proportionalTo`.
 */
export class Screen {
  /** In the order of `caseFactors`, which calculates what they share only once. */
  private readonly columns: readonly ScreenColumn[];
  private readonly caseFactors: Program;
  private readonly searchOrder: ScreenColumn[];
  /** For each part, the checks that are no product of a part's factor and a load case's. */
  private readonly exactChecks: readonly (readonly ExactCheck[])[];
  private lastNearest = 0;

  /** It serves all options that differ from these only in their numbers. */
  constructor(
    private readonly parts: readonly CheckedPart[],
    options: SizingOptions,
  ) {
    const columns = new Map<Check, ScreenColumn | undefined>();
    this.exactChecks = parts.map(({ checks }, at) => {
      const exact: ExactCheck[] = [];
      for (const check of checks) {
        const screened = check.check.atLeast ?? check.check;
        if (!columns.has(screened)) columns.set(screened, columnOf(screened, parts.length, options));
        const column = columns.get(screened);
        const isLearnt = column instanceof LowerBoundColumn;
        if (!isLearnt) column?.setPart(at, check);
        if (screened !== check.check || !column) exact.push({ check, column: undefined });
        else if (isLearnt) exact.push({ check, column });
      }
      return exact;
    });
    this.columns = [...columns.values()].filter((column) => column !== undefined);
    for (const column of this.columns) column.findLeast();
    this.caseFactors = new Program(...this.columns.flatMap(({ ofCase }) => ofCase));
    this.searchOrder = [...this.columns];
  }

  /** From `from` on, the place of the next part that passes, or else the place past the end. */
  nextPassing(from: number, loadCase: LoadCase, options: SizingOptions): number {
    this.setCase(loadCase, options);
    let at = from;
    while ((at = this.next(at, 1 + ROUNDING)) < this.parts.length) {
      if (this.utilization(at, 1, loadCase, options) <= 1) break;
      at++;
    }
    return at;
  }

  /** Where none passes: of those that can be checked in full, the first with the lowest utilization. */
  nearest(loadCase: LoadCase, options: SizingOptions): CheckedPart | undefined {
    this.setCase(loadCase, options);
    // The last search's answer is usually close, and so rules most parts out from the start.
    const known = this.utilization(this.lastNearest, ANY_UTILIZATION, loadCase, options);
    let bound = known < ANY_UTILIZATION ? known * (1 + ROUNDING) : ANY_UTILIZATION;
    let nearest: CheckedPart | undefined;
    for (let at = 0; (at = this.next(at, bound)) < this.parts.length; at++) {
      const utilization = this.utilization(at, bound, loadCase, options);
      if (!(utilization <= bound)) continue;
      bound = utilization * (1 - ROUNDING);
      nearest = this.parts[at];
      this.lastNearest = at;
    }
    return nearest;
  }

  private setCase(loadCase: LoadCase, options: SizingOptions): void {
    const { columns, caseFactors } = this;
    caseFactors.run([], options, loadCase);
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index]!;
      column.setCase(caseFactors.result(2 * index), caseFactors.result(2 * index + 1));
      if (column instanceof LowerBoundColumn) column.setBand(loadCase, options);
    }
  }

  /** From `at` on, the next part that is within `bound` in every column, or else the place past the end. */
  private next(at: number, bound: number): number {
    const columns = this.searchOrder;
    for (let index = 0; index < columns.length && at < this.parts.length; index++) {
      const column = columns[index]!;
      if (column.shareAt(at) <= bound) continue;
      // A column that rules parts out will probably do so again, so it moves to the front.
      at = column.next(at + 1, bound);
      for (; index > 0; index--) columns[index] = columns[index - 1]!;
      columns[0] = column;
    }
    return at;
  }

  /** It stops at the first check above `bound`. NaN where a check cannot be made. */
  private utilization(at: number, bound: number, loadCase: LoadCase, options: SizingOptions): number {
    let highest = 0;
    for (const column of this.columns) highest = Math.max(highest, column.shareAt(at));
    for (const { check, column } of this.exactChecks[at]!) {
      highest = Math.max(highest, check.usedShare(loadCase, options));
      if (highest <= bound + ROUNDING) continue;
      column?.learn(at, check, options);
      return highest;
    }
    const checked = this.parts[at]!;
    // On the very limit the checks themselves decide, and so they do where a support unit is still to be chosen.
    const isOpen = checked.onUnits
      ? highest <= bound * (1 + ROUNDING)
      : Math.abs(highest - 1) <= 2 * ROUNDING;
    return isOpen ? highestShareOf(checksUnder(checked, loadCase, options), loadCase, options) : highest;
  }
}
