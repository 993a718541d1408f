import { bestFill, type Effort } from "./knapsack";
import { type BarKind, type Batch, type Budget, type Job, type Pattern, seededRandom } from "./packing";

interface PatternColumn {
  readonly pattern: Pattern;
  readonly cost: number;
}

/** The simplex method's work grows with the cube of this. */
export const MOST_SIZES_TO_RELAX = 250;

const TOLERANCE = 1e-9;
const SMALLEST_PIVOT = 1e-6;
/** Costs and demands are perturbed by up to this much, so that ties cannot make the simplex method cycle. */
const PERTURBATION = 1e-7;
/** A lower bound is only tight if the search for patterns finishes, so the first solution gets this many steps. */
const PROOF_STEPS = 2e7;
/** The cost of leaving a piece uncut, where the dearest bar costs 1. */
const PENALTY = 100;

/**
 * The job with fractions of a bar allowed, solved by Gilmore and Gomory's column generation.
 * It keeps its basis, so solving again for a smaller demand takes few pivots.
 * Each limited kind of bar has a row after the pieces' rows, in which a pattern cut from it counts -1.
 */
export class Relaxation {
  /** No plan for the demand last solved costs less. With one kind of bar, that is a count of bars. */
  bound = 0;
  private readonly random = seededRandom();
  private readonly columns: PatternColumn[];
  private readonly basis: PatternColumn[];
  private readonly inverse: Float64Array[];
  private readonly amounts: Float64Array;
  private readonly prices: Float64Array;
  private readonly perturbations: number[];
  private readonly limited: readonly BarKind[];

  constructor(
    private readonly job: Job,
    private readonly budget: Budget,
    private readonly kinds: readonly BarKind[] = [{ capacity: job.capacity, cost: 1, count: Infinity }],
  ) {
    this.limited = kinds.filter(({ count }) => count < Infinity);
    const rows = [...job.sizes, ...this.limited].map((_, row) => (row < job.sizes.length ? 1 : -1));
    const start = kinds.length > 1 || this.limited.length > 0 ? PENALTY : 1;
    // A negative count stands for a piece cut in surplus, or a bar left over.
    this.columns = rows.map((_, row) => ({ pattern: [[row, -1]], cost: PERTURBATION * this.random() }));
    this.basis = rows.map((sign, row) => (sign > 0 ? this.add([[row, 1]], start) : this.columns[row]!));
    this.inverse = rows.map((sign, row) => Float64Array.from(rows, (_, other) => (other === row ? sign : 0)));
    this.amounts = new Float64Array(rows.length);
    this.prices = Float64Array.from(this.basis, ({ cost }, row) => rows[row]! * cost);
    this.perturbations = rows.map((sign) => sign * PERTURBATION * this.random());
  }

  /**
   * The patterns in use with their fractional bars, most first. The search stops at `targetCost`.
   * `left` counts the bars of each limited kind.
   */
  solve(demand: readonly number[], targetCost: number = 0, left: readonly number[] = []): Batch[] {
    const { budget, amounts, prices, kinds } = this;
    const { sizes } = this.job;
    const { cost, capacity } = kinds.reduce((best, kind) =>
      kind.cost / kind.capacity < best.cost / best.capacity ? kind : best,
    );
    const material = demand.reduce((sum, count, piece) => sum + (count * sizes[piece]! * cost) / capacity, 0);
    const improving = 5000 + sizes.length ** 2 / 2;
    const effort = { improving, searching: targetCost > 0 ? 3 * improving : PROOF_STEPS / kinds.length };
    const wanted = [...demand, ...left.map((count) => -count)];
    const perturbed = wanted.map((count, row) => count + this.perturbations[row]!);
    this.inverse.forEach((row, at) => (amounts[at] = row.reduce((sum, v, i) => sum + v * perturbed[i]!, 0)));
    budget.steps -= 10 * wanted.length ** 2;
    this.bound = material;
    while (budget.steps > 0) {
      if (this.restoreFeasibility() || this.improve()) continue;
      const total = wanted.reduce((sum, count, row) => sum + count * prices[row]!, 0);
      if (total < Math.max(this.bound, targetCost) + 1e-4) break;
      if (!this.addPatterns(demand, left, effort)) break;
    }
    return this.basis
      .map(({ pattern, cost }, row) => ({ pattern, bars: cost < PENALTY ? amounts[row]! : 0 }))
      .filter(({ pattern, bars }) => bars > 1e-4 && pattern[0]![1] > 0)
      .sort((a, b) => b.bars - a.bars);
  }

