import { inLanguage, isListed, lineDetail, type PriceList } from "../../../src/core";
import { attempt } from "../../../src/errors";
import { DATE_FORMAT, dateSerial } from "../../sheets/document";
import { customerCopy, type Offer } from "../../sheets/quote/customer-copy";
import { keptFormula, keptKey } from "../../sheets/quote/kept";
import { columnOf, isV1Layout } from "../../sheets/quote/places";
import { type OfferLine, type QuoteColumn, PRINTED_COLUMNS } from "../../sheets/quote/quote";
import { PIECE } from "../../sheets/quote/wording";
import { formulaCell, valueCell } from "../../workbook/cells";
import type { SheetCell } from "../../workbook/content";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { currencyProblem, quoteProblems } from "../problems";
import { promiseText, unpricedWork } from "../promises/unpriced";
import { withLeftoverNote, type Rewrite, rewriteAll } from "./steps";
import { remember } from "../stored/defaults";
import { FOLLOWING_COLUMNS, type StoredLine } from "../stored/lines";
import { type StoredPrices, storedPrices, usableList } from "../stored/prices";
import { quoteNumbered, readableQuote, requiredQuote, type StoredQuote } from "../stored/quotes";

function refusal(cause: string): WorkbookError {
  return new WorkbookError(`No copy was made. ${cause}`);
}

/** A version 1.0 quote shows only the name or number by which it prices a listed item. */
function listedWords(code: string, list: PriceList | undefined): OfferLine {
  if (!list || !isListed(code, list)) return {};
  const [description, article] = (["description", "number"] as const).map((field) => {
    const detail = attempt(() => lineDetail(code, 1, list, field));
    return detail instanceof Error ? undefined : detail || undefined;
  });
  return { description, article, listText: description };
}

function offerOf(
  { head, layout, lines, totals, hiddenColumns }: StoredQuote,
  list: PriceList | undefined,
): Offer {
  const columns = PRINTED_COLUMNS.filter((column) => !hiddenColumns.includes(column));
  const printed = ({ shown, row }: StoredLine): OfferLine => {
    const cells: OfferLine = Object.fromEntries(
      columns.map((column) => {
        const cell = shown[column];
        if (cell instanceof Error) throw refusal(`Row ${row + 1} shows ${cell.code}.`);
        return [column, cell];
      }),
    );
    // An older quote has no unit column. The list prices by the piece, but a free line may count anything.
    const isByPiece = !layout.columns.includes("unit") && shown.code !== undefined;
    return {
      ...cells,
      unit: cells.unit ?? (isByPiece ? inLanguage(PIECE, head.language) : undefined),
      alternative: shown.alternative !== undefined,
      listText: typeof shown.listDescription === "string" ? shown.listDescription : undefined,
      ...(isV1Layout(layout) &&
        cells.code !== undefined &&
        cells.description === undefined &&
        listedWords(String(cells.code), list)),
    };
  };
  return { head, totals, lines: lines.map((line) => (line.isItem ? printed(line) : line.entered)) };
}

/** New formulas for the cells that depend on the price list. Neighbouring rows are joined into one rewrite. */
function lineRewrites(
  { layout, lines }: StoredQuote,
  formulaOf: (live: string, line: StoredLine, column: QuoteColumn) => string,
): Rewrite[] {
  return FOLLOWING_COLUMNS.flatMap((column) => {
    const runs: (Rewrite & { rows: SheetCell[][] })[] = [];
    for (const line of lines) {
      const cell = line.following[column];
      if (!line.isItem || !cell) continue;
      const last = runs.at(-1);
      if (!last || last.row + last.rows.length !== line.row)
        runs.push({ row: line.row, column: columnOf(layout, column), rows: [] });
      runs.at(-1)!.rows.push([formulaCell(formulaOf(cell.live, line, column), { format: cell.format })]);
    }
    return runs;
  });
}

function sentMark({ layout }: StoredQuote, day: Date | undefined): Rewrite[] {
  const { sentOn } = layout.places;
  return sentOn ? [{ ...sentOn, rows: [[valueCell(day && dateSerial(day), { format: DATE_FORMAT })]] }] : [];
}

function promiseProblem(quote: StoredQuote, prices: StoredPrices | undefined): string | undefined {
  const open = unpricedWork(quote, prices).find(({ isConfirmedFree }) => !isConfirmedFree);
  return open && `${promiseText(open)} Charge it, or choose "No extra charge" in the Quote tab.`;
}

/**
 * Call it before a sheet is printed or downloaded alone, since it may go to a customer. It refuses a quote whose
 * total looks complete but has a wrong currency or unpriced work.
 */
export async function requireFitToSend(workbook: Workbook, sheet: string): Promise<void> {
  const quote = await readableQuote(workbook, sheet);
  if (quote?.total === undefined) return;
  const prices = await storedPrices(workbook);
  const problem = currencyProblem(quote, prices) ?? promiseProblem(quote, prices);
  if (problem) throw new WorkbookError(`The quote is not ready to send. ${problem}`);
}

/** Makes the customer's copy, and keeps the quote's lines as they stand in it. */
export async function copyForCustomer(workbook: Workbook, sheet: string, today: Date): Promise<string> {
  const [quote, prices] = [await requiredQuote(workbook, sheet), await storedPrices(workbook)];
  const problem = quoteProblems(quote, prices)[0] ?? promiseProblem(quote, prices);
  if (problem) throw refusal(problem);
  const duplicate = await quoteNumbered(workbook, quote.head.number, sheet);
  if (duplicate)
    throw refusal(
      `The sheet "${duplicate.sheet}" has the quote number ${quote.head.number} too. Change one of them.`,
    );
  const kept = lineRewrites(quote, (live, { row, shown }, column) => {
    const value = shown[column] ?? "";
    // An order code's description does not come from the price list, so it need not be frozen.
    if (value instanceof Error || (column === "description" && shown.listDescription === undefined))
      return live;
    const key = keptKey(shown.quantity, shown.code, quote.head.currency);
    return keptFormula(quote.layout, row, key, value, live);
  });
  // The copy comes first, so that no quote counts as sent without one.
  const added = await workbook.addSheet(customerCopy(offerOf(quote, usableList(prices))));
  await withLeftoverNote(
    rewriteAll(
      workbook,
      sheet,
      [...kept, ...sentMark(quote, today)],
      "Some of the quote's cells are frozen.",
    ),
    `The copy on the sheet "${added.sheet}" was made, but the quote could not keep its prices. Delete that sheet and copy again.`,
  );
  const remark = await remember(workbook, quote.head);
  return `The sheet "${added.sheet}" holds values only. Send that sheet alone: the workbook also holds your price list.${remark}`;
}

/** For a copy that was not sent after all. */
export async function reopenQuote(workbook: Workbook, sheet: string): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  const rewrites = [...lineRewrites(quote, (live) => live), ...sentMark(quote, undefined)];
  await rewriteAll(workbook, sheet, rewrites, "The quote is reopened only in part. Reopen it again.");
  return "The quote follows the price list again.";
}
