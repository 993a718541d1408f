import type { Value } from "../../cells";
import { partName } from "./code";
import { type Order, ordersOf } from "./order";
import { askOrder, readOrder } from "./read";

/** `typed` supplies the details in which the parts that a short code fits may differ. */
function description(order: Order, typed: Order): string {
  const { scope, nut = "", lengthMm, accuracy } = order;
  const system = ordersOf(order);
  const wipers = typed.wipers && (typed.wipers === "S" ? " with wipers" : " without wipers");
  const nutWords = `${system.nutWords[nut] ?? "nut"} ${nut}${wipers ?? ""}`;
  const text = [
    scope === "nut" ? `${nutWords} for ${system.screwWords(order)}` : system.screwWords(order),
    order.hand === "RH" ? "right-hand" : "left-hand",
    lengthMm && `${lengthMm} mm long`,
    scope === "complete" && nutWords,
    scope === "screw" && "without nut",
    accuracy && (accuracy === "GX" ? "accuracy as specified" : `class ${accuracy}`),
    order.backlash === "R" && "reduced backlash",
    order.ends === "E" && "ends machined to drawing",
    order.assembly === "M" && scope === "complete" && "assembled",
  ]
    .filter(Boolean)
    .join(", ");
  return text[0]!.toUpperCase() + text.slice(1);
}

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
  description: (order, code) => description(order, readOrder(code)),
} satisfies Record<string, (order: Order, code: string) => Value | undefined>;

export type OrderField = keyof typeof FIELDS;
export const ORDER_FIELDS = Object.keys(FIELDS) as OrderField[];

/** What a code says of one field, or `""` where its kind of code has no such field. */
export function orderField(code: string, field: OrderField = "description"): Value {
  return askOrder(code, (order) => FIELDS[field](order, code) ?? "");
}
