import { once } from "../cache";
import { isBareShaft, lineOf, LINES, tierOf } from "../makers";
import type { ProductLine, Tier } from "../makers/maker";
import type { Series } from "../makers/series";
import { type Family, type Hand, mechanismOf, MECHANISMS, type Part } from "./part";
import { threadInHand } from "./threads";

/** By mechanism. Bare shafts come last, since they are rarely what a search is after. */
function place({ mechanism, shaftsOf }: ProductLine): number {
  return shaftsOf ? MECHANISMS.length : MECHANISMS.indexOf(mechanism);
}

function partsOf(tier: Tier): Part[] {
  return LINES.filter((line) => tierOf(line) === tier)
    .sort((a, b) => place(a) - place(b))
    .flatMap((line) => line.parts());
}

/** The rows of the first makers, which most calls are content with. The others are built only when needed. */
export const firstParts = once((): readonly Part[] => partsOf("first"));

/** Every catalog row. */
export const catalogParts = once((): readonly Part[] => [
  ...firstParts(),
  ...partsOf("more"),
  ...partsOf("second-hand"),
  ...partsOf("computed"),
]);

/** Known without building any row. */
export const NUT_TYPES: readonly string[] = [
  ...new Set(
    LINES.flatMap(({ series }) => series.flatMap(({ common }) => String(common?.nut_type ?? "") || [])),
  ),
];

export function partsOfFamily(family: Family): Part[] {
  return [...(lineOf(family)?.parts() ?? [])];
}

function drivesOf(parts: () => readonly Part[]): Record<Hand, () => readonly Part[]> {
  const inHand = (hand: Hand): readonly Part[] =>
    parts()
      .map((part) => (mechanismOf(part) === "trap" ? threadInHand(part, hand) : part))
      .filter((part) => part.hand === hand && !isBareShaft(part));
  return { RH: once(() => inHand("RH")), LH: once(() => inHand("LH")) };
}

const SCREW_DRIVES = { first: drivesOf(firstParts), all: drivesOf(catalogParts) };

/** The screws with a nut in one hand. A thread's row holds for both. */
export function screwDrivesInHand(hand: Hand, makers: "first" | "all" = "first"): readonly Part[] {
  return SCREW_DRIVES[makers][hand]();
}

export const SERIES_OF: Readonly<Record<Family, readonly Series[]>> = Object.fromEntries(
  LINES.map(({ family, series }) => [family, series]),
);
