import { attempt, badInput, ScrewSheetError } from "../../src/errors";
import { readQuantity } from "../../src/input/quantity";
import { requiredValueOf } from "../../src/input/text";
import { withoutNut } from "../../src/makers/order";
import { DEFAULT_BAR_MM } from "../../src/sales/cutting/plan";
import { screwName } from "../../src/sales/order/code";
import { hasStockShafts, STANDARD_CLASS } from "../../src/sales/order/order";
import { askOrder, readOrder, variantsOf } from "../../src/sales/order/read";
import { PIECE_COUNT } from "../../src/sales/quote/money";
import type { CuttingJob } from "../sheets/cutting-plan";
import type { StoredLine } from "./stored";

interface Cut {
  readonly screw: string;
  readonly barMm: number;
  readonly lengthMm: number;
}

/** Nuts, stock shafts and items such as freight are not cut. */
function cutOf(code: string): Cut | undefined {
  if (attempt(() => readOrder(code)) instanceof ScrewSheetError) return undefined;
  return askOrder(code, (order) => {
    const { lengthMm, accuracy = STANDARD_CLASS } = order;
    if (hasStockShafts(order) || lengthMm === undefined) return undefined;
    const shaft = variantsOf(code, withoutNut(order))[0]!;
    const screw = accuracy === STANDARD_CLASS ? screwName(shaft) : `${screwName(shaft)} ${accuracy}`;
    return { screw, barMm: Number(order.part?.max_length_mm ?? DEFAULT_BAR_MM), lengthMm };
  });
}

/** One job for each bar stock: size, hand and class. Without `barMm`, each takes its maker's standard bar. */
export function cuttingJobs(lines: readonly StoredLine[], barMm: number | undefined): CuttingJob[] {
  const jobs = new Map<string, CuttingJob>();
  for (const line of lines) {
    const outcome = attempt(() => {
      const code = String(requiredValueOf("The code", line.code));
      const cut = cutOf(code);
      if (!cut) return;
      const quantity = readQuantity(
        "The quantity",
        requiredValueOf("The quantity", line.quantity),
        PIECE_COUNT,
      );
      const earlier = jobs.get(cut.screw)?.lines ?? [];
      const cutLine = { code, lengthMm: cut.lengthMm, quantity, at: line.at };
      jobs.set(cut.screw, { screw: cut.screw, barMm: barMm ?? cut.barMm, lines: [...earlier, cutLine] });
    });
    if (outcome) throw badInput(`Row ${line.at.row + 1} of the quote: ${outcome.message}`);
  }
  return [...jobs.values()];
}
