import type { FoundColumn } from "../../src/input/table";
import type { Charge } from "../../src/sales/quote/items";
import { blankCell, textCell, valueCell } from "../workbook/cells";
import type { NewSheet, Rectangle, SheetCell } from "../workbook/content";
import { headerCells, MONEY_FORMAT } from "./document";

/** Names the price list that quotes use. */
export const PRICE_LIST_NAME = "ScrewSheet_Prices";

export type PriceColumns = Partial<Record<"item" | "unit" | "price" | "min_qty", FoundColumn>>;

const TITLES = ["item", "unit", "price", "min_qty"] as const;
const TEMPLATE_COLUMNS: PriceColumns = Object.fromEntries(
  TITLES.map((title, index) => [title, { index, unit: "" }]),
);
const HEADER_ROW = 4;
export const SPARE_ROWS = 500;

/** A row for each item with its price left empty, in a list's own order of columns. */
export function itemRows(items: readonly Charge[], columns: PriceColumns): SheetCell[][] {
  const width = Math.max(...TITLES.map((title) => columns[title]?.index ?? 0)) + 1;
  return items.map(({ name, unit }) => {
    const cells = Array.from({ length: width }, () => blankCell());
    cells[columns.item!.index] = textCell(name);
    if (columns.unit) cells[columns.unit.index] = textCell(unit);
    cells[columns.price!.index] = blankCell({ style: "input", format: MONEY_FORMAT });
    if (columns.min_qty) cells[columns.min_qty.index] = valueCell(1);
    return cells;
  });
}

export function priceListSheet(items: readonly Charge[]): NewSheet {
  const note = (text: string): SheetCell[] => [textCell(text, { style: "note" })];
  return {
    name: "Prices",
    frozenRows: HEADER_ROW + 1,
    columnWidths: [34, 9, 12, 10],
    rowLines: { 0: 2 },
    rows: [
      [textCell("Price list", { style: "title" })],
      note(
        "Fill in your prices: screws by the metre, the rest by the piece. Enter 0 for an extra that is free.",
      ),
      note("For a quantity break, repeat the item in a row below with a higher min_qty."),
      [],
      headerCells(TITLES, 2),
      ...itemRows(items, TEMPLATE_COLUMNS),
    ],
  };
}

/** From the top, so that a message's row numbers are the sheet's, and with room for the rows that the user will add. */
export function priceListTable(itemCount: number): Rectangle {
  return { row: 0, column: 0, rowCount: HEADER_ROW + 1 + itemCount + SPARE_ROWS, columnCount: TITLES.length };
}
