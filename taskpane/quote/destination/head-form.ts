import { currencyCode, EXCHANGE_RATE, type Language } from "../../../src/core";
import { quantityReader, type Reader } from "../../../src/input/choice";
import { DIMENSIONS } from "../../../src/input/units";
import { dateSerial } from "../../sheets/document";
import type { QuoteHead } from "../../sheets/quote/quote";
import { LANGUAGE_NAMES } from "../../sheets/quote/wording";
import { FormReading } from "../../ui/reading";
import { readPercent } from "../amounts";
import { LIST_CURRENCY_LABEL, readListCurrency } from "../prices/currency";
import { type QuoteDefaults, defaultsAfter, nextNumber } from "../stored/defaults";
import { lacksCurrency, type StoredPrices } from "../stored/prices";
import type { Stored } from "../stored/use-stored";

export const HEAD_LABELS = {
  customer: "Customer",
  number: "Quote no.",
  reference: "Their reference",
  deliveryWish: "Their delivery wish",
  language: "Language",
  listCurrency: LIST_CURRENCY_LABEL,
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
  /** The price list names no currency, and the user has not said it before. */
  readonly asksListCurrency: boolean;
  /** The price list's currency, where the quote has another. */
  readonly convertedFrom?: string;
  /** Set once every field is right. */
  readonly head?: QuoteHead;
}

const DAYS = { dimension: DIMENSIONS.count, min: 1, max: 3650, whole: true };
const readText: Reader<string> = (_, cell) => String(cell).trim();

/** What the workbook remembers, with what was typed into a quote that has not been sent yet. */
function latestDefaults({ defaults, quote }: Stored): QuoteDefaults {
  return defaultsAfter(quote?.isSent ? undefined : quote?.head, defaults);
}

export type Terms = Pick<HeadTexts, "deliveryTerms" | "paymentTerms">;

/** The last quote's terms. They were agreed with one customer, so they are only offered and never filled in. */
export function latestTerms(stored: Stored): Terms {
  const { deliveryTerms, paymentTerms } = latestDefaults(stored);
  return { deliveryTerms, paymentTerms };
}

/** The typed fields that stay the same for another customer. */
export function sellerFields(typed: Partial<HeadTexts>): Partial<HeadTexts> {
  return Object.fromEntries(
    Object.entries(typed).filter(([name]) => ["sender", "number", "listCurrency"].includes(name)),
  );
}

/** Says what a new quote takes from the last one without the user having typed it, or "" where nothing. */
export function carriedText(stored: Stored, typed: Partial<HeadTexts>): string {
  if (!stored.defaults && !stored.quote) return "";
  const { language, currency, tax, validDays } = usualTexts(stored, new Date());
  const carried = {
    language: LANGUAGE_NAMES[language as Language],
    currency: !stored.prices && currency,
    tax: tax === "" ? "no tax" : `${tax}\u00a0% tax`,
    validDays: `valid for ${validDays} days`,
  };
  const texts = Object.entries(carried).flatMap(([name, text]) => (text && !(name in typed) ? text : []));
  return texts.length > 0 ? `As on the last quote: ${texts.join(", ")}.` : "";
}

/** What a new quote's form starts with. Its currency is the price list's, and not the last customer's. */
export function usualTexts(stored: Stored, today: Date, typedListCurrency: string = ""): HeadTexts {
  const [defaults, { prices }] = [latestDefaults(stored), stored];
  return {
    customer: "",
    reference: "",
    deliveryWish: "",
    exchangeRate: "",
    number: nextNumber(defaults.lastNumber, today.getFullYear()),
    language: defaults.language,
    listCurrency: "",
    currency: lacksCurrency(prices) ? typedListCurrency : (prices?.currency ?? defaults.currency ?? "EUR"),
    tax: defaults.tax === undefined ? "" : String(Number((defaults.tax * 100).toPrecision(12))),
    sender: defaults.sender.join("\n"),
    deliveryTerms: "",
    paymentTerms: "",
    validDays: String(defaults.validDays),
  };
}

export function readHeadForm(texts: HeadTexts, prices: StoredPrices | undefined, today: Date): HeadForm {
  const form = new FormReading(texts, (name) => HEAD_LABELS[name]);
  const address = (name: "customer" | "sender"): string[] =>
    (form.optional(name, readText) ?? "").split("\n").flatMap((line) => line.trim() || []);
  const currency = form.required("currency", (_, cell) => currencyCode(String(cell)));
  const asksListCurrency = lacksCurrency(prices);
  const stated = asksListCurrency ? form.required("listCurrency", readListCurrency) : undefined;
  const listCurrency = stated ?? prices?.currency;
  const convertedFrom = currency && listCurrency !== currency ? listCurrency : undefined;
  const [date, days] = [dateSerial(today), form.optional("validDays", quantityReader(DAYS))];
  const head: QuoteHead = {
    customer: address("customer"),
    sender: address("sender"),
    language: texts.language as Language,
    number: form.optional("number", readText),
    reference: form.optional("reference", readText),
    deliveryWish: form.optional("deliveryWish", readText),
    date,
    validUntil: days && date + days,
    listCurrency: stated,
    currency,
    exchangeRate: convertedFrom && form.required("exchangeRate", quantityReader(EXCHANGE_RATE)),
    tax: form.optional("tax", readPercent),
    deliveryTerms: form.optional("deliveryTerms", readText),
    paymentTerms: form.optional("paymentTerms", readText),
  };
  return {
    texts,
    errors: form.errors,
    asksListCurrency,
    convertedFrom,
    head: form.isValid ? head : undefined,
  };
}
