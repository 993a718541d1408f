import { findPart } from "../../src/catalog/lookup";
import { FAMILY_TITLES, isEichenbergerBall } from "../../src/catalog/part";
import { sizeText, type Token } from "../../src/sales/order/code";
import { NUT_WORDS } from "../../src/sales/order/fields";
import type { Order } from "../../src/sales/order/order";
import type { ChoiceKey } from "./configure";

const LETTERS: Readonly<Record<string, string>> = {
  RH: "right-hand thread",
  LH: "left-hand thread",
  S: "with wipers",
  N: "without wipers",
  G9: "lead within 0.1 mm per 300 mm",
  G7: "lead within 0.052 mm per 300 mm, on request",
  G5: "lead within 0.023 mm per 300 mm, on request",
  GX: "lead accuracy to your specification, on request",
  A: "standard backlash",
  R: "reduced backlash, to your specification",
  O: "ends cut, not machined",
  E: "ends machined to a drawing",
  G: "screw and nut separate",
  M: "screw and nut assembled",
};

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

const RETURNS: Readonly<Record<string, string>> = { I: "single-thread", R: "tube", E: "end-cap" };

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
  const { nut_type = "", circuits, wipers, on_request } = findPart(name);
  return [
    nut_type,
    /\bg(\d+)/.exec(name)?.[1]?.concat(" starts"),
    wipers && (wipers === "none" ? "no wipers" : "wipers"),
    circuits && `${circuits} circuits`,
    on_request && "on request",
    NUT_WORDS[nut_type],
  ]
    .filter(Boolean)
    .join(", ");
}

/** An entry of a list, short enough for half the pane's width. */
export function choiceText(key: ChoiceKey, value: string): string {
  return key === "nut" ? nutChoiceText(value) : (SHORT_WORDS[value] ?? value);
}

function remarkMeaning(remark: string): string {
  const [, starts, root] = /^g(\d+)|^root (.+)/.exec(remark) ?? [];
  const detail = starts ? `${starts} starts` : root ? `a root diameter of ${root} mm` : `${remark} circuits`;
  return `our remark, since the code fits two parts: the one with ${detail}`;
}

/** What one token of a code says. */
export function tokenMeaning([kind, text]: Token, order: Order): string {
  const { family, nominalMm, leadMm, lengthMm, hand } = order;
  const size = `${nominalMm} mm nominal diameter, ${leadMm} mm lead`;
  switch (kind) {
    case "system":
      return `Eichenberger ${FAMILY_TITLES[family]}`;
    case "size":
      return order.letter ? `${nominalMm} mm nominal diameter` : size;
    case "nut": {
      const ballReturn = isEichenbergerBall(family) ? RETURNS[text.at(-1)!] : undefined;
      return (NUT_WORDS[text] ?? "Conti nut type") + (ballReturn ? ` with ${ballReturn} ball return` : "");
    }
    case "circuits":
      return text === "1" ? "1 ball circuit" : `${text} ball circuits`;
    case "length":
      return `${text} mm overall length`;
    case "remark":
      return remarkMeaning(order.remark!);
    case "stockShaft":
      return `WMH Herion stock shaft, right-hand, ${size}, ${lengthMm} mm long`;
    case "stockNut":
      return `WMH Herion ${NUT_WORDS[order.nut!]} for ${size}`;
    case "screwType":
      return "Conti screw type, which sets material and accuracy";
    case "letterAndHand":
      return `${text[0]} for ${leadMm ? sizeText(order) : "a lead that we do not know"}, ${text[1]} for a ${LETTERS[hand]}`;
    case "plus":
      return "and its nut";
    default:
      return LETTERS[text] ?? `class ${text}`;
  }
}
