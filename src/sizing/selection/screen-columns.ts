import { BoundedCache } from "../../cache";
import { MOUNTINGS } from "../../mechanics/shaft";
import { type Check, quantitiesOf, shareOf } from "../checks/check";
import { MOUNTING, SPAN, SPEED } from "../checks/quantities";
import { math } from "../expression/build";
import type { Expression } from "../expression/expression";
import { Program } from "../expression/program";
import { type Term, termsOf } from "../expression/split";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import type { PartCheck } from "../part-check";

/** Stands for a case factor that is unknown. Unlike NaN, it leaves 0 for a part that does not have the check. */
const UNKNOWN = Number.MAX_VALUE;
const ANY_CASE: LoadCase = { loadN: 1, speedMmS: 1, spanMm: 1, mounting: "fixed-fixed" };
const NO_TERM: Term = { ofPart: math`0`, ofCase: math`0` };
/** Speeds and spans fall into bands of 3 %. */
const BANDS_PER_E = 32;
const MOST_BANDS = 1000;
/** Neighbours in the ranking are alike, so a block's least factors often rule out all of it. */
const BLOCK = 16;

/** One check of all parts, as p₁ · c₁ + p₂ · c₂: each p is a part's, and each c the load case's. */
export class ScreenColumn {
  /** The expressions of c₁ and c₂. */
  readonly ofCase: readonly Expression[];
  protected p1: Float64Array;
  protected readonly p2: Float64Array;
  protected readonly c = new Float64Array(2);
  private readonly ofPart: Program;
  /** The least p₁ and p₂ of each block. */
  private readonly least1: Float64Array;
  private readonly least2: Float64Array;

  constructor(partCount: number, [first, second = NO_TERM]: readonly Term[]) {
    this.p1 = new Float64Array(partCount);
    this.p2 = new Float64Array(partCount);
    this.ofPart = new Program(first!.ofPart, second.ofPart);
    this.ofCase = [first!.ofCase, second.ofCase];
    this.least1 = new Float64Array(Math.ceil(partCount / BLOCK));
    this.least2 = new Float64Array(this.least1.length);
  }

  setPart(at: number, { part, madeWith: options }: PartCheck): void {
    const { ofPart } = this;
    this.p1[at] = ofPart.run(ofPart.figuresOf(part, options), options, ANY_CASE);
    this.p2[at] = ofPart.result(1);
  }

  /** Call it once every part is set. A factor that is NaN passes nothing, so it is no block's least. */
  findLeast(): void {
    const leastIn = (p: Float64Array, block: number): number =>
      p
        .subarray(block * BLOCK, (block + 1) * BLOCK)
        .reduce((least, each) => (each < least ? each : least), UNKNOWN);
    for (let block = 0; block < this.least1.length; block++) {
      this.least1[block] = leastIn(this.p1, block);
      this.least2[block] = leastIn(this.p2, block);
    }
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
    const { p1, p2, least1, least2 } = this;
    const c1 = this.c[0]!;
    const c2 = this.c[1]!;
    const growsWithFactors = c1 >= 0 && c2 >= 0;
    while (at < p1.length && !(p1[at]! * c1 + p2[at]! * c2 <= bound)) {
      const block = (at / BLOCK) | 0;
      const isRuledOut = growsWithFactors && least1[block]! * c1 + least2[block]! * c2 > bound;
      at = isRuledOut ? (block + 1) * BLOCK : at + 1;
    }
    return Math.min(at, p1.length);
  }
}

/**
 * For a check that does not come apart but is `proportionalTo` a load, the least that its share can be. It never falls
 * with speed or span, so what a part uses at the low end of their bands holds for the whole band. That is learnt
 * where the part first fails, and is 0 until then.
 */
export class LowerBoundColumn extends ScreenColumn {
  private readonly readsSpeed: boolean;
  private readonly readsSpan: boolean;
  private readonly readsMounting: boolean;
  private bands = new BoundedCache<number, Float64Array>(MOST_BANDS);
  private bandsOptions: SizingOptions | undefined;
  private lowEnd = ANY_CASE;

  constructor(partCount: number, check: Check) {
    const reads = quantitiesOf(check);
    super(partCount, [{ ...NO_TERM, ofCase: check.proportionalTo ?? math`1` }]);
    this.readsMounting = reads.includes(MOUNTING);
    this.readsSpeed = reads.includes(SPEED);
    this.readsSpan = reads.includes(SPAN);
  }

  setBand(loadCase: LoadCase, options: SizingOptions): void {
    if (options !== this.bandsOptions) this.bands = new BoundedCache(MOST_BANDS);
    this.bandsOptions = options;
    const { loadN, mounting } = loadCase;
    const speed = this.readsSpeed ? Math.floor(BANDS_PER_E * Math.log(loadCase.speedMmS)) : 0;
    const span = this.readsSpan ? Math.floor(BANDS_PER_E * Math.log(loadCase.spanMm)) : 0;
    const band = 1e6 * speed + 4 * span + (this.readsMounting ? MOUNTINGS.indexOf(mounting) : 0);
    this.p1 = this.bands.get(band, () => new Float64Array(this.p2.length));
    const [speedMmS, spanMm] = [Math.exp(speed / BANDS_PER_E), Math.exp(span / BANDS_PER_E)];
    this.lowEnd = { loadN, speedMmS, spanMm, mounting };
  }

  learn(at: number, check: PartCheck, options: SizingOptions): void {
    if (this.p1[at] === 0) this.p1[at] = check.usedShare(this.lowEnd, options) / this.c[0]!;
  }
}

/** `undefined` where nothing is known of the check's shape. */
export function columnOf(check: Check, partCount: number, options: SizingOptions): ScreenColumn | undefined {
  const terms = check.byStep && options.steps ? undefined : termsOf(shareOf(check), options);
  if (terms && terms.length <= 2) return new ScreenColumn(partCount, terms);
  const isSameForAllCases = !quantitiesOf(check).some(({ kind }) => kind === "case");
  return check.proportionalTo || isSameForAllCases ? new LowerBoundColumn(partCount, check) : undefined;
}
