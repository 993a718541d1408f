import { bestFill } from "./knapsack";
import { type Batch, type Budget, type Job, type Pattern, tieBreaker } from "./packing";

interface Column {
  readonly pattern: Pattern;
  readonly cost: number;
}

const TOLERANCE = 1e-9;
const SMALLEST_PIVOT = 1e-6;
/** Costs and demands are shaken by this much, so that ties cannot make the simplex method cycle. */
const SHAKE = 1e-7;
/** Only a search that ends by itself proves a bound, so the first solving may search for long. */
const PROOF_STEPS = 2e7;

/**
 * The job with fractions of a bar allowed, solved by Gilmore and Gomory's column generation.
 * It keeps its basis, so solving again for a smaller demand takes few pivots.
 */
export class Relaxation {
  /** No plan for the demand last solved needs fewer bars. */
  bound = 0;
  private readonly random = tieBreaker();
  private readonly columns: Column[];
  private readonly basis: Column[];
  private readonly inverse: Float64Array[];
  private readonly amounts: Float64Array;
  private readonly prices: Float64Array;
  private readonly shakes: number[];

  constructor(
    private readonly job: Job,
    private readonly budget: Budget,
  ) {
    const { sizes } = job;
    // A negative count stands for a piece cut in surplus.
    this.columns = sizes.map((_, piece) => ({ pattern: [[piece, -1]], cost: SHAKE * this.random() }));
    this.basis = sizes.map((_, piece) => this.add([[piece, 1]]));
    this.inverse = sizes.map((_, row) => Float64Array.from(sizes, (_, piece) => (piece === row ? 1 : 0)));
    this.amounts = new Float64Array(sizes.length);
    this.prices = Float64Array.from(this.basis, ({ cost }) => cost);
    this.shakes = sizes.map(() => SHAKE * this.random());
  }

  /** The patterns in use with their fractional bars, most first. The search stops at `enough` bars. */
  solve(demand: readonly number[], enough: number = 0): Batch[] {
    const { budget, amounts, prices } = this;
    const { sizes, capacity } = this.job;
    const material = demand.reduce((sum, count, piece) => sum + (count * sizes[piece]!) / capacity, 0);
    const improving = 5000 + sizes.length ** 2 / 2;
    const effort = { improving, searching: enough > 0 ? 3 * improving : PROOF_STEPS };
    const shaken = demand.map((count, piece) => count + this.shakes[piece]!);
    this.inverse.forEach((row, at) => (amounts[at] = row.reduce((sum, v, i) => sum + v * shaken[i]!, 0)));
    budget.steps -= 10 * sizes.length ** 2;
    this.bound = material;
    while (budget.steps > 0) {
      if (this.restoreFeasibility() || this.improve()) continue;
      const bars = demand.reduce((sum, count, piece) => sum + count * prices[piece]!, 0);
      if (bars < Math.max(this.bound, enough) + 1e-4) break;
      const { patterns, ceiling } = bestFill({ ...this.job, demand }, prices, 1 + 2 * SHAKE, effort, budget);
      // Farley's bound: scaled down by the best pattern's worth, any prices are a valid weighting.
      this.bound = Math.max(this.bound, bars / ceiling);
      if (patterns.length === 0) break;
      for (const pattern of patterns.slice(-5)) this.add(pattern);
    }
    return this.basis
      .map(({ pattern }, row) => ({ pattern, bars: amounts[row]! }))
      .filter(({ pattern, bars }) => bars > 1e-4 && pattern[0]![1] > 0)
      .sort((a, b) => b.bars - a.bars);
  }

  add(pattern: Pattern): Column {
    const column = { pattern, cost: 1 + SHAKE * this.random() };
    this.columns.push(column);
    return column;
  }

  /** One step of the primal simplex method, if a known pattern saves bars. */
  private improve(): boolean {
    let entering: Column | undefined;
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
    let entering: Column | undefined;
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

  private pivot(leaving: number, entering: Column): true {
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
