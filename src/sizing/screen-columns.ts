import { BoundedCache } from "../cache";
import { MOUNTINGS } from "../mechanics/shaft";
import { type Check, shareOf } from "./checks/check";
import { LOAD, PEAK_LOAD, SPAN, SPEED } from "./checks/quantities";
import { math } from "./expression/build";
import { namedIn } from "./expression/expression";
import { Program } from "./expression/program";
import { type Term, termsOf } from "./expression/split";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";
import type { PartCheck } from "./part-check";

/** Stands for a case factor that is unknown. Unlike NaN, it leaves 0 for a part that does not have the check. */
const UNKNOWN = Number.MAX_VALUE;
const ANY_CASE: LoadCase = { loadN: 1, speedMmS: 1, spanMm: 1, mounting: "fixed-fixed" };
const NO_TERM: Term = { ofPart: math`0`, ofCase: math`0` };
/** Speeds and spans fall into bands of 3 %. */
const BANDS_PER_E = 32;
const MOST_BANDS = 1000;

/** One check of all parts, as p₁ · c₁ + p₂ · c₂: each p is a part's, and each c the load case's. */
export class Column {
  protected p1: Float64Array;
  protected readonly p2: Float64Array;
  protected readonly c = new Float64Array(2);
  private readonly ofPart: Program;
  private readonly ofCase: Program;

  constructor(partCount: number, [first, second = NO_TERM]: readonly Term[]) {
    this.p1 = new Float64Array(partCount);
    this.p2 = new Float64Array(partCount);
    this.ofPart = new Program(first!.ofPart, second.ofPart);
    this.ofCase = new Program(first!.ofCase, second.ofCase);
  }

  setPart(at: number, { part }: PartCheck, options: SizingOptions): void {
    const { ofPart } = this;
    this.p1[at] = ofPart.run(ofPart.figuresOf(part, options), options, ANY_CASE);
    this.p2[at] = ofPart.result(1);
  }

  setCase(loadCase: LoadCase, options: SizingOptions): void {
    const c1 = this.ofCase.run([], options, loadCase);
    const c2 = this.ofCase.result(1);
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

/**
 * For a check that does not come apart, the least that its share can be. Each such check goes with its load, if it
 * has one, and never falls with speed or span. So what a part uses at the low end of their bands holds for the
 * whole band. That is learnt where the part first fails, and is 0 until then.
 */
export class LeastColumn extends Column {
  private readonly readsSpeed: boolean;
  private readonly readsSpan: boolean;
  private bands = new BoundedCache<number, Float64Array>(MOST_BANDS);
  private bandsOptions: SizingOptions | undefined;
  private lowEnd = ANY_CASE;

  constructor(partCount: number, check: Check) {
    const reads = namedIn(shareOf(check));
    const ofCase = [PEAK_LOAD, LOAD].find((load) => reads.includes(load)) ?? math`1`;
    super(partCount, [{ ...NO_TERM, ofCase }]);
    this.readsSpeed = reads.includes(SPEED);
    this.readsSpan = reads.includes(SPAN);
  }

  override setCase(loadCase: LoadCase, options: SizingOptions): void {
    super.setCase(loadCase, options);
    if (options !== this.bandsOptions) this.bands = new BoundedCache(MOST_BANDS);
    this.bandsOptions = options;
    const { loadN, mounting } = loadCase;
    const speed = this.readsSpeed ? Math.floor(BANDS_PER_E * Math.log(loadCase.speedMmS)) : 0;
    const span = this.readsSpan ? Math.floor(BANDS_PER_E * Math.log(loadCase.spanMm)) : 0;
    const band = 1e6 * speed + 4 * span + (this.readsSpan ? MOUNTINGS.indexOf(mounting) : 0);
    this.p1 = this.bands.get(band, () => new Float64Array(this.p2.length));
    const [speedMmS, spanMm] = [Math.exp(speed / BANDS_PER_E), Math.exp(span / BANDS_PER_E)];
    this.lowEnd = { loadN, speedMmS, spanMm, mounting };
  }

  learn(at: number, check: PartCheck, options: SizingOptions): void {
    if (this.p1[at] === 0) this.p1[at] = check.usedShare(this.lowEnd, options) / this.c[0]!;
  }
}

export function columnOf(check: Check, partCount: number, options: SizingOptions): Column {
  const terms = check.byStep && options.steps ? undefined : termsOf(shareOf(check), options);
  return terms && terms.length <= 2 ? new Column(partCount, terms) : new LeastColumn(partCount, check);
}
