import type { Reader } from "../../../src/input/choice";
import { readQuantity } from "../../../src/input/quantity";
import { BAR_LENGTH } from "../../../src/sales/cutting/plan";
import type { Stock } from "../../../src/sales/cutting/stock";

/** Reads `850, 2 × 1200; 1.5 m`. A length without a count has `usualCount`, or else is unlimited. */
export function stockReader(usualCount?: number): Reader<Stock[]> {
  return (name, cell) =>
    String(cell)
      .split(/[;+]|,(?!\d{1,2}(?!\d))/)
      .filter((entry) => entry.trim() !== "")
      .map((entry) => {
        const [, count, length = entry] = /^\s*([1-9]\d*)\s*[x×*](.*)$/i.exec(entry) ?? [];
        return {
          lengthMm: readQuantity(name, length.trim(), {
            ...BAR_LENGTH,
            min: 10,
            hint: 'For metres write "3 m".',
          }),
          count: count ? Number(count) : usualCount,
        };
      });
}
