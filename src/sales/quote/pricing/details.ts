import Big from "big.js";
import type { Value } from "../../../cells";
import { badInput } from "../../../errors";
import { numberIn, wordsOf } from "../../../input/table";
import { PRICE_WORDS } from "../../../text/price-wording";
import { MM_PER_M } from "../wording/basis";
import { bestTier } from "./choose";
import { keyOfName, MACHINED_ENDS, type PriceUnit } from "../list/items";
import { cutItemOf, itemByTheMetre, pieceText } from "./metres";
import { COSTS } from "./quantity-breaks";
import { unrounded } from "../money";
import { amountOf, askTerms, listedOffers, summed, type Term, unitPrice } from "./price";
import { offerOf, type PriceList } from "../list/price-list";

export const LINE_FIELDS = ["price", "cost", "number", "delivery", "description", "currency"] as const;
type LineField = (typeof LINE_FIELDS)[number];

/** One term of a unit price. The last may be the rounding, which has no row. */
export interface PriceStep {
  readonly item: string;
  readonly row: number | "";
  /** In one piece of the line: 0.35 for 350 mm of a screw by the metre. */
  readonly quantity: number | "";
  readonly unit: PriceUnit | "";
  readonly price: number | "";
  readonly amount: number;
}

export const STEP_COLUMNS = ["item", "row", "quantity", "unit", "price", "amount"] as const;

const DAYS: readonly (readonly [RegExp, number])[] = [
  [new RegExp(`\\d ?${PRICE_WORDS.pattern("weeks")}`), 7],
  [new RegExp(`\\d ?${PRICE_WORDS.pattern("months")}`), 30],
];
const IN_STOCK = PRICE_WORDS.within("inStock");

/** The rows that a unit price adds up from. */
export function explainPrice(code: string, quantity: number, list: PriceList): PriceStep[] {
  return askTerms(code, quantity, list, (terms) => {
    const steps = terms.map(({ tier: { row, column }, demand, amount }): PriceStep => {
      const { unit, price } = row.termsOf(column);
      const count = unit === "m" ? demand.lengthMm! / MM_PER_M : 1;
      return {
        item: row.name,
        row: row.number,
        quantity: count,
        unit,
        price: price!.toNumber(),
        amount: amount.toNumber(),
      };
    });
    const rest = terms.reduce((left, { amount }) => left.minus(amount), summed(terms));
    const rounding = {
      item: "rounding",
      row: "",
      quantity: "",
      unit: "",
      price: "",
      amount: rest.toNumber(),
    } as const;
    return unrounded(rest).eq(0) ? steps : [...steps, rounding];
  });
}

/** `""` unless every term that is charged has a purchase price. */
function costOf(terms: readonly Term[], list: PriceList): Value {
  const foreign = list.costCurrencies.find(
    (currency) => currency !== (list.currency ?? list.costCurrencies[0]),
  );
  if (foreign)
    throw badInput(
      `${list.name} has purchase prices in ${foreign}, and others in another currency. Convert them in the list.`,
    );
  const costs = terms.map((term) => {
    const tier = bestTier(term.charge.name, term.offers, term.demand, COSTS);
    const isGiven = tier?.row.termsOf(tier.column).price !== undefined;
    return isGiven
      ? { ...term, amount: amountOf(term.charge, tier, term.demand) }
      : term.amount.eq(0) && { ...term, amount: new Big(0) };
  });
  return list.hasCosts && costs.every((cost) => cost !== false) ? summed(costs).toNumber() : "";
}

/** For ranking only. A time that we cannot read, such as `on request`, counts as the longest. */
function daysOf(text: string): number {
  const words = wordsOf(text);
  const longest = numberIn(words.match(/\d+(?:[.,]\d+)?/g)?.at(-1));
  if (longest === undefined) return IN_STOCK.test(words) ? 0 : Infinity;
  return longest * (DAYS.find(([pattern]) => pattern.test(words))?.[1] ?? 1);
}

const withDelivery = offerOf((row) => row.delivery !== null);

function deliveryOf(terms: readonly Term[], list: PriceList): string {
  const heading = list.context.table.header.columns.delivery;
  const times = terms.flatMap(({ tier, offers }) => {
    const rows = offers.flatMap((offer) => withDelivery(offer.rows)).map((offer) => offer.rows[0]!);
    const cell = tier.row.delivery ?? rows.find(({ key }) => key === tier.row.key)?.delivery ?? null;
    return cell === null
      ? []
      : typeof cell === "number"
        ? `${cell} ${heading!.unit}`.trim()
        : String(cell).trim();
  });
  return times.reduce(
    (longest, time) => (longest === "" || daysOf(time) > daysOf(longest) ? time : longest),
    "",
  );
}

function machiningWords(terms: readonly Term[]): string[] {
  return terms.filter(({ charge }) => charge === MACHINED_ENDS).map(({ tier }) => tier.row.words.at(-1)!);
}

/** The list's own words for an item that is no order code. */
function descriptionOf(code: string, list: PriceList): string {
  const [listed] = listedOffers(code, list);
  const cut = !listed && cutItemOf(code);
  if (cut) {
    const machining = cut.isMachined ? askTerms(code, 1, list, machiningWords) : [];
    return [pieceText(descriptionOf(cut.item, list) || cut.item, cut.lengthMm), ...machining].join(", ");
  }
  if (!listed)
    return itemByTheMetre(code) ? askTerms(code, 1, list, ([term]) => term!.tier.row.words.at(-1)!) : "";
  const words = listed.rows[0]!.words.at(-1)!;
  return keyOfName(words) === keyOfName(code) ? code : words;
}

/** What the list says of one piece of a line, or `""` where it says nothing. */
export function lineDetail(code: string, quantity: number, list: PriceList, field: LineField): Value {
  if (field === "price") return unitPrice(code, quantity, list);
  if (field === "currency") return list.currency ?? "";
  if (field === "description") return descriptionOf(code, list);
  return askTerms(code, quantity, list, (terms) => {
    if (field === "cost") return costOf(terms, list);
    if (field === "delivery") return deliveryOf(terms, list);
    const goods = terms.filter(({ charge }) => ["screw", "nut", "whole"].includes(charge.kind));
    return goods
      .map(({ tier }) => list.numberOf(tier.row))
      .filter(Boolean)
      .join(" + ");
  });
}
