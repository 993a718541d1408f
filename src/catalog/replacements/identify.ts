import { BoundedCache } from "../../cache";
import type { Value } from "../../cells";
import { attempt, ScrewSheetError } from "../../errors";
import { listedWithin } from "../../format";
import { tierOf } from "../../makers";
import { spend, USED_UP } from "../names/allowance";
import { readingOf, type ScrewName } from "../names/name";
import { mechanismOf, type Part } from "../part";
import { differences, nearestParts, type Original, type Replacement } from "./similar";

export const NO_SCREW = "no screw";
export const UNCLEAR = "unclear";

export const IDENTIFIED_FIELDS = [
  "part",
  "nominal_mm",
  "lead_mm",
  "length_mm",
  "replacement",
  "differences",
  "remark",
] as const;
export type IdentifiedField = (typeof IDENTIFIED_FIELDS)[number];

/** A screw whose diameter is further off, or whose lead is, replaces nothing. */
const WIDEST_DIAMETER_RATIO = 1.3;
const WIDEST_LEAD_RATIO = 2;

function isWithin(ratio: number, value: number, wanted: number): boolean {
  return Math.max(value / wanted, wanted / value) <= ratio;
}

/** A maker's own part that works alike: with balls, or sliding. */
function replaces(part: Part, { parts, mechanism, nominalMm, leadMm }: Original): boolean {
  return (
    isWithin(WIDEST_DIAMETER_RATIO, part.nominal_mm, nominalMm) &&
    isWithin(WIDEST_LEAD_RATIO, part.lead_mm, leadMm) &&
    ["first", "more"].includes(tierOf(part)) &&
    !parts.some(({ maker }) => maker === part.maker) &&
    (!mechanism || (mechanism === "ball") === (mechanismOf(part) === "ball"))
  );
}

const LEAST_RATING_SHARE = 0.8;

/** A nut that fits the same housing counts most, and then one that is not much weaker. */
function merit(part: Part, original: Part | undefined): number {
  if (!original?.nut_diameter_mm) return 0;
  const fits =
    part.nut_diameter_mm === original.nut_diameter_mm && part.bolt_circle_mm === original.bolt_circle_mm;
  return 2 * Number(fits) + Number(Number(part.dynamic_N) >= LEAST_RATING_SHARE * Number(original.dynamic_N));
}

function bestReplacement(original: Original): Replacement | null {
  const [best] = nearestParts(original, 1, (part) => replaces(part, original)).sort(
    (a, b) => merit(b, original.parts[0]) - merit(a, original.parts[0]),
  );
  return best ? { part: best, differences: differences(best, original) } : null;
}

const replacements = new BoundedCache<string, Replacement | null>(5000);

/** Looking for a replacement takes as long as reading this many characters. */
const REPLACEMENT_COST = 60;

/** Many lines name one screw in different lengths, and share its replacement. */
function replacementFor({ name, parts, hand, mechanism, nominalMm, leadMm }: ScrewName): Replacement | null {
  if (!nominalMm || !leadMm) return null;
  const key = `${parts.map(({ part }) => part).join() || name},${hand}`;
  spend("characters", key, REPLACEMENT_COST);
  return replacements.get(key, () => bestReplacement({ parts, hand, mechanism, nominalMm, leadMm }));
}

function remarkOn({ parts, assumptions, unread, doubts }: ScrewName): string {
  return [
    doubts?.length?.message,
    doubts?.accuracy?.message,
    parts.length === 0 && "Not in our catalog.",
    parts.length > 1 &&
      `Fits ${listedWithin(
        parts.map(({ part }) => part),
        80,
      )}.`,
    assumptions.length > 0 && `Assumed: ${assumptions.join("; ")}.`,
    unread.length > 0 && `Passed over: ${listedWithin(unread, 80)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const READERS: Readonly<Record<IdentifiedField, (name: ScrewName) => Value | undefined>> = {
  part: ({ name }) => name,
  nominal_mm: ({ nominalMm }) => nominalMm,
  lead_mm: ({ leadMm }) => leadMm,
  length_mm: ({ lengthMm }) => lengthMm,
  replacement: (name) => replacementFor(name)?.part.part,
  differences: (name) =>
    replacementFor(name)?.differences ?? (name.nominalMm && name.leadMm && "no other maker has a near size"),
  remark: remarkOn,
};

/** What a line of a parts list says, or `""`. Most lines of such a list are no screw, so that is an answer, not an error. */
export function identify(line: string, field: IdentifiedField): Value {
  const name = attempt(() => readingOf(line));
  if (name === USED_UP) throw name;
  if (name instanceof ScrewSheetError) {
    if (field === "part") return name.reason === "accessory" ? NO_SCREW : UNCLEAR;
    return field === "remark" ? name.message : "";
  }
  if (!name) return field === "part" ? NO_SCREW : "";
  return READERS[field](name) ?? "";
}
