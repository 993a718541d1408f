import { listedOffers, type PriceList } from "../../../core";
import { ordersIn } from "../../order/orders";

/** The lengths of the bars that the list has of a screw or an item, shortest first. */
export function barsOf(code: string, list: PriceList): number[] {
  const [order] = ordersIn(code);
  const offers = order ? list.described.offers("screw", order) : listedOffers(code, list);
  const lengths = offers.flatMap(({ rows }) => rows[0]!.item.barMm ?? rows[0]!.barMm ?? []);
  return [...new Set(lengths)].sort((a, b) => a - b);
}
