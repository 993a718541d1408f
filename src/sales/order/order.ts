import { makerOf, shaftFamilyOf } from "../../makers";
import { type Choices, type Order, type OrderScope, type OrderSystem } from "../../makers/order";
import type { Family } from "../../makers/part";

export { type Order, STANDARD_CLASS } from "../../makers/order";

export function ordersOf({ family }: Pick<Order, "family">): OrderSystem {
  return makerOf(family)!.orders;
}

/** A part's name stands for the screw with its nut. Other makers number the two apart. */
export function namesScrewAndNut(order: Pick<Order, "family">): boolean {
  return ordersOf(order).isNutCode !== undefined;
}

/** The shafts are sold by the piece in stock lengths, and are not cut. */
export function hasStockShafts({ family }: Pick<Order, "family">): boolean {
  return shaftFamilyOf(family) !== undefined;
}

const NO_CHOICES: Choices = { accuracy: [], backlash: [], ends: [], assembly: [] };

/** The choices that the maker's own code has a letter for. */
function lettersOf(family: Family, scope: OrderScope): Choices {
  return ordersOf({ family }).choices?.(family, scope) ?? NO_CHOICES;
}

/** Any screw's ends can be machined, whether or not its maker's code has a letter for that. */
export function choicesOf(family: Family, scope: OrderScope): Choices {
  return { ...lettersOf(family, scope), ends: scope === "nut" ? [] : ["O", "E"] };
}

/** The ends are machined, and only our remark after the maker's code says so. */
export function hasEndsRemark({ family, scope, ends }: Order): boolean {
  return ends === "E" && scope !== "nut" && lettersOf(family, scope).ends.length === 0;
}

/** Fills in the standard letters that are left open. */
export function withStandards(order: Order): Order {
  const { accuracy, backlash, ends, assembly } = lettersOf(order.family, order.scope);
  // V8 takes several times as long to add fields to a spread object, which counts over 20,000 codes.
  return Object.assign({}, order, {
    accuracy: order.accuracy ?? accuracy[0],
    backlash: order.backlash ?? backlash[0],
    ends: order.ends ?? ends[0],
    assembly: order.assembly ?? assembly[0],
  }) as Order;
}
