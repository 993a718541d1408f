import { byCostPerLength, materialCost } from "./assignment";
import { type BarKind, type Batch, type Budget, type Job, type Pattern, commonDivisor } from "./packing";

/**
 * Tries every way to cut a few pieces for less than `below`, and returns the cheapest that it finds. The longest
 * piece left always goes on the next bar, which is filled until nothing more fits. If the budget is not used up, the result is optimal.
 */
export function cheapestPlan(
  job: Job,
  given: readonly BarKind[],
  below: number,
  budget: Budget,
): Batch[] | undefined {
  const pieces = [...job.sizes.keys()].filter((piece) => job.demand[piece]! > 0);
  const sizes = pieces.map((piece) => job.sizes[piece]!);
  const demand = pieces.map((piece) => job.demand[piece]!);
  const kinds = byCostPerLength(
    given.filter(({ count, capacity }) => count > 0 && capacity >= sizes.at(-1)!),
  ).map((kind) => ({ ...kind }));
  const step = kinds.map(({ cost }) => cost).reduce(commonDivisor, 0) || 1;
  const leastSpent = new Map<string, number>();
  const bars: Pattern[] = [];
  const limitedUsed: number[] = [];
  let best: Batch[] | undefined;

  function nextBar(spent: number, material: number): void {
    budget.steps -= 300 + 30 * demand.length + 5 * kinds.length;
    const least = material === 0 ? 0 : step * Math.ceil(materialCost(material, kinds) / step - 1e-9);
    if (spent + least >= below) return;
    const longest = demand.findIndex((count) => count > 0);
    if (longest < 0) {
      [best, below] = [bars.map((pattern) => ({ pattern: [...pattern], bars: 1 })), spent];
      return;
    }
    const state = `${demand} ${[...limitedUsed].sort()}`;
    if (spent >= (leastSpent.get(state) ?? Infinity)) return;
    leastSpent.set(state, spent);
    for (const [at, kind] of kinds.entries()) {
      if (kind.count === 0 || kind.capacity < sizes[longest]!) continue;
      const isLimited = kind.count < Infinity;
      kind.count--;
      if (isLimited) limitedUsed.push(at);
      fill(longest, kind.capacity, [], (room) => nextBar(spent + kind.cost, material - kind.capacity + room));
      if (isLimited) limitedUsed.pop();
      kind.count++;
    }
  }

  function fill(
    at: number,
    room: number,
    pattern: Pattern[number][],
    whenFull: (room: number) => void,
  ): void {
    budget.steps -= 20;
    if (at === sizes.length) {
      for (let other = at - 1; other >= 0 && sizes[other]! <= room; other--) if (demand[other]! > 0) return;
      bars.push(pattern);
      whenFull(room);
      bars.pop();
      return;
    }
    const fewest = pattern.length === 0 ? 1 : 0;
    for (
      let count = Math.min(demand[at]!, Math.floor(room / sizes[at]!));
      count >= fewest && budget.steps > 0;
      count--
    ) {
      demand[at]! -= count;
      if (count > 0) pattern.push([pieces[at]!, count]);
      fill(at + 1, room - count * sizes[at]!, pattern, whenFull);
      if (count > 0) pattern.pop();
      demand[at]! += count;
    }
  }

  nextBar(
    0,
    sizes.reduce((sum, size, at) => sum + size * demand[at]!, 0),
  );
  return best;
}
