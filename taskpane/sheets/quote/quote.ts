import type { Value } from "../../../src/cells";
import type { Language } from "../../../src/sales/language";
import type { Label } from "./wording";

export const PRINTED_COLUMNS = [
  "position",
  "article",
  "code",
  "description",
  "delivery",
  "quantity",
  "unit",
  "price",
  "discount",
  "amount",
] as const;

/** What one call looks up in the price list, and spills along its line. */
export const LISTED_FIELDS = {
  listPrice: "price",
  listCost: "cost",
  listArticle: "number",
  listDelivery: "delivery",
  listDescription: "description",
} as const;

/** A quote's columns, from A on. */
export const COLUMNS = [
  ...PRINTED_COLUMNS,
  "gap",
  "cost",
  "margin",
  "marginShare",
  "priceBefore",
  "alternative",
  "wishes",
  ...(Object.keys(LISTED_FIELDS) as (keyof typeof LISTED_FIELDS)[]),
] as const;

/** The columns of a quote that version 1.0 made. */
export const V1_COLUMNS = ["code", "description", "quantity", "price", "discount", "amount"] as const;

/** The columns of a quote that version 1.1 made. */
export const V1_1_COLUMNS = COLUMNS.filter((column) => column !== "unit" && column !== "alternative");

export type PrintedColumn = (typeof PRINTED_COLUMNS)[number];
export type QuoteColumn = (typeof COLUMNS)[number];

export const FACTS = ["number", "date", "validUntil", "reference", "currency"] as const;
export const TERMS = ["deliveryTerms", "paymentTerms", "remarks"] as const;
export const TOTALS = ["subtotal", "overallDiscount", "net", "tax", "total"] as const;
export const SETTINGS = [
  "language",
  "listCurrency",
  "exchangeRate",
  "rateInUse",
  "rounding",
  "sentOn",
] as const;

/**
 * What is entered in a line. The sheet calculates the rest. With a description alone it is a heading or a remark.
 * `unit` is `piece` unless given, and any other is shown as it is. With `alternative`, the line stays out of the total.
 * `listText` is set where the price list has the line as one item.
 */
export type QuoteLine = Readonly<Partial<Record<QuoteColumn | "listText", Value>>>;

/** A line as the customer may see it. */
export type OfferLine = Pick<QuoteLine, PrintedColumn | "alternative" | "listText">;

type Entry =
  | (typeof FACTS)[number]
  | (typeof TERMS)[number]
  | "deliveryWish"
  | "overallDiscount"
  | "tax"
  | "exchangeRate"
  | "rounding";

/** All that is entered in a quote beside its lines. */
export interface QuoteHead extends Readonly<Partial<Record<Entry, Value>>> {
  readonly language: Language;
  /** What the user has said of a price list that names no currency. */
  readonly listCurrency?: string;
  readonly customer: readonly string[];
  readonly sender: readonly string[];
  /** Free text above the lines and under the terms, a paragraph each. */
  readonly opening?: readonly string[];
  readonly closing?: readonly string[];
  /** The user's own words in place of ours. */
  readonly labels?: Readonly<Partial<Record<Label, string>>>;
}

export function isRemark({ quantity, code, price, amount }: Partial<Record<QuoteColumn, unknown>>): boolean {
  return [quantity, code, price, amount].every((cell) => cell === undefined);
}

/** A few words that are no sentence. */
export function isHeading(remark: string): boolean {
  return remark.length <= 40 && !/[.!?]$/.test(remark);
}
