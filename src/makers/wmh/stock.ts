import { noData } from "../../errors";
import type { Order } from "../order";
import type { Part } from "../part";
import { wmhShaftParts } from "./parts";

/** WMH's stock shafts of the order's size, shortest first. */
export function stockShafts({ nominalMm, leadMm }: Order): Part[] {
  return wmhShaftParts().filter((shaft) => shaft.nominal_mm === nominalMm && shaft.lead_mm === leadMm);
}

export function shortestStockShaft(order: Order, lengthMm: number): Part {
  const shafts = stockShafts(order);
  const covering = shafts.find((shaft) => shaft.length_mm! >= lengthMm);
  if (covering) return covering;
  const longest = shafts.at(-1);
  throw noData(
    longest
      ? `No stock shaft covers a length of ${lengthMm} mm: the longest is ${longest.part}.`
      : `WMH lists no ${order.nominalMm}x${order.leadMm} shaft, so this nut can only be ordered alone.`,
  );
}
