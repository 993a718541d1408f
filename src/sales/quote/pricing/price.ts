import Big from "big.js";
import { BoundedCache, perObject } from "../../../cache";
import { attempt, badInput, noData, orThrow, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { hasEndsRemark, type Order } from "../../order/order";
import { askOrder, MOST_CODES, readOrder } from "../../order/read";
import { MM_PER_M } from "../wording/basis";
import { bestTier, type Demand, noPrice, overlookedRow } from "./choose";
import { type Charge, chargesOf, CUT, kindOfCode, MACHINED_ENDS } from "../list/items";
import { machiningOffers } from "./machining";
import { type CutItem, cutItemOf, itemByTheMetre } from "./metres";
import { decimal, rounded, unrounded } from "../money";
import { codeText, screwName } from "../../order/code";
import type { Offer } from "../list/described-rows";
import { DoubtfulRow } from "../list/doubt";
import { describedItem } from "../list/item-in-words";
import { offerOf, type PriceList } from "../list/price-list";
import { allOffers, isLeftHand } from "./offers";
import type { PriceRow, Tier } from "../list/price-row";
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
  if (kind === "screw" && (row.item.barMm ?? row.item.parts?.lengthMm) === undefined) {
    throw badInput(
      `${place} has the unit piece, but no length. Price a screw by the metre: divide a bar's price by its length, and give the unit m.`,
    );
  }
  return price;
}

/** The name under which a doubtful row would price the charge. A bar keeps its length. */
function meantName({ kind, name }: Charge, row: PriceRow, order: Order): string {
  if (kind !== "screw") return name;
  // A row that names no hand is for both, whichever the line asks for.
  const hand = row.itemWords && !row.itemWords.line.hand ? "RH" : order.hand;
  const screw = screwName({ ...order, hand, lengthMm: undefined, isCut: undefined });
  const lengthMm = row.unit === "piece" && row.itemWords?.line.lengthMm;
  return lengthMm ? `${screw} x ${lengthMm}` : row.unit === "m" ? screw : name;
}

/** Why no row prices the charge. */
function absence(
  charge: Charge,
  offers: readonly Offer[],
  demand: Demand,
  list: PriceList,
  order?: Order,
): Error {
  if (!order || offers.length > 0) return noPrice(charge.name, offers, demand, list);
  const others = list.offers(charge.kind, { ...order, hand: order.hand === "LH" ? "RH" : "LH" });
  const likely = list.described.likeliest(charge.kind, charge.name, order);
  return (
    otherHandOnly(
      list.context.table,
      charge.name,
      others.flatMap(({ rows }) => rows),
    ) ??
    (likely
      ? new DoubtfulRow(likely, meantName(charge, likely, order), false)
      : noPrice(charge.name, offers, demand, list))
  );
}

/** No term where an extra is free unless listed, and is not. `suspects` are the rows that nearly name the charge. */
function termOf(
  charge: Charge,
  offers: readonly Offer[],
  demand: Demand,
  list: PriceList,
  order?: Order,
  suspects: readonly PriceRow[] = [],
): Term[] {
  const tier = bestTier(charge.name, offers, demand);
  // An export has variants side by side, so there a row with further words is another article.
  const winsTies = isPart(charge) && !list.context.isClean;
  const isOtherArticle = (row: PriceRow): boolean => !!tier && list.context.isClean && !!list.numberOf(row);
  const unclear = suspects.some(isOtherArticle) ? suspects.filter((row) => !isOtherArticle(row)) : suspects;
  const suspect = overlookedRow(unclear, tier, demand, winsTies);
  if (suspect)
    throw new DoubtfulRow(suspect, order ? meantName(charge, suspect, order) : charge.name, !!tier);
  const misspelt = tier && overlookedRow(list.nearMisses.ofRow(tier.row), tier, demand, false);
  if (misspelt) throw new DoubtfulRow(misspelt, order ? charge.name : tier.row.words[0]!, true);
  if (tier && order && !list.context.isClean) refuseOtherVariant(list.context, tier.row, order);
  if (tier) return [{ charge, offers, demand, tier, amount: amountOf(charge, tier, demand) }];
  if (offers.length === 0 && charge.isFreeUnlessListed) return [];
  throw absence(charge, offers, demand, list, order);
}

function isPart({ kind }: Charge): boolean {
  return kind === "screw" || kind === "nut";
}

const undescribed = perObject((rows: readonly PriceRow[]) => rows.filter((row) => !row.described));

function machiningTerms(demand: Demand, list: PriceList, order?: Order): Term[] {
  const [offers, suspects] = [
    list.offers(MACHINED_ENDS.kind, order),
    list.nearMisses.ofExtra(MACHINED_ENDS.kind),
  ];
  return (list.context.isClean ? machiningOffers(offers) : [offers]).flatMap((each) =>
    termOf(MACHINED_ENDS, each, demand, list, order, suspects),
  );
}

/**
 * In a list that is given directly, a row in words prices only what the exact names leave open. The exception is a
 * left-hand row, since a row without a hand would else give it the wrong price.
 */
function chargeTerms(charge: Charge, order: Order, demand: Demand, list: PriceList): Term[] {
  const suspects = list.nearMisses.ofCharge(charge, order);
  const byExactNames = (): Term[] =>
    termOf(charge, list.offers(charge.kind, order), demand, list, order, suspects);
  if (charge.kind === MACHINED_ENDS.kind) return machiningTerms(demand, list, order);
  if (!isPart(charge)) return byExactNames();
  const hasLeftRow = (): boolean =>
    !list.offers(charge.kind, order).some(isLeftHand) &&
    list.described.offers(charge.kind, order).some(isLeftHand);
  const exact =
    list.context.isClean || (order.hand === "LH" && hasLeftRow()) ? undefined : attempt(byExactNames);
  if (Array.isArray(exact)) return exact;
  return termOf(charge, allOffers(charge.kind, order, list), demand, list, order, undescribed(suspects));
}

