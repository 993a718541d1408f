import type { Value } from "../../src/cells";
import { attempt, ScrewSheetError } from "../../src/errors";
import { readQuantity } from "../../src/input/quantity";
import { requiredValueOf } from "../../src/input/text";
import { checkOrder, checkText } from "../../src/sales/order/check";
import { PIECE_COUNT } from "../../src/sales/quote/money";
import { unitPrice } from "../../src/sales/quote/price";
import { customerCopy } from "../sheets/customer-copy";
import {
  lineBlock,
  QUOTE_NAME,
  QUOTE_RATES,
  QUOTE_RATES_NAME,
  QUOTE_TABLE,
  type QuoteHead,
  type QuoteLine,
  quoteSheet,
  ROWS_UNDER_LINES,
} from "../sheets/quote";
import { cellAddress } from "../workbook/address";
import { type Area, type Workbook, WorkbookError } from "../workbook/port";
import { priceMessage } from "./line-form";
import { insertPriceList, ordersIn } from "./price-actions";
import { type StoredLine, type StoredPrices, storedPrices, type StoredQuote, storedQuote } from "./stored";

/** The formulas of a quote need the price list's name, so without a list the template comes first. */
async function requirePriceList(workbook: Workbook, code: string): Promise<string> {
  return (await storedPrices(workbook)) ? "" : insertPriceList(workbook, ordersIn(code));
}

export async function startQuote(workbook: Workbook, head: QuoteHead, line: QuoteLine): Promise<string> {
  const advice = await requirePriceList(workbook, line.code);
  const { sheet } = await workbook.addSheet(quoteSheet(head, line));
  await workbook.defineName(QUOTE_NAME, { sheet, ...QUOTE_TABLE });
  await workbook.defineName(QUOTE_RATES_NAME, { sheet, ...QUOTE_RATES });
  return `Started a quote on the sheet "${sheet}". ${advice}`.trim();
}

async function ratesOf(workbook: Workbook, table: Area): Promise<Area> {
  const rates = await workbook.namedArea(QUOTE_RATES_NAME);
  const isIntact = table.columnCount === QUOTE_TABLE.columnCount && table.rowCount > ROWS_UNDER_LINES;
  if (isIntact && rates?.sheet === table.sheet && rates.rowCount === QUOTE_RATES.rowCount) return rates;
  throw new WorkbookError(
    `The columns, totals or exchange rate on the sheet "${table.sheet}" were changed. Undo that, or start a new quote.`,
  );
}

/** Puts the line into a new row of the current quote, so that nothing the user typed is touched. */
export async function addLine(workbook: Workbook, head: QuoteHead, line: QuoteLine): Promise<string> {
  const table = await workbook.namedArea(QUOTE_NAME);
  if (!table) return startQuote(workbook, head, line);
  const row = table.row + table.rowCount - ROWS_UNDER_LINES;
  await ratesOf(workbook, table);
  const advice = await requirePriceList(workbook, line.code);
  await workbook.insertRows(table.sheet, row, 1);
  const at = { ...table, row };
  await workbook.select(await workbook.write(at, lineBlock(line, at, await ratesOf(workbook, table))));
  return `Added ${line.quantity} × ${line.code} in row ${row + 1}. ${advice}`.trim();
}

function lineProblem(
  { code, quantity, amount }: StoredLine,
  prices: StoredPrices | undefined,
): string | undefined {
  const check = attempt(() => checkOrder(String(code)));
  if (!(check instanceof ScrewSheetError) && check.verdict === "Not offered") return checkText(check);
  if (typeof amount === "number") return undefined;
  if (amount instanceof ScrewSheetError && /BUSY|GETTING/.test(amount.code))
    return "It is still calculating.";
  if (!prices) return "The workbook has no price list.";
  const { list } = prices;
  const price = attempt(() => {
    if (list instanceof ScrewSheetError) throw list;
    const pieces = readQuantity("The quantity", requiredValueOf("The quantity", quantity), PIECE_COUNT);
    return unitPrice(String(requiredValueOf("The code", code)), pieces, list);
  });
  if (price instanceof ScrewSheetError) return priceMessage(price);
  return "It has no amount. Give the discount as a percentage, and keep the line's formulas.";
}

/** Why the quote cannot be sent, a sentence for each cause. */
export function quoteProblems(quote: StoredQuote, prices: StoredPrices | undefined): string[] {
  const problems = quote.lines.flatMap((line) => {
    const problem = lineProblem(line, prices);
    return problem ? `Row ${line.at.row + 1}: ${problem}` : [];
  });
  if (quote.lines.length === 0) return ["The quote has no lines."];
  return problems.length === 0 && quote.total === undefined
    ? [quote.remark || "The quote shows no total."]
    : problems;
}

function holds(area: Area | undefined, sheet: string, row: number, column: number): boolean {
  if (area?.sheet !== sheet) return false;
  const [down, across] = [row - area.row, column - area.column];
  return down >= 0 && down < area.rowCount && across >= 0 && across < area.columnCount;
}

export async function copyForCustomer(workbook: Workbook): Promise<string> {
  const [quote, prices] = [await storedQuote(workbook), await storedPrices(workbook)];
  if (!quote) throw new WorkbookError("There is no quote yet. Add a line first.");
  const { area: table } = quote;
  const rates = await ratesOf(workbook, table);
  const refusal = (cause: string): WorkbookError => new WorkbookError(`No copy was made. ${cause}`);
  const [problem] = quoteProblems(quote, prices);
  if (problem) throw refusal(problem);

  const used = await workbook.usedArea(table.sheet);
  const { values, formats } = await workbook.read({ ...table, row: 0, rowCount: used!.rowCount });
  // The rates go with their labels, two columns to the left.
  const internal = [prices?.area, { ...rates, column: rates.column - 2, columnCount: 3 }];
  const shown = values.map((cells, row) =>
    cells.map((cell, index): Value | null => {
      const column = table.column + index;
      if (internal.some((area) => holds(area, table.sheet, row, column))) return null;
      if (cell instanceof ScrewSheetError)
        throw refusal(`Cell ${cellAddress(row, column)} of the quote shows ${cell.code}.`);
      return cell;
    }),
  );
  const { sheet } = await workbook.addSheet(customerCopy({ values: shown, formats, table }));
  return `The sheet "${sheet}" holds values only. Send that sheet alone: the workbook also holds your price list.`;
}
