import { type BarKind, type Batch, type Job, sizeOf } from "./packing";

export interface StockBatch extends Batch {
  readonly kind: BarKind;
}

export interface StockPlan {
  readonly batches: readonly StockBatch[];
  readonly cost: number;
}

/**
 * Gives each pattern a bar at the least cost, or fails where the bars run out. The longest pattern chooses first
 * and takes the cheapest bar that holds it. That is optimal, since any bar that holds it also holds the shorter
 * patterns. `kinds` come cheapest first.
 */
export function assignBars(
  plan: readonly Batch[],
  job: Job,
  kinds: readonly BarKind[],
): StockPlan | undefined {
  const left = kinds.map(({ count }) => count);
  const sized = plan
    .map((batch) => ({ ...batch, size: sizeOf(batch.pattern, job) }))
    .sort((a, b) => b.size - a.size);
  const batches: StockBatch[] = [];
  for (const { pattern, bars, size } of sized) {
    let open = bars;
    for (let at = 0; at < kinds.length && open > 0; at++) {
      const taken = kinds[at]!.capacity < size ? 0 : Math.min(open, left[at]!);
      if (taken > 0) batches.push({ pattern, bars: taken, kind: kinds[at]! });
      left[at]! -= taken;
      open -= taken;
    }
    if (open > 0) return undefined;
  }
  return { batches, cost: batches.reduce((sum, { bars, kind }) => sum + bars * kind.cost, 0) };
}

/** The bars that these batches leave. */
export function barsLeft(kinds: readonly BarKind[], batches: readonly StockBatch[]): BarKind[] {
  const used = new Map<BarKind, number>();
  for (const { kind, bars } of batches) used.set(kind, bars + (used.get(kind) ?? 0));
  return kinds.map((kind) => ({ ...kind, count: kind.count - (used.get(kind) ?? 0) }));
}

/** The lowest cost per length first. On a tie the smaller stock comes first, so that offcuts get used up. */
export function byCostPerLength(kinds: readonly BarKind[]): BarKind[] {
  return [...kinds].sort(
    (a, b) => a.cost / a.capacity - b.cost / b.capacity || Math.sign(a.count - b.count) || 0,
  );
}

/** What this much material costs at least, if parts of bars could be bought. `kinds` are sorted by cost per length. */
export function materialCost(size: number, kinds: readonly BarKind[]): number {
  let cost = 0;
  for (const { capacity, cost: each, count } of kinds) {
    if (size <= capacity * count) return cost + (size / capacity) * each;
    size -= capacity * count;
    cost += each * count;
  }
  return Infinity;
}
