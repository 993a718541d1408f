import { numberText } from "../format";
import type { Order, Token } from "./order";
import type { Hand } from "./part";

/** The token, or none where the order has no such detail. */
export function token(text: string | number | undefined, meaning: string): Token[] {
  return text ? [[String(text), meaning]] : [];
}

export const HAND_WORDS: Readonly<Record<Hand, string>> = { RH: "right-hand thread", LH: "left-hand thread" };

export function sizeWords({ nominalMm, leadMm }: Order): string {
  return `${nominalMm} mm nominal diameter, ${numberText(leadMm!)} mm lead`;
}

export function lengthToken({ lengthMm }: Order): Token[] {
  return token(lengthMm, `${lengthMm} mm overall length`);
}

/** The code of a maker that numbers screws and nuts apart. */
export function screwAndNut({ scope }: Order, screw: Token[], nut: Token[]): Token[] {
  return { screw, nut, complete: [...screw, ...token("+", "and its nut"), ...nut] }[scope];
}
