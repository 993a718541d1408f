import { BoundedCache } from "../../../src/cache";
import { askTerms, chargesOf, type PriceList } from "../../../src/core";
import { attempt } from "../../../src/errors";
import { capitalized, listed, shown, words } from "../../../src/format";
import { pricedText } from "../../../src/sales/inquiry/parts/unpriced-wishes";
import { meaningOf } from "../../../src/sales/inquiry/read-meaning";
import { ordersIn } from "../../../src/sales/order/orders";
import { normalize } from "../../../src/text/normalize";
import { linesText, type StoredLine } from "../stored/lines";
import { type StoredPrices, usableList } from "../stored/prices";
import type { StoredQuote } from "../stored/quotes";
import {
  includedIn,
  NUT,
  significantWords,
  UNLISTED_EXTRAS,
  workIn,
} from "../../../src/sales/inquiry/words/work";

/** What a line promises beyond its price. */
export interface UnpricedWork {
  readonly line: StoredLine;
  /** Such as `a keyway`. Words that we do not know stand in quotes. */
  readonly nouns: readonly string[];
  /** What a confirmation holds for: this customer, quantity, item and work. */
  readonly key: string;
  readonly isConfirmedFree: boolean;
}

function textOf(cell: StoredLine["shown"]["code"]): string {
  return cell === undefined || cell instanceof Error ? "" : String(cell);
}

/** Of a customer's wishes, the words that name no part of the screw. */
function unreadWords(wishes: string): string {
  return normalize(meaningOf(wishes, undefined).proposal?.unread.join(" ") ?? wishes);
}

// The quote is read again at every move of the selection.
const beyondByText = new BoundedCache<string, string[]>(1000);

/** An unknown word counts too, where the customer asked for it or the description says that it is included. */
function describedBeyondPrice(line: StoredLine, list: PriceList | undefined): string[] {
  const { code, description, listDescription, wishes } = line.shown;
  const priced = `${pricedText(textOf(code), list)}; ${textOf(listDescription)}`;
  return beyondByText.get([priced, description, wishes].map(textOf).join("\n"), () => {
    const [said, covered] = [workIn(textOf(description)), workIn(priced).nouns];
    const isWished = wishes !== undefined && textOf(description).includes(textOf(wishes));
    const unknown = significantWords(
      words(includedIn(said.rest), isWished && unreadWords(textOf(wishes))),
    ).filter((word) => significantWords(said.rest).includes(word) && !normalize(priced).includes(word));
    const asWritten = (textOf(description).match(/[\p{L}\d]+/gu) ?? []).filter((word) =>
      unknown.includes(normalize(word)),
    );
    const isWithNut = ordersIn(textOf(code))[0]?.scope !== "screw";
    return [
      ...said.nouns.filter((noun) => !covered.includes(noun) && !(noun === NUT && isWithNut)),
      ...(asWritten.length > 0 ? [shown([...new Set(asWritten)].join(" "))] : []),
    ];
  });
}

/** The extras of the order code that the price leaves out, since the list has no row for them. */
function unlistedExtras({ shown: { code, quantity } }: StoredLine, list: PriceList | undefined): string[] {
  const [order] = ordersIn(textOf(code));
  const extras = order ? chargesOf(order).filter(({ kind }) => kind in UNLISTED_EXTRAS) : [];
  if (!list || extras.length === 0) return [];
  const charged = attempt(() =>
    askTerms(textOf(code), Number(quantity) || 1, list, (terms) => terms.map(({ charge }) => charge.kind)),
  );
  if (charged instanceof Error || charged.includes("whole")) return [];
  return extras.filter(({ kind }) => !charged.includes(kind)).map(({ kind }) => UNLISTED_EXTRAS[kind]!);
}

/** A remark's work has a price where it is an item of its own, or where every screw's line names it. */
function remarkedBeyondPrice(remark: StoredLine, lines: readonly StoredLine[]): string[] {
  const { nouns } = workIn(textOf(remark.entered.description));
  if (nouns.length === 0) return [];
  const items = lines
    .filter(({ isItem }) => isItem)
    .map(({ shown: { code, description } }) => ({
      isScrew: ordersIn(textOf(code)).some(({ scope }) => scope !== "nut"),
      named: workIn(`${textOf(description)}; ${textOf(code)}`).nouns,
    }));
  const screws = items.filter(({ isScrew }) => isScrew);
  return nouns.filter(
    (noun) =>
      noun !== NUT &&
      !items.some(({ isScrew, named }) => !isScrew && named.includes(noun)) &&
      !(screws.length > 0 && screws.every(({ named }) => named.includes(noun))),
  );
}

/** A price or an amount that the user typed is for the whole line as it is described. */
function beyondPrice(line: StoredLine, { lines }: StoredQuote, list: PriceList | undefined): string[] {
  if (!line.isItem) return remarkedBeyondPrice(line, lines);
  if (line.priceSource === "own" || line.entered.amount !== undefined) return [];
  return [...new Set([...describedBeyondPrice(line, list), ...unlistedExtras(line, list)])];
}

/** The lines that promise work or goods for which the quote charges nothing. */
export function unpricedWork(quote: StoredQuote, prices: StoredPrices | undefined): UnpricedWork[] {
  return quote.lines.flatMap((line) => {
    const nouns = beyondPrice(line, quote, usableList(prices));
    if (nouns.length === 0) return [];
    const { quantity, code, wishes } = line.shown;
    const item = [quantity, code, line.entered.description ?? wishes].map(textOf);
    const key = JSON.stringify([quote.head.customer[0] ?? "", ...item, ...nouns]);
    return { line, nouns, key, isConfirmedFree: quote.confirmedFree.includes(key) };
  });
}

export function promiseText({ line, nouns }: UnpricedWork): string {
  return `${capitalized(linesText([line]))} promises ${listed(nouns, "and")} without a price.`;
}
