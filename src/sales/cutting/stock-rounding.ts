import { assignBars, barsLeft, byCostPerLength } from "./assignment";
import { type BarKind, type Batch, type Budget, barCount, cutUpToDemand } from "./packing";
import { MOST_SIZES_TO_RELAX, Relaxation } from "./relaxation";
import { FEW_PIECES, type StockSearch } from "./stock-search";

const MOST_DIVES = 40;

function limitedCounts(kinds: readonly BarKind[]): number[] {
  return kinds.map(({ count }) => count).filter((count) => count < Infinity);
}

function relaxationOf(
  search: StockSearch,
  kinds: readonly BarKind[],
  budget: Budget,
): Relaxation | undefined {
  if (search.job.sizes.length + limitedCounts(kinds).length > MOST_SIZES_TO_RELAX) return undefined;
  return new Relaxation(
    search.job,
    budget,
    kinds.map((kind) => ({ ...kind, cost: kind.cost / search.highestCost })),
  );
}

export function roundStock(search: StockSearch, budget: Budget): void {
  const { job, kinds } = search;
  const relaxation = relaxationOf(search, kinds, budget);
  if (!relaxation) return;
  relaxation.solve(job.demand, 0, limitedCounts(kinds));
  // The relaxation perturbs its costs, so its bound can be slightly too high, the more so with many bars.
  search.raiseBound((relaxation.bound * (1 - 1e-6) - 1e-4) * search.highestCost);
  for (let attempt = 0; attempt < MOST_DIVES; attempt++) dive(search, relaxation, kinds, attempt, budget);
}

/** A relaxation in which every kind of bar is limited, so that it can be solved for any mix of them. */
function mixRelaxationOf(search: StockSearch, budget: Budget): Relaxation | undefined {
  return relaxationOf(
    search,
    search.kinds.map((kind) => ({ ...kind, count: 0 })),
    budget,
  );
}

/**
 * The best plan's counts of bars after a change, with as many of the `last` kind as still cost less than that plan.
 * `undefined` where no plan can cost so little.
 */
function cheaperMix(
  search: StockSearch,
  last: BarKind,
  changeOf: (kind: BarKind) => number,
  budget: Budget,
): BarKind[] | undefined {
  const { kinds } = search;
  const { batches, cost } = search.plan!;
  const mix = kinds.map((kind) => {
    const count = barCount(batches.filter((batch) => batch.kind === kind)) + changeOf(kind);
    return { ...kind, count: kind === last ? 0 : Math.max(0, Math.min(kind.count, count)) };
  });
  const spent = mix.reduce((sum, kind) => sum + kind.count * kind.cost, 0);
  const count = Math.min(last.count, Math.floor((cost - 1 - spent) / (last.cost || 1)));
  mix[kinds.indexOf(last)]!.count = count;
  budget.steps -= 20 * kinds.length * batches.length;
  return count >= 0 && spent + count * last.cost >= search.bound ? mix : undefined;
}

/**
 * The fractional plan does not show how many whole bars of each kind are cheapest. This picks counts at random
 * that are near the best plan's and cost less, and tries to cut the job from just those bars.
 */
export function tryOtherMixes(search: StockSearch, budget: Budget): void {
  const { kinds, random } = search;
  const relaxation = mixRelaxationOf(search, budget);
  for (
    let attempt = 0;
    relaxation && search.plan && attempt < 10 * MOST_DIVES && budget.steps > 0 && !search.isDone;
    attempt++
  ) {
    const last = kinds[Math.floor(random() * kinds.length)]!;
    const mix = cheaperMix(search, last, () => Math.round((random() - 0.5) * random() * 12), budget);
    if (mix) dive(search, relaxation, mix, attempt % 8, budget);
  }
}

/**
 * A cheaper mix may be far from the best plan's: seven bars at 70 cost less than five at 100. This trades one bar of
 * each kind for bars of each other kind, then two, and so on. The plan stays unless that saves money.
 */
export function tradeBars(search: StockSearch, budget: Budget): void {
  const { kinds, plan } = search;
  const relaxation = mixRelaxationOf(search, budget);
  if (!plan || !relaxation) return;
  for (let traded = 1; traded <= barCount(plan.batches); traded++) {
    for (const given of kinds) {
      for (const taken of kinds) {
        if (budget.steps <= 0 || search.isDone) return;
        const mix =
          given !== taken && cheaperMix(search, taken, (kind) => (kind === given ? -traded : 0), budget);
        for (let attempt = 0; mix && attempt < 4; attempt++) dive(search, relaxation, mix, attempt, budget);
        if (search.plan!.cost < plan.cost) return tradeBars(search, budget);
        search.plan = plan;
      }
    }
  }
}

/**
 * Takes the whole bars of the fractional plan, or else one of its fractions, and solves again for the rest.
 * Later attempts leave more bars open, and choose among more fractions.
 */
function dive(
  search: StockSearch,
  relaxation: Relaxation,
  kinds: readonly BarKind[],
  attempt: number,
  budget: Budget,
): void {
  const { job, highestCost } = search;
  const demand = [...job.demand];
  const fixed: Batch[] = [];
  let isSearched = false;
  while (budget.steps > 0 && !search.isDone) {
    const taken = assignBars(fixed, job, kinds);
    if (!taken) return;
    const left = barsLeft(kinds, taken.batches);
    const fractional = relaxation.solve(demand, 1e-9, limitedCounts(left));
    const costLeft = (search.plan?.cost ?? Infinity) - taken.cost;
    if (relaxation.bound * highestCost > costLeft - search.costStep / 2) return;
    search.fillInTurn(fixed, demand, byCostPerLength(left));
    if (!isSearched && demand.reduce((sum, count) => sum + count) <= FEW_PIECES / 2) {
      const rest = search.cheapestRest(demand, left, costLeft, 1e6, budget);
      if (rest) search.offer([...fixed, ...rest]);
      isSearched = true;
    }
    const whole = fractional
      .map((batch) => ({ ...batch, bars: Math.floor(batch.bars + 1e-3) - (attempt % 4) }))
      .filter(({ bars }) => bars > 0);
    const one = fractional[Math.floor(search.random() ** 2 * Math.min(attempt, fractional.length))];
    const added = (whole.length > 0 || !one ? whole : [{ ...one, bars: 1 }]).flatMap((batch) =>
      cutUpToDemand(batch, demand),
    );
    if (added.length === 0) return;
    fixed.push(...added);
    budget.steps -=
      2e4 + 2 * demand.length ** 2 + 1000 * fixed.length + 10 * kinds.length * (fixed.length + demand.length);
  }
}
