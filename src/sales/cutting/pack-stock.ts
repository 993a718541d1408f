import { assignBars, barsLeft, byValue, materialCost, type StockBatch, type StockPlan } from "./assignment";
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
  cutAsWanted,
  piecesOf,
  sizeOf,
  tieBreaker,
} from "./packing";
import { MOST_SIZES_TO_RELAX, Relaxation } from "./relaxation";

/** A job of up to this many pieces is searched whole, and a larger one in groups of bars with about half as many. */
const FEW_PIECES = 30;
const MOST_DIVES = 40;
const FRUITLESS_ROUNDS = 200;

export interface StockPacking {
  readonly plan: StockPlan | undefined;
  /** No plan costs less. */
  readonly bound: number;
}

function scarceCounts(kinds: readonly BarKind[]): number[] {
  return kinds.map(({ count }) => count).filter((count) => count < Infinity);
}

/** Packs a job into bars of several kinds, by one method after another, until a plan meets the bound. */
class StockPacker implements StockPacking {
  plan: StockPlan | undefined;
  bound = 0;
  private readonly costStep: number;
  private readonly dearest: number;
  private readonly random = tieBreaker();

  /** `kinds` come cheapest first, and their costs are whole numbers. */
  constructor(
    private readonly job: Job,
    private readonly kinds: readonly BarKind[],
  ) {
    this.costStep = kinds.map(({ cost }) => cost).reduce(commonDivisor, 0) || 1;
    this.dearest = kinds.at(-1)!.cost || 1;
    const material = job.sizes.reduce((sum, size, piece) => sum + size * job.demand[piece]!, 0);
    this.raiseBound(materialCost(material, byValue(kinds)));
    // Together these take about as many steps as `pack` does.
    let order = byValue(kinds);
    const methods = [
      () => (order = this.bestOrder()),
      () => this.searchWhole(FEW_PIECES, { steps: 4e7 }),
      () => this.roundRelaxation({ steps: 1.2e8 }),
      () => this.tryOtherMixes({ steps: 6e7 }),
      () => this.fillInTurn([], job.demand, order, 0.15),
      () => this.recutFewBars({ steps: 3e7 }),
      () => this.searchWhole(4 * FEW_PIECES, { steps: 4e7 }),
    ];
    for (const method of methods) if (!this.isDone) method();
  }

  private get isDone(): boolean {
    return (this.plan?.cost ?? Infinity) <= this.bound;
  }

  private raiseBound(cost: number): void {
    this.bound = Math.max(this.bound, this.costStep * Math.ceil((cost / this.costStep) * (1 - 1e-9)));
  }

  private offer(batches: readonly Batch[]): void {
    const plan = assignBars(batches, this.job, this.kinds);
    if (plan && plan.cost <= (this.plan?.cost ?? Infinity)) this.plan = plan;
  }

