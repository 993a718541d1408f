import { BAR_LENGTH, type Stock } from "../../../src/core";
import { badInput } from "../../../src/errors";
import type { Reader } from "../../../src/input/choice";
import { readQuantity } from "../../../src/input/quantity";
import { readOwnPrice } from "../amounts";

const ENTRY = /^\s*(?:([1-9]\d*)\s*[x×*])?(.*?)(?:(?:\bat\b|[@à])(.*))?$/is;

/** Reads `850, 2 × 1200; 3 m at 95`. A length without a count has `usualCount`, or else is unlimited. */
export function stockReader(usualCount?: number): Reader<Stock[]> {
  return (name, cell) =>
    String(cell)
      .split(/[;+]|,(?!\d{1,2}(?!\d|\s*[x×*]))/)
      .filter((entry) => entry.trim() !== "")
      .map((entry) => {
        const [, count, length, price] = ENTRY.exec(entry)!;
        const cost = price === undefined ? undefined : readOwnPrice(`${name}: the cost`, price.trim());
        if (cost !== undefined && cost < 0) throw badInput(`${name}: a cost must be 0 or more.`);
        return {
          lengthMm: readQuantity(name, length!.trim(), {
            ...BAR_LENGTH,
            min: 10,
            hint: 'For metres write "3 m".',
          }),
          count: count ? Number(count) : usualCount,
          cost,
        };
      });
}

/** Where bars have a cost, an offcut without one is free. */
export function stockOf(bars: readonly Stock[], offcuts: readonly Stock[]): Stock[] {
  const usualCost = bars.some(({ cost }) => cost !== undefined) ? 0 : undefined;
  return [...bars, ...offcuts.map((offcut) => ({ ...offcut, cost: offcut.cost ?? usualCost }))];
}
