import type { Part } from "../../src/catalog/part";
import { isBlank } from "../../src/cells";
import { attempt, orThrow, ScrewSheetError } from "../../src/errors";
import { guessHeader } from "../../src/input/table";
import { namesScrewAndNut, type Order } from "../../src/sales/order/order";
import { readOrder, variantsOf } from "../../src/sales/order/read";
import { type Charge, chargesOf, kindOfCode } from "../../src/sales/quote/items";
import { PRICE_LIST_COLUMNS, type PriceList, readPriceList } from "../../src/sales/quote/price-list";
import { itemRows, PRICE_LIST_NAME, priceListSheet, priceListTable, SPARE_ROWS } from "../sheets/price-list";
import { counted } from "../ui/numbers";
import { placeText } from "../workbook/address";
import { type Workbook, WorkbookError } from "../workbook/port";
import { storedPrices } from "./stored";

/** The orders that a text fits, or none where it is no order code. */
export function ordersIn(code: string): Order[] {
  const orders = attempt(() => variantsOf(code, readOrder(code)));
  return orders instanceof ScrewSheetError ? [] : orders;
}

/** A catalog part as its screw and nut. Stock shafts then go by the metre, since no length is chosen. */
export function ordersOfPart(part: Part): Order[] {
  return ordersIn(part.part).flatMap((order) => {
    const hasNut = namesScrewAndNut(order) || order.scope === "nut";
    return hasNut ? variantsOf(part.part, { ...order, scope: "complete" }) : [order];
  });
}

/** What a new list needs for these orders, or what `list` lacks for them. */
export function neededItems(orders: readonly Order[], list?: PriceList): Charge[] {
  const items = new Map<string, Charge>();
  for (const order of orders) {
    if (list?.offers(kindOfCode(order)).length) continue;
    for (const charge of chargesOf(order)) {
      const isWanted = list
        ? !charge.isFreeUnlessListed && list.offers(charge.kind, order).length === 0
        : !charge.isFreeUnlessListed || charge.kind === "cut";
      if (isWanted) items.set(charge.name, charge);
    }
  }
  const isExtra = ({ kind }: Charge): number => Number(kind !== "screw" && kind !== "nut");
  return [...items.values()].sort((a, b) => isExtra(a) - isExtra(b));
}

export async function insertPriceList(workbook: Workbook, orders: readonly Order[]): Promise<string> {
  const items = neededItems(orders);
  const { sheet } = await workbook.addSheet(priceListSheet(items));
  await workbook.defineName(PRICE_LIST_NAME, { sheet, ...priceListTable(items.length) });
  return `Fill in the prices on the sheet "${sheet}".`;
}

/** Writes the missing items under the list's last row, and stretches its name over them. */
export async function addMissingItems(workbook: Workbook, orders: readonly Order[]): Promise<string> {
  const prices = await storedPrices(workbook);
  if (!prices) return insertPriceList(workbook, orders);
  const { area, values, list } = prices;
  const items = neededItems(orders, orThrow(list));
  if (items.length === 0) return "The price list has every item already.";
  const usedRows = values.map((cells) => cells.every(isBlank)).lastIndexOf(false) + 1;
  const rows = itemRows(items, guessHeader(values, PRICE_LIST_COLUMNS)!.columns);
  const written = await workbook
    .write({ ...area, row: area.row + usedRows }, { rows })
    .catch((error: unknown) => {
      if (!(error instanceof WorkbookError && error.newSheetHelps)) throw error;
      throw new WorkbookError(
        `There is no room under the price list ${placeText(area)}. Insert ${counted(items.length, "empty row")} there and try again.`,
      );
    });
  await workbook.defineName(PRICE_LIST_NAME, {
    ...area,
    rowCount: Math.max(area.rowCount, usedRows + rows.length),
  });
  await workbook.select(written);
  return `Added ${counted(items.length, "item")} at ${placeText(written)}. Fill in the prices.`;
}

/** One selected cell stands for all that its sheet holds, and whole columns for their used rows. */
export async function adoptSelection(workbook: Workbook): Promise<string> {
  const selected = await workbook.selection();
  const used = await workbook.usedArea(selected.sheet);
  if (!used || used.rowCount <= selected.row || used.columnCount <= selected.column) {
    throw new WorkbookError("The selection is empty. Select your price list with its header.");
  }
  const area =
    selected.rowCount * selected.columnCount === 1
      ? used
      : {
          ...selected,
          rowCount: Math.min(selected.rowCount, used.rowCount - selected.row + SPARE_ROWS),
          columnCount: Math.min(selected.columnCount, used.columnCount - selected.column),
        };
  readPriceList((await workbook.read(area)).values);
  await workbook.defineName(PRICE_LIST_NAME, area);
  return `Quotes now take their prices from ${placeText(area)}.`;
}
