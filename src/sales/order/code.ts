import { lineOf } from "../../makers";
import type { Order, Token } from "../../makers/order";
import { hasEndsRemark, ordersOf } from "./order";

const ENDS_REMARK: Token = ["(ends E)", "ends machined to a drawing; our remark, not the maker's"];

export function codeTokens(order: Order): Token[] {
  return [...ordersOf(order).tokens(order), ...(hasEndsRemark(order) ? [ENDS_REMARK] : [])];
}

export function codeText(order: Order): string {
  return codeTokens(order)
    .map(([text]) => text)
    .join(" ");
}

/** The screw alone, as a price list names it. */
export function screwName(order: Order): string {
  return ordersOf(order).screwName(order);
}

/** The nut alone, as a price list names it. */
export function nutName(order: Order): string {
  return ordersOf(order).nutName(order);
}

/** The part that `orderCode` takes to build this order again. */
export function partName(order: Order): string {
  const { family, scope, nut, nominalMm, letter } = order;
  const part = order.part ?? lineOf(family)!.partOfLetter!(nominalMm, letter!);
  if (scope !== "screw") return part.nut_type === nut ? part.part : nutName(order);
  return ordersOf(order).types ? part.part : screwName(order);
}
