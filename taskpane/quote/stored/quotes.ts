import type { Value } from "../../../src/cells";
import { PRICE_LIST_NAME } from "../../sheets/price-list";
import type { TotalRow } from "../../sheets/quote/customer-copy";
import type { Notation } from "../../sheets/quote/notation";
import { columnOf, type Layout } from "../../sheets/quote/places";
import { type QuoteColumn, COLUMNS, type QuoteHead } from "../../sheets/quote/quote";
import { type Area, type AreaContent, type Workbook, WorkbookError } from "../../workbook/port";
import { storedConfirmations } from "./confirmed-free";
import { HeadReader } from "./head";
import { DamagedQuote, layoutIn, looksLikeQuote } from "./layout";
import { type StoredLine, storedLines } from "./lines";

export interface StoredQuote {
  readonly sheet: string;
  readonly layout: Layout;
  readonly head: QuoteHead;
  readonly lines: readonly StoredLine[];
  /** The rows in view from the subtotal to the total, without those that add nothing. */
  readonly totals: readonly TotalRow[];
  /** `undefined` where the sheet shows none. */
  readonly total?: number;
  /** Over the lines that have a cost. */
  readonly margin?: { readonly amount: number; readonly share: number | undefined };
  /** What the sheet says beside its subtotal, where it shows no total. */
  readonly noTotalReason?: string;
  /** What is wrong outside the lines, a sentence each. */
  readonly otherProblems: readonly string[];
  readonly hiddenColumns: readonly QuoteColumn[];
  readonly isSent: boolean;
  /** The currency that the sheet takes the price list to be in. */
  readonly listCurrency?: string;
  /** The keys of the work that was confirmed as free. */
  readonly confirmedFree: readonly string[];
}

/** A quote's first formulas lie within these rows, so other sheets cost one small read. */
const TOP = { row: 0, column: 0, rowCount: 60, columnCount: COLUMNS.length };
const SPARE_COLUMNS = 10;

function wholeOf(used: Area): Area {
  return { ...used, columnCount: COLUMNS.length + SPARE_COLUMNS, rowCount: used.rowCount + 1 };
}

function readTotals(
  reader: HeadReader,
  layout: Layout,
  hiddenRows: readonly boolean[],
): { totals: TotalRow[]; otherProblems: string[] } {
  const { table, subtotal, overallDiscount, net, tax, total } = layout.places;
  const rateOf = (at: typeof tax): unknown => at && reader.cell(at.row, at.column - 1);
  const [hasDiscount, hasTax] = [!!rateOf(overallDiscount), typeof rateOf(tax) === "number"];
  const unused = [
    ...(hasDiscount ? [] : [overallDiscount]),
    ...(hasDiscount && hasTax ? [] : [net]),
    ...(hasTax ? [] : [tax]),
  ];
  const [totals, otherProblems]: [TotalRow[], string[]] = [[], []];
  for (let row = subtotal!.row; row <= total!.row; row++) {
    const [beside, amount] = [-1, 0].map((shift) => reader.cell(row, total!.column + shift));
    const isSum = row === subtotal!.row || row === net?.row;
    if (hiddenRows[row] && amount && !isSum)
      otherProblems.push(`Row ${row + 1} is hidden, but its amount counts. Unhide it.`);
    if (hiddenRows[row] || unused.some((at) => at?.row === row)) continue;
    // Our own messages stand at the left of these rows.
    const hasMessage =
      row === subtotal!.row ||
      row === total!.row ||
      (row === tax?.row && layout.columns.includes("alternative"));
    const label = reader.text(row, table.column + Number(hasMessage), total!.column - 1);
    const shown = (cell: typeof amount): Value | undefined =>
      cell instanceof Error ? cell.code : (cell ?? undefined);
    if (label || amount) totals.push({ label, beside: shown(beside), amount: shown(amount) });
  }
  return {
    totals: totals.length === 2 && totals[0]!.amount === totals[1]!.amount ? totals.slice(1) : totals,
    otherProblems,
  };
}

