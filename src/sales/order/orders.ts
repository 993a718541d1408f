import {
  checkOrder,
  checkText,
  namesScrewAndNut,
  type Order,
  type Part,
  readOrder,
  variantsOf,
} from "../../core";
import { attempt, orThrow, ScrewSheetError } from "../../errors";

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

/** Why its maker does not offer a code. `undefined` where it does, and where the text is no order code. */
export function whyNotOffered(code: string | ScrewSheetError): string | undefined {
  const check = attempt(() => checkOrder(orThrow(code)));
  return check instanceof ScrewSheetError || check.verdict !== "Not offered" ? undefined : checkText(check);
}

/** A catalog part as its screw and nut. Stock shafts then go by the metre, since no length is chosen. */
export function ordersOfPart(part: Part): Order[] {
  return ordersIn(part.part).flatMap((order) => {
    const hasNut = namesScrewAndNut(order) || order.scope === "nut";
    return hasNut ? variantsOf(part.part, { ...order, scope: "complete" }) : [order];
  });
}
