/**
 * A cutting job in whole units, so that every fit is decided exactly. Each size holds a piece and
 * one kerf, and the capacity the bar and one kerf: that is how n pieces come to need n − 1 kerfs.
 */
export interface Job {
  /** All different, longest first. A piece is known by its index here. */
  readonly sizes: readonly number[];
  readonly demand: readonly number[];
  readonly capacity: number;
}

/** One kind of bar, where a job may draw on several. */
export interface BarKind {
  readonly capacity: number;
  readonly cost: number;
  /** `Infinity` for unlimited stock. */
  readonly count: number;
}

/** The pieces on one bar. */
export type Pattern = readonly (readonly [piece: number, count: number])[];

export interface Batch {
  readonly pattern: Pattern;
  readonly bars: number;
}

export interface Packing {
  readonly plan: readonly Batch[];
  /** No plan needs fewer bars. */
  readonly bound: number;
}

/** Work is counted in steps of about one multiplication, so a job gets the same plan on every machine. */
export interface Budget {
  steps: number;
}

export function barCount(plan: readonly Batch[]): number {
  return plan.reduce((sum, { bars }) => sum + bars, 0);
}

export function sizeOf(pattern: Pattern, { sizes }: Job): number {
  return pattern.reduce((sum, [piece, count]) => sum + count * sizes[piece]!, 0);
}

/** The plan with fewer bars. On a tie, the one with its waste on fewer bars, which is nearer to saving a bar. */
export function betterPlan(job: Job, first: readonly Batch[], second: readonly Batch[]): readonly Batch[] {
  const wasteSpread = (plan: readonly Batch[]): number =>
    plan.reduce((sum, { pattern, bars }) => sum + bars * Math.sqrt(job.capacity - sizeOf(pattern, job)), 0);
  return (barCount(first) - barCount(second) || wasteSpread(first) - wasteSpread(second)) > 0
    ? second
    : first;
}

/** How many bars can be cut to `pattern` before one of its pieces is in surplus. */
export function mostBars(pattern: Pattern, demand: readonly number[]): number {
  return Math.min(...pattern.map(([piece, count]) => Math.floor(demand[piece]! / count)));
}

/** Cuts `bars` bars to `pattern`, and takes their pieces off `demand`. */
export function cut(pattern: Pattern, bars: number, demand: number[]): Batch {
  for (const [piece, count] of pattern) demand[piece]! -= count * bars;
  return { pattern, bars };
}

/** Cuts the batch, less the pieces and bars that would exceed `demand`. */
export function cutUpToDemand({ pattern, bars }: Batch, demand: number[]): Batch[] {
  const wanted = pattern
    .map(([piece, count]) => [piece, Math.min(count, demand[piece] ?? 0)] as const)
    .filter(([, count]) => count > 0);
  return wanted.length > 0 ? [cut(wanted, Math.min(bars, mostBars(wanted, demand)), demand)] : [];
}

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** Counts equal pieces together, longest first. */
export function patternOf(pieces: readonly number[]): Pattern {
  const counts = new Map<number, number>();
  for (const piece of [...pieces].sort((a, b) => a - b)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  return [...counts];
}

export function piecesOf(pattern: Pattern): number[] {
  return pattern.flatMap(([piece, count]) => Array<number>(count).fill(piece));
}

/** A fixed sequence of numbers between 0 and 1 (Park and Miller), for breaking ties. */
export function seededRandom(): () => number {
  let state = 20_140_220;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
