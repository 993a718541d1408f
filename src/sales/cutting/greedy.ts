import { bestFill } from "./knapsack";
import { type Batch, type Budget, type Job, cut, mostBars, patternOf, piecesOf } from "./packing";

const EFFORT_PER_BAR = { improving: 20_000, searching: 20_000 };

/**
 * First-fit decreasing, of the pieces that fit and on at most `bars` bars. Filling one bar at a time gives the
 * same plan, and lets equal bars be cut as one batch.
 */
export function firstFitDecreasing(job: Job, bars: number = Infinity): Batch[] {
  const { sizes, capacity } = job;
  const demand = [...job.demand];
  const plan: Batch[] = [];
  for (let longest = 0; longest < sizes.length; longest++) {
    while (demand[longest]! > 0 && sizes[longest]! <= capacity && bars > 0) {
      const pattern: [number, number][] = [];
      let room = capacity;
      for (let piece = longest; piece < sizes.length; piece++) {
        if (demand[piece] === 0 || sizes[piece]! > room) continue;
        const count = Math.min(demand[piece]!, Math.floor(room / sizes[piece]!));
        pattern.push([piece, count]);
        room -= count * sizes[piece]!;
        if (room < sizes[sizes.length - 1]!) break;
      }
      plan.push(cut(pattern, Math.min(bars, mostBars(pattern, demand)), demand));
      bars -= plan.at(-1)!.bars;
    }
  }
  return plan;
}

/** Gives each bar the longest piece left and whatever fills it best (minimum bin slack). */
export function fillAroundLongest(job: Job, budget: Budget): Batch[] {
  const { sizes } = job;
  const demand = [...job.demand];
  const worth = Float64Array.from(sizes);
  const plan: Batch[] = [];
  for (let longest = 0; longest < sizes.length; longest++) {
    while (demand[longest]! > 0 && budget.steps > 0) {
      demand[longest]!--;
      const rest = { sizes, demand, capacity: job.capacity - sizes[longest]! };
      const others = bestFill(rest, worth, 0, EFFORT_PER_BAR, budget).patterns.at(-1) ?? [];
      demand[longest]!++;
      const pattern = patternOf([longest, ...piecesOf(others)]);
      plan.push(cut(pattern, mostBars(pattern, demand), demand));
    }
  }
  return [...plan, ...firstFitDecreasing({ ...job, demand })];
}