  add(pattern: Pattern, cost: number = 1): PatternColumn {
    const column = { pattern, cost: cost + PERTURBATION * this.random() };
    this.columns.push(column);
    return column;
  }

  /** Adds the patterns whose pieces are worth more than their bar, if there are any, and raises the bound. */
  private addPatterns(demand: readonly number[], left: readonly number[], effort: Effort): boolean {
    const { prices, limited, job } = this;
    const known = this.columns.length;
    const ceilings = this.kinds.map((kind) => {
      const at = limited.indexOf(kind);
      const draw = at < 0 ? [] : [[job.sizes.length + at, -1] as const];
      const floor = kind.cost - dot(prices, draw) + 2 * PERTURBATION;
      const { patterns, ceiling } = bestFill(
        { ...job, capacity: kind.capacity, demand },
        prices,
        floor,
        effort,
        this.budget,
      );
      for (const pattern of patterns.slice(-5)) this.add([...pattern, ...draw], kind.cost);
      return { cost: kind.cost, ceiling, count: left[at] };
    });
    // Farley's bound: any prices give a lower bound once they are scaled down so far that no unlimited bar
    // holds pieces worth more than it costs.
    const excess = Math.max(
      1,
      ...ceilings.map(({ cost, ceiling, count }) => (count === undefined ? ceiling / cost : 0)),
    );
    const worth = demand.reduce((sum, count, piece) => sum + count * prices[piece]!, 0);
    const gains = ceilings.reduce(
      (sum, { cost, ceiling, count = 0 }) => sum + count * Math.max(0, ceiling / excess - cost),
      0,
    );
    this.bound = Math.max(this.bound, worth / excess - gains);
    return this.columns.length > known;
  }

  /** One step of the primal simplex method, if a known pattern saves bars. */
  private improve(): boolean {
    let entering: PatternColumn | undefined;
    let lowest = -TOLERANCE;
    for (const column of this.columns) {
      const reducedCost = column.cost - dot(this.prices, column.pattern);
      if (reducedCost < lowest) [entering, lowest] = [column, reducedCost];
    }
    this.budget.steps -= 15 * this.columns.length;
    if (!entering) return false;
    let leaving = -1;
    let least = Infinity;
    for (const [row, values] of this.inverse.entries()) {
      const rate = dot(values, entering.pattern);
      if (rate > SMALLEST_PIVOT && this.amounts[row]! / rate < least) {
        [leaving, least] = [row, this.amounts[row]! / rate];
      }
    }
    return leaving >= 0 && this.pivot(leaving, entering);
  }

  /** One step of the dual simplex method, if a change of demand has made an amount negative. */
  private restoreFeasibility(): boolean {
    const lowest = Math.min(...this.amounts);
    if (lowest > -SMALLEST_PIVOT) return false;
    const leaving = this.amounts.indexOf(lowest);
    let entering: PatternColumn | undefined;
    let least = Infinity;
    for (const column of this.columns) {
      const rate = -dot(this.inverse[leaving]!, column.pattern);
      if (rate <= SMALLEST_PIVOT) continue;
      const ratio = (Math.max(0, column.cost - dot(this.prices, column.pattern)) + TOLERANCE) / rate;
      if (ratio < least) [entering, least] = [column, ratio];
    }
    this.budget.steps -= 25 * this.columns.length;
    return entering !== undefined && this.pivot(leaving, entering);
  }

  private pivot(leaving: number, entering: PatternColumn): true {
    const { inverse, amounts, prices } = this;
    const pivotRow = inverse[leaving]!;
    const pivot = dot(pivotRow, entering.pattern);
    for (let i = 0; i < pivotRow.length; i++) pivotRow[i]! /= pivot;
    amounts[leaving]! /= pivot;
    addMultiple(prices, pivotRow, entering.cost - dot(prices, entering.pattern));
    for (const [row, values] of inverse.entries()) {
      const rate = dot(values, entering.pattern);
      if (row === leaving || Math.abs(rate) < 1e-12) continue;
      addMultiple(values, pivotRow, -rate);
      amounts[row]! -= rate * amounts[leaving]!;
      this.budget.steps -= values.length;
    }
    this.budget.steps -= 60 * inverse.length;
    this.basis[leaving] = entering;
    return true;
  }
}

function dot(values: Float64Array, pattern: Pattern): number {
  let sum = 0;
  for (let at = 0; at < pattern.length; at++) sum += values[pattern[at]![0]]! * pattern[at]![1];
  return sum;
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i]! += factor * source[i]!;
}
