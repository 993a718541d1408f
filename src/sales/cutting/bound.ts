import type { Job } from "./packing";

const FINEST_SHARE = 20;

/** Σ demand · weight / whole, rounded up. The sum can exceed what a double holds exactly. */
function wholesNeeded({ sizes, demand }: Job, whole: number, weightOf: (size: number) => number): number {
  const total = sizes.reduce((sum, size, piece) => sum + BigInt(weightOf(size)) * BigInt(demand[piece]!), 0n);
  return Number((total + BigInt(whole - 1)) / BigInt(whole));
}

/**
 * No plan needs fewer bars than this. Besides the plain total length, it tries the weightings of
 * Fekete and Schepers, under which no bar's pieces weigh more than one bar.
 */
export function lowerBound(job: Job): number {
  const { sizes, capacity } = job;
  let bound = wholesNeeded(job, capacity, (size) => size);
  for (let k = 1; k <= FINEST_SHARE; k++) {
    const inShares = (size: number): number => {
      const shares = ((k + 1) * size) / capacity;
      return Number.isInteger(shares) ? shares * k : Math.floor(shares) * (k + 1);
    };
    bound = Math.max(bound, wholesNeeded(job, k * (k + 1), inShares));
  }
  // Martello and Toth's bound: leave out the pieces shorter than `least`. A piece that leaves less room than
  // that then needs a bar to itself.
  const stride = Math.ceil(sizes.length / 100);
  for (const least of sizes.filter((size, piece) => 2 * size <= capacity && piece % stride === 0)) {
    const rounded = (size: number): number => (size > capacity - least ? capacity : size < least ? 0 : size);
    bound = Math.max(bound, wholesNeeded(job, capacity, rounded));
  }
  return bound;
}
