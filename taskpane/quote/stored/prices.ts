import type { Cell } from "../../../src/cells";
import { attempt, orThrow, ScrewSheetError } from "../../../src/errors";
import { readQuantity } from "../../../src/input/quantity";
import { PIECE_COUNT } from "../../../src/sales/quote/money";
import { unitPrice } from "../../../src/sales/quote/price";
import { type PriceList, readPriceList } from "../../../src/sales/quote/price-list";
import { PRICE_LIST_NAME } from "../../sheets/price-list";
import type { Area, Workbook } from "../../workbook/port";
import { moneyText } from "../amounts";

export interface StoredPrices {
  readonly area: Area;
  readonly values: Cell[][];
  readonly list: PriceList | ScrewSheetError;
}

export async function storedPrices(workbook: Workbook): Promise<StoredPrices | undefined> {
  const area = await workbook.namedArea(PRICE_LIST_NAME);
  if (!area) return undefined;
  const { values } = await workbook.read(area);
  return { area, values, list: attempt(() => readPriceList(values)) };
}

/** The list, where there is one that can be read. */
export function usableList(prices: StoredPrices | undefined): PriceList | undefined {
  return prices?.list instanceof ScrewSheetError ? undefined : prices?.list;
}

/** A function's message for the pane, where the list is no argument. */
export function priceMessage({ message }: ScrewSheetError): string {
  return message.replace(/^price_list/, "The price list").replaceAll("price_list", "the price list");
}

/** A line's list price, and a sentence that gives it or says why there is none. */
export function listPrice(
  code: string,
  quantity: number,
  prices: StoredPrices | undefined,
): { readonly price?: number; readonly text: string } {
  if (!prices) return { text: "The workbook has no price list." };
  const price = attempt(() =>
    unitPrice(code, readQuantity("The quantity", quantity, PIECE_COUNT), orThrow(prices.list)),
  );
  return price instanceof ScrewSheetError
    ? { text: priceMessage(price) }
    : { price, text: `List price: ${moneyText(price)} each` };
}
