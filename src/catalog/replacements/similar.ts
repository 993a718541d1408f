import { attempt, noData, orThrow, ScrewSheetError } from "../../errors";
import { numberText } from "../../format";
import { tierOf } from "../../makers";
import { screwDrivesInHand } from "../catalog";
import { parseDesignation } from "../names/designation";
import { type Field, FIELD_LABELS } from "../../makers/field-labels";
import { readName } from "../names/name";
import { FAMILY_TITLES, type Hand, type Mechanism, mechanismOf, type Part } from "../part";
import { nutStyleOf, nutText } from "../properties";
import { sizeDistance } from "../size-distance";

export interface Replacement {
  readonly part: Part;
  readonly differences: string;
}

/** What is to be replaced. Where only its size is known, it has no `parts`. */
export interface Original {
  readonly nominalMm: number;
  readonly leadMm: number;
  readonly hand: Hand;
  readonly mechanism?: Mechanism;
  readonly parts: readonly Part[];
}

const RATINGS: readonly Field[] = ["dynamic_N", "static_N"];
const FITTING_DIMENSIONS: readonly Field[] = [
  "pitch_mm",
  "nut_diameter_mm",
  "nut_length_mm",
  "flange_mm",
  "bolt_circle_mm",
];

/** The value that all the parts share, if they do. */
function shared<T>(parts: readonly Part[], property: (part: Part) => T): T | undefined {
  const [first, ...others] = parts.map(property);
  return others.every((other) => other === first) ? first : undefined;
}

function originalOf(text: string): Original {
  const name = attempt(() => readName(text));
  // A size with a prefix that the catalog lacks is more likely a slip than another maker's screw.
  const bare = name instanceof ScrewSheetError && parseDesignation(text);
  if (bare && !bare.family && bare.nominalMm && bare.leadMm)
    return { nominalMm: bare.nominalMm, leadMm: bare.leadMm, hand: bare.hand ?? "RH", parts: [] };
  const { nominalMm, leadMm, whyNoPart, ...rest } = orThrow(name);
  if (!nominalMm || !leadMm) throw noData(whyNoPart!());
  return { ...rest, nominalMm, leadMm };
}

/** Threads of another form do not fit one another's nuts, though they work alike. */
function isOtherKind(part: Part, { mechanism, parts }: Original): boolean {
  if (mechanismOf(part) !== (mechanism ?? mechanismOf(part))) return true;
  return mechanism === "trap" && part.family !== (parts[0]?.family ?? "trap");
}

export function differences(part: Part, original: Original): string {
  const was = (field: Field): unknown => shared(original.parts, (each) => each[field]);
  const change = (field: Field, from: unknown): string[] => {
    const [label, to] = [FIELD_LABELS[field].toLowerCase(), part[field]];
    if (typeof from !== "number" || typeof to !== "number" || from === to) return [];
    if (!RATINGS.includes(field)) return [`${label} ${numberText(to)} mm, not ${numberText(from)}`];
    return [`${label} ${to > from ? "+" : "−"}${Math.round(Math.abs(to / from - 1) * 100)} %`];
  };
  const style = shared(original.parts, nutStyleOf);
  const found = [
    ...(isOtherKind(part, original) ? [`a ${FAMILY_TITLES[part.family]}`] : []),
    ...change("nominal_mm", original.nominalMm),
    ...change("lead_mm", original.leadMm),
    ...(mechanismOf(part) === "trap" && part.thread_series && part.thread_series !== was("thread_series")
      ? [`${part.thread_series} form`]
      : []),
    ...(style !== nutStyleOf(part) && nutText(part) ? [nutText(part)!] : []),
    ...[...RATINGS, ...FITTING_DIMENSIONS].flatMap((field) => change(field, was(field))),
    ...(part.process && part.process !== (was("process") ?? "rolled") ? [String(part.process)] : []),
    ...(tierOf(part) === "second-hand" ? ["second-hand figures"] : []),
    ...(part.on_request ? ["on request"] : []),
    ...(original.parts.length === 0 ? ["ratings and nut dimensions not compared"] : []),
  ];
  const [first] = original.parts;
  const lacksRatings = first && part.static_N !== undefined && was("static_N") === undefined;
  if (lacksRatings && (found.length === 0 || tierOf(first) !== "first")) found.push("ratings not compared");
  return found.join("; ") || "same size, ratings and main nut dimensions";
}

function byFirstDifference(a: readonly number[], b: readonly number[]): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at]! - b[at]!;
  return 0;
}

/** Further than any two sizes are apart. */
const OTHER_MECHANISM = 1000;

/** The `count` nearest parts in the same hand, and all that are as near as the last of them. */
export function nearestParts(
  original: Original,
  count: number,
  accepts: (part: Part) => boolean = () => true,
): Part[] {
  const { parts, hand, mechanism, nominalMm, leadMm } = original;
  const candidates = screwDrivesInHand(hand, "all").filter(
    (part) =>
      accepts(part) &&
      !parts.some((each) => each.part === part.part) &&
      (tierOf(part) !== "computed" || part.family === parts[0]?.family),
  );
  const distanceOf = (part: Part): number => {
    const distance = sizeDistance(Math.log(part.nominal_mm / nominalMm), Math.log(part.lead_mm / leadMm));
    return distance > 0 && mechanism && mechanismOf(part) !== mechanism
      ? distance + OTHER_MECHANISM
      : distance;
  };
  const distances = candidates.map(distanceOf);
  const furthest = Float64Array.from(distances).sort()[count - 1] ?? Infinity;
  const maker = shared(parts, (part) => part.maker);
  const style = parts.length === 0 ? "flange" : shared(parts, nutStyleOf);
  const process = shared(parts, (part) => part.process) ?? "rolled";
  const rank = (part: Part): number[] =>
    [
      distanceOf(part),
      mechanismOf(part) !== mechanism,
      part.maker === maker,
      tierOf(part) === "second-hand",
      (part.process ?? process) !== process,
      nutStyleOf(part) !== style,
      part.on_request,
    ].map(Number);
  return candidates
    .filter((_, at) => distances[at]! <= furthest)
    .map((part) => ({ part, rank: rank(part) }))
    .sort((a, b) => byFirstDifference(a.rank, b.rank))
    .map(({ part }) => part);
}

/** Replacements from any maker: the same diameter and lead first, then the nearest sizes. */
export function similarParts(text: string, limit: number): Replacement[] {
  const original = originalOf(text);
  return nearestParts(original, limit)
    .slice(0, limit)
    .map((part) => ({ part, differences: differences(part, original) }));
}
