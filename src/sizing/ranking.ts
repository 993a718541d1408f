import { screwDrivesInHand } from "../catalog/catalog";
import { belongsTo } from "../catalog/families";
import type { Part } from "../catalog/part";
import { attempt, badInput, noData, ScrewSheetError } from "../errors";
import { listed, shown } from "../format";
import { nameKey } from "../input/text";
import { Candidate, torquePerN } from "./candidate";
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

/** Life goes with C³ · lead under every load and speed. Screws without a calculated life come last. */
function lifeMerit({ part }: Candidate): number {
  return (part.dynamic_N ?? 0) ** 3 * part.lead_mm;
}

/** A motor's size goes with the cube root of its torque, so this weighs screw and motor alike. */
function driveSize(part: Part): number {
  return part.nominal_mm * Math.cbrt(torquePerN(part));
}

function nutLength(part: Part): number {
  return nutLengthOf(part) ?? Number.MAX_VALUE;
}

type Comparison = (a: Candidate, b: Candidate) => number;

const bySize: Comparison = (a, b) =>
  a.part.nominal_mm - b.part.nominal_mm ||
  torquePerN(a.part) - torquePerN(b.part) ||
  (a.part.part < b.part.part ? -1 : 1);

const RANKINGS: Readonly<Record<NonNullable<SizingOptions["rank"]>, Comparison>> = {
  size: bySize,
  torque: (a, b) => torquePerN(a.part) - torquePerN(b.part) || bySize(a, b),
  life: (a, b) => lifeMerit(b) - lifeMerit(a) || bySize(a, b),
  drive: (a, b) =>
    driveSize(a.part) - driveSize(b.part) || nutLength(a.part) - nutLength(b.part) || bySize(a, b),
};

/** The parts that compete under these options, ranked. No ranking depends on the load case. */
export function rankedCandidates(options: SizingOptions, ownParts: readonly Part[]): Candidate[] {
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
  return candidates.map((part) => new Candidate(part, options)).sort(RANKINGS[rank]);
}