/** The price of an item that is the whole of a line. */
function wholeTerm(code: string, offers: readonly Offer[], pieces: number, list: PriceList): Term[] {
  return termOf({ kind: "whole", name: shown(code), unit: "piece" }, offers, { pieces }, list);
}

/** Screw, nut and extras. A bar by the piece is cut only where the screw is shorter. */
function partTerms(order: Order, pieces: number, list: PriceList): Term[] {
  const termsOf = (charge: Charge): Term[] =>
    chargeTerms(charge, order, { pieces, lengthMm: order.lengthMm }, list);
  const charges = chargesOf(order);
  const parts = charges.filter(isPart).flatMap(termsOf);
  const extras = charges.filter((charge) => !isPart(charge));
  const { barMm } = parts[0]!.tier.row.item;
  const charged = barMm
    ? [...(barMm > order.lengthMm! ? [CUT] : []), ...extras.filter((each) => each !== CUT)]
    : extras;
  return [...parts, ...charged.flatMap(termsOf)];
}

function orderTerms(code: string, order: Order, pieces: number, list: PriceList): Term[] {
  const { scope, lengthMm } = order;
  if (scope !== "nut" && !lengthMm)
    throw badInput(`code ${shown(code)} has no length. ORDER.CODE builds a whole code.`);
  const whole = list.hasWholeCodes ? list.offers(kindOfCode(order)) : [];
  if (bestTier(shown(code), whole, { pieces })) return wholeTerm(code, whole, pieces, list);
  if (hasEndsRemark(order)) {
    // The list may price the maker's own code as a whole, and the machining comes on top of that.
    return [
      ...orderTerms(code, { ...order, ends: undefined }, pieces, list),
      ...machiningTerms({ pieces, lengthMm }, list, order),
    ];
  }
  const terms = attempt(() => partTerms(order, pieces, list));
  const maySet = scope === "complete" && (list.context.isClean || terms instanceof ScrewSheetError);
  const sets = maySet && list.described.hasSets(order) ? list.described.offers(kindOfCode(order), order) : [];
  return bestTier(shown(code), sets, { pieces }) ? wholeTerm(code, sets, pieces, list) : orThrow(terms);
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

/** One metre of a screw or a listed item. Nothing is cut, so nothing else is charged. */
function metreTerms(name: string, metres: number, list: PriceList): Term[] {
  const demand = { pieces: metres, lengthMm: MM_PER_M };
  const terms = isOrderCode(name)
    ? askOrder(name, (order) => chargeTerms({ kind: "screw", name, unit: "m" }, order, demand, list))
    : termOf({ kind: "whole", name: shown(name), unit: "m" }, listedOffers(name, list), demand, list);
  if (terms.every(({ tier }) => tier.row.termsOf(tier.column).unit === "m")) return terms;
  throw badInput(`${list.name} has ${name} by the piece, and not by the metre. Give the number of pieces.`);
}

/** A piece of a listed item by the metre or of a listed bar, with its cut and its machining. */
function cutItemTerms({ item, lengthMm, isMachined }: CutItem, pieces: number, list: PriceList): Term[] {
  const demand = { pieces, lengthMm };
  const terms = termOf(
    { kind: "whole", name: shown(item), unit: "m" },
    listedOffers(item, list),
    demand,
    list,
  );
  const { row, column } = terms[0]!.tier;
  const barMm = row.termsOf(column).unit === "m" ? Infinity : row.barMm;
  if (!barMm)
    throw badInput(`${list.name} has ${item} by the piece, and not by the metre. Leave out the length.`);
  if (barMm < lengthMm)
    throw badInput(`${item} is a bar of ${barMm} mm, which is too short for ${lengthMm} mm.`);
  const bySize = [barMm > lengthMm && CUT, isMachined && MACHINED_ENDS].find(
    (charge) => charge && list.offers(charge.kind).some(({ rows }) => rows[0]!.item.parts),
  );
  if (bySize)
    throw noData(
      `${list.name} prices ${bySize.name} by the screw, and ${item} is no order code. Give its price.`,
    );
  return [
    ...terms,
    ...(barMm > lengthMm ? termOf(CUT, list.offers(CUT.kind), demand, list) : []),
    ...(isMachined ? machiningTerms(demand, list) : []),
  ];
}

/** The order code of a trapezoidal screw that is given with its length and no more, such as `Tr20x4 L=500`. */
function codeOfThread(text: string): string | undefined {
  const { parts, barMm } = describedItem(text, {}) ?? {};
  return parts?.family === "trap" && barMm
    ? codeText({ hand: "RH", ...parts, family: "trap", scope: "screw", lengthMm: barMm })
    : undefined;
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
  const inMetres = itemByTheMetre(code);
  if (inMetres) return answer(metreTerms(inMetres, pieces, list));
  const cutItem = cutItemOf(code);
  if (cutItem) return answer(cutItemTerms(cutItem, pieces, list));
  const orderCode = isOrderCode(code) ? code : codeOfThread(code);
  if (!orderCode) {
    throw noData(
      `${shown(code)} is not an order code, such as SGS 18/100 SFM RH 350 G9 O G, and ${list.name} has no such item. Add a row for it.`,
    );
  }
  return askOrder(orderCode, (order) => answer(orderTerms(code, order, pieces, list)));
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
