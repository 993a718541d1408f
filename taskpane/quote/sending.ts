import { DATE_FORMAT, dateSerial } from "../sheets/document";
import { customerCopy, type Offer } from "../sheets/quote/customer-copy";
import { keptPriceFormula, priceKey } from "../sheets/quote/kept-price";
import { columnOf } from "../sheets/quote/places";
import { PRINTED_COLUMNS } from "../sheets/quote/quote";
import { formulaCell, valueCell } from "../workbook/cells";
import type { SheetCell } from "../workbook/content";
import { type Workbook, WorkbookError } from "../workbook/port";
import { quoteProblems } from "./problems";
import { remember } from "./stored/habits";
import type { StoredLine } from "./stored/lines";
import { storedPrices } from "./stored/prices";
import { requiredQuote, type StoredQuote } from "./stored/quotes";

function refusal(cause: string): WorkbookError {
  return new WorkbookError(`No copy was made. ${cause}`);
}

function offerOf({ head, lines, totals, hiddenColumns }: StoredQuote): Offer {
  const columns = PRINTED_COLUMNS.filter((column) => !hiddenColumns.includes(column));
  const printed = ({ shown, row }: StoredLine): Offer["lines"][number] =>
    Object.fromEntries(
      columns.map((column) => {
        const cell = shown[column];
        if (cell instanceof Error) throw refusal(`Row ${row + 1} shows ${cell.code}.`);
        return [column, cell];
      }),
    );
  return { head, totals, lines: lines.map((line) => (line.isItem ? printed(line) : line.entered)) };
}

/** Gives each unit price that has a formula a new one, a run of neighbouring rows at a time. */
async function rewritePrices(
  workbook: Workbook,
  quote: StoredQuote,
  formulaOf: (line: StoredLine, live: string) => string,
): Promise<void> {
  const runs: { row: number; cells: SheetCell[][] }[] = [];
  for (const line of quote.lines) {
    if (!line.isItem || line.priceFormula === undefined) continue;
    const last = runs.at(-1);
    if (!last || last.row + last.cells.length !== line.row) runs.push({ row: line.row, cells: [] });
    runs.at(-1)!.cells.push([formulaCell(formulaOf(line, line.priceFormula), { format: line.priceFormat })]);
  }
  const column = columnOf(quote.layout, "price");
  for (const { row, cells } of runs) await workbook.rewrite({ sheet: quote.sheet, row, column }, cells);
}

async function markSent(
  workbook: Workbook,
  { sheet, layout }: StoredQuote,
  day: Date | undefined,
): Promise<void> {
  const { sentOn } = layout.places;
  if (sentOn)
    await workbook.rewrite({ sheet, ...sentOn }, [
      [valueCell(day && dateSerial(day), { format: DATE_FORMAT })],
    ]);
}

/** Makes the customer's copy, and keeps the quote's prices as they stand in it. */
export async function copyForCustomer(workbook: Workbook, sheet: string, today: Date): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  const [problem] = quoteProblems(quote, await storedPrices(workbook));
  if (problem) throw refusal(problem);
  const copy = customerCopy(offerOf(quote));
  await rewritePrices(workbook, quote, ({ row, shown: { quantity, code, price } }, live) =>
    typeof price === "number"
      ? keptPriceFormula(quote.layout, row, priceKey(quantity, code, quote.head.currency), price, live)
      : live,
  );
  await markSent(workbook, quote, today);
  await remember(workbook, quote.head);
  const added = await workbook.addSheet(copy);
  return `The sheet "${added.sheet}" holds values only. Send that sheet alone: the workbook also holds your price list.`;
}

/** For a copy that was not sent after all. */
export async function reopenQuote(workbook: Workbook, sheet: string): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  await rewritePrices(workbook, quote, (_, live) => live);
  await markSent(workbook, quote, undefined);
  return "The quote follows the price list again.";
}
