import { currencyCode, MM_PER_M } from "../../src/core";
import { ScrewSheetError } from "../../src/errors";
import { capitalized, shown } from "../../src/format";
import { isV1Layout, placeCell } from "../sheets/quote/places";
import { ALTERNATIVE, isOnRequest } from "../sheets/quote/wording";
import { ordersIn, whyNotOffered } from "../../src/sales/order/orders";
import { isSetToOtherList } from "./prices/currency";
import { followsList, linesText, type StoredLine } from "./stored/lines";
import { lacksCurrency, listPrice, priceMessage, type StoredPrices } from "./stored/prices";
import type { StoredQuote } from "./stored/quotes";

/** Why a line cannot be sent: a sentence, or the price list's refusal to price it. */
function lineProblem(
  line: StoredLine,
  prices: StoredPrices | undefined,
): string | ScrewSheetError | undefined {
  const { code, description, quantity, price, discount = 0, amount, unit, alternative } = line.shown;
  if (line.isHidden) return "It is hidden, but it counts in the total. Unhide it, or delete the row.";
  const refusal = whyNotOffered(String(code));
  if (refusal) return refusal;
  if ((code ?? description) === undefined) return "It has neither an order code nor a description.";
  if (typeof discount !== "number" || discount < 0 || discount >= 1) {
    return "The discount must be a percentage below 100. For a line that is free, type 0 as its unit price.";
  }
  if (line.lacksFormulas) return "It was typed into an empty row, and has no formulas yet.";
  if (alternative !== undefined && line.entered.amount !== undefined)
    return "It is an alternative, but an amount was typed into it. Undo that, and type the unit price.";
  if (typeof line.entered.amount === "number") return undefined;
  if (quantity === undefined) return "The quantity is blank.";
  if (typeof quantity !== "number" || quantity <= 0) return "The quantity must be a number above 0.";
  const lengthMm =
    unit === "m" && line.priceSource !== "own" ? ordersIn(String(code))[0]?.lengthMm : undefined;
  if (lengthMm !== undefined && lengthMm !== MM_PER_M)
    return `Its unit is m, but its price is for a piece of ${lengthMm} mm. Change the unit, or type the price of a metre.`;
  // Ask the price list, not the cell: an Excel that passes a blank price as 0 may still show an amount.
  const listed = followsList(line) && code !== undefined && listPrice(String(code), quantity, prices);
  if (listed && listed.price === undefined) return listed.refusal ?? listed.text;
  const error = Object.values(line.shown).find(
    (cell) => cell instanceof ScrewSheetError && /BUSY|GETTING/.test(cell.code),
  );
  if (error) return "It is still calculating.";
  if (typeof amount === "number" || isOnRequest(amount) || ALTERNATIVE.includes(String(amount)))
    return undefined;
  if (price === undefined) return 'Type its unit price, or "on request".';
  if (typeof price === "string") return `The unit price is ${shown(price)}. Type a number, or "on request".`;
  return "It has no amount. Keep the line's formulas.";
}

export function takesListPrices({ lines }: StoredQuote): boolean {
  return lines.some((line) => followsList(line) && line.shown.code !== undefined);
}

/**
 * What is wrong with the currency or exchange rate. Version 1.0 filled in a rate of 1, so in its quotes a 1 counts
 * as not given.
 */
export function currencyProblem(quote: StoredQuote, prices: StoredPrices | undefined): string | undefined {
  const { head, layout } = quote;
  const [rateAt, currencyAt] = (["exchangeRate", "currency"] as const).map((place) =>
    placeCell(layout, place).replaceAll("$", ""),
  );
  if (head.currency === undefined) return `The quote names no currency. Type it into ${currencyAt}.`;
  const [listed, quoted] = [prices?.currency, currencyCode(String(head.currency))];
  const { exchangeRate: rate } = head;
  if (!takesListPrices(quote)) return undefined;
  if (lacksCurrency(prices)) return "The price list names no currency. Give it in the Quote tab.";
  if (isSetToOtherList(quote, prices))
    return `The quote was made for a price list in ${quote.listCurrency}, and today's is in ${listed}.`;
  if (rate !== undefined && !(typeof rate === "number" && rate > 0))
    return `The exchange rate in ${rateAt} must be a number above 0.`;
  if (listed === undefined) return undefined;
  if (listed === quoted) {
    return (rate ?? 1) === 1
      ? undefined
      : `The price list and the quote are both in ${listed}, so the exchange rate in ${rateAt} must be 1.`;
  }
  if (rate !== undefined && !(rate === 1 && isV1Layout(layout))) return undefined;
  return `The price list is in ${listed} and the quote in ${quoted}. Type what 1 ${listed} is in ${quoted} into ${rateAt}.`;
}

/** Why the quote cannot be sent, but for work without a price. */
export function quoteProblems(quote: StoredQuote, prices: StoredPrices | undefined): string[] {
  const items = quote.lines.filter(({ isItem }) => isItem);
  if (items.length === 0) return ["The quote has no lines."];
  const currency = currencyProblem(quote, prices);
  if (currency) return [currency];
  const linesByCause = new Map<string, StoredLine[]>();
  for (const line of items) {
    const problem = lineProblem(line, prices);
    const text = problem instanceof ScrewSheetError ? priceMessage(problem) : problem;
    if (text) linesByCause.set(text, [...(linesByCause.get(text) ?? []), line]);
  }
  const problems = [
    ...[...linesByCause].map(([text, lines]) => `${capitalized(linesText(lines))}: ${text}`),
    ...quote.otherProblems,
  ];
  return problems.length === 0 && quote.total === undefined
    ? [quote.noTotalReason ?? "The quote shows no total."]
    : problems;
}

/** Whether one of the quote's problems is a price that is still blank in the price list. */
export function hasBlankListPrice(quote: StoredQuote, prices: StoredPrices | undefined): boolean {
  if (currencyProblem(quote, prices)) return false;
  return quote.lines.some((line) => {
    const problem = line.isItem && lineProblem(line, prices);
    return problem instanceof ScrewSheetError && problem.reason === "blank price";
  });
}
