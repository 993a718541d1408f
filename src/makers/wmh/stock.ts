import { noData } from "../../errors";
import { capitalized } from "../../format";
import type { Order } from "../order";
import type { Part } from "../part";
import { wmhShaftParts } from "./parts";

/** WMH's stock shafts of the order's size, shortest first. */
export function stockShafts({ nominalMm, leadMm }: Order): Part[] {
  return wmhShaftParts().filter((shaft) => shaft.nominal_mm === nominalMm && shaft.lead_mm === leadMm);
}

/** The shortest stock shaft that is at least this long. */
export function coveringShaft(order: Order, lengthMm: number): Part | undefined {
  return stockShafts(order).find((shaft) => shaft.length_mm! >= lengthMm);
}

/** Why there is no covering shaft, as a clause. */
export function whyNoShaft(order: Order, lengthMm: number): string {
  const longest = stockShafts(order).at(-1);
  return longest
    ? `no stock shaft covers a length of ${lengthMm} mm: the longest is ${longest.part}`
    : `WMH lists no ${order.nominalMm}x${order.leadMm} shaft, so this nut can only be ordered alone`;
}

export function requireCoveringShaft(order: Order, lengthMm: number): Part {
  const shaft = coveringShaft(order, lengthMm);
  if (shaft) return shaft;
  throw noData(`${capitalized(whyNoShaft(order, lengthMm))}.`);
}
