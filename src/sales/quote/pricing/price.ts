import Big from "big.js";
import { BoundedCache, perObject } from "../../../cache";
import { attempt, badInput, noData, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { hasEndsRemark, type Order } from "../../order/order";
import { askOrder, MOST_CODES, readOrder } from "../../order/read";
import { MM_PER_M } from "../wording/basis";
import { bestTier, type Demand, noPrice, overlookedRow } from "./choose";
import { type Charge, chargesOf, kindOfCode } from "../list/items";
import { decimal, rounded, unrounded } from "../money";
import { type Offer, offerOf, type PriceList } from "../list/price-list";
import type { Tier } from "../list/price-row";
import { refuseOtherVariant } from "../list/row-conditions";
import { otherHandOnly } from "../list/row-hand";

/** In big.js multiplying is far quicker than dividing. */
const M_PER_MM = new Big(1).div(MM_PER_M);

/** One row of the list, as it goes into a unit price. */
export interface Term {
  readonly charge: Charge;
  readonly offers: readonly Offer[];
  readonly demand: Demand;
  readonly tier: Tier;
  readonly amount: Big;
}

/** A tier's price for one piece of the line. */
export function amountOf({ kind, name }: Charge, { row, column }: Tier, { pieces, lengthMm }: Demand): Big {
  const { price, unit, isFlat } = row.termsOf(column);
  const place = `${name} in ${row.row.place}`;
  if (!price) throw noData(`${place} has no price. Fill it in.`, { reason: "blank price" });
  if (price.eq(0) && (kind === "screw" || kind === "nut")) {
    throw noData(`${place} has a price of 0. Some Excel versions pass a blank cell as 0. Fill it in.`, {
      reason: "blank price",
    });
  }
  if (isFlat && kind !== "whole" && pieces > 1 && price.gt(0)) {
    throw badInput(
      `${place} is a lump sum, which may be meant for each piece or for the line. If it is for each piece, give it the unit piece. If not, quote it as a line of its own.`,
    );
  }
  if (unit === "m") {
    if (kind === "nut" || lengthMm === undefined)
      throw badInput(`${place} has the unit m, but the line counts it by the piece.`);
    return price.times(decimal(lengthMm)).times(M_PER_MM);
  }
  if (kind === "screw" && row.item.parts?.lengthMm === undefined) {
    throw badInput(
      `${place} has the unit piece, but no length. Price a screw by the metre: divide a bar's price by its length, and give the unit m.`,
    );
  }
  return price;
}

/** No term where an extra is free unless listed, and is not. */
function termOf(
  charge: Charge,
  offers: readonly Offer[],
  demand: Demand,
  list: PriceList,
  order?: Order,
): Term[] {
  const tier = bestTier(charge.name, offers, demand);
  const isPart = charge.kind === "screw" || charge.kind === "nut";
  const suspect =
    (order && overlookedRow(list.nearMisses.ofCharge(charge, order), tier, demand, isPart)) ??
    (tier && overlookedRow(list.nearMisses.ofRow(tier.row), tier, demand, false));
  if (suspect) {
    const message = `${suspect.row.place} has the item ${shown(suspect.words[0]!)}, which may be meant for ${charge.name}. Name it so,`;
    throw tier
      ? badInput(`${message} or plainly otherwise.`)
      : noData(`${message} or add a row for ${charge.name}.`);
  }
  if (tier && order) refuseOtherVariant(list.context, tier.row, order);
  if (tier) return [{ charge, offers, demand, tier, amount: amountOf(charge, tier, demand) }];
  if (offers.length === 0 && charge.isFreeUnlessListed) return [];
  const others =
    order && offers.length === 0
      ? list.offers(charge.kind, { ...order, hand: order.hand === "LH" ? "RH" : "LH" })
      : [];
  const rows = others.flatMap((offer) => offer.rows);
  throw otherHandOnly(list.context.table, charge.name, rows) ?? noPrice(charge.name, offers, demand);
}

/** The price of an item that is the whole of a line. */
function wholeTerm(code: string, offers: readonly Offer[], pieces: number, list: PriceList): Term[] {
  return termOf({ kind: "whole", name: shown(code), unit: "piece" }, offers, { pieces }, list);
}

function orderTerms(code: string, order: Order, pieces: number, list: PriceList): Term[] {
  const { scope, lengthMm } = order;
  if (scope !== "nut" && !lengthMm)
    throw badInput(`code ${shown(code)} has no length. ORDER.CODE builds a whole code.`);
  const whole = list.hasWholeCodes ? list.offers(kindOfCode(order)) : [];
  if (bestTier(shown(code), whole, { pieces })) return wholeTerm(code, whole, pieces, list);
  const termsOf = (charge: Charge): Term[] =>
    termOf(charge, list.offers(charge.kind, order), { pieces, lengthMm }, list, order);
  if (!hasEndsRemark(order)) return chargesOf(order).flatMap(termsOf);
  // The list may price the maker's own code as a whole, and the machining comes on top of that.
  const machining = chargesOf(order).filter(({ kind }) => kind === "machining");
  return [...orderTerms(code, { ...order, ends: undefined }, pieces, list), ...machining.flatMap(termsOf)];
}

/** The maker need not offer it. Offered codes are tried first, because they are cached. */
export function isOrderCode(code: string): boolean {
  return (
    attempt(() => askOrder(code, () => true)) === true ||
    !(attempt(() => readOrder(code)) instanceof ScrewSheetError)
  );
}

const byThePiece = offerOf((row) => row.unit === "piece");

/**
 * The rows of an item that a line names as it stands, or by its article number. A set by the piece may go by the
 * name of a screw without a length.
 */
export function listedOffers(code: string, list: PriceList): Offer[] {
  const named = list.offersByName(code);
  if (named.length > 0) return named;
  const isWhole = attempt(() => askOrder(code, ({ scope, lengthMm }) => scope === "nut" || !!lengthMm));
  if (isWhole === true) return [];
  const offers = list.offersByAnyName(code);
  return offers.length > 0 && isOrderCode(code) ? offers.flatMap(({ rows }) => byThePiece(rows)) : offers;
}

export function isListed(code: string, list: PriceList): boolean {
  return listedOffers(code, list).length > 0;
}

/** The answer from the terms of a line's price, where all the parts that its code fits agree on it. */
export function askTerms<Answer>(
  code: string,
  pieces: number,
  list: PriceList,
  answer: (terms: Term[]) => Answer,
): Answer {
  const listed = listedOffers(code, list);
  if (listed.length > 0) return answer(wholeTerm(code, listed, pieces, list));
  if (!isOrderCode(code)) {
    throw noData(
      `${shown(code)} is not an order code, such as SGS 18/100 SFM RH 350 G9 O G, and price_list has no such item. Add a row for it.`,
    );
  }
  return askOrder(code, (order) => answer(orderTerms(code, order, pieces, list)));
}

/** An item by the piece keeps its decimals. Any other sum is rounded half up to 0.01. */
export function summed(terms: readonly Term[]): Big {
  const sum = terms.reduce((total, { amount }) => total.plus(amount), new Big(0));
  const isOneItem = terms.length === 1 && terms[0]!.demand.lengthMm === undefined;
  return isOneItem ? unrounded(sum) : rounded(sum);
}

const pricesOf = perObject<PriceList, BoundedCache<string, number>>(() => new BoundedCache(MOST_CODES));

/** Screw + nut + extras for one piece. */
export function unitPrice(code: string, quantity: number, list: PriceList): number {
  return pricesOf(list).get(`${quantity} ${code}`, () =>
    askTerms(code, quantity, list, (terms) => summed(terms).toNumber()),
  );
}
