import { badInput, noData } from "../../errors";
import { readQuantity } from "../../input/quantity";
import { packStock } from "./pack-stock";
import { type BarKind, barCount } from "./packing";
import {
  BAR_LENGTH,
  type CuttingPattern,
  DEFAULT_KERF_MM,
  jobOf,
  KERF,
  patternsOf,
  type Pieces,
  toUnits,
} from "./plan";

/** Bars or offcuts of one length. */
export interface Stock {
  readonly lengthMm: number;
  /** Unlimited where left out. */
  readonly count?: number;
  /** Of one bar. Give it for all stock, or for none. */
  readonly cost?: number;
}

interface StockPattern extends CuttingPattern {
  readonly barMm: number;
}

export interface StockCuttingPlan {
  /** The longest bars first. An offcut is what remains after the trim. */
  readonly patterns: readonly StockPattern[];
  readonly bars: number;
  /** What to tell the reader of a plan that is not proven best. */
  readonly remark?: string;
}

export const MOST_STOCK = 1000;
export const TRIM = KERF;
/** Costs are compared as whole thousandths. */
const COST_UNITS = 1000;

/** Cuts the pieces at the least cost, or else from the least length. Each bar loses `trimMm` once. */
export function planStockCuts(
  pieces: readonly Pieces[],
  stock: readonly Stock[],
  kerfMm: number = DEFAULT_KERF_MM,
  trimMm: number = 0,
): StockCuttingPlan {
  readQuantity("trim", trimMm, TRIM);
  if (stock.length > MOST_STOCK)
    throw badInput(`stock has ${stock.length} rows; at most ${MOST_STOCK} are allowed.`);
  const hasCosts = stock.some(({ cost }) => cost !== undefined);
  const unpriced = hasCosts && stock.find(({ cost }) => cost === undefined);
  if (unpriced)
    throw badInput(
      `stock has no cost for ${unpriced.lengthMm} mm. Give a cost in every row, 0 for a free offcut, or in none.`,
    );
  const usable = stock.filter(
    ({ lengthMm, count }) => readQuantity("stock", lengthMm, BAR_LENGTH) > trimMm && count !== 0,
  );
  if (usable.length === 0)
    throw badInput(
      "stock has no bar to cut from. Some Excel versions pass a blank count as 0: write a dash for unlimited.",
    );
  const job = jobOf(
    pieces,
    Number((Math.max(...usable.map(({ lengthMm }) => lengthMm)) - trimMm).toFixed(6)),
    kerfMm,
  );
  const lengthOf = new Map(
    usable.map(({ lengthMm, count = Infinity, cost = lengthMm }): [BarKind, number] => [
      {
        capacity: toUnits(lengthMm) - toUnits(trimMm) + toUnits(kerfMm),
        cost: Math.round(cost * COST_UNITS),
        count,
      },
      lengthMm,
    ]),
  );
  const { plan, bound } = packStock(job, [...lengthOf.keys()]);
  if (!plan) {
    const advice = stock.some(({ count }) => count === 0)
      ? "A count of 0 means none; write a dash for unlimited."
      : "Add bars, or leave a count blank.";
    throw noData(
      `${bound === Infinity ? "stock is not enough for these pieces" : "No plan was found that stock is enough for"}. ${advice}`,
    );
  }
  const patterns = [...lengthOf]
    .sort(([, a], [, b]) => b - a)
    .flatMap(([kind, barMm]) => {
      const batches = plan.batches.filter((batch) => batch.kind === kind);
      return patternsOf(batches, { ...job, capacity: kind.capacity }, kerfMm).map((pattern) => ({
        ...pattern,
        barMm,
      }));
    });
  const [least, taken] = [bound, plan.cost].map(
    (units) => `${Number((units / COST_UNITS).toFixed(2))}${hasCosts ? "" : " mm"}`,
  );
  const remark = `Not proven best: the lower bound is ${hasCosts ? "a cost of " : ""}${least}, and this plan takes ${taken}.`;
  return { patterns, bars: barCount(plan.batches), ...(plan.cost > bound && { remark }) };
}
