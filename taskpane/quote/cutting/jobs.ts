import { attempt, badInput } from "../../../src/errors";
import { capitalized } from "../../../src/format";
import { readQuantity } from "../../../src/input/quantity";
import { requiredValueOf } from "../../../src/input/text";
import { DEFAULT_BAR_MM } from "../../../src/sales/cutting/plan";
import type { PriceList } from "../../../src/sales/quote/list/price-list";
import { PIECE_COUNT } from "../../../src/sales/quote/money";
import { type Cut, cutOf } from "../../../src/sales/quote/pricing/cut";
import { cutItemOf } from "../../../src/sales/quote/pricing/metres";
import { listedOffers } from "../../../src/sales/quote/pricing/price";
import type { CuttingJob } from "../../sheets/cutting-plan";
import { columnOf } from "../../sheets/quote/places";
import { linesText } from "../stored/lines";
import type { StoredQuote } from "../stored/quotes";

/** The pieces of a listed item that has no order code. */
function cutOfItem(code: string, list: PriceList | undefined): Cut | undefined {
  const cut = cutItemOf(code);
  if (!cut) return undefined;
  const row = list && listedOffers(cut.item, list)[0]?.rows[0];
  const barMm = row?.barMm;
  if (barMm === cut.lengthMm) return undefined;
  return { screw: row?.words.at(-1) ?? cut.item, lengthMm: cut.lengthMm, barsMm: barMm ? [barMm] : [] };
}

/** One job for each bar stock: size, hand and class, with the bars that its maker sells, or else of 3 m. */
export function cuttingJobs(
  { sheet, layout, lines }: StoredQuote,
  list: PriceList | undefined,
): CuttingJob[] {
  const jobs = new Map<string, CuttingJob>();
  for (const stored of lines) {
    const { row, shown } = stored;
    if (shown.alternative !== undefined) continue;
    const code = String(shown.code);
    const refusal = attempt(() => {
      const cut = cutOf(code) ?? cutOfItem(code, list);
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
    if (refusal) throw badInput(`${capitalized(linesText([stored]))} of the quote: ${refusal.message}`);
  }
  return [...jobs.values()];
}
