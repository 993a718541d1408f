import type { Part } from "../../src/catalog/part";
import { attempt, orThrow, ScrewSheetError } from "../../src/errors";
import { checkOrder, checkText } from "../../src/sales/order/check";
import { namesScrewAndNut, type Order } from "../../src/sales/order/order";
import { readOrder, variantsOf } from "../../src/sales/order/read";

/** The orders that a text fits, or none where it is no order code. */
export function ordersIn(code: string): Order[] {
  const orders = attempt(() => variantsOf(code, readOrder(code)));
  return orders instanceof ScrewSheetError ? [] : orders;
}

/** Why a code cannot be quoted: it is no order code, or its maker does not offer it. */
export function orderProblem(code: string | ScrewSheetError): string | undefined {
  const check = attempt(() => checkOrder(orThrow(code)));
  if (check instanceof ScrewSheetError) return check.message;
  return check.verdict === "Not offered" ? checkText(check) : undefined;
}

export function isNotOffered(problem: string | undefined): boolean {
  return problem?.startsWith("Not offered") ?? false;
}

/** A catalog part as its screw and nut. Stock shafts then go by the metre, since no length is chosen. */
export function ordersOfPart(part: Part): Order[] {
  return ordersIn(part.part).flatMap((order) => {
    const hasNut = namesScrewAndNut(order) || order.scope === "nut";
    return hasNut ? variantsOf(part.part, { ...order, scope: "complete" }) : [order];
  });
}