/** The quote on a sheet, or `undefined` where the sheet is no quote. */
export async function storedQuote(workbook: Workbook, sheet: string): Promise<StoredQuote | undefined> {
  if (!looksLikeQuote(await workbook.read({ sheet, ...TOP }))) return undefined;
  const whole = wholeOf((await workbook.usedArea(sheet))!);
  const [content, prices] = [await workbook.read(whole), await workbook.namedArea(PRICE_LIST_NAME)];
  const layout = layoutIn(sheet, content);
  if (!layout) return undefined;
  const { table, subtotal, net } = layout.places;
  const reader = new HeadReader(content, layout, prices?.sheet === sheet ? prices : undefined);
  const [head, lines] = [reader.head(), storedLines(content, layout)];
  const { totals, otherProblems } = readTotals(reader, layout, content.hiddenRows);
  const [total, noTotalReason] = [reader.setting("total"), reader.cell(subtotal!.row, table.column)];
  const [amount, share] = (["margin", "marginShare"] as const).map(
    (column) => net && reader.cell(net.row, columnOf(layout, column)),
  );
  return {
    sheet,
    layout,
    head,
    lines,
    totals,
    total: typeof total === "number" ? total : undefined,
    margin:
      typeof amount === "number"
        ? { amount, share: typeof share === "number" ? share : undefined }
        : undefined,
    noTotalReason: typeof noTotalReason === "string" && noTotalReason !== "" ? noTotalReason : undefined,
    otherProblems: [...otherProblems, ...reader.errors.map((error) => `Cell ${error}.`)],
    hiddenColumns: layout.columns.filter((column) => content.hiddenColumns[columnOf(layout, column)]),
    listCurrency: reader.setting("listCurrency")?.toString(),
    confirmedFree: await storedConfirmations(workbook, { sheet, head }),
    isSent:
      reader.setting("sentOn") !== undefined ||
      lines.some(({ priceSource }) => priceSource === "sent" || priceSource === "changed"),
  };
}

/** How the quote on a sheet writes its figures, for a caller that cannot wait. `undefined` on any other sheet. */
export function quoteNotation(used: Area, read: (area: Area) => AreaContent): Notation | undefined {
  if (!looksLikeQuote(read({ ...used, ...TOP }))) return undefined;
  const content = read(wholeOf(used));
  try {
    const layout = layoutIn(used.sheet, content);
    return layout && new HeadReader(content, layout, undefined).notation();
  } catch (error) {
    if (error instanceof DamagedQuote) return undefined;
    throw error;
  }
}

export async function requiredQuote(workbook: Workbook, sheet: string): Promise<StoredQuote> {
  const quote = await storedQuote(workbook, sheet);
  if (quote) return quote;
  throw new WorkbookError(
    `The sheet "${sheet}" no longer holds a quote. Undo the last change, or start a new quote.`,
  );
}

/** `undefined` for a damaged quote too. */
export function readableQuote(workbook: Workbook, sheet: string): Promise<StoredQuote | undefined> {
  return storedQuote(workbook, sheet).catch((error: unknown) => {
    if (error instanceof DamagedQuote) return undefined;
    throw error;
  });
}

/** The workbook's quotes in the order of their tabs. A damaged one says so when it is shown. */
export async function allQuotes(workbook: Workbook): Promise<StoredQuote[]> {
  const quotes: StoredQuote[] = [];
  for (const sheet of await workbook.sheetNames()) {
    const quote = await readableQuote(workbook, sheet);
    if (quote) quotes.push(quote);
  }
  return quotes;
}

/** The first quote with that number, on any sheet but `except`. */
export async function quoteNumbered(
  workbook: Workbook,
  number: Value | undefined,
  except?: string,
): Promise<StoredQuote | undefined> {
  if (number === undefined) return undefined;
  return (await allQuotes(workbook)).find(
    ({ sheet, head }) => sheet !== except && String(head.number) === String(number),
  );
}
