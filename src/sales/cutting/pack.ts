import { lowerBound } from "./bound";
import { exchangePieces } from "./exchange";
import { fillAroundLongest, firstFitDecreasing } from "./greedy";
import { type Batch, type Job, type Packing, barCount, betterPlan, commonDivisor } from "./packing";
import { MOST_SIZES_TO_RELAX } from "./relaxation";
import { roundRelaxation } from "./rounding";

/** `effort` is the share of the full work that a job may take. */
type Method = (job: Job, best: Packing, effort: number) => Packing;

function exchanging(steps: number): Method {
  return (job, best, effort) => ({ ...best, plan: exchangePieces(job, best, { steps: steps * effort }) });
}

const METHODS: readonly Method[] = [
  (job, best, effort) => ({ ...best, plan: fillAroundLongest(job, { steps: 8e7 * effort }) }),
  // Local search is quick, but splits a run of equal bars into many patterns, so a job with such runs skips it here.
  (job, best, effort) =>
    barCount(best.plan) < 2 * best.plan.length ? exchanging(2e7)(job, best, effort) : best,
  (job, best, effort) =>
    job.sizes.length > MOST_SIZES_TO_RELAX ? best : roundRelaxation(job, best, { steps: 2.5e8 * effort }),
  exchanging(2.5e8),
];

/** Rounds the bar down to what the sizes can add up to, which tightens the bounds: 3003 becomes 3000 for multiples of 10. */
function withUsableCapacity(job: Job): Job {
  const step = job.sizes.reduce(commonDivisor, 0) || 1;
  return { ...job, capacity: job.capacity - (job.capacity % step) };
}

/** Starts from first-fit decreasing and tries one method after another, until a plan meets the bound. */
export function pack(given: Job, effort: number = 1): Packing {
  const job = withUsableCapacity(given);
  let plan: readonly Batch[] = firstFitDecreasing(job);
  let bound = lowerBound(job);
  for (const method of METHODS) {
    if (barCount(plan) <= bound) break;
    const result = method(job, { plan, bound }, effort);
    plan = betterPlan(job, plan, result.plan);
    bound = result.bound;
  }
  return { plan, bound };
}
