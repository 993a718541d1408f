import { fullBars } from "./full-bars";
import { firstFitDecreasing } from "./greedy";
import {
  type Batch,
  type Budget,
  type Job,
  type Packing,
  barCount,
  betterPlan,
  cutUpToDemand,
} from "./packing";
import { Relaxation } from "./relaxation";

/** Fractions of a bar below this are rounding noise. */
const NOISE = 1e-3;
const MOST_DETOURS = 4;

function inWholeBars(fractional: readonly Batch[], round: (bars: number) => number): Batch[] {
  return fractional
    .map(({ pattern, bars }) => ({ pattern, bars: round(bars) }))
    .filter(({ bars }) => bars > 0);
}

/**
 * Rounds the fractional plan a few bars at a time and solves again for the rest. Where that misses the
 * bound, it backtracks and takes the next best pattern, a detour. Each pass allows one more detour
 * (limited discrepancy search).
 */
export function roundRelaxation(job: Job, start: Packing, budget: Budget): Packing {
  const relaxation = new Relaxation(job, budget);
  for (const pattern of [...start.plan.map(({ pattern }) => pattern), ...fullBars(job)])
    relaxation.add(pattern);
  const root = relaxation.solve(job.demand);
  const bound = Math.max(start.bound, Math.ceil(relaxation.bound - NOISE));
  let best = start.plan;
  const isOver = (): boolean => barCount(best) <= bound || budget.steps <= 0;

  /** Adds these bars to the plan and completes it by first-fit. With `detours`, it also searches on from there. */
  function fix(
    batches: readonly Batch[],
    before: readonly Batch[],
    wanted: readonly number[],
    detours?: number,
  ): void {
    const [fixed, demand] = [[...before], [...wanted]];
    for (const batch of batches) fixed.push(...cutUpToDemand(batch, demand));
    const finished = [...fixed, ...firstFitDecreasing({ ...job, demand })];
    budget.steps -= 2 * demand.length ** 2;
    best = betterPlan(job, best, finished);
    if (detours === undefined || isOver()) return;
    if (before.length < fixed.length && fixed.length < finished.length) dive(fixed, demand, detours);
  }

  function dive(fixed: readonly Batch[], demand: readonly number[], detours: number): void {
    const fractional = relaxation.solve(demand, bound - barCount(fixed));
    if (barCount(fixed) + barCount(fractional) - 10 * NOISE > barCount(best) - 1) return;
    fix(inWholeBars(fractional, Math.round), fixed, demand);
    // A few bars of each pattern stay open, so that a wrong rounding can still be undone.
    const bulk = inWholeBars(fractional, (bars) => Math.floor(bars + NOISE) - 1 - detours);
    if (bulk.length > 0) return fix(bulk, fixed, demand, detours);
    for (const [turn, { pattern }] of fractional.slice(0, detours + 1).entries()) {
      if (!isOver()) fix([{ pattern, bars: 1 }], fixed, demand, detours - turn);
    }
  }

  fix(
    inWholeBars(root, (bars) => Math.floor(bars + NOISE)),
    [],
    job.demand,
  );
  fix(inWholeBars(root, Math.round), [], job.demand);
  for (let detours = 0; detours <= MOST_DETOURS && !isOver(); detours++) dive([], job.demand, detours);
  return { plan: best, bound };
}
