import { DATE_FORMAT, dateSerial } from "../sheets/document";
import { customerCopy, type Offer } from "../sheets/quote/customer-copy";
import { keptFormula, keptKey } from "../sheets/quote/kept";
import { columnOf } from "../sheets/quote/places";
import { type Column, PRINTED_COLUMNS } from "../sheets/quote/quote";
import { formulaCell, valueCell } from "../workbook/cells";
import type { SheetCell } from "../workbook/content";
import { type Workbook, WorkbookError } from "../workbook/port";
import { quoteProblems } from "./problems";
import { remember } from "./stored/habits";
import { FOLLOWING_COLUMNS, type StoredLine } from "./stored/lines";
import { storedPrices } from "./stored/prices";
import { quoteNumbered, requiredQuote, type StoredQuote } from "./stored/quotes";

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

/** Gives a new formula to each cell that a price list can move, a run of neighbouring rows at a time. */
async function rewriteLines(
  workbook: Workbook,
  { sheet, layout, lines }: StoredQuote,
  formulaOf: (live: string, line: StoredLine, column: Column) => string,
): Promise<void> {
  for (const column of FOLLOWING_COLUMNS) {
    const runs: { row: number; cells: SheetCell[][] }[] = [];
    for (const line of lines) {
      const cell = line.following[column];
      if (!line.isItem || !cell) continue;
      const last = runs.at(-1);
      if (!last || last.row + last.cells.length !== line.row) runs.push({ row: line.row, cells: [] });
      runs.at(-1)!.cells.push([formulaCell(formulaOf(cell.live, line, column), { format: cell.format })]);
    }
    for (const { row, cells } of runs)
      await workbook.rewrite({ sheet, row, column: columnOf(layout, column) }, cells);
  }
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

/** Makes the customer's copy, and keeps the quote's lines as they stand in it. */
export async function copyForCustomer(workbook: Workbook, sheet: string, today: Date): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  const [problem] = quoteProblems(quote, await storedPrices(workbook));
  if (problem) throw refusal(problem);
  const twin = await quoteNumbered(workbook, quote.head.number, sheet);
  if (twin)
    throw refusal(
      `The sheet "${twin.sheet}" has the quote number ${quote.head.number} too. Change one of them.`,
    );
  const copy = customerCopy(offerOf(quote));
  await rewriteLines(workbook, quote, (live, { row, shown }, column) => {
    const value = shown[column] ?? "";
    // An order code's description owes nothing to the list.
    if (value instanceof Error || (column === "description" && shown.listDescription === undefined))
      return live;
    const key = keptKey(shown.quantity, shown.code, quote.head.currency);
    return keptFormula(quote.layout, row, key, value, live);
  });
  await markSent(workbook, quote, today);
  await remember(workbook, quote.head);
  const added = await workbook.addSheet(copy);
  return `The sheet "${added.sheet}" holds values only. Send that sheet alone: the workbook also holds your price list.`;
}

/** For a copy that was not sent after all. */
export async function reopenQuote(workbook: Workbook, sheet: string): Promise<string> {
  const quote = await requiredQuote(workbook, sheet);
  await rewriteLines(workbook, quote, (live) => live);
  await markSent(workbook, quote, undefined);
  return "The quote follows the price list again.";
}
