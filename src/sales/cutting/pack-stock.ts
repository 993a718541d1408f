import { assignBars, barsLeft, byCostPerLength, type StockBatch, type StockPlan } from "./assignment";
import { pack } from "./pack";
import { type BarKind, type Budget, type Job, piecesOf, sizeOf } from "./packing";
import { roundStock, tradeBars, tryOtherMixes } from "./stock-rounding";
import { FEW_PIECES, StockSearch } from "./stock-search";

const MOST_ROUNDS_WITHOUT_GAIN = 200;

interface StockPacking {
  readonly plan: StockPlan | undefined;
  /** No plan costs less. */
  readonly bound: number;
}

/** Plans a wasteful bar and a few others again. A plan of equal cost is kept, since a later round may improve on it. */
function recutFewBars(search: StockSearch, budget: Budget): void {
  const { job, kinds, random } = search;
  for (
    let roundsWithoutGain = 0;
    search.plan && roundsWithoutGain < MOST_ROUNDS_WITHOUT_GAIN && budget.steps > 0 && !search.isDone;
    roundsWithoutGain++
  ) {
    const { batches, cost } = search.plan;
    const waste = ({ pattern, kind }: StockBatch): number => 1 - sizeOf(pattern, job) / kind.capacity;
    const order = batches
      .map((batch) => ({ ...batch, priority: random() * (0.1 + waste(batch)) }))
      .sort((a, b) => b.priority - a.priority);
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
    const recut = search.cheapestRest(demand, barsLeft(kinds, kept), freed + 1, 1e6, budget);
    if (recut) search.offer([...kept, ...recut]);
    if (search.plan.cost < cost) roundsWithoutGain = 0;
    budget.steps -= batches.length * (600 + 2 * kinds.length) + 100 * kinds.length;
  }
}

/** Tries one method after another, until a plan meets the bound. */
function packSeveral(job: Job, kinds: readonly BarKind[]): StockPacking {
  const search = new StockSearch(job, kinds);
  // Together these take about as many steps as `pack` does.
  let order = byCostPerLength(kinds);
  const methods = [
    () => (order = search.bestOrder()),
    () => search.searchWhole(FEW_PIECES, { steps: 4e7 }),
    () => roundStock(search, { steps: 1.2e8 }),
    () => tryOtherMixes(search, { steps: 6e7 }),
    () => search.fillInTurn([], job.demand, order, 0.15),
    () => recutFewBars(search, { steps: 3e7 }),
    () => search.searchWhole(4 * FEW_PIECES, { steps: 4e7 }),
    () => tradeBars(search, { steps: 3e7 }),
  ];
  for (const method of methods) if (!search.isDone) method();
  return search;
}

export function packStock(job: Job, given: readonly BarKind[]): StockPacking {
  const kinds = [...given].sort(
    (a, b) => a.cost - b.cost || a.capacity - b.capacity || Math.sign(a.count - b.count) || 0,
  );
  if (kinds.length > 1) return packSeveral(job, kinds);
  const { plan, bound } = pack(job);
  return {
    plan: assignBars(plan, job, kinds),
    bound: bound > kinds[0]!.count ? Infinity : bound * kinds[0]!.cost,
  };
}
