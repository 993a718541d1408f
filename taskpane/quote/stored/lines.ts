import { type Cell, isBlank, type Value } from "../../../src/cells";
import { ScrewSheetError } from "../../../src/errors";
import { listedWithin } from "../../../src/format";
import { ordersIn } from "../../../src/sales/order/orders";
import { keptKey, readKeptFormula } from "../../sheets/quote/kept";
import { isAlternativeFormat, unitInFormat } from "../../sheets/quote/older-columns";
import { columnOf, type Layout, lineCell } from "../../sheets/quote/places";
import { type QuoteColumn, PRINTED_COLUMNS, type QuoteLine } from "../../sheets/quote/quote";
import type { AreaContent } from "../../workbook/port";

export interface StoredLine {
  readonly row: number;
  /** What the sheet shows. Blank cells are left out. */
  readonly shown: Readonly<Partial<Record<QuoteColumn, Value | ScrewSheetError>>>;
  /** What the user entered, as against what our formulas supply. */
  readonly entered: QuoteLine;
  readonly isItem: boolean;
  readonly isHidden: boolean;
  /** Typed into an empty row, so that it lacks our formulas. */
  readonly lacksFormulas: boolean;
  /** The formulas of the cells that depend on the price list, without the values that were frozen on sending. */
  readonly following: Readonly<
    Partial<Record<QuoteColumn, { readonly live: string; readonly format: string }>>
  >;
  /**
   * Where the price comes from. `changed` means that quantity, code or currency has changed since the quote was
   * sent, so the list applies again.
   */
  readonly priceSource: "own" | "list" | "sent" | "changed";
}

/** In characters. */
const ROOM_FOR_NUMBERS = 30;

/** `position 3`, or `positions 3 and 5`. Where a line has no position, all go by their rows on the sheet. */
export function linesText(lines: readonly StoredLine[]): string {
  const positions = lines.map(({ shown: { position } }) =>
    position instanceof Error ? undefined : position,
  );
  const [noun, numbers] = positions.includes(undefined)
    ? ["row", lines.map(({ row }) => row + 1)]
    : ["position", positions];
  return `${noun}${lines.length > 1 ? "s" : ""} ${listedWithin(numbers.map(String), ROOM_FOR_NUMBERS)}`;
}

const ENTERED: readonly QuoteColumn[] = [...PRINTED_COLUMNS, "cost", "priceBefore", "alternative", "wishes"];
const LOOKED_UP: Partial<Record<QuoteColumn, QuoteColumn>> = {
  article: "listArticle",
  description: "listDescription",
  delivery: "listDelivery",
  price: "listPrice",
  cost: "listCost",
};

export const FOLLOWING_COLUMNS = Object.keys(LOOKED_UP) as QuoteColumn[];

/** What the formats of a line say, in a quote that has no columns for it. */
function formatEntries(content: AreaContent, layout: Layout, row: number): (readonly [QuoteColumn, Cell])[] {
  if (layout.columns.includes("unit")) return [];
  const formatOf = (column: QuoteColumn): string => content.formats[row]![columnOf(layout, column)]!;
  const isBlankIn = (column: QuoteColumn): boolean => isBlank(content.values[row]![columnOf(layout, column)]);
  return [
    ["unit", (!isBlankIn("quantity") && unitInFormat(formatOf("quantity"))) || null],
    ["alternative", (!isBlankIn("amount") && isAlternativeFormat(formatOf("amount"))) || null],
  ];
}

function readLine(content: AreaContent, layout: Layout, row: number, currency: Cell): StoredLine {
  const formulaIn = (column: QuoteColumn): string | undefined =>
    (layout.columns.includes(column) && content.formulas[row]![columnOf(layout, column)]) || undefined;
  /** Whether the cell holds one of our formulas. A user's own formula counts as the value that it gives. */
  const isOurs = (column: QuoteColumn): boolean => {
    const [formula, source] = [readKeptFormula(formulaIn(column) ?? "").live, LOOKED_UP[column]];
    if (!formula) return false;
    if (!source) return column === "position" || column === "unit" || column === "amount";
    if (layout.columns.includes(source))
      return new RegExp(`\\b${lineCell(layout, row, source)}\\b`).test(formula);
    return /QUOTE.PRICE|ORDER.PARSE/i.test(formula);
  };
  const cells = [
    ...layout.columns.map((column) => [column, content.values[row]![columnOf(layout, column)]!] as const),
    ...formatEntries(content, layout, row),
  ].filter(([, cell]) => !isBlank(cell));
  const shown: StoredLine["shown"] = Object.fromEntries(cells);
  const entries = cells.filter(
    ([column, cell]) => ENTERED.includes(column) && !isOurs(column) && !(cell instanceof ScrewSheetError),
  );
  const isItem =
    (shown.quantity ?? shown.price ?? shown.amount) !== undefined || ordersIn(String(shown.code)).length > 0;
  const remark = entries.filter(
    ([column]) =>
      (PRINTED_COLUMNS as readonly QuoteColumn[]).includes(column) &&
      !content.hiddenColumns[columnOf(layout, column)],
  );
  const following = FOLLOWING_COLUMNS.filter(formulaIn).map((column) => [
    column,
    {
      live: readKeptFormula(formulaIn(column)!).live,
      format: content.formats[row]![columnOf(layout, column)]!,
    },
  ]);
  const { keptFor } = readKeptFormula(formulaIn("price") ?? "");
  const isKept = keptFor?.toLowerCase() === keptKey(shown.quantity, shown.code, currency).toLowerCase();
  return {
    row,
    shown,
    entered: isItem ? Object.fromEntries(entries) : { description: remark.map(([, cell]) => cell).join(" ") },
    isItem,
    isHidden: content.hiddenRows[row]!,
    lacksFormulas: isItem && !formulaIn("amount") && shown.amount === undefined,
    following: Object.fromEntries(following),
    priceSource: isKept ? "sent" : !isOurs("price") ? "own" : keptFor === undefined ? "list" : "changed",
  };
}

/** The items, and the remarks that are in view. The spare row counts too, in case a line was typed into it. */
export function storedLines(content: AreaContent, layout: Layout): StoredLine[] {
  const { table, currency } = layout.places;
  const currencyCell = content.values[currency!.row]![currency!.column]!;
  return Array.from({ length: table.rowCount - 1 }, (_, index) =>
    readLine(content, layout, table.row + 1 + index, currencyCell),
  ).filter(({ isItem, isHidden, entered }) => isItem || (!isHidden && entered.description !== ""));
}

export function followsList({ priceSource }: StoredLine): boolean {
  return priceSource === "list" || priceSource === "changed";
}
