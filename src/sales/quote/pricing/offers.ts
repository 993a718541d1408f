import type { Order } from "../../order/order";
import type { Offer } from "../list/described-rows";
import { offerOf, type PriceList } from "../list/price-list";

const withoutDescribed = offerOf((row) => !row.described);

export function isLeftHand({ rows }: Offer): boolean {
  const { hand, parts } = rows[0]!.item;
  return (hand ?? parts?.hand) === "LH";
}

function barMmOf({ rows }: Offer): number | undefined {
  return rows[0]!.item.barMm;
}

/** A bar of the very length comes first, then the price by the metre, then the shortest bar that is long enough. */
function screwOffers(all: readonly Offer[], lengthMm: number): Offer[] {
  const offers = all.some(isLeftHand) ? all.filter(isLeftHand) : all;
  const others = offers.filter((offer) => barMmOf(offer) === undefined);
  const shortest = Math.min(...offers.map((offer) => barMmOf(offer) ?? 0).filter((mm) => mm >= lengthMm));
  const hasPrice = others.some(({ rows }) => rows[0]!.unit === "m" || rows[0]!.item.parts?.lengthMm);
  return shortest === Infinity || (hasPrice && shortest > lengthMm)
    ? others
    : offers.filter((offer) => barMmOf(offer) === shortest);
}

/** The rows that price the screw, the nut or an extra of an order, whether they name it exactly or in words. */
export function allOffers(kind: string, order: Order, list: PriceList): Offer[] {
  const exact = list.offers(kind, order);
  if (kind !== "screw" && kind !== "nut") return exact;
  const described = list.described.offers(kind, order);
  if (kind === "nut") return [...exact, ...described];
  const kept = exact.flatMap(({ rows, specificity }) =>
    withoutDescribed(rows).map((offer) => ({ ...offer, specificity })),
  );
  return described.length > 0 ? screwOffers([...kept, ...described], order.lengthMm ?? Infinity) : kept;
}
