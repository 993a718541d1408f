import { lowerBound } from "./bound";
import { exchangePieces } from "./exchange";
import { fillAroundLongest, firstFitDecreasing } from "./greedy";
import { type Batch, type Job, type Packing, barCount, betterPlan } from "./packing";
import { roundRelaxation } from "./rounding";

/** The simplex method's work grows with the cube of this. */
const MOST_SIZES_TO_RELAX = 250;

type Method = (job: Job, best: Packing) => Packing;

function exchanging(steps: number): Method {
  return (job, best) => ({ ...best, plan: exchangePieces(job, best, { steps }) });
}

const METHODS: readonly Method[] = [
  (job, best) => ({ ...best, plan: fillAroundLongest(job, { steps: 8e7 }) }),
  // Local search is quick, but splits a run of equal bars into many patterns, so such jobs get it last.
  (job, best) => (barCount(best.plan) < 2 * best.plan.length ? exchanging(2e7)(job, best) : best),
  (job, best) =>
    job.sizes.length > MOST_SIZES_TO_RELAX ? best : roundRelaxation(job, best, { steps: 2.5e8 }),
  exchanging(2.5e8),
];

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** Pieces in steps of 10 cannot fill the last 3 of 3003. Without those, the bounds are tighter. */
function withUsableCapacity(job: Job): Job {
  const step = job.sizes.reduce(commonDivisor, 0) || 1;
  return { ...job, capacity: job.capacity - (job.capacity % step) };
}

/** Starts from first-fit decreasing and tries one method after another, until a plan meets the bound. */
export function pack(given: Job): Packing {
  const job = withUsableCapacity(given);
  let plan: readonly Batch[] = firstFitDecreasing(job);
  let bound = lowerBound(job);
  for (const method of METHODS) {
    if (barCount(plan) <= bound) break;
    const result = method(job, { plan, bound });
    plan = betterPlan(job, plan, result.plan);
    bound = result.bound;
  }
  return { plan, bound };
}
