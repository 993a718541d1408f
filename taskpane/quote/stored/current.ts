import { LABELS } from "../../sheets/quote/wording";
import type { Workbook } from "../../workbook/port";
import { allQuotes, quoteNumbered, type StoredQuote, storedQuote } from "./quotes";

const COPY_NAME = new RegExp(`^(?:${LABELS.title.join("|")}) (.*?)(?: \\(\\d+\\))?$`);

/**
 * The quote whose sheet or customer's copy is shown, or else the one on the sheet `last`. With `last` as "" there
 * is no such fallback. Where it is `undefined` or its sheet is gone, the workbook's last quote is taken.
 */
export async function currentQuote(
  workbook: Workbook,
  last: string | undefined,
): Promise<StoredQuote | undefined> {
  const shown = await workbook.shownSheet();
  const quote =
    (await storedQuote(workbook, shown)) ?? (await quoteNumbered(workbook, COPY_NAME.exec(shown)?.[1]));
  if (quote || last === "") return quote;
  return last !== undefined && (await workbook.sheetNames()).includes(last)
    ? storedQuote(workbook, last)
    : (await allQuotes(workbook)).at(-1);
}
