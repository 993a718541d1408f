import type { Cell } from "../../../src/cells";
import {
  currenciesOf,
  PIECE_COUNT,
  type PriceList,
  priceListReader,
  readWording,
  unitPrice,
} from "../../../src/core";
import { attempt, badInput, orThrow, ScrewSheetError } from "../../../src/errors";
import { capitalized } from "../../../src/format";
import { readQuantity } from "../../../src/input/quantity";
import { isEmpty } from "../../../src/input/table";
import { PRICE_LIST_NAME } from "../../sheets/price-list";
import type { Area, Workbook } from "../../workbook/port";
import { moneyText } from "../amounts";
import { type Link, linkedValues, LIST_IN_PANE, storedLink } from "./link";
import { statedCurrency } from "./list-currency";

export interface StoredPrices {
  /** Where the user keeps the prices. Row numbers count from its top. */
  readonly area: Area;
  /** What quotes are given: the same area, or the result of QUOTE.LIST. */
  readonly listArea: Area;
  readonly link?: Link;
  /** The export has more rows or prices than the formula's ranges hold. */
  readonly isOutgrown?: boolean;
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

export const readListInPane = priceListReader(LIST_IN_PANE);

const OUTGROWN = badInput("The export has outgrown the range that the price list is made from.");

export async function storedPrices(workbook: Workbook): Promise<StoredPrices | undefined> {
  const listArea = await workbook.namedArea(PRICE_LIST_NAME);
  if (!listArea) return undefined;
  const link = await storedLink(workbook, listArea);
  const area = link?.source?.area ?? listArea;
  const read = link ? linkedValues(link) : (await workbook.read(area)).values;
  const values = read instanceof ScrewSheetError ? [] : read;
  const list = attempt(() => readListInPane(orThrow(read)));
  if (list instanceof ScrewSheetError) return { area, listArea, link, values, list };
  const named = list.currency ?? currencyOfTemplate(list);
  const stated = named ? undefined : await statedCurrency(workbook, area, list);
  const isOutgrown =
    link?.isFull || values.length > listArea.rowCount || values[0]!.length > listArea.columnCount;
  return {
    area,
    listArea,
    link,
    isOutgrown,
    values,
    list: isOutgrown ? OUTGROWN : list,
    statedCurrency: stated,
    currency: named ?? stated,
  };
}

/** The list can be read, but neither it nor the user has said in which currency. */
export function lacksCurrency(prices: StoredPrices | undefined): boolean {
  return usableList(prices) !== undefined && prices!.currency === undefined;
}

/** The list, where there is one that can be read. */
export function usableList(prices: StoredPrices | undefined): PriceList | undefined {
  return prices?.list instanceof ScrewSheetError ? undefined : prices?.list;
}

/** A refusal as a sentence of its own. The pane's reader has called the list by its name in the pane already. */
export function priceMessage({ message }: ScrewSheetError): string {
  return capitalized(message);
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
