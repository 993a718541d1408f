import type { Order, OrderSystem } from "../order";
import type { Part } from "../part";
import { NUT_WORDS, nutName, screwName, screwWords, tokens } from "./code";
import { absence, choices, findings, offered } from "./offer";
import { carryParts, isBallScrew } from "./parts";

function hasOtherShaft({ hand, nominal_mm, lead_mm, root_mm }: Part): boolean {
  return carryParts().some(
    (row) =>
      row.nominal_mm === nominal_mm &&
      row.lead_mm === lead_mm &&
      row.hand === hand &&
      row.root_mm !== root_mm,
  );
}

function remarkFor(part: Part, hasNut: boolean): string | undefined {
  if (part.family === "speedy") return /\bg\d+/.exec(part.part)?.[0];
  if (part.family !== "carry") return undefined;
  if (hasNut) return part.part.includes(` ${part.circuits} `) ? String(part.circuits) : undefined;
  return hasOtherShaft(part) ? `root ${part.root_mm}` : undefined;
}

function detailsOf({ scope, isSpecialNut }: Order, part: Part): Partial<Order> {
  const hasNut = scope !== "screw" && !isSpecialNut;
  const remark = remarkFor(part, hasNut);
  if (!hasNut || !isBallScrew(part)) return { remark };
  return { remark, circuits: String(part.circuits), wipers: part.wipers === "none" ? "N" : "S" };
}

export const ORDERS: OrderSystem = {
  detailsOf,
  tokens,
  screwName,
  nutName,
  screwWords,
  nutWords: NUT_WORDS,
  findings,
  absence,
  choices,
  offered,
  isNutCode: ({ family, nut, hand, backlash, assembly }) =>
    !!(nut && (backlash ?? assembly ?? (family === "rondo" && hand))),
};
