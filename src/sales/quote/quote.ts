import Big from "big.js";
import type { Grid, Value } from "../../cells";
import { attempt, badInput, noData, orThrow, ScrewSheetError } from "../../errors";
import { shown } from "../../format";
import { readQuantity } from "../../input/quantity";
import { guessHeader, readTable, type TableRow } from "../../input/table";
import { plainText, requiredValueOf } from "../../input/text";
import { orderField } from "../order/fields";
import { CENT, decimal, hasDigit, PIECE_COUNT, RATE, rounded } from "./money";
import { isNamedItem, unitPrice } from "./price";
import type { PriceList } from "./price-list";

export interface QuoteOptions {
  /** Taken off the subtotal, on top of the lines' own. */
  readonly discount?: number;
  readonly tax?: number;
  /** What one unit of the price list's currency is in the quote's. */
  readonly exchange_rate?: number;
  /** The step of every amount: 0.05 for CHF. */
  readonly rounding?: number;
}

type Result = Value | ScrewSheetError;

const COLUMNS = {
  code: {
    required: true,
    synonyms:
      "order code, bestellcode, bestellbezeichnung, bestellnummer, item, artikel, article, part, product, produkt, part number, part no, artikelnummer, artikelnr, bezeichnung, designation",
  },
  quantity: { required: true, synonyms: "qty, menge, anzahl, stückzahl, stück, stk, pieces, pcs, count" },
  discount: { synonyms: "rabatt, nachlass, disc, rebate" },
} as const;

type Line = TableRow<keyof typeof COLUMNS>;

const HEADER = ["code", "description", "quantity", "unit_price", "discount", "amount"];
const MOST_LINES = 10_000;
/** Below this a double holds every cent. */
const LARGEST_AMOUNT = 1e13;

/** As in `pcs` and `%` under the header. */
function isUnitsRow(line: Line): boolean {
  const [code, quantity] = (["code", "quantity"] as const).map((column) => attempt(() => line.value(column)));
  return code === null && typeof quantity === "string" && !hasDigit(quantity);
}

/** A dash means none. */
function discountIn(line: Line): Value {
  const value = line.value("discount") ?? 0;
  return typeof value === "string" && plainText(value) === "-" ? 0 : value;
}

/** Two or three columns without a header are code, quantity and discount. */
function readLines(grid: Grid): Line[] {
  const width = grid[0]?.length ?? 0;
  const isBare = (width === 2 || width === 3) && !guessHeader(grid, COLUMNS);
  const lines = readTable(
    "lines",
    grid,
    COLUMNS,
    isBare ? ["code", "quantity", "discount"] : undefined,
  ).filter((line) => !isUnitsRow(line));
  if (lines.length === 0) throw badInput("lines has no row under its header. Give a code and a quantity.");
  if (lines.length > MOST_LINES)
    throw badInput(`lines has ${lines.length} rows; at most ${MOST_LINES} are allowed.`);
  return lines;
}

/** Under `Discount %` people type 10, or 10% which arrives as 0.1. A number from 1 up tells which. */
function discountUnit(lines: readonly Line[]): string {
  const isPercentage = (line: Line): boolean => {
    const value = attempt(() => discountIn(line));
    return typeof value === "string" ? !value.includes("%") : typeof value === "number" && value >= 1;
  };
  return lines[0]!.unitOf("discount") === "%" && lines.some(isPercentage) ? "%" : "";
}

function asNumber(amount: Big): number {
  if (amount.abs().gt(LARGEST_AMOUNT)) throw badInput("The amount is too large to hold to the cent.");
  return amount.toNumber() + 0;
}

function lineRow(line: Line, list: PriceList, options: QuoteOptions, unit: string): Result[] {
  const { exchange_rate = 1, rounding = CENT } = options;
  const required = (column: "code" | "quantity"): Value =>
    requiredValueOf(line.nameOf(column), line.value(column));
  const code = attempt(() => String(required("code")).trim());
  const description = attempt(() => (isNamedItem(orThrow(code), list) ? code : orderField(orThrow(code))));
  const quantity = attempt(() => readQuantity(line.nameOf("quantity"), required("quantity"), PIECE_COUNT));
  const discount = attempt(() => readQuantity(line.nameOf("discount"), discountIn(line), RATE, unit));
  const price = attempt(() => {
    const listed = decimal(unitPrice(orThrow(code), orThrow(quantity), list));
    return asNumber(rounded(listed.times(decimal(exchange_rate))));
  });
  const amount = attempt(() => {
    const gross = decimal(orThrow(price)).times(orThrow(quantity));
    return asNumber(rounded(gross.minus(gross.times(decimal(orThrow(discount)))), rounding));
  });
  return [code, description, quantity, price, discount, amount];
}

function totalRows(
  rows: readonly Result[][],
  { discount = 0, tax = 0, rounding = CENT }: QuoteOptions,
): Result[][] {
  const failed = rows.find((row) => row.at(-1) instanceof ScrewSheetError);
  const subtotal = failed
    ? new Big(0)
    : rows.reduce((sum, row) => sum.plus(decimal(row.at(-1) as number)), new Big(0));
  const off = rounded(subtotal.times(decimal(discount)), rounding);
  const taxed = rounded(subtotal.minus(off).times(decimal(tax)), rounding);
  const cause = failed?.at(-1) as ScrewSheetError | undefined;
  const name = typeof failed?.[0] === "string" ? shown(failed[0]) : "a line";
  const row = (label: string, amount: Big, rate?: number): Result[] => [
    label,
    rate === undefined ? "" : `${decimal(rate).times(100)}%`,
    ...["", "", ""],
    cause
      ? noData(`No total, since ${name} has no amount. ${cause.message}`)
      : attempt(() => asNumber(amount)),
  ];
  return [
    row("subtotal", subtotal),
    ...(discount > 0 ? [row("discount", off.neg(), discount)] : []),
    ...(tax > 0 ? [row("tax", taxed, tax)] : []),
    row("total", subtotal.minus(off).plus(taxed)),
  ];
}

/** A header, the priced lines and the totals. Each amount is rounded before it is added, so the print adds up. */
export function quoteTable(grid: Grid, list: PriceList, options: QuoteOptions = {}): Result[][] {
  const lines = readLines(grid);
  const unit = discountUnit(lines);
  const rows = lines.map((line) => lineRow(line, list, options, unit));
  return [[...HEADER], ...rows, ...totalRows(rows, options)];
}
