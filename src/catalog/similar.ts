import { attempt, ScrewSheetError } from "../errors";
import { figure } from "../format";
import { plainText } from "../input/text";
import { screwDrivesInHand } from "./catalog";
import { parseDesignation } from "./designation";
import { type Field, FIELD_LABELS } from "../makers/field-labels";
import { findParts } from "./lookup";
import { FAMILY_TITLES, type Hand, type Mechanism, mechanismOf, type Part } from "./part";
import { nutStyleOf, nutText } from "./properties";

export interface Replacement {
  readonly part: Part;
  readonly differences: string;
}

/** What is to be replaced. Of a trade size only the size is known, so it has no `parts`. */
interface Original {
  readonly nominalMm: number;
  readonly leadMm: number;
  readonly hand: Hand;
  readonly mechanism: Mechanism | undefined;
  readonly parts: readonly Part[];
}

/** `SFU1605`, `SFE 2020`, `RM1204-3`, `SFU01605`: the diameter, then the lead in two digits. */
const TRADE_SIZE = /^(?:[SD]F[A-Z]{1,3}|RM|SCI)[ -]?(\d{2,3}?)(\d\d|\d\.\d)(?:-?T?\d(?:\.\d)?)?(?: ?(LH?))?$/;
const TRADE_SIZE_IN_FULL = /^(?:[SD]F[A-Z]{1,3}|RM|SCI)[ -]?(\d{3})(\d\d)(?:-T?\d(?:\.\d)?)?(?: ?(LH?))?$/;

const RATINGS: readonly Field[] = ["dynamic_N", "static_N"];
const FITTING_DIMENSIONS: readonly Field[] = [
  "pitch_mm",
  "nut_diameter_mm",
  "nut_length_mm",
  "flange_mm",
  "bolt_circle_mm",
];

/** How far two sizes are apart, by ratio. The diameter counts double. */
function sizeDistance(part: Part, nominalMm: number, leadMm: number): number {
  return 2 * Math.abs(Math.log(part.nominal_mm / nominalMm)) + Math.abs(Math.log(part.lead_mm / leadMm));
}

/** The value that all the parts share, if they do. */
function shared<T>(parts: readonly Part[], property: (part: Part) => T): T | undefined {
  const [first, ...others] = parts.map(property);
  return others.every((other) => other === first) ? first : undefined;
}

function originalOf(text: string): Original {
  const found = attempt(() => findParts(text));
  if (!(found instanceof ScrewSheetError)) {
    const { nominal_mm, lead_mm, hand } = found[0]!;
    return {
      nominalMm: nominal_mm,
      leadMm: lead_mm,
      hand,
      mechanism: shared(found, mechanismOf),
      parts: found,
    };
  }
  const name = plainText(text).toUpperCase();
  const [, diameter, lead, left] = TRADE_SIZE_IN_FULL.exec(name) ?? TRADE_SIZE.exec(name) ?? [];
  const size = diameter ? { nominalMm: Number(diameter), leadMm: Number(lead) } : parseDesignation(text);
  // A size with a prefix that the catalog lacks is more likely a slip than another maker's screw.
  if (!size?.nominalMm || !size.leadMm || "family" in size) throw found;
  const hand = left || ("hand" in size && size.hand === "LH") ? "LH" : "RH";
  return {
    nominalMm: size.nominalMm,
    leadMm: size.leadMm,
    hand,
    mechanism: diameter ? "ball" : undefined,
    parts: [],
  };
}

function differences(part: Part, original: Original): string {
  const was = (field: Field): unknown => shared(original.parts, (each) => each[field]);
  const change = (field: Field, from: unknown): string[] => {
    const [label, to] = [FIELD_LABELS[field].toLowerCase(), part[field]];
    if (typeof from !== "number" || typeof to !== "number" || from === to) return [];
    if (!RATINGS.includes(field)) return [`${label} ${figure(to)} mm, not ${figure(from)}`];
    return [`${label} ${to > from ? "+" : "−"}${Math.round(Math.abs(to / from - 1) * 100)} %`];
  };
  const style = shared(original.parts, nutStyleOf);
  const found = [
    ...(original.mechanism && mechanismOf(part) !== original.mechanism
      ? [`a ${FAMILY_TITLES[part.family]}`]
      : []),
    ...change("nominal_mm", original.nominalMm),
    ...change("lead_mm", original.leadMm),
    ...(style !== nutStyleOf(part) && nutText(part) ? [nutText(part)!] : []),
    ...[...RATINGS, ...FITTING_DIMENSIONS].flatMap((field) => change(field, was(field))),
    ...(part.on_request ? ["on request"] : []),
    ...(original.parts.length === 0 ? ["ratings and nut dimensions not compared"] : []),
  ];
  return found.join("; ") || "same size, ratings and main nut dimensions";
}

/** Replacements in the same hand from any maker: the same diameter and lead first, then the nearest sizes. */
export function similarParts(text: string, limit: number): Replacement[] {
  const original = originalOf(text);
  const maker = shared(original.parts, (part) => part.maker);
  const style = original.parts.length === 0 ? "flange" : shared(original.parts, nutStyleOf);
  const rank = (part: Part): number[] => {
    const distance = sizeDistance(part, original.nominalMm, original.leadMm);
    const isOtherKind = original.mechanism !== undefined && mechanismOf(part) !== original.mechanism;
    return [
      distance > 0,
      isOtherKind,
      distance,
      part.maker === maker,
      nutStyleOf(part) !== style,
      part.on_request,
    ].map(Number);
  };
  return screwDrivesInHand(original.hand, "all")
    .filter((part) => !original.parts.some((each) => each.part === part.part))
    .map((part) => ({ part, rank: rank(part) }))
    .sort((a, b) => a.rank.map((value, index) => value - b.rank[index]!).find(Boolean) ?? 0)
    .slice(0, limit)
    .map(({ part }) => ({ part, differences: differences(part, original) }));
}
