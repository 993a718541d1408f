import { FAMILY_TITLES } from "../../catalog/part";
import type { Value } from "../../cells";
import { words } from "../../format";
import { partName, sizeText } from "./code";
import type { Order } from "./order";
import { askOrder, readOrder } from "./read";

/** The words for a nut type. Of most of Conti's types the catalog pages that we have say nothing. */
export const NUT_WORDS: Readonly<Record<string, string>> = {
  SFM: "POM-C flange nut",
  SFV: "axially preloaded POM-C flange nut",
  SFT: "torsion-preloaded EX100 flange nut",
  SBM: "bronze flange nut",
  SBV: "axially preloaded bronze flange nut",
  SBT: "torsion-preloaded bronze flange nut",
  RFM: "EX100 flange nut",
  ZYI: "cylindrical nut",
  ZYR: "cylindrical nut",
  ZYE: "cylindrical nut",
  FGI: "threaded nut",
  FGR: "threaded nut",
  FBI: "flange nut",
  FBR: "flange nut",
  FBE: "flange nut",
  FSI: "flange nut",
  FSR: "round-flange nut",
  FSC: "flange nut",
  FSH: "flange nut",
  RSB: "round nut",
  SSV: "block nut",
  MSX: "special nut",
};

function screwWords(order: Order): string {
  const { family, scope, screwType, leadMm, letter } = order;
  const title =
    family === "wmh" ? `WMH ball screw${scope === "screw" ? " shaft" : ""}` : FAMILY_TITLES[family];
  const size = leadMm === undefined ? `${sizeText(order)} (lead ${letter})` : sizeText(order);
  return words(title, size, screwType);
}

/** `typed` supplies the details in which the parts that a short code fits may differ. */
function description(order: Order, typed: Order): string {
  const { scope, nut = "", lengthMm, accuracy } = order;
  const wipers = typed.wipers && (typed.wipers === "S" ? " with wipers" : " without wipers");
  const nutWords = `${NUT_WORDS[nut] ?? "nut"} ${nut}${wipers ?? ""}`;
  const text = [
    scope === "nut" ? `${nutWords} for ${screwWords(order)}` : screwWords(order),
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
  type: (order) => (order.family === "trap" ? (order.screwType ?? order.nut) : undefined),
  letter: (order) => order.letter,
  description: (order, code) => description(order, readOrder(code)),
} satisfies Record<string, (order: Order, code: string) => Value | undefined>;

export type OrderField = keyof typeof FIELDS;
export const ORDER_FIELDS = Object.keys(FIELDS) as OrderField[];

/** What a code says of one field, or `""` where its kind of code has no such field. */
export function orderField(code: string, field: OrderField = "description"): Value {
  return askOrder(code, (order) => FIELDS[field](order, code) ?? "");
}
