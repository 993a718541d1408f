import { screwDrivesInHand } from "../../catalog/catalog";
import { belongsTo } from "../../catalog/families";
import type { Part } from "../../catalog/part";
import { canBePreloaded } from "../../catalog/properties/preload";
import { attempt, badInput, noData, ScrewSheetError } from "../../errors";
import { listed, shown } from "../../format";
import { nameKey } from "../../input/text";
import { MAKERS, tierOf } from "../../makers";
import { withNutOption } from "../options/nut";
import { optionsWithRole, type SizingOptions } from "../options";
import { findOwnPart } from "./own-parts";
import { USES } from "../options/uses";

const FILTERS = ["use", ...optionsWithRole("filter"), "nut", "preload"] as const;

/** The makers that a name in the option `maker` stands for. */
function makersNamed(name: string, known: readonly string[]): string[] {
  const key = nameKey(name);
  return key === "all" ? [...known] : known.filter((maker) => key !== "" && nameKey(maker).includes(key));
}

/**
 * The makers that the option `maker` names. Without `use`, a name that fits a first maker or an own part
 * stands for those alone, so that a saved workbook keeps its parts.
 */
function namedMakers(
  { maker = [], use }: SizingOptions,
  ownParts: readonly Part[],
): Record<"any" | "more", Set<string>> {
  const own = ownParts.map((part) => part.maker);
  const first = [...MAKERS.filter(({ tier }) => tier === "first").map(({ name }) => name), ...own];
  const known = [...new Set([...MAKERS.map(({ name }) => name), ...own])];
  const unknown = maker.find((name) => makersNamed(name, known).length === 0);
  if (unknown !== undefined)
    throw badInput(`Option maker is ${shown(unknown)}, but it must be ${listed(["all", ...known])}.`);
  const asksForMore = (name: string): boolean =>
    use !== undefined || nameKey(name) === "all" || makersNamed(name, first).length === 0;
  const makersOf = (names: string[]): Set<string> =>
    new Set(names.flatMap((name) => makersNamed(name, known)));
  return { any: makersOf(maker), more: makersOf(maker.filter(asksForMore)) };
}

/** The first makers' parts, and those that `use`, `maker` or `family` asks for. */
function catalogDrives(options: SizingOptions, moreMakers: ReadonlySet<string>): readonly Part[] {
  const { family = [], hand = "RH", use } = options;
  const isAdmitted = (part: Pick<Part, "family" | "maker">): boolean =>
    tierOf(part) === "first" ||
    (use !== undefined && tierOf(part) === "more") ||
    // A computed thread is nobody's product, so only `family` makes it a recommendation.
    (moreMakers.has(part.maker) && (use === undefined || tierOf(part) !== "computed")) ||
    family.includes(part.family);
  // The further makers' rows are only built when they are needed.
  const needsAll = MAKERS.some(
    ({ name, tier, lines }) =>
      tier !== "first" && lines.some((line) => isAdmitted({ family: line.family, maker: name })),
  );
  return screwDrivesInHand(hand, needsAll ? "all" : "first").filter(isAdmitted);
}

function nothingFits(options: SizingOptions): ScrewSheetError {
  const set = options.use && USES[options.use].sets;
  const given = FILTERS.filter((name) => options[name] !== set?.[name]);
  const more = options.use === undefined && options.maker === undefined ? ", or add maker=all" : "";
  return noData(
    `No part fits the option${given.length > 1 ? "s" : ""} ${listed(given, "and")}. Relax that${more}.`,
  );
}

/** The parts that compete under these options. A part whose process is not given counts as rolled. */
export function competitors(options: SizingOptions, ownParts: readonly Part[]): Part[] {
  const { family, maker, process = ["any"], hand = "RH", nut, on_request = false } = options;
  const makers = namedMakers(options, ownParts);
  // An own part takes the place of a catalog part with its name, so that a name means one part.
  const catalog = catalogDrives(options, makers.more).filter(({ part }) => !findOwnPart(part, ownParts));
  const parts = [...catalog, ...ownParts.filter((part) => part.hand === hand)]
    .filter((part) => family?.some((group) => belongsTo(part, group)) ?? true)
    .filter((part) => maker === undefined || makers.any.has(part.maker))
    .filter((part) => process.includes("any") || process.includes(part.process ?? "rolled"))
    .filter((part) => !options.preload || canBePreloaded(part))
    .map((part) => attempt(() => withNutOption(part, nut)))
    .filter((part): part is Part => !(part instanceof ScrewSheetError) && (on_request || !part.on_request));
  if (parts.length === 0) throw nothingFits(options);
  return parts;
}
