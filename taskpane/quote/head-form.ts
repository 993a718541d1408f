import { quantityReader, type Reader } from "../../src/input/choice";
import { DIMENSIONS } from "../../src/input/units";
import type { Language } from "../../src/sales/language";
import { currencyCode } from "../../src/sales/quote/currency";
import { EXCHANGE_RATE } from "../../src/sales/quote/money";
import { dateSerial } from "../sheets/document";
import type { QuoteHead } from "../sheets/quote/quote";
import { FormReading } from "../ui/reading";
import { readPercent } from "./amounts";
import { habitsAfter, nextNumber } from "./stored/habits";
import { usableList } from "./stored/prices";
import type { Stored } from "./stored/use-stored";

export const HEAD_LABELS = {
  customer: "Customer",
  number: "Quote no.",
  reference: "Their reference",
  language: "Language",
  currency: "Currency",
  exchangeRate: "Exchange rate",
  tax: "Tax",
  sender: "Your name and address",
  deliveryTerms: "Delivery terms",
  paymentTerms: "Payment terms",
  validDays: "Valid for",
};

export type HeadTexts = Readonly<Record<keyof typeof HEAD_LABELS, string>>;

export interface HeadForm {
  readonly texts: HeadTexts;
  readonly errors: Partial<HeadTexts>;
  /** The price list's currency, where the quote has another. */
  readonly convertedFrom?: string;
  /** Set once every field is right. */
  readonly head?: QuoteHead;
}

const DAYS = { dimension: DIMENSIONS.count, min: 1, max: 3650, whole: true };
const readText: Reader<string> = (_, cell) => String(cell).trim();

/** What the workbook remembers, with what was typed into a quote that has not been sent yet. */
export function usualTexts({ habits: kept, quote, prices }: Stored, today: Date): HeadTexts {
  const habits = habitsAfter(quote?.isSent ? undefined : quote?.head, kept);
  return {
    customer: "",
    reference: "",
    exchangeRate: "",
    number: nextNumber(habits.lastNumber, today.getFullYear()),
    language: habits.language,
    currency: usableList(prices)?.currency ?? habits.currency ?? "EUR",
    tax: habits.tax === undefined ? "" : String(Number((habits.tax * 100).toPrecision(12))),
    sender: habits.sender.join("\n"),
    deliveryTerms: habits.deliveryTerms,
    paymentTerms: habits.paymentTerms,
    validDays: String(habits.validDays),
  };
}

export function readHeadForm(texts: HeadTexts, listCurrency: string | undefined, today: Date): HeadForm {
  const form = new FormReading(texts, (name) => HEAD_LABELS[name]);
  const address = (name: "customer" | "sender"): string[] =>
    (form.optional(name, readText) ?? "").split("\n").flatMap((line) => line.trim() || []);
  const currency = form.required("currency", (_, cell) => currencyCode(String(cell)));
  const convertedFrom = currency && listCurrency !== currency ? listCurrency : undefined;
  const [date, days] = [dateSerial(today), form.optional("validDays", quantityReader(DAYS))];
  const head: QuoteHead = {
    customer: address("customer"),
    sender: address("sender"),
    language: texts.language as Language,
    number: form.optional("number", readText),
    reference: form.optional("reference", readText),
    date,
    validUntil: days && date + days,
    currency,
    exchangeRate: convertedFrom && form.required("exchangeRate", quantityReader(EXCHANGE_RATE)),
    tax: form.optional("tax", readPercent),
    deliveryTerms: form.optional("deliveryTerms", readText),
    paymentTerms: form.optional("paymentTerms", readText),
  };
  return { texts, errors: form.errors, convertedFrom, head: form.isValid ? head : undefined };
}
