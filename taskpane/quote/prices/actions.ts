import { isBlank, type Value } from "../../../src/cells";
import {
  currencyCode,
  isListed,
  isMakerHeader,
  layoutOf,
  type Order,
  type PriceList,
  readRoles,
} from "../../../src/core";
import { orThrow } from "../../../src/errors";
import { ordersIn } from "../../../src/sales/order/orders";
import { neededItems } from "../../../src/sales/quote/list/needed-items";
import {
  itemRows,
  PRICE_LIST_NAME,
  priceListSheet,
  priceListTable,
  type PriceColumns,
} from "../../sheets/price-list";
import { EXPORT_NAME } from "../../sheets/linked-list";
import type { QuoteLine } from "../../sheets/quote/quote";
import { counted } from "../../ui/numbers";
import { placeText } from "../../workbook/address";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { withLeftoverNote, optionalStep } from "../actions/steps";
import { type Link, LIST_IN_PANE } from "../stored/link";
import { storedPrices } from "../stored/prices";

/** The orders of those lines that take their price from the list. An article number may look like an order code. */
export function listedOrders(lines: readonly QuoteLine[], list?: PriceList): Order[] {
  return lines.flatMap(({ code, price }) =>
    code === undefined || price !== undefined || (list && isListed(String(code), list))
      ? []
      : ordersIn(String(code)),
  );
}

export async function insertPriceList(
  workbook: Workbook,
  orders: readonly Order[],
  currency?: Value,
): Promise<string> {
  const items = neededItems(orders);
  const { sheet } = await workbook.addSheet(
    priceListSheet(items, currency === undefined ? undefined : currencyCode(String(currency))),
  );
  await withLeftoverNote(
    workbook.defineName(PRICE_LIST_NAME, { sheet, ...priceListTable(items.length) }),
    `The new sheet "${sheet}" is not in use as the price list. Delete it and try again.`,
  );
  return items.length === 0
    ? `The sheet "${sheet}" is ready for your prices.`
    : `Fill in the prices on the sheet "${sheet}".`;
}

/** Where an export has the columns that a new row would fill. */
function exportColumns({ source, columns }: Link): PriceColumns {
  const { items, filters, ...layout } = layoutOf(LIST_IN_PANE, source!.values, readRoles(columns.values));
  if (filters.some(({ values }) => !values.includes("")))
    throw new WorkbookError(
      "The price list keeps only some rows of its export. Add the missing items there.",
    );
  return { ...layout, item: items.find(({ header }) => !isMakerHeader(header)) ?? items[0] };
}

/** Writes the missing items under the list's last row, and stretches its name over them. */
export async function addMissingItems(
  workbook: Workbook,
  orders: readonly Order[],
  currency?: Value,
): Promise<string> {
  const prices = await storedPrices(workbook);
  if (!prices) return insertPriceList(workbook, orders, currency);
  const [{ area, link }, list] = [prices, orThrow(prices.list)];
  const { values } = link?.source ?? prices;
  const items = neededItems(orders, list);
  if (items.length === 0) return "The price list has every item already.";
  const usedRows = values.map((cells) => cells.every(isBlank)).lastIndexOf(false) + 1;
  const rows = itemRows(items, link ? exportColumns(link) : list.columns);
  const written = await workbook
    .write({ ...area, row: area.row + usedRows }, { rows })
    .catch((error: unknown) => {
      if (!(error instanceof WorkbookError && error.newSheetHelps)) throw error;
      throw new WorkbookError(
        `There is no room under the price list ${placeText(area)}. Insert ${counted(items.length, "empty row")} there and try again.`,
      );
    });
  const rowCount = usedRows + rows.length;
  if (rowCount > area.rowCount) {
    await withLeftoverNote(
      workbook.defineName(link ? EXPORT_NAME : PRICE_LIST_NAME, { ...area, rowCount }),
      `The items were written at ${placeText(written)}, but the price list ends above them. Select the list with them, and use the selection as price list.`,
    );
  }
  await optionalStep(workbook.select(written));
  return `Added ${counted(items.length, "item")} at ${placeText(written)}. Fill in the prices, with 0 for an extra that is free.`;
}
