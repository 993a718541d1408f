import { badInput } from "../../errors";
import { type Quantity, readQuantity } from "../../input/quantity";
import { DIMENSIONS } from "../../input/units";
import { pack } from "./pack";
import { type Batch, type Job, barCount, sizeOf } from "./packing";

export interface Pieces {
  readonly lengthMm: number;
  readonly quantity: number;
}

export interface CuttingPattern {
  /** How many bars are cut this way. */
  readonly bars: number;
  /** What each of them gives, longest first. */
  readonly cuts: readonly Pieces[];
  /** The bar less its pieces and the kerfs between them. */
  readonly offcutMm: number;
}

export interface CuttingPlan {
  readonly patterns: readonly CuttingPattern[];
  readonly bars: number;
  /** No plan needs fewer bars. Where it equals `bars`, this plan is proven best. */
  readonly lowerBound: number;
}

export const DEFAULT_BAR_MM = 3000;
export const DEFAULT_KERF_MM = 3;
export const BAR_LENGTH: Quantity = { dimension: DIMENSIONS.length, min: 0.001, max: 100_000 };
export const KERF: Quantity = { dimension: DIMENSIONS.length, min: 0, max: 1000, small: true };
export const MOST_PIECES = 100_000;
export const MOST_LENGTHS = 5000;

/** Six decimals hold 1/64 inch exactly. */
const UNITS_PER_MM = 1e6;
const SHORTEST_PIECE_MM = 0.001;

export function toUnits(mm: number): number {
  return Math.round(mm * UNITS_PER_MM);
}

function demandByLength(pieces: readonly Pieces[], barMm: number): Map<number, number> {
  const demand = new Map<number, number>();
  let total = 0;
  for (const { lengthMm, quantity } of pieces) {
    if (!Number.isInteger(quantity) || quantity < 0) {
      throw badInput(`${quantity} is not a whole number of pieces.`, { argument: "quantities" });
    }
    if (quantity === 0) continue;
    if (!(lengthMm >= SHORTEST_PIECE_MM))
      throw badInput(`${lengthMm} mm is too short to cut.`, { argument: "lengths" });
    const length = toUnits(lengthMm);
    if (length > toUnits(barMm))
      throw badInput(`the ${lengthMm} mm piece is longer than the ${barMm} mm bar.`, { argument: "lengths" });
    demand.set(length, (demand.get(length) ?? 0) + quantity);
    total += quantity;
    if (total > MOST_PIECES || demand.size > MOST_LENGTHS) {
      throw badInput(`a plan takes up to ${MOST_PIECES} pieces in ${MOST_LENGTHS} lengths. Split the job.`, {
        argument: "lengths",
      });
    }
  }
  return demand;
}

/** One batch for each pattern, the fullest bars first. */
function merged(plan: readonly Batch[], job: Job): Batch[] {
  const batches = new Map<string, Batch>();
  for (const batch of plan) {
    const pattern = [...batch.pattern].sort(([a], [b]) => a - b);
    const key = pattern.join(";");
    batches.set(key, { pattern, bars: batch.bars + (batches.get(key)?.bars ?? 0) });
  }
  return [...batches.values()].sort(
    (a, b) => sizeOf(b.pattern, job) - sizeOf(a.pattern, job) || b.bars - a.bars,
  );
}

/** The job for bars of up to this usable length. */
export function jobOf(pieces: readonly Pieces[], barMm: number, kerfMm: number): Job {
  readQuantity("kerf", kerfMm, KERF);
  const demand = demandByLength(pieces, barMm);
  const lengths = [...demand.keys()].sort((a, b) => b - a);
  const kerf = toUnits(kerfMm);
  return {
    sizes: lengths.map((length) => length + kerf),
    demand: lengths.map((length) => demand.get(length)!),
    capacity: toUnits(barMm) + kerf,
  };
}

export function patternsOf(plan: readonly Batch[], job: Job, kerfMm: number): CuttingPattern[] {
  const lengthOf = (piece: number): number => (job.sizes[piece]! - toUnits(kerfMm)) / UNITS_PER_MM;
  return merged(plan, job).map(({ pattern, bars }) => ({
    bars,
    cuts: pattern.map(([piece, quantity]) => ({ lengthMm: lengthOf(piece), quantity })),
    offcutMm: (job.capacity - sizeOf(pattern, job)) / UNITS_PER_MM,
  }));
}

/** Packs the pieces into as few bars as it can find. The n pieces of a bar need n − 1 kerfs. */
export function planCuts(
  pieces: readonly Pieces[],
  barMm: number = DEFAULT_BAR_MM,
  kerfMm: number = DEFAULT_KERF_MM,
): CuttingPlan {
  const job = jobOf(pieces, readQuantity("bar", barMm, BAR_LENGTH), kerfMm);
  const { plan, bound } = pack(job);
  return { patterns: patternsOf(plan, job, kerfMm), bars: barCount(plan), lowerBound: bound };
}

/** `2 × 1200 + 1 × 590` */
export function cutsText({ cuts }: CuttingPattern): string {
  return cuts.map(({ lengthMm, quantity }) => `${quantity} × ${lengthMm}`).join(" + ");
}

/** What to tell the reader of a plan that is not proven best. */
export function boundRemark({ bars, lowerBound }: CuttingPlan): string | undefined {
  if (bars === lowerBound) return undefined;
  return `Not proven best: the lower bound is ${lowerBound} bars, and this plan takes ${bars}.`;
}
