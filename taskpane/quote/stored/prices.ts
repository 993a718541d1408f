import type { Cell } from "../../../src/cells";
import { attempt, orThrow, ScrewSheetError } from "../../../src/errors";
import { readQuantity } from "../../../src/input/quantity";
import { isEmpty } from "../../../src/input/table";
import { currenciesOf } from "../../../src/sales/quote/wording/currency";
import { PIECE_COUNT } from "../../../src/sales/quote/money";
import { unitPrice } from "../../../src/sales/quote/pricing/price";
import { type PriceList, readPriceList } from "../../../src/sales/quote/list/price-list";
import { readWording } from "../../../src/sales/quote/wording/wording";
import { PRICE_LIST_NAME } from "../../sheets/price-list";
import type { Area, Workbook } from "../../workbook/port";
import { moneyText } from "../amounts";
import { statedCurrency } from "./list-currency";

export interface StoredPrices {
  readonly area: Area;
  readonly values: Cell[][];
  readonly list: PriceList | ScrewSheetError;
  /** What the user has said, where the list names no currency. */
  readonly statedCurrency?: string;
  /** The list's own, or else the stated one. */
  readonly currency?: string;
}

/** A list takes no currency from a column without prices, which is all that a new template has. */
function currencyOfTemplate({ context: { table } }: PriceList): string | undefined {
  const headings = table.headingsOf("price");
  const hasPrices = table.rows.some(({ cells }) => headings.some(({ index }) => !isEmpty(cells[index])));
  return hasPrices
    ? undefined
    : currenciesOf(headings.flatMap(({ text }) => readWording(text).currencies))[0];
}

export async function storedPrices(workbook: Workbook): Promise<StoredPrices | undefined> {
  const area = await workbook.namedArea(PRICE_LIST_NAME);
  if (!area) return undefined;
  const { values } = await workbook.read(area);
  const list = attempt(() => readPriceList(values));
  if (list instanceof ScrewSheetError) return { area, values, list };
  const named = list.currency ?? currencyOfTemplate(list);
  const stated = named ? undefined : await statedCurrency(workbook, area, list);
  return { area, values, list, statedCurrency: stated, currency: named ?? stated };
}

/** The list can be read, but neither it nor the user has said in which currency. */
export function lacksCurrency(prices: StoredPrices | undefined): boolean {
  return usableList(prices) !== undefined && prices!.currency === undefined;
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
): { readonly price?: number; readonly text: string; readonly refusal?: ScrewSheetError } {
  if (!prices) return { text: "The workbook has no price list." };
  const price = attempt(() =>
    unitPrice(code, readQuantity("The quantity", quantity, PIECE_COUNT), orThrow(prices.list)),
  );
  return price instanceof ScrewSheetError
    ? { text: priceMessage(price), refusal: price }
    : { price, text: `List price: ${moneyText(price)} each` };
}
