import type { Budget, Job, Pattern } from "./packing";

export interface Fill {
  /** Patterns worth more than `floor`, the best last. */
  readonly patterns: Pattern[];
  /** No pattern is worth more than this. */
  readonly ceiling: number;
}

/** The search's limit in steps: `searching` until it finds a pattern, and `improving` from then on. */
export interface Effort {
  readonly improving: number;
  readonly searching: number;
}

/** Searches by branch and bound for the bar whose pieces are worth most, and more than `floor`. */
export function bestFill(job: Job, worth: Float64Array, floor: number, effort: Effort, budget: Budget): Fill {
  const { sizes, demand, capacity } = job;
  const density = (piece: number): number => worth[piece]! / sizes[piece]!;
  const pieces = [...sizes.keys()]
    .filter((piece) => demand[piece]! > 0 && worth[piece]! > 1e-9)
    .sort((a, b) => density(b) - density(a));
  const size = Float64Array.from(pieces, (piece) => sizes[piece]!);
  const rate = Float64Array.from(pieces, density);
  const shortestFrom = size.slice();
  for (let at = size.length - 2; at >= 0; at--) shortestFrom[at] = Math.min(size[at]!, shortestFrom[at + 1]!);

  const patterns: Pattern[] = [];
  const chosen: [number, number][] = [];
  let best = floor;
  let steps = 0;
  let limit = effort.searching;

  function extend(from: number, room: number, value: number): void {
    if (value > best * (1 + 1e-12)) {
      best = value;
      patterns.push([...chosen]);
      limit = effort.improving;
      steps += chosen.length;
    }
    for (let at = from; at < size.length && shortestFrom[at]! <= room; at++) {
      if (++steps > limit || value + room * rate[at]! <= best) return;
      if (size[at]! > room) continue;
      const piece = pieces[at]!;
      const most = Math.min(demand[piece]!, Math.floor(room / size[at]!));
      for (let count = most; count > 0 && steps <= limit; count--) {
        steps += 8;
        chosen.push([piece, count]);
        extend(at + 1, room - count * size[at]!, value + count * worth[piece]!);
        chosen.pop();
      }
    }
  }

  extend(0, capacity, 0);
  budget.steps -= 2 * steps + 200 * size.length;
  return { patterns, ceiling: steps > limit ? Math.max(best, capacity * rate[0]!) : best };
}
