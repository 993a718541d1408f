import { cutItemOf, DEFAULT_BAR_MM, listedOffers, PIECE_COUNT, type PriceList } from "../../../src/core";
import { type Cut, cutOf } from "../../../src/sales/quote/lines/sawn-screw";
import { attempt, badInput } from "../../../src/errors";
import { capitalized } from "../../../src/format";
import { readQuantity } from "../../../src/input/quantity";
import { requiredValueOf } from "../../../src/input/text";
import { barsOf } from "../../../src/sales/inquiry/listed/bars";
import type { CuttingJob } from "../../sheets/cutting-plan";
import { columnOf } from "../../sheets/quote/places";
import { linesText } from "../stored/lines";
import type { StoredQuote } from "../stored/quotes";

/** What is sawn for a line, from the bars of the price list where it has any. A whole bar is not cut. */
function cutOfLine(code: string, list: PriceList | undefined): Cut | undefined {
  const piece = cutItemOf(code);
  const text = piece && list && listedOffers(piece.item, list)[0]?.rows[0]!.words.at(-1);
  const cut = piece ? { screw: text ?? piece.item, lengthMm: piece.lengthMm, barsMm: [] } : cutOf(code);
  const barsMm = list && cut ? barsOf(piece?.item ?? code, list) : [];
  if (!cut || barsMm.includes(cut.lengthMm)) return undefined;
  return barsMm.some((barMm) => barMm > cut.lengthMm) ? { ...cut, barsMm } : cut;
}

/** One job for each bar stock: size, hand and class, with the bars that the list or its maker has, or else of 3 m. */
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
      const cut = cutOfLine(code, list);
      if (!cut) return;
      const line = {
        code,
        position: typeof shown.position === "object" ? undefined : shown.position,
        lengthMm: cut.lengthMm,
        quantity: readQuantity("The quantity", requiredValueOf("The quantity", shown.quantity), PIECE_COUNT),
        codeAt: { sheet, row, column: columnOf(layout, "code") },
        quantityAt: { sheet, row, column: columnOf(layout, "quantity") },
      };
      const { stock: known = [], lines: earlier = [] } = jobs.get(cut.screw) ?? {};
      const barsMm = [
        ...known.map(({ lengthMm }) => lengthMm),
        ...(cut.barsMm.length > 0 ? cut.barsMm : [DEFAULT_BAR_MM]),
      ];
      const stock = [...new Set(barsMm)].map((lengthMm) => ({ lengthMm }));
      jobs.set(cut.screw, { screw: cut.screw, stock, lines: [...earlier, line] });
    });
    if (refusal) throw badInput(`${capitalized(linesText([stored]))} of the quote: ${refusal.message}`);
  }
  return [...jobs.values()];
}
