import { attempt, badInput } from "../../../src/errors";
import { readQuantity } from "../../../src/input/quantity";
import { requiredValueOf } from "../../../src/input/text";
import { DEFAULT_BAR_MM } from "../../../src/sales/cutting/plan";
import { PIECE_COUNT } from "../../../src/sales/quote/money";
import { cutOf } from "../../../src/sales/quote/pricing/cut";
import type { CuttingJob } from "../../sheets/cutting-plan";
import { columnOf } from "../../sheets/quote/places";
import type { StoredQuote } from "../stored/quotes";

/** One job for each bar stock: size, hand and class, with the bars that its maker sells, or else of 3 m. */
export function cuttingJobs({ sheet, layout, lines }: StoredQuote): CuttingJob[] {
  const jobs = new Map<string, CuttingJob>();
  for (const { row, shown } of lines) {
    if (shown.alternative !== undefined) continue;
    const code = String(shown.code);
    const refusal = attempt(() => {
      const cut = cutOf(code);
      if (!cut) return;
      const line = {
        code,
        position: typeof shown.position === "object" ? undefined : shown.position,
        lengthMm: cut.lengthMm,
        quantity: readQuantity("The quantity", requiredValueOf("The quantity", shown.quantity), PIECE_COUNT),
        codeAt: { sheet, row, column: columnOf(layout, "code") },
        quantityAt: { sheet, row, column: columnOf(layout, "quantity") },
      };
      const stock = (cut.barsMm.length > 0 ? cut.barsMm : [DEFAULT_BAR_MM]).map((lengthMm) => ({ lengthMm }));
      jobs.set(cut.screw, { screw: cut.screw, stock, lines: [...(jobs.get(cut.screw)?.lines ?? []), line] });
    });
    if (refusal) throw badInput(`Row ${row + 1} of the quote: ${refusal.message}`);
  }
  return [...jobs.values()];
}
