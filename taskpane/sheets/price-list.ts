import { words } from "../../src/format";
import type { Charge } from "../../src/sales/quote/list/items";
import { blankCell, textCell, valueCell } from "../workbook/cells";
import type { NewSheet, Rectangle, SheetCell } from "../workbook/content";
import { keepingBlanks } from "./blanks";
import { headerCells, PRICE_FORMAT, rowsOf } from "./document";

/** Names the price list that quotes use. */
export const PRICE_LIST_NAME = "ScrewSheet_Prices";
export const PRICE_LIST_ARGUMENT = keepingBlanks(PRICE_LIST_NAME);

export type PriceColumns = Readonly<
  Partial<Record<"item" | "unit" | "price" | "min_qty", { readonly index: number }>>
>;

const TEMPLATE_COLUMNS: PriceColumns = {
  item: { index: 0 },
  unit: { index: 1 },
  price: { index: 2 },
  min_qty: { index: 3 },
};
const WIDTHS = [34, 9, 12, 10, 16, 14, 14];
const HEADER_ROW = 4;
export const SPARE_ROWS = 500;

/** A row for each item with its price left empty, in a list's own order of columns. */
export function itemRows(items: readonly Charge[], columns: PriceColumns): SheetCell[][] {
  return rowsOf(
    items.flatMap(({ name, unit }, row) => {
      const cells = {
        item: textCell(name),
        unit: textCell(unit),
        price: blankCell({ style: "input", format: PRICE_FORMAT }),
        min_qty: valueCell(1),
      };
      return Object.entries(cells).flatMap(([title, cell]) => {
        const column = columns[title as keyof PriceColumns];
        return column ? [[row, column.index, cell] as const] : [];
      });
    }),
  );
}

export function priceListSheet(items: readonly Charge[], currency?: string): NewSheet {
  const note = (text: string): SheetCell[] => [textCell(text, { style: "note" })];
  const titles = [
    "item",
    "unit",
    words("price", currency),
    "min_qty",
    "purchase price",
    "article no.",
    "delivery time",
  ];
  return {
    name: "Prices",
    frozenRows: HEADER_ROW + 1,
    columnWidths: WIDTHS,
    rowLines: { 0: 2 },
    rows: [
      [textCell("Price list", { style: "title" })],
      note(
        "Fill in your prices: screws by the metre, the rest by the piece. Enter 0 for an extra that is free.",
      ),
      note("For a quantity break, repeat the item in a row below with a higher min_qty."),
      note("The last three columns are optional."),
      headerCells(titles, 2),
      ...itemRows(items, TEMPLATE_COLUMNS),
    ],
  };
}

/** From the top, so that a message's row numbers are the sheet's, and with room for the rows that the user will add. */
export function priceListTable(itemCount: number): Rectangle {
  return { row: 0, column: 0, rowCount: HEADER_ROW + 1 + itemCount + SPARE_ROWS, columnCount: WIDTHS.length };
}
