import { attempt, ScrewSheetError } from "../../src/errors";
import { quantityReader, type Reader } from "../../src/input/choice";
import { readQuantity } from "../../src/input/quantity";
import { orderField } from "../../src/sales/order/fields";
import { PIECE_COUNT, RATE } from "../../src/sales/quote/money";
import { unitPrice } from "../../src/sales/quote/price";
import type { QuoteHead, QuoteLine } from "../sheets/quote";
import { FormReading } from "../ui/reading";
import type { StoredPrices } from "./stored";

export const LINE_LABELS = {
  quantity: "Quantity",
  discount: "Discount",
  customer: "Customer",
  currency: "Currency",
  tax: "Tax",
};

export type LineTexts = Readonly<Record<keyof typeof LINE_LABELS, string>>;

export const FIRST_TEXTS: LineTexts = { quantity: "1", discount: "", customer: "", currency: "EUR", tax: "" };

export interface LineForm {
  readonly errors: Partial<LineTexts>;
  readonly quantity: number | undefined;
  /** Both are set once every field is right and there is a code. */
  readonly line?: QuoteLine;
  readonly head?: Omit<QuoteHead, "date">;
}

/** The fields show a % sign, so a bare 10 is a tenth. */
const readPercent: Reader<number> = (name, cell) =>
  Number(readQuantity(name, cell, { ...RATE, hint: "That is 0 to 100 %." }, "%").toPrecision(12));

export function readLineForm(texts: LineTexts, code: string | undefined): LineForm {
  const form = new FormReading(texts, (name) => LINE_LABELS[name]);
  const quantity = form.required("quantity", quantityReader(PIECE_COUNT));
  const discount = form.optional("discount", readPercent);
  const tax = form.optional("tax", readPercent) ?? 0;
  const customer = form.optional("customer", (_, cell) => String(cell).trim()) ?? "";
  const currency = form.optional("currency", (_, cell) => String(cell).trim().toUpperCase()) ?? "";
  if (!form.isValid || code === undefined) return { errors: form.errors, quantity };
  const line = { code, description: String(orderField(code)), quantity: quantity!, discount };
  return { errors: {}, quantity, line, head: { customer, currency, tax } };
}

export function moneyText(amount: number): string {
  return amount.toLocaleString("en-US", { minimumFractionDigits: 2 }).replaceAll(",", "\u202f");
}

/** A function's message for the pane, where the list is no argument. */
export function priceMessage({ message }: ScrewSheetError): string {
  return message.replace(/^price_list/, "The price list").replaceAll("price_list", "the price list");
}

/** The line's list price, or why it has none. */
export function priceText({ code, quantity }: QuoteLine, { list }: StoredPrices): string {
  const price = list instanceof ScrewSheetError ? list : attempt(() => unitPrice(code, quantity, list));
  return price instanceof ScrewSheetError ? priceMessage(price) : `List price: ${moneyText(price)} each`;
}
