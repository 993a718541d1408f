import { cutItemOf, inLanguage, itemByTheMetre, type Language } from "../../../src/core";
import { translatedCode, translatedExtra } from "../../../src/sales/order/code-words";
import { ordersIn } from "../../../src/sales/order/orders";
import type { Notation } from "./notation";
import type { OfferLine } from "./quote";
import { AS_INQUIRED } from "./wording";

/** What the customer reads of an item. */
export interface LineTitle {
  readonly title: string;
  /** The paragraphs under the title. */
  readonly details: readonly string[];
}

/** A description up to this long that holds the order code stands in its place. */
const SHORT_TEXT = 40;

/** With three decimals, a length may be the user's own `1.250 mm`, and is left alone. */
function withLengths(text: string, { decimal }: Notation): string {
  return text.replace(/( \d+)\.(\d{1,2} mm)/g, `$1${decimal}$2`);
}

/** A list may name its items in our English words, too. */
function translatedName(name: string, language: Language): string {
  return ordersIn(name).length > 0 ? translatedCode(name, language) : translatedExtra(name, language);
}

/** An order code is its line's title. Any other item goes by its text, and never by its article number. */
export function lineTitle(line: OfferLine, language: Language, notation: Notation): LineTitle {
  const [code = "", description = "", article = ""] = [line.code, line.description, line.article].map(
    (cell) => cell?.toString().trim(),
  );
  const wishLabel = inLanguage(AS_INQUIRED, language);
  const [described = "", ...wishes] = description.split(`. ${wishLabel} `);
  const wished = wishes.map((wish) => `${wishLabel} ${wish}`);
  const name = translatedName(code, language);
  if (described === "" || described === code) return { title: name, details: wished };
  if (code === line.listText) return { title: name, details: [described, ...wished] };
  const isNamed = described.toLowerCase().includes(code.toLowerCase());
  // The description says what these marks do.
  const isOurMark = (itemByTheMetre(code) ?? cutItemOf(code)) !== undefined;
  if (line.listText !== undefined || code === article || ordersIn(code).length === 0)
    return {
      title: translatedName(described, language),
      details: [...(isNamed || code === article || name !== code || isOurMark ? [] : [code]), ...wished],
    };
  return isNamed && described.length <= SHORT_TEXT
    ? { title: described, details: wished }
    : { title: name, details: [withLengths(described, notation), ...wished] };
}
