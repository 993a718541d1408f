import Big from "big.js";
import { BoundedCache } from "../../cache";
import { badInput, noData } from "../../errors";
import { shown } from "../../format";
import type { Order } from "../order/order";
import { askOrder, MOST_CODES } from "../order/read";
import { type Charge, chargesOf, kindOfCode, kindOfName } from "./items";
import { decimal, rounded } from "./money";
import type { Offer, PriceList, PriceRow } from "./price-list";

const FREE = new Big(0);

/** The most specific row, then the highest break, among the rows whose break the quantity reaches. */
function winningRow(name: string, offers: readonly Offer[], quantity: number): PriceRow {
  const byRank = (a: Offer, b: Offer): number =>
    b.specificity - a.specificity || b.row.minimum - a.row.minimum;
  const [best, ...others] = offers.filter(({ row }) => row.minimum <= quantity).sort(byRank);
  if (!best) {
    const least = offers.reduce((lowest, { row }) => Math.min(lowest, row.minimum), Infinity);
    const below = offers.length > 0 ? ` below ${least} pieces, and the line has ${quantity}` : "";
    throw noData(`price_list has no price for ${name}${below}. Add a row for it.`);
  }
  const terms = ({ row }: Offer): string => `${row.terms.price} ${row.terms.unit}`;
  const rival = others.find((other) => byRank(best, other) === 0 && terms(other) !== terms(best));
  if (rival) {
    throw badInput(
      `price_list has two prices for ${name}, in rows ${best.row.number} and ${rival.row.number}. Keep one.`,
    );
  }
  return best.row;
}

function amountOf(
  charge: Charge,
  offers: readonly Offer[],
  quantity: number,
  lengthMm: number | undefined,
): Big {
  if (offers.length === 0 && charge.isFreeUnlessListed) return FREE;
  const row = winningRow(charge.name, offers, quantity);
  const { price, unit } = row.terms;
  const place = `${charge.name} in row ${row.number} of price_list`;
  if (!price) throw noData(`${place} has no price. Fill it in.`);
  if (price.eq(0) && (charge.kind === "screw" || charge.kind === "nut")) {
    throw noData(`${place} has a price of 0. Some Excel versions pass a blank cell as 0. Fill it in.`);
  }
  if (unit === "m") {
    if (charge.kind === "nut" || lengthMm === undefined)
      throw badInput(`${place} has the unit m, but it is sold by the piece.`);
    return price.times(decimal(lengthMm)).div(1000);
  }
  if (charge.kind === "screw" && row.item.parts?.lengthMm === undefined) {
    throw badInput(
      `${place} has the unit piece, but no length. Price a screw by the metre, with the unit m.`,
    );
  }
  return price;
}

/** The price of an item that is the whole of a line. */
function wholePrice(code: string, offers: readonly Offer[], quantity: number): Big {
  return amountOf({ kind: "whole", name: shown(code), unit: "piece" }, offers, quantity, undefined);
}

function orderPrice(code: string, order: Order, quantity: number, list: PriceList): Big {
  const { scope, lengthMm } = order;
  if (scope !== "nut" && !lengthMm)
    throw badInput(`code ${shown(code)} has no length. ORDER.CODE builds a whole code.`);
  const whole = list.offers(kindOfCode(order));
  if (whole.some(({ row }) => row.minimum <= quantity)) return wholePrice(code, whole, quantity);
  return chargesOf(order)
    .map((charge) => amountOf(charge, list.offers(charge.kind, order), quantity, lengthMm))
    .reduce((sum, amount) => sum.plus(amount));
}

/** Whether the list has an item of this name that is no screw part, such as freight. */
export function isNamedItem(code: string, list: PriceList): boolean {
  return list.offers(kindOfName(code)).length > 0;
}

const pricesByList = new WeakMap<PriceList, BoundedCache<string, number>>();

/** Screw + nut + extras for one piece, rounded half up to 0.01. */
export function unitPrice(code: string, quantity: number, list: PriceList): number {
  if (!pricesByList.has(list)) pricesByList.set(list, new BoundedCache(MOST_CODES));
  return pricesByList.get(list)!.get(`${quantity} ${code}`, () => {
    if (isNamedItem(code, list))
      return rounded(wholePrice(code, list.offers(kindOfName(code)), quantity)).toNumber();
    return askOrder(code, (order) => rounded(orderPrice(code, order, quantity, list)).toNumber());
  });
}