  /** The best value need not make the best plan, so the longest bar gets a turn at leading too. */
  private bestOrder(): BarKind[] {
    const valued = byValue(this.kinds);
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

  /** Uses up one kind of bar after another. With an `effort`, `pack` fills the main kind. */
  private fillInTurn(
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

  private searchWhole(mostPieces: number, budget: Budget): void {
    if (this.job.demand.reduce((sum, count) => sum + count, 0) > mostPieces) return;
    const plan = cheapestPlan(this.job, this.kinds, this.plan?.cost ?? Infinity, budget);
    if (plan) this.offer(plan);
    if (budget.steps > 0) this.bound = this.plan?.cost ?? Infinity;
  }

  private relaxed(kinds: readonly BarKind[], budget: Budget): Relaxation | undefined {
    if (this.job.sizes.length + scarceCounts(kinds).length > MOST_SIZES_TO_RELAX) return undefined;
    return new Relaxation(
      this.job,
      budget,
      kinds.map((kind) => ({ ...kind, cost: kind.cost / this.dearest })),
    );
  }

  private roundRelaxation(budget: Budget): void {
    const { job, kinds } = this;
    const relaxation = this.relaxed(kinds, budget);
    if (!relaxation) return;
    relaxation.solve(job.demand, 0, scarceCounts(kinds));
    // The relaxation's costs are shaken, by a share that grows with the count of bars.
    this.raiseBound((relaxation.bound * (1 - 1e-6) - 1e-4) * this.dearest);
    for (let turn = 0; turn < MOST_DIVES; turn++) this.dive(relaxation, kinds, turn, budget);
  }

  /** Fractions hide which mix of whole bars is cheapest. So this draws cheaper mixes near the plan's, and tries to fill them. */
  private tryOtherMixes(budget: Budget): void {
    const { kinds, random } = this;
    const relaxation = this.relaxed(
      kinds.map((kind) => ({ ...kind, count: 0 })),
      budget,
    );
    for (
      let turn = 0;
      relaxation && this.plan && turn < 10 * MOST_DIVES && budget.steps > 0 && !this.isDone;
      turn++
    ) {
      const { batches, cost } = this.plan;
      const last = kinds[Math.floor(random() * kinds.length)]!;
      const mix = kinds.map((kind) => {
        const used = barCount(batches.filter((batch) => batch.kind === kind));
        const count = used + Math.round((random() - 0.5) * random() * 12);
        return { ...kind, count: kind === last ? 0 : Math.max(0, Math.min(kind.count, count)) };
      });
      const spent = mix.reduce((sum, kind) => sum + kind.count * kind.cost, 0);
      const count = Math.min(last.count, Math.floor((cost - 1 - spent) / (last.cost || 1)));
      mix[kinds.indexOf(last)]!.count = count;
      budget.steps -= 20 * kinds.length * batches.length;
      if (count >= 0 && spent + count * last.cost >= this.bound) this.dive(relaxation, mix, turn % 8, budget);
    }
  }

  /**
   * Takes the whole bars of the fractional plan, or else one of its fractions, and solves again for the rest.
   * Later turns leave more bars open, and choose among more fractions.
   */
  private dive(relaxation: Relaxation, kinds: readonly BarKind[], turn: number, budget: Budget): void {
    const { job, dearest } = this;
    const demand = [...job.demand];
    const fixed: Batch[] = [];
    let isSearched = false;
    while (budget.steps > 0 && !this.isDone) {
      const taken = assignBars(fixed, job, kinds);
      if (!taken) return;
      const left = barsLeft(kinds, taken.batches);
      const fractional = relaxation.solve(demand, 1e-9, scarceCounts(left));
      const room = (this.plan?.cost ?? Infinity) - taken.cost;
      if (relaxation.bound * dearest > room - this.costStep / 2) return;
      this.fillInTurn(fixed, demand, byValue(left));
      if (!isSearched && demand.reduce((sum, count) => sum + count) <= FEW_PIECES / 2) {
        const rest = this.search(demand, left, room, 1e6, budget);
        if (rest) this.offer([...fixed, ...rest]);
        isSearched = true;
      }
      const whole = fractional
        .map((batch) => ({ ...batch, bars: Math.floor(batch.bars + 1e-3) - (turn % 4) }))
        .filter(({ bars }) => bars > 0);
      const one = fractional[Math.floor(this.random() ** 2 * Math.min(turn, fractional.length))];
      const added = (whole.length > 0 || !one ? whole : [{ ...one, bars: 1 }]).flatMap((batch) =>
        cutAsWanted(batch, demand),
      );
      if (added.length === 0) return;
      fixed.push(...added);
      budget.steps -=
        2e4 +
        2 * demand.length ** 2 +
        1000 * fixed.length +
        10 * kinds.length * (fixed.length + demand.length);
    }
  }

  private search(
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

  /** Cuts a wasteful bar and a few others anew. A plan of equal cost is taken too, since it may lead further. */
  private recutFewBars(budget: Budget): void {
    const { job, kinds, random } = this;
    for (
      let fruitless = 0;
      this.plan && fruitless < FRUITLESS_ROUNDS && budget.steps > 0 && !this.isDone;
      fruitless++
    ) {
      const { batches, cost } = this.plan;
      const waste = ({ pattern, kind }: StockBatch): number => 1 - sizeOf(pattern, job) / kind.capacity;
      const order = batches
        .map((batch) => ({ ...batch, turn: random() * (0.1 + waste(batch)) }))
        .sort((a, b) => b.turn - a.turn);
      const demand = job.demand.map(() => 0);
      let [count, freed] = [0, 0];
      for (let at = 0; at < 3 * FEW_PIECES && count < FEW_PIECES / 2; at++) {
        const batch = order[at < 2 ? at % order.length : Math.floor(random() * order.length)]!;
        if (batch.bars === 0) continue;
        const pieces = piecesOf(batch.pattern);
        for (const piece of pieces) demand[piece]!++;
        batch.bars--;
        [count, freed] = [count + Math.min(pieces.length, 2 * batch.pattern.length), freed + batch.kind.cost];
      }
      const kept = order.filter(({ bars }) => bars > 0);
      const recut = this.search(demand, barsLeft(kinds, kept), freed + 1, 1e6, budget);
      if (recut) this.offer([...kept, ...recut]);
      if (this.plan.cost < cost) fruitless = 0;
      budget.steps -= batches.length * (600 + 2 * kinds.length) + 100 * kinds.length;
    }
  }
}

export function packStock(job: Job, given: readonly BarKind[]): StockPacking {
  const kinds = [...given].sort(
    (a, b) => a.cost - b.cost || a.capacity - b.capacity || Math.sign(a.count - b.count) || 0,
  );
  if (kinds.length > 1) return new StockPacker(job, kinds);
  const { plan, bound } = pack(job);
  return {
    plan: assignBars(plan, job, kinds),
    bound: bound > kinds[0]!.count ? Infinity : bound * kinds[0]!.cost,
  };
}
