import { findPart, ordersOf } from "../../core";
import { ANY_TYPE, type ChoiceKey } from "./configure";

const SHORT_WORDS: Readonly<Record<string, string>> = {
  [ANY_TYPE]: "Any",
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
  G: "Separate",
  M: "Assembled",
  cut: "Cut to length",
  whole: "Stock length",
};

export const CHOICE_LABELS: Readonly<Record<ChoiceKey, string>> = {
  scope: "Order",
  hand: "Hand",
  nut: "Nut",
  screw: "Screw",
  screwType: "Screw type",
  nutType: "Nut type",
  shaft: "Shaft",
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

const ASSUMED: Readonly<Record<string, string>> = {
  complete: "with its nut",
  screw: "without a nut",
  nut: "the nut alone",
  RH: "right-hand",
  A: "standard backlash",
  O: "ends not machined",
  G: "not assembled",
  cut: "cut to length",
};

/** A choice that an inquiry left open, for a list of assumptions. */
export function assumptionText(key: ChoiceKey, value: string): string {
  const text = key === "nut" ? nutChoiceText(value).replace(/, (.*)/, " ($1)") : value;
  return ASSUMED[value] ?? (text && `${CHOICE_LABELS[key].toLowerCase()} ${text}`);
}
