import { once } from "../cache";
import { isBareShaft, lineOf, LINES } from "../makers";
import type { ProductLine } from "../makers/maker";
import type { Series } from "../makers/series";
import { type Family, type Hand, MECHANISMS, type Part } from "./part";
import { threadInHand } from "./threads";

/** By mechanism. Bare shafts come last, since they are rarely what a search is after. */
function place({ mechanism, shaftsOf }: ProductLine): number {
  return shaftsOf ? MECHANISMS.length : MECHANISMS.indexOf(mechanism);
}

/** Every catalog row. */
export const catalogParts = once((): readonly Part[] =>
  [...LINES].sort((a, b) => place(a) - place(b)).flatMap((line) => line.parts()),
);

export function partsOfFamily(family: Family): Part[] {
  return [...(lineOf(family)?.parts() ?? [])];
}

function inHand(hand: Hand): readonly Part[] {
  return catalogParts()
    .map((part) => (part.family === "trap" ? threadInHand(part, hand) : part))
    .filter((part) => part.hand === hand && !isBareShaft(part));
}

const SCREW_DRIVES = { RH: once(() => inHand("RH")), LH: once(() => inHand("LH")) };

/** The screws with a nut in one hand. A Tr thread's row holds for both. */
export function screwDrivesInHand(hand: Hand): readonly Part[] {
  return SCREW_DRIVES[hand]();
}

export const SERIES_OF: Readonly<Record<Family, readonly Series[]>> = Object.fromEntries(
  LINES.map(({ family, series }) => [family, series]),
);
