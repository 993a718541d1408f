import type { Value } from "../../cells";
import type { Language } from "../language";
import { partName } from "./code";
import { description } from "./description";
import { type Order, ordersOf } from "./order";
import { askOrder, readOrder } from "./read";

const FIELDS = {
  part: partName,
  scope: (order) => order.scope,
  nut_type: (order) => order.nut,
  hand: (order) => order.hand,
  length_mm: (order) => order.lengthMm,
  accuracy: (order) => order.accuracy,
  backlash: (order) => order.backlash,
  ends: (order) => order.ends,
  assembly: (order) => order.assembly,
  type: (order) => (ordersOf(order).types ? (order.screwType ?? order.nut) : undefined),
  letter: (order) => order.letter,
  description: (order, code, language) => description(order, readOrder(code), language),
  unread: () => undefined,
} satisfies Record<string, (order: Order, code: string, language: Language) => Value | undefined>;

export type OrderField = keyof typeof FIELDS;
export const ORDER_FIELDS = Object.keys(FIELDS) as OrderField[];

/** What a code says of one field, or `""` where its kind of code has no such field. */
export function orderField(
  code: string,
  field: OrderField = "description",
  language: Language = "en",
): Value {
  return askOrder(code, (order) => FIELDS[field](order, code, language) ?? "");
}
