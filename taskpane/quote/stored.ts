import { type Cell, isBlank } from "../../src/cells";
import { attempt, type ScrewSheetError } from "../../src/errors";
import { type PriceList, readPriceList } from "../../src/sales/quote/price-list";
import { PRICE_LIST_NAME } from "../sheets/price-list";
import { QUOTE_COLUMNS, QUOTE_NAME, ROWS_UNDER_LINES } from "../sheets/quote";
import type { Area, Position, Workbook } from "../workbook/port";

export interface StoredPrices {
  readonly area: Area;
  readonly values: Cell[][];
  readonly list: PriceList | ScrewSheetError;
}

export interface StoredLine {
  readonly at: Position;
  readonly code: Cell;
  readonly quantity: Cell;
  readonly amount: Cell;
}

export interface StoredQuote {
  readonly area: Area;
  readonly lines: readonly StoredLine[];
  /** `undefined` where the sheet shows none. */
  readonly total: number | undefined;
  readonly currency: string;
  /** What the sheet says beside its subtotal, where it shows no total. */
  readonly remark: string;
}

/** What the workbook remembers through its defined names. */
export interface Stored {
  readonly prices: StoredPrices | undefined;
  readonly quote: StoredQuote | undefined;
}

export async function storedPrices(workbook: Workbook): Promise<StoredPrices | undefined> {
  const area = await workbook.namedArea(PRICE_LIST_NAME);
  if (!area) return undefined;
  const { values } = await workbook.read(area);
  return { area, values, list: attempt(() => readPriceList(values)) };
}

export async function storedQuote(workbook: Workbook): Promise<StoredQuote | undefined> {
  const area = await workbook.namedArea(QUOTE_NAME);
  if (!area) return undefined;
  const { values } = await workbook.read(area);
  // The blank row counts too, in case a line was typed into it.
  const lines = values.slice(1, 1 - ROWS_UNDER_LINES).map((cells, index) => ({
    at: { sheet: area.sheet, row: area.row + 1 + index, column: area.column },
    code: cells[QUOTE_COLUMNS.code] ?? null,
    quantity: cells[QUOTE_COLUMNS.quantity] ?? null,
    amount: cells.at(-1) ?? null,
  }));
  const [currency, total] = values.at(-1)!.slice(-2);
  const remark = values.at(1 - ROWS_UNDER_LINES)?.[0];
  return {
    area,
    lines: lines.filter(({ code, quantity }) => !isBlank(code) || !isBlank(quantity)),
    total: typeof total === "number" ? total : undefined,
    currency: typeof currency === "string" ? currency : "",
    remark: typeof remark === "string" ? remark : "",
  };
}
