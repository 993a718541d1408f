import { BoundedCache } from "../../../cache";
import { partsOfFamily } from "../../../catalog/catalog";
import { shaftFamilyOf } from "../../../makers";
import { hasStockShafts, type Order } from "../../order/order";

const lengthsBySize = new BoundedCache<string, number[]>(1000);

/** The lengths in which the order's shaft is sold by the piece, shortest first. */
export function stockLengths({ family, nominalMm, leadMm }: Order): number[] {
  const shafts = shaftFamilyOf(family);
  if (!shafts) return [];
  return lengthsBySize.get(`${shafts} ${nominalMm} ${leadMm}`, () =>
    partsOfFamily(shafts)
      .filter((shaft) => shaft.nominal_mm === nominalMm && shaft.lead_mm === leadMm)
      .map((shaft) => shaft.length_mm!)
      .sort((a, b) => a - b),
  );
}

/** The length of the shortest stock shaft that covers the order's. */
export function stockLengthOf(order: Order): number | undefined {
  return stockLengths(order).find((length) => length >= order.lengthMm!);
}

/** Every screw is cut, but for a stock shaft in its own length. */
export function isCut(order: Order): boolean {
  return (
    order.scope !== "nut" && (!hasStockShafts(order) || (stockLengthOf(order) ?? 0) > (order.lengthMm ?? 0))
  );
}
