import { screwDrivesInHand } from "../catalog/catalog";
import { belongsTo } from "../catalog/families";
import type { Part } from "../catalog/part";
import { attempt, badInput, noData, ScrewSheetError } from "../errors";
import { listed, shown } from "../format";
import { nameKey } from "../input/text";
import { torquePerN } from "./candidate";
import { nutLengthOf } from "./checks/lengths";
import { withNutOption } from "./nut-option";
import type { SizingOptions } from "./options";
import { findOwnPart } from "./own-parts";

function isMadeBy(part: Part, maker: string): boolean {
  return nameKey(part.maker).includes(nameKey(maker));
}

function requireKnownMakers(makers: readonly string[], parts: readonly Part[]): void {
  const unknown = makers.find(
    (maker) => nameKey(maker) === "" || !parts.some((part) => isMadeBy(part, maker)),
  );
  if (unknown === undefined) return;
  throw badInput(
    `Option maker is ${shown(unknown)}, but it must be ${listed([...new Set(parts.map(({ maker }) => maker))])}.`,
  );
}

/** Lower comes first, and a tie goes on to the next figure. None depends on the load case. */
type Ranking = (part: Part) => number[];

const bySize: Ranking = (part) => [part.nominal_mm, torquePerN(part)];

const RANKINGS: Readonly<Record<NonNullable<SizingOptions["rank"]>, Ranking>> = {
  size: bySize,
  torque: (part) => [torquePerN(part), ...bySize(part)],
  // Life goes with C³ · lead under every load and speed. Screws without a calculated life come last.
  life: (part) => [-((part.dynamic_N ?? 0) ** 3) * part.lead_mm, ...bySize(part)],
  // A motor's size goes with the cube root of its torque, so this weighs screw and motor alike.
  drive: (part) => [part.nominal_mm * Math.cbrt(torquePerN(part)), nutLengthOf(part) ?? Infinity],
};

function ranked(parts: readonly Part[], ranking: Ranking): Part[] {
  return parts
    .map((part) => ({ part, figures: ranking(part) }))
    .sort((a, b) => {
      const at = a.figures.findIndex((figure, index) => figure !== b.figures[index]);
      return (at < 0 ? a.part.part < b.part.part : a.figures[at]! < b.figures[at]!) ? -1 : 1;
    })
    .map(({ part }) => part);
}

/** The parts that compete under these options, ranked. */
export function rankedParts(options: SizingOptions, ownParts: readonly Part[]): Part[] {
  const { family, maker, hand = "RH", nut, on_request = false, rank = "size" } = options;
  if (maker) requireKnownMakers(maker, [...screwDrivesInHand("RH"), ...ownParts]);
  // An own part takes the place of a catalog part with its name, so that a name means one part.
  const catalog = screwDrivesInHand(hand).filter(({ part }) => !findOwnPart(part, ownParts));
  const candidates = [...catalog, ...ownParts.filter((part) => part.hand === hand)]
    .filter((part) => family?.some((group) => belongsTo(part, group)) ?? true)
    .filter((part) => maker?.some((name) => isMadeBy(part, name)) ?? true)
    .map((part) => attempt(() => withNutOption(part, nut)))
    .filter((part): part is Part => !(part instanceof ScrewSheetError) && (on_request || !part.on_request));
  if (candidates.length === 0)
    throw noData("No part fits the options family, maker, hand and nut together. Relax one of them.");
  return ranked(candidates, RANKINGS[rank]);
}
