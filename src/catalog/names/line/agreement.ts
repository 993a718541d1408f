import { noData, type ScrewSheetError } from "../../../errors";
import { numberText, shown } from "../../../format";
import { parseDesignation } from "../designation";
import type { Facts, Kind, Token } from "../tokens/token";
import { SEVERAL } from "../tokens/words";

// The tokens of a line must agree: on one screw, of one kind, with one value for each detail.

/** People round: 3/8" is 9.5 mm, and 4 ft is 1220 mm. */
const ROUNDING = 0.005;

/** A number that is not given agrees with any. */
export function isSame(first: number | undefined, second: number | undefined): boolean {
  return first === undefined || second === undefined || Math.abs(first - second) <= ROUNDING * second;
}

export function disagreement(text: string, what: string): ScrewSheetError {
  return noData(`${shown(text)} disagrees with itself: it gives ${what}.`);
}

/** Where words name two kinds, the earlier one here covers the later: a printer's Tr screw is often called Acme. */
const SLIDING_KINDS: readonly Kind[] = ["stub", "acme", "trap", "vee"];

function twoScrews(text: string, first: Token, second: Token): ScrewSheetError {
  return noData(`${shown(text)} names more than one screw: ${first.text} and ${second.text}. Keep one.`);
}

export function kindOf(text: string, tokens: readonly Token[]): Kind | undefined {
  const kinds = tokens.map(({ facts }) => facts.kind).filter(Boolean) as Kind[];
  const named: Kind[] = kinds.filter((each) => each !== "any");
  const kind = SLIDING_KINDS.find((each) => named.includes(each)) ?? named[0];
  const other = named.some((each) => each !== kind && !SLIDING_KINDS.includes(each));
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
    const { nominalMm, leadMm, pitchMm, inInches, code } = token.facts;
    const isAlike =
      isSame(nominalMm, sofar.nominalMm) &&
      isSame(leadMm, sofar.leadMm) &&
      isSame(pitchMm, sofar.pitchMm) &&
      (!code || !sofar.code || code === sofar.code || areAlike(code, sofar.code));
    if (!isAlike) throw twoScrews(text, sizes[0]!, token);
    return {
      nominalMm: sofar.nominalMm ?? (nominalMm || undefined),
      leadMm: sofar.leadMm ?? (leadMm || undefined),
      pitchMm: sofar.pitchMm ?? (pitchMm || undefined),
      inInches: sofar.inInches ?? inInches,
      code: sofar.code ?? code,
    };
  }, {});
}

/** The one value that the line gives for a detail. Any number of starts agrees with "several". */
export function detailOf<Piece, Detail extends string | number>(
  text: string,
  pieces: readonly Piece[],
  plural: string,
  read: (piece: Piece) => Detail | undefined,
  unit: string = "",
): Detail | undefined {
  let first: Detail | undefined;
  for (const piece of pieces) {
    const value = read(piece);
    if (first === undefined || first === SEVERAL) first = value ?? first;
    else if (
      typeof value === "number"
        ? value !== SEVERAL && !isSame(value, first as number)
        : value && value !== first
    )
      throw disagreement(
        text,
        `two ${plural}, ${[first, value].map((each) => (typeof each === "number" ? numberText(each) : each)).join(" and ")}${unit}`,
      );
  }
  return first;
}
