import { currencyCode } from "../../../src/core";
import { badInput, orThrow } from "../../../src/errors";
import { shown } from "../../../src/format";
import type { Reader } from "../../../src/input/choice";
import { listCurrencyCell, RATE_FORMAT } from "../../sheets/quote/sheet";
import { blankCell } from "../../workbook/cells";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { type Rewrite, rewriteAll } from "../actions/steps";
import { saveStatedCurrency } from "../stored/list-currency";
import { storedPrices, type StoredPrices } from "../stored/prices";
import { requiredQuote, type StoredQuote } from "../stored/quotes";

export const LIST_CURRENCY_LABEL = "Price list’s currency";

export const readListCurrency: Reader<string> = (name, cell) => {
  const code = currencyCode(String(cell));
  if (/^[A-Z]{3}$/.test(code)) return code;
  throw badInput(`${name} is ${shown(cell)}, but it must be a code such as EUR.`);
};

/** Remembers the currency of a list that names none. */
export async function stateListCurrency(workbook: Workbook, typed: string): Promise<string> {
  if (typed.trim() === "") throw new WorkbookError("Type the currency of the price list, such as EUR.");
  const currency = readListCurrency(LIST_CURRENCY_LABEL, typed);
  const prices = await storedPrices(workbook);
  if (!prices) throw new WorkbookError("The workbook has no price list.");
  await saveStatedCurrency(workbook, prices.area, orThrow(prices.list), currency);
  return `The price list is in ${currency}.`;
}

/** The quote's sheet converts from another currency than today's list has. */
export function isSetToOtherList({ listCurrency }: StoredQuote, prices: StoredPrices | undefined): boolean {
  return listCurrency !== undefined && prices?.currency !== undefined && listCurrency !== prices.currency;
}

/** Tells a quote's sheet the list's currency. A rate that was typed for another is cleared. */
export async function followListCurrency(workbook: Workbook, sheet: string): Promise<void> {
  const [quote, prices] = [await requiredQuote(workbook, sheet), await storedPrices(workbook)];
  const { listCurrency, exchangeRate } = quote.layout.places;
  const rewrites: Rewrite[] = [];
  if (exchangeRate && isSetToOtherList(quote, prices))
    rewrites.push({ ...exchangeRate, rows: [[blankCell({ format: RATE_FORMAT })]] });
  if (listCurrency) rewrites.push({ ...listCurrency, rows: [[listCurrencyCell(prices?.statedCurrency)]] });
  await rewriteAll(workbook, sheet, rewrites, "The exchange rate was cleared.");
}
