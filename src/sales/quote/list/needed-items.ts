import {
  allOffers,
  type Charge,
  chargesOf,
  hasEndsRemark,
  kindOfCode,
  type Order,
  type PriceList,
  STANDARD_CLASS,
} from "../../../core";

/** What a new list needs for these orders, or what `list` lacks for them. Only the standard class goes without a row. */
export function neededItems(orders: readonly Order[], list?: PriceList): Charge[] {
  const items = new Map<string, Charge>();
  for (const order of orders) {
    if (list?.offers(kindOfCode(order)).length || list?.described.offers(kindOfCode(order), order).length)
      continue;
    const lacksOnlyEnds =
      hasEndsRemark(order) && list?.offers(kindOfCode({ ...order, ends: undefined })).length;
    for (const charge of chargesOf(order)) {
      if (lacksOnlyEnds && charge.kind !== "machining") continue;
      if (charge.kind !== STANDARD_CLASS && !(list && allOffers(charge.kind, order, list).length))
        items.set(charge.name, charge);
    }
  }
  const isExtra = ({ kind }: Charge): number => Number(kind !== "screw" && kind !== "nut");
  return [...items.values()].sort((a, b) => isExtra(a) - isExtra(b));
}
