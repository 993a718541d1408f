import type { Hand, Process } from "../../../makers/part";

/** The kind of screw that words or a code name. `vee` is a fastener's thread, and a lead screw may be of any kind. */
export type Kind = "ball" | "polymer" | "trap" | "acme" | "stub" | "square" | "vee" | "any";

/** What a token of a line says about its screw. */
export interface Facts {
  readonly kind?: Kind;
  readonly brand?: string;
  readonly nominalMm?: number;
  readonly inInches?: boolean;
  readonly leadMm?: number;
  readonly pitchMm?: number;
  readonly starts?: number;
  readonly hand?: Hand;
  readonly lengthMm?: number;
  readonly accuracy?: string;
  readonly process?: Process;
  /** A designation as its maker spells it. */
  readonly code?: string;
}

/** What a number measures. `step` is Steigung, pas or passo, which people use for the lead and the pitch alike. */
export type Measure =
  "diameter" | "lead" | "pitch" | "step" | "tpi" | "length" | "threadLength" | "nutLength" | "aside";

export type Role =
  /** Words for a screw drive, and words such as "nut" that may belong to one. */
  | "noun"
  | "hint"
  /** A name that only a screw has, and a size that anything might have. */
  | "name"
  | "size"
  | "detail"
  | "number"
  | "label"
  /** Made for a screw, as a coupler is; a support unit's code; and any other thing, such as a rail. */
  | "accessory"
  | "support"
  | "other"
  /** What ends a clause. */
  | "with"
  | "for"
  | "or"
  | "comma"
  /** Words that change nothing, and words that we do not know. */
  | "filler"
  | "unknown";

/** What a word such as "not" denies. An `unclear` one, as in "LH not needed", may stand on either side. */
export type Negation = "not" | "without" | "no" | "unclear";

export interface Meaning {
  readonly role: Role;
  readonly facts?: Facts;
  readonly measure?: Measure;
  /** A number in mm, or as written where it has no `unit`. A size such as 1610 has one too, since it may be a length. */
  readonly value?: number;
  readonly unit?: "metric" | "inch";
  /** A label such as "L=", whose number can only follow it. Of a number: that its label stood before it. */
  readonly pointsAhead?: boolean;
  readonly denies?: Negation;
}

export interface Token extends Meaning {
  readonly text: string;
  readonly facts: Facts;
  /** The spaces and marks before it that are no token of their own, such as a dash. */
  gap?: string;
}

const NO_FACTS: Facts = {};

/** Every token gets every field, since JavaScript engines read objects of one shape several times faster. */
export function tokenOf(text: string, meaning: Meaning): Token {
  const { role, facts = NO_FACTS, measure, value, unit, pointsAhead, denies } = meaning;
  return { text, role, facts, measure, value, unit, pointsAhead, denies, gap: undefined };
}

export function has(
  token: Token | undefined,
  first: Role,
  second?: Role,
  third?: Role,
  fourth?: Role,
): boolean {
  const role = token?.role;
  return role !== undefined && (role === first || role === second || role === third || role === fourth);
}

export function isThreadMeasure(measure: Measure | undefined): boolean {
  return measure === "lead" || measure === "step" || measure === "pitch";
}

/** Whether a number measures something else than the screw's size and length. */
export function isAside(measure: Measure | undefined): boolean {
  return measure === "aside" || measure === "threadLength" || measure === "nutLength";
}

/** A rule reads one token, where its pattern matches and it returns something. */
export type Rule = readonly [pattern: RegExp, read: (groups: string[]) => Meaning | false];

export function rule(pattern: string, read: Rule[1]): Rule {
  return [new RegExp(pattern, "y"), read];
}

/** A rule for whole words or codes. In a pattern, `_` stands for a space, a hyphen or nothing. */
export function phrases(patterns: readonly string[], meaning: Meaning): Rule {
  return rule(`(?:${patterns.join("|").replace(/_/g, "[ -]?")})(?![A-Z])`, () => meaning);
}
