import { groupedLength } from "../input/number-text";
import type { Family, Hand, Part, Process } from "./part";

/** What a designation or a whole order code says, before any catalog is consulted. */
export interface Designation {
  /** Unset for a bare size such as `16x5`. */
  readonly family?: Family;
  readonly nominalMm: number;
  /** Unset in a stock number where `letter` stands for it. */
  readonly leadMm?: number;
  /** The size was given in inches. Such a name is rounded, so it need not match the part's dimensions exactly. */
  readonly inInches?: boolean;
  readonly pitchMm?: number;
  readonly starts?: number;
  readonly rootMm?: number;
  readonly nut?: string;
  /** The nut is made to a drawing, so no table has it. */
  readonly isSpecialNut?: boolean;
  readonly hand?: Hand;
  /** As the maker writes them: `2`, `2x3.5` or `T3`. */
  readonly circuits?: string;
  readonly wipers?: "S" | "N";
  readonly lengthMm?: number;
  /** The length is cut from a longer stock shaft. */
  readonly isCut?: boolean;
  readonly accuracy?: string;
  readonly backlash?: "A" | "R";
  readonly ends?: "O" | "E";
  readonly assembly?: "G" | "M";
  readonly screwType?: string;
  readonly letter?: string;
  /** The text names the maker, so another maker's part with a name of the same form is not meant. */
  readonly namesMaker?: boolean;
  /** The series in a model's name, such as `SFU`. It tells the screw as well as the nut. */
  readonly model?: string;
  /** The circuits in a model's name: `4`, `2.6` or `T3`. */
  readonly turns?: string;
  readonly ballMm?: number;
  readonly process?: Process;
  /** Whatever else tells two models apart, such as a part number. */
  readonly variant?: string;
  /** Set where words such as `nut` say what is meant. */
  readonly only?: "screw" | "nut";
}

export type Tokens = Partial<Designation>;

/** Reads one token of an upper-case text, where its pattern matches and `read` returns something. */
export interface Spelling {
  readonly pattern: RegExp;
  readonly read: (groups: string[], soFar: Tokens) => Tokens | false;
  /** A whole model name is tried before its pieces, and a lone letter or digit after every word. */
  readonly turn?: "first" | "last";
}

export const NUMBER = String.raw`\d{1,5}(?:\.\d{1,4})?`;

/** The millimetres after `L=`. */
export function labelledLength(digits: string): number {
  return groupedLength(digits) ?? Number(digits);
}

export function spelling(pattern: string, read: Spelling["read"]): Spelling {
  return { pattern: new RegExp(pattern, "y"), read };
}

export function lastResort(pattern: string, read: Spelling["read"]): Spelling {
  return { ...spelling(pattern, read), turn: "last" };
}

export function firstChoice(pattern: string, read: Spelling["read"]): Spelling {
  return { ...spelling(pattern, read), turn: "first" };
}

/** A word that says nothing of the part. */
export function filler(pattern: string): Spelling {
  return spelling(pattern, () => ({}));
}

export function prefix(pattern: string, family: Family): Spelling {
  return spelling(pattern, (_, soFar) => (family === soFar.family || !soFar.family) && { family });
}

export function nuts(pattern: string, family: Family): Spelling {
  return spelling(`(${pattern})`, ([nut], soFar) => ({ nut, family: soFar.family ?? family }));
}

export function isSized({ nominalMm }: Tokens): boolean {
  return nominalMm !== undefined;
}

/** The inch names round: a 3/8" screw measures 9.7 mm. */
const INCH_NAME_TOLERANCE = 0.02;

export function hasSize(part: Part, { nominalMm, leadMm = NaN, inInches }: Designation): boolean {
  if (!inInches)
    return part.nominal_mm === nominalMm && (part.lead_mm === leadMm || part.nominal_lead_mm === leadMm);
  const isNear = (actual: number, named: number): boolean =>
    Math.abs(actual / named - 1) <= INCH_NAME_TOLERANCE;
  return part.inch_size !== undefined && isNear(part.nominal_mm, nominalMm) && isNear(part.lead_mm, leadMm);
}

/** The parts that a function works on. Where that is one family, a size needs no prefix. */
export interface Scope {
  readonly families: readonly Family[];
  /** For messages: `a ball screw`. */
  readonly noun: string;
  readonly example: string;
  /** Reads back a size that Excel turned into a date. */
  readonly sizeOfSerial?: (name: string, serial: number) => string;
}
