import type { Value } from "../../../src/cells";
import { dateSerial } from "../../sheets/document";
import { linesBlock } from "../../sheets/quote/lines";
import { isV1Layout, type Layout } from "../../sheets/quote/places";
import { isRemark, type QuoteHead, type QuoteLine } from "../../sheets/quote/quote";
import { quoteSheet } from "../../sheets/quote/sheet";
import { counted } from "../../ui/numbers";
import { type Area, type Workbook, WorkbookError } from "../../workbook/port";
import { insertPriceList, listedOrders } from "../prices/actions";
import { isSetToOtherList, stateListCurrency } from "../prices/currency";
import { withLeftoverNote, optionalStep, rewriteAll } from "./steps";
import { v1NamesRemark } from "../stored/v1-names";
import { remember, revisionNumber, validDaysOf } from "../stored/defaults";
import { storedPrices } from "../stored/prices";
import { allQuotes, quoteNumbered, requiredQuote, type StoredQuote } from "../stored/quotes";

/** The formulas of a quote need the price list's name, so without a list the template comes first. */
async function requirePriceList(
  workbook: Workbook,
  lines: readonly QuoteLine[],
  currency: Value | undefined,
): Promise<string> {
  if (await storedPrices(workbook)) return "";
  return ` ${await insertPriceList(workbook, listedOrders(lines), currency)}`;
}

/** Adds a quote's sheet, after the price list where there is none. Gives its name, and what else to tell the user. */
async function addQuoteSheet(
  workbook: Workbook,
  head: QuoteHead,
  lines: readonly QuoteLine[],
): Promise<{ sheet: string; remarks: string }> {
  const [prices, namesRemark] = [await storedPrices(workbook), await v1NamesRemark(workbook)];
  const content = quoteSheet({ ...head, listCurrency: prices?.statedCurrency }, lines);
  const advice = await requirePriceList(workbook, lines, head.currency);
  const { sheet } = await withLeftoverNote(
    workbook.addSheet(content),
    advice && `No quote was made, only its price list.`,
  );
  return { sheet, remarks: advice + namesRemark };
}

export async function startQuote(
  workbook: Workbook,
  head: QuoteHead,
  lines: readonly QuoteLine[],
): Promise<string> {
  const duplicate = await quoteNumbered(workbook, head.number);
  if (duplicate)
    throw new WorkbookError(
      `The quote on the sheet "${duplicate.sheet}" has the number ${head.number} already. Give another.`,
    );
  if (head.listCurrency) await stateListCurrency(workbook, head.listCurrency);
  const { sheet, remarks } = await addQuoteSheet(workbook, head, lines);
  return `Started a quote on the sheet "${sheet}".${remarks}${await remember(workbook, head)}`;
}

/** Where the customer's own position numbers stand in the quote, a new line counts on from them. */
function numberedOn({ lines: earlier }: StoredQuote, lines: readonly QuoteLine[]): QuoteLine[] {
  const isTyped = earlier.some(({ entered }) => entered.position !== undefined);
  const taken = earlier.map(({ shown }) => parseInt(String(shown.position))).filter(Number.isFinite);
  const step = taken.every((position) => position % 10 === 0) ? 10 : 1;
  let last = Math.max(0, ...taken);
  return lines.map((line) => {
    if (isRemark(line)) return line;
    const isFree = parseInt(String(line.position)) > last;
    last = isFree ? parseInt(String(line.position)) : last + (isTyped ? step : 1);
    return { ...line, position: isFree ? line.position : isTyped ? last : undefined };
  });
}

/** Puts the lines into new rows, so that nothing the user typed is touched. */
export async function addLines(
  workbook: Workbook,
  sheet: string,
  lines: readonly QuoteLine[],
): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  const { table } = quote.layout.places;
  const row = table.row + table.rowCount - 1;
  const advice = await requirePriceList(workbook, lines, quote.head.currency);
  const fill = async (): Promise<Area> => {
    const { layout } = await requiredQuote(workbook, sheet);
    return workbook.write(
      { sheet, row, column: table.column },
      linesBlock(layout, numberedOn(quote, lines), row, quote.head.language),
    );
  };
  await withLeftoverNote(
    workbook.insertRows(sheet, row, lines.length),
    advice && "No line was added, only a price list.",
  );
  const written = await withLeftoverNote(
    fill(),
    `No line was added, only ${counted(lines.length, "empty row")} from row ${row + 1} on.`,
  );
  await optionalStep(workbook.select({ ...written, columnCount: 1 }));
  return `Added ${counted(lines.length, "line")} from row ${row + 1} on.${advice}`;
}

/** Gives the lines that were typed into empty rows their formulas. */
export async function completeLines(workbook: Workbook, sheet: string): Promise<string> {
  const { head, layout, lines } = await requiredQuote(workbook, sheet);
  const incomplete = lines.filter(({ lacksFormulas }) => lacksFormulas);
  const { column } = layout.places.table;
  const rewrites = incomplete.map(({ row, entered }) => ({
    row,
    column,
    rows: linesBlock(layout, [entered], row, head.language).rows,
  }));
  await rewriteAll(workbook, sheet, rewrites, "Only some of the lines were completed.");
  return `Completed ${counted(incomplete.length, "line")}.`;
}

function hasAddedTotals(layout: Layout): boolean {
  const { subtotal, total } = layout.places;
  return total!.row - subtotal!.row > (isV1Layout(layout) ? 2 : 4);
}

/** A new quote with the same entries and today's list prices, beside the prices before. */
export async function reviseQuote(workbook: Workbook, sheet: string, today: Date): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  const { head, layout } = quote;
  const numbers = (await allQuotes(workbook)).map((each) => String(each.head.number));
  const [date, days] = [dateSerial(today), validDaysOf(head)];
  const isRateVoid =
    (isV1Layout(layout) && head.exchangeRate === 1) || isSetToOtherList(quote, await storedPrices(workbook));
  const revised: QuoteHead = {
    ...head,
    number: revisionNumber(String(head.number ?? 1), numbers),
    date,
    validUntil: days === undefined ? head.validUntil : date + days,
    exchangeRate: isRateVoid ? undefined : head.exchangeRate,
  };
  const unlessError = (cell: Value | Error | undefined): Value | undefined =>
    cell instanceof Error ? undefined : cell;
  const lines = quote.lines.map(({ entered, shown: { price, listDescription }, isItem }) =>
    isItem
      ? { ...entered, priceBefore: unlessError(price), listText: unlessError(listDescription) }
      : entered,
  );
  const added = await addQuoteSheet(workbook, revised, lines);
  const lost = hasAddedTotals(layout) ? " It lacks the rows that you added among the totals." : "";
  return `The revision on the sheet "${added.sheet}" has today's prices.${lost}${added.remarks}`;
}
