import { type Check, shareOf } from "./checks/check";
import { Program } from "./expression/program";
import { type Term, termsOf } from "./expression/split";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";
import type { CheckedPart, PartCheck } from "./part-check";

/** Stands for a case factor that is unknown. Unlike NaN, it leaves 0 for a part that does not have the check. */
const UNKNOWN = Number.MAX_VALUE;
const ANY_CASE: LoadCase = { loadN: 1, speedMmS: 1, spanMm: 1, mounting: "fixed-fixed" };

/** One check of all parts, as p₁ · c₁ + p₂ · c₂: each p is a part's, and each c the load case's. */
export class Column {
  readonly p1: Float64Array;
  readonly p2: Float64Array;
  private readonly c = new Float64Array(2);

  constructor(partCount: number) {
    this.p1 = new Float64Array(partCount);
    this.p2 = new Float64Array(partCount);
  }

  setCase(c1: number, c2: number): void {
    this.c[0] = Number.isNaN(c1) ? UNKNOWN : c1;
    this.c[1] = Number.isNaN(c2) ? UNKNOWN : c2;
  }

  shareAt(at: number): number {
    return this.p1[at]! * this.c[0]! + this.p2[at]! * this.c[1]!;
  }

  /** From `at` on, the next part that is within `bound`, or else the place past the end. */
  next(at: number, bound: number): number {
    const { p1, p2 } = this;
    const c1 = this.c[0]!;
    const c2 = this.c[1]!;
    while (at < p1.length && !(p1[at]! * c1 + p2[at]! * c2 <= bound)) at++;
    return at;
  }
}

interface Split {
  readonly terms: readonly Term[];
  readonly ofPart: Program;
  readonly column: Column;
}

const NO_TERM: Term = { ofPart: { kind: "constant", value: 0 }, ofCase: { kind: "constant", value: 0 } };

/** The parts' checks, sorted into columns and the rest. */
export class Columns {
  readonly all: Column[] = [];
  /** For each part, its checks that are in no column. */
  readonly rest: readonly (readonly PartCheck[])[];
  private readonly splits = new Map<Check, Split | undefined>();
  /** The other checks that do not look at the load case, such as temperature, with the parts of equal figures. */
  private readonly steady = new Map<string, { readonly check: PartCheck; readonly places: number[] }>();
  /** Their highest share as p₁, under the latest options. */
  private readonly steadyColumn: Column;
  private steadyOptions: SizingOptions | undefined;
  private readonly splitColumns: readonly Column[];
  private readonly ofCase: Program;

  constructor(
    private readonly parts: readonly CheckedPart[],
    options: SizingOptions,
  ) {
    this.rest = parts.map(({ checks }, at) => checks.filter((check) => !this.enter(check, at, options)));
    this.steadyColumn = this.newColumn();
    this.steadyColumn.setCase(1, 0);
    const splits = [...this.splits.values()].filter((split) => split !== undefined);
    this.splitColumns = splits.map(({ column }) => column);
    this.ofCase = new Program(...splits.flatMap(({ terms }) => terms.map(({ ofCase }) => ofCase)));
  }

  setCase(loadCase: LoadCase, options: SizingOptions): void {
    const { ofCase, splitColumns } = this;
    ofCase.run([], options, loadCase);
    for (let at = 0; at < splitColumns.length; at++)
      splitColumns[at]!.setCase(ofCase.result(2 * at), ofCase.result(2 * at + 1));
    if (options === this.steadyOptions || this.steady.size === 0) return;
    this.steadyOptions = options;
    const shares = this.steadyColumn.p1.fill(0);
    for (const { check, places } of this.steady.values()) {
      const share = check.usedShare(loadCase, options);
      for (const at of places) shares[at] = Math.max(shares[at]!, share);
    }
  }

  private newColumn(): Column {
    this.all.push(new Column(this.parts.length));
    return this.all.at(-1)!;
  }

  private splitOf(check: Check, options: SizingOptions): Split | undefined {
    const found = check.byStep && options.steps ? undefined : termsOf(shareOf(check), options);
    if (!found || found.length > 2) return undefined;
    const terms = [found[0]!, found[1] ?? NO_TERM];
    return { terms, ofPart: new Program(...terms.map(({ ofPart }) => ofPart)), column: this.newColumn() };
  }

  /** Whether the check has a column, into which it then puts the part's factors. */
  private enter(partCheck: PartCheck, at: number, options: SizingOptions): boolean {
    const { check } = partCheck;
    if (!this.splits.has(check)) this.splits.set(check, this.splitOf(check, options));
    const split = this.splits.get(check);
    if (split) {
      const { ofPart, column } = split;
      column.p1[at] = ofPart.run(ofPart.figuresOf(this.parts[at]!.part, options), options, ANY_CASE);
      column.p2[at] = ofPart.result(1);
      return true;
    }
    if (partCheck.readsCase) return false;
    const key = [check.name, check.method, ...partCheck.figures].join();
    if (!this.steady.has(key)) this.steady.set(key, { check: partCheck, places: [] });
    this.steady.get(key)!.places.push(at);
    return true;
  }
}
