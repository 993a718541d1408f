import { noData, type ScrewSheetError } from "../../errors";
import { shown } from "../../format";
import { parseDesignation } from "../designation";
import { SHORTEST_MM } from "./figures";
import type { Facts, Kind, Token } from "./token";

// The pieces of a line must agree: on one screw, of one kind, with one value for each detail.

/** People round: 3/8" is 9.5 mm, and 4 ft is 1220 mm. */
const ROUNDING = 0.005;

/** A figure that is not given agrees with any. */
export function isSame(first: number | undefined, second: number | undefined): boolean {
  return first === undefined || second === undefined || Math.abs(first - second) <= ROUNDING * second;
}

export function disagreement(text: string, what: string): ScrewSheetError {
  return noData(`${shown(text)} disagrees with itself: it gives ${what}.`);
}

/** Where words name two kinds, the earlier one here covers the later: a printer's Tr screw is often called Acme. */
const SLIDING_KINDS: readonly Kind[] = ["stub", "acme", "trap", "vee"];

const DETAILS = {
  hand: "hands",
  lengthMm: "lengths",
  accuracy: "classes",
  starts: "numbers of starts",
} as const;

function twoScrews(text: string, first: Token, second: Token): ScrewSheetError {
  return noData(`${shown(text)} names more than one screw: ${first.text} and ${second.text}. Keep one.`);
}

export function kindOf(text: string, tokens: readonly Token[]): Kind | undefined {
  const kinds = tokens.flatMap(({ facts }) => facts?.kind ?? []);
  const [kind, other] = new Set(
    kinds
      .filter((each) => each !== "any")
      .map((each) =>
        SLIDING_KINDS.includes(each) ? SLIDING_KINDS.find((first) => kinds.includes(first)) : each,
      ),
  );
  if (other) throw disagreement(text, "two kinds of screw");
  return kind ?? kinds[0];
}

/** `SFU1605` and `SFU1605-4` are one screw, and `SFU1605` and `SFS1605` two. */
function areAlike(code: string, other: string): boolean {
  const [first, second] = [code, other].map((text) => parseDesignation(text) ?? {}) as Record<
    string,
    unknown
  >[];
  return Object.entries(first!).every(([key, value]) => (second![key] ?? value) === value);
}

/** The one size that all of the line's names and sizes agree on. */
export function sizeOf(text: string, tokens: readonly Token[]): Facts {
  const sizes = tokens.filter(({ role }) => role === "name" || role === "size");
  return sizes.reduce<Facts>((sofar, token) => {
    const { nominalMm, leadMm, pitchMm, inInches, code } = token.facts!;
    const size = { nominalMm, leadMm, pitchMm, inInches, code };
    const isOther =
      (["nominalMm", "leadMm", "pitchMm"] as const).some((key) => !isSame(size[key], sofar[key])) ||
      (code && sofar.code && !areAlike(code, sofar.code));
    if (isOther) throw twoScrews(text, sizes[0]!, token);
    return { ...Object.fromEntries(Object.entries(size).filter(([, value]) => value)), ...sofar };
  }, {});
}

/** "Lead 2/4/8 mm" and "SFU1605/10" offer a choice. */
export function refuseChoices(
  text: string,
  tokens: readonly Token[],
  isKnown: (value: number) => boolean,
): void {
  const givesLead = (token: Token | undefined): boolean =>
    token !== undefined && (/lead|step|pitch/.test(token.measure ?? "") || token.facts?.leadMm !== undefined);
  tokens.forEach((token, at) => {
    const { role, measure, value = 0, unit } = token;
    if (role !== "figure" || measure || value >= SHORTEST_MM || isKnown(value)) return;
    for (const side of [-1, 1]) {
      const [next, beyond] = [tokens[at + side], tokens[at + 2 * side]];
      if (next?.role === "or" && givesLead(beyond)) throw twoScrews(text, beyond!, token);
      if (unit && next?.role === "figure" && givesLead(next)) throw twoScrews(text, next, token);
    }
  });
}

export function detailsOf(text: string, tokens: readonly Token[]): Facts {
  const all = tokens.map(({ facts, measure, value }): Facts =>
    measure === "length" ? { lengthMm: value } : (facts ?? {}),
  );
  const entries = (Object.keys(DETAILS) as (keyof typeof DETAILS)[]).map((key) => {
    const values = all.flatMap((facts) => facts[key] ?? []);
    const [first] = values.some(Number.isFinite) ? values.filter(Number.isFinite) : values;
    const other = values.find((value) =>
      typeof value === "number" ? value !== Infinity && !isSame(value, first as number) : value !== first,
    );
    if (other !== undefined) throw disagreement(text, `two ${DETAILS[key]}, ${first} and ${other}`);
    return [key, first];
  });
  return {
    ...Object.fromEntries(entries),
    brand: all.find(({ brand }) => brand)?.brand,
    process: all.find(({ process }) => process)?.process,
  } as Facts;
}
