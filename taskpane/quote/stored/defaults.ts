import type { Value } from "../../../src/cells";
import { type Language, LANGUAGES } from "../../../src/core";
import type { QuoteHead } from "../../sheets/quote/quote";
import type { Workbook } from "../../workbook/port";
import { optionalStep } from "../actions/steps";

/** What the latest quotes had. A new one starts with it, but for the terms, which are only offered. */
export interface QuoteDefaults {
  readonly sender: readonly string[];
  readonly deliveryTerms: string;
  readonly paymentTerms: string;
  readonly validDays: number;
  readonly tax?: number;
  readonly currency?: string;
  readonly language: Language;
  /** The newest quote's number, from which the next is counted up. */
  readonly lastNumber?: string;
}

const SETTING = "quote";
const INITIAL_DEFAULTS: QuoteDefaults = {
  sender: [],
  deliveryTerms: "",
  paymentTerms: "",
  validDays: 30,
  language: "en",
};
const REVISION = /-R\d+$/;

/** The number that a quote shares with its revisions. */
export function numberStem(number: Value): string {
  return String(number).replace(REVISION, "");
}

export async function storedDefaults(workbook: Workbook): Promise<QuoteDefaults | undefined> {
  const text = await workbook.setting(SETTING);
  if (!text) return undefined;
  const defaults: QuoteDefaults = { ...INITIAL_DEFAULTS, ...(JSON.parse(text) as Partial<QuoteDefaults>) };
  return LANGUAGES.includes(defaults.language) ? defaults : { ...defaults, language: "en" };
}

/** The days for which a quote holds, where it has both dates. */
export function validDaysOf({ date, validUntil }: QuoteHead): number | undefined {
  return typeof date === "number" && typeof validUntil === "number" && validUntil > date
    ? Math.round(validUntil - date)
    : undefined;
}

/** The defaults, updated from what this quote fills in. The last number stays where it is higher than this quote's. */
export function defaultsAfter(
  head: QuoteHead | undefined,
  defaults: QuoteDefaults = INITIAL_DEFAULTS,
): QuoteDefaults {
  if (!head) return defaults;
  const number = head.number === undefined ? undefined : numberStem(head.number);
  const [stem, lastStem] = [number, defaults.lastNumber].map((each) => each?.replace(/\d+/g, "#"));
  const isEarlier =
    !number || (stem === lastStem && number.localeCompare(defaults.lastNumber!, "en", { numeric: true }) < 0);
  return {
    sender: head.sender.length > 0 ? head.sender : defaults.sender,
    deliveryTerms: String(head.deliveryTerms ?? defaults.deliveryTerms),
    paymentTerms: String(head.paymentTerms ?? defaults.paymentTerms),
    validDays: validDaysOf(head) ?? defaults.validDays,
    tax: typeof head.tax === "number" ? head.tax : defaults.tax,
    currency: head.currency === undefined ? defaults.currency : String(head.currency),
    language: head.language,
    lastNumber: isEarlier ? defaults.lastNumber : number,
  };
}

/**
 * Saves the quote's details as the next one's defaults. A failure gives only a remark, since the quote itself is
 * sound.
 */
export function remember(workbook: Workbook, head: QuoteHead): Promise<string> {
  return optionalStep(
    storedDefaults(workbook).then((defaults) =>
      workbook.saveSetting(SETTING, JSON.stringify(defaultsAfter(head, defaults))),
    ),
    "Its number and your details could not be remembered for the next quote.",
  );
}

/** Counts up the last run of digits that is no year: `Q-009` gives `Q-010`, and `17/2026` gives `18/2026`. */
export function nextNumber(last: string | undefined, year: number): string {
  if (last === undefined) return `${year}-001`;
  const runs = [...last.matchAll(/\d+/g)];
  const isYear = ([digits]: RegExpMatchArray): boolean =>
    runs.length > 1 && [year, year - 1].includes(Number(digits));
  const counter = runs.filter((run) => !isYear(run)).at(-1) ?? runs.at(-1);
  if (!counter) return `${last}-2`;
  const isNewYear = runs.some((run) => run !== counter && Number(run[0]) === year - 1);
  return last.replace(/\d+/g, (digits, index) => {
    if (index !== counter.index) return Number(digits) === year - 1 ? String(year) : digits;
    return String(isNewYear ? 1 : Number(digits) + 1).padStart(digits.length, "0");
  });
}

/** `Q-009-R1`, or the first higher one that no quote has. */
export function revisionNumber(number: string, taken: readonly string[]): string {
  const stem = numberStem(number);
  const counts = [number, ...taken].map(
    (each) => (each.startsWith(`${stem}-R`) && Number(each.slice(stem.length + 2))) || 0,
  );
  return `${stem}-R${Math.max(...counts) + 1}`;
}
