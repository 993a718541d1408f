import type { Value } from "../../../src/cells";
import { currencyCode, inLanguage, type Language } from "../../../src/core";
import { percentText } from "../document";
import { DATE_FORMATS } from "./wording";

/** How a quote writes its figures. */
export interface Notation {
  readonly thousands: string;
  readonly decimal: string;
  /** Before a number format. LibreOffice and Univer then use that locale's marks; Excel keeps its user's. */
  readonly localeTag: string;
  readonly dateFormat: string;
}

type Marks = Omit<Notation, "dateFormat">;

const MARKS: Readonly<Record<Language, Marks>> = {
  en: { thousands: ",", decimal: ".", localeTag: "[$-409]" },
  de: { thousands: ".", decimal: ",", localeTag: "[$-407]" },
  fr: { thousands: "\u00a0", decimal: ",", localeTag: "[$-40C]" },
  it: { thousands: ".", decimal: ",", localeTag: "[$-410]" },
};
const SWISS_MARKS: Marks = { thousands: "'", decimal: ".", localeTag: "[$-807]" };
const MOST_DECIMALS = 6;

/** A quote in CHF is written the Swiss way in every language. */
export function notationOf({
  language,
  currency,
}: {
  readonly language: Language;
  readonly currency?: Value;
}): Notation {
  const isSwiss = currency !== undefined && currencyCode(String(currency)) === "CHF";
  return {
    ...(isSwiss ? SWISS_MARKS : MARKS[language]),
    dateFormat: inLanguage(DATE_FORMATS, isSwiss && language !== "en" ? "de" : language),
  };
}

/** A figure that is written as `1,034.80`, in this notation. */
export function renotated(figure: string, { thousands, decimal }: Notation): string {
  return figure.replace(/[,.](?=\d)/g, (mark) => (mark === "," ? thousands : decimal));
}

/** Further decimals are shown where the number has them, so that the figures multiply and add up as they are read. */
export function numberText(value: number, notation: Notation, fewestDecimals: number = 0): string {
  const digits = { minimumFractionDigits: fewestDecimals, maximumFractionDigits: MOST_DECIMALS };
  // Adding 0 turns -0 into 0.
  return renotated((value + 0).toLocaleString("en-US", digits), notation);
}

export function rateText(share: number, notation: Notation): string {
  return renotated(percentText(share), notation);
}
