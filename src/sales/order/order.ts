import type { Designation } from "../../catalog/designation";
import { type Family, type Hand, isEichenbergerBall, type Part } from "../../catalog/part";

export const SCOPES = ["complete", "screw", "nut"] as const;
export type OrderScope = (typeof SCOPES)[number];

/** An order system. WMH's shafts and nuts share one. */
export type System = Exclude<Family, "wmh-shaft">;

/** What an order code asks for, with the standard choice wherever the code is silent. */
export interface Order extends Designation {
  readonly family: System;
  readonly scope: OrderScope;
  readonly hand: Hand;
  /** Tells apart two parts that the maker's code does not: `g8`, `2x3.5` or `root 17.3`. */
  readonly remark?: string;
  /** The catalog row. For a special nut it is the screw's, and an unknown Conti letter has none. */
  readonly part?: Part;
}

export const SPECIAL_NUT = "MSX";
export const STANDARD_CLASS = "G9";

export const PREFIXES = { speedy: "SGS", rondo: "RGS", carry: "KGT", speedline: "KGE" } as const;

export function isEichenberger(family: System): family is keyof typeof PREFIXES {
  return family in PREFIXES;
}

export function systemOf(family: Part["family"]): System {
  return family === "wmh-shaft" ? "wmh" : (family as System);
}

export const CHOICE_NAMES = ["accuracy", "backlash", "ends", "assembly"] as const;
export type ChoiceName = (typeof CHOICE_NAMES)[number];

/** The letters that a code of this kind has for each choice, the standard one first. */
export function choicesOf(family: System, scope: OrderScope): Record<ChoiceName, readonly string[]> {
  if (!isEichenberger(family)) return { accuracy: [], backlash: [], ends: [], assembly: [] };
  const isBall = isEichenbergerBall(family);
  return {
    accuracy: scope === "nut" ? [] : [STANDARD_CLASS, ...(isBall ? ["G7", "G5"] : ["GX"])],
    backlash: isBall && scope !== "screw" ? ["A", "R"] : [],
    ends: scope === "nut" ? [] : ["O", "E"],
    assembly: family === "rondo" && scope === "nut" ? [] : ["G", "M"],
  };
}

/** Fills in the standard choices that are left open. */
export function withStandards(order: Order): Order {
  const choices = choicesOf(order.family, order.scope);
  return {
    ...order,
    ...Object.fromEntries(CHOICE_NAMES.map((name) => [name, order[name] ?? choices[name][0]])),
  };
}
