import { findPart } from "../../src/catalog/lookup";
import { ordersOf } from "../../src/sales/order/order";
import type { ChoiceKey } from "./configure";

const SHORT_WORDS: Readonly<Record<string, string>> = {
  complete: "Screw and nut",
  screw: "Screw only",
  nut: "Nut only",
  RH: "Right",
  LH: "Left",
  G9: "G9, standard",
  G7: "G7, on request",
  G5: "G5, on request",
  GX: "GX, on request",
  A: "Standard",
  R: "Reduced",
  O: "Cut",
  E: "Machined",
  G: "Separate",
  M: "Assembled",
};

export const CHOICE_LABELS: Readonly<Record<ChoiceKey, string>> = {
  scope: "Order",
  hand: "Hand",
  nut: "Nut",
  screw: "Screw",
  screwType: "Screw type",
  nutType: "Nut type",
  accuracy: "Accuracy",
  backlash: "Backlash",
  ends: "Ends",
  assembly: "Assembly",
};

function nutChoiceText(name: string): string {
  const { family, nut_type = "", circuits, wipers, on_request } = findPart(name);
  return [
    nut_type,
    /\bg(\d+)/.exec(name)?.[1]?.concat(" starts"),
    wipers && (wipers === "none" ? "no wipers" : "wipers"),
    circuits && `${circuits} circuits`,
    on_request && "on request",
    ordersOf({ family }).nutWords[nut_type],
  ]
    .filter(Boolean)
    .join(", ");
}

/** An entry of a list, short enough for half the pane's width. */
export function choiceText(key: ChoiceKey, value: string): string {
  return key === "nut" ? nutChoiceText(value) : (SHORT_WORDS[value] ?? value);
}
