import { words } from "../../format";
import type { Order, Token } from "../order";
import { threadName } from "../thread";
import { HAND_WORDS, lengthToken, screwAndNut, sizeWords, token } from "../tokens";
import { TITLE } from "./parts";

/** `Tr40x14(P7)`, or `Tr40` where the lead is not known. */
export function sizeText({ nominalMm, leadMm, pitchMm }: Order): string {
  if (leadMm === undefined) return `Tr${nominalMm}`;
  return threadName({ nominalMm, leadMm, pitchMm: pitchMm ?? leadMm });
}

/** Without its letter a thread has no stock number, and goes by its name. */
function sizeTokens(order: Order): Token[] {
  const { nominalMm, leadMm, letter, hand } = order;
  if (!letter) return [...token(sizeText(order), sizeWords(order)), ...token(hand, HAND_WORDS[hand])];
  const lead = leadMm ? sizeText(order) : "a lead that we do not know";
  return [
    ...token(nominalMm, `${nominalMm} mm nominal diameter`),
    ...token(letter + hand[0], `${letter} for ${lead}, ${hand[0]} for a ${HAND_WORDS[hand]}`),
  ];
}

export function tokens(order: Order): Token[] {
  const size = sizeTokens(order);
  const screwType = token(order.screwType, "Conti screw type, which sets material and accuracy");
  return screwAndNut(
    order,
    [...screwType, ...size, ...lengthToken(order)],
    // A thread that goes by its name is named once.
    [...token(order.nut, "Conti nut type"), ...(order.letter || order.scope === "nut" ? size : [])],
  );
}

export function itemName(order: Order, type: string | undefined): string {
  const { nominalMm, leadMm, letter, hand } = order;
  if (leadMm === undefined) return words(type ?? "Tr", `${nominalMm} ${letter}${hand[0]}`);
  return words(type, sizeText(order), hand === "LH" && hand);
}

export function screwWords(order: Order): string {
  return words(
    TITLE,
    sizeText(order),
    order.leadMm === undefined && `(lead ${order.letter})`,
    order.screwType,
  );
}
