import { assignBars, byCostPerLength, materialCost, type StockPlan } from "./assignment";
import { cheapestPlan } from "./exhaustive";
import { firstFitDecreasing } from "./greedy";
import { pack } from "./pack";
import {
  type BarKind,
  type Batch,
  type Budget,
  type Job,
  barCount,
  commonDivisor,
  cut,
  seededRandom,
} from "./packing";

/** A job of up to this many pieces is searched whole, and a larger one in groups of bars with about half as many. */
export const FEW_PIECES = 30;

/** The best plan so far for a job with several kinds of bar, its bound, and the steps that all methods share. */
export class StockSearch {
  plan: StockPlan | undefined;
  /** No plan costs less. */
  bound = 0;
  readonly costStep: number;
  readonly highestCost: number;
  readonly random = seededRandom();

  /** `kinds` come cheapest first, and their costs are whole numbers. */
  constructor(
    readonly job: Job,
    readonly kinds: readonly BarKind[],
  ) {
    this.costStep = kinds.map(({ cost }) => cost).reduce(commonDivisor, 0) || 1;
    this.highestCost = kinds.at(-1)!.cost || 1;
    const material = job.sizes.reduce((sum, size, piece) => sum + size * job.demand[piece]!, 0);
    this.raiseBound(materialCost(material, byCostPerLength(kinds)));
  }

  get isDone(): boolean {
    return (this.plan?.cost ?? Infinity) <= this.bound;
  }

  raiseBound(cost: number): void {
    this.bound = Math.max(this.bound, this.costStep * Math.ceil((cost / this.costStep) * (1 - 1e-9)));
  }

  offer(batches: readonly Batch[]): void {
    const plan = assignBars(batches, this.job, this.kinds);
    if (plan && plan.cost <= (this.plan?.cost ?? Infinity)) this.plan = plan;
  }

  /** The order of bars in which first-fit is cheapest. It tries the lowest cost per length first, and the longest first. */
  bestOrder(): BarKind[] {
    const valued = byCostPerLength(this.kinds);
    const longest = [...this.kinds].sort((a, b) => b.capacity - a.capacity);
    const main = longest.find(({ count }) => count === Infinity);
    let best = valued;
    for (const order of [valued, valued.filter((kind) => kind === main || kind.count < Infinity), longest]) {
      const before = this.plan;
      this.fillInTurn([], this.job.demand, order);
      if (this.plan && this.plan.cost < (before?.cost ?? Infinity)) best = order;
    }
    return best;
  }

  /** Uses up one kind of bar after another. With an `effort`, the first kind that does not run out is cut by `pack`. */
  fillInTurn(
    fixed: readonly Batch[],
    wanted: readonly number[],
    kinds: readonly BarKind[],
    effort: number = 0,
  ): void {
    const demand = [...wanted];
    const batches = [...fixed];
    for (const { capacity, count } of kinds) {
      const { sizes } = this.job;
      const first = sizes.findIndex((size, piece) => size <= capacity && demand[piece]! > 0);
      if (first < 0) continue;
      let plan: readonly Batch[] = firstFitDecreasing({ sizes, demand, capacity }, count);
      if (effort > 0 && barCount(plan) < count) {
        const packed = pack(
          { sizes: sizes.slice(first), demand: demand.slice(first), capacity },
          effort,
        ).plan;
        plan = packed.map(({ pattern, bars }) => ({
          pattern: pattern.map(([piece, each]) => [first + piece, each] as const),
          bars,
        }));
        effort = 0;
      }
      for (const { pattern, bars } of plan) batches.push(cut(pattern, bars, demand));
    }
    if (demand.every((count) => count === 0)) this.offer(batches);
  }

  searchWhole(mostPieces: number, budget: Budget): void {
    if (this.job.demand.reduce((sum, count) => sum + count, 0) > mostPieces) return;
    const plan = cheapestPlan(this.job, this.kinds, this.plan?.cost ?? Infinity, budget);
    if (plan) this.offer(plan);
    if (budget.steps > 0) this.bound = this.plan?.cost ?? Infinity;
  }

  cheapestRest(
    demand: readonly number[],
    kinds: readonly BarKind[],
    below: number,
    steps: number,
    budget: Budget,
  ): Batch[] | undefined {
    const share = { steps };
    const plan = cheapestPlan({ ...this.job, demand }, kinds, below, share);
    budget.steps -= steps - share.steps + 20 * demand.length;
    return plan;
  }
}
