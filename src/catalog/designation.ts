import { leadingNumber } from "../input/number-text";
import { plainText } from "../input/text";
import { MM_PER_INCH } from "../input/units";
import { CONTI_NUT_TYPES, CONTI_SCREW_TYPES } from "./conti-types";
import { type Family, type Hand, isEichenbergerBall } from "./part";

/** What a designation or a whole order code says, before any catalog is consulted. */
export interface Designation {
  /** Unset for a bare size such as `16x5`. */
  readonly family?: Family;
  readonly nominalMm: number;
  /** Unset in a Conti stock number, where `letter` stands for it. */
  readonly leadMm?: number;
  /** The size was given in inches, so it is the name of a size rather than its exact figures. */
  readonly inInches?: boolean;
  readonly pitchMm?: number;
  readonly starts?: number;
  readonly rootMm?: number;
  readonly nut?: string;
  readonly hand?: Hand;
  /** `2` or `2x3.5` for Eichenberger, `T3` for WMH. */
  readonly circuits?: string;
  readonly wipers?: "S" | "N";
  readonly lengthMm?: number;
  readonly accuracy?: string;
  readonly backlash?: "A" | "R";
  readonly ends?: "O" | "E";
  readonly assembly?: "G" | "M";
  readonly screwType?: string;
  readonly letter?: string;
}

type Tokens = Partial<Designation>;

/** A rule reads one token, where its pattern matches and it returns something. The first such rule wins. */
type Rule = readonly [pattern: RegExp, read: (groups: string[], sofar: Tokens) => Tokens | false];

const NUMBER = String.raw`\d{1,5}(?:\.\d{1,4})?`;
const FRACTION = String.raw`(?:\d[ -])?\d{1,2}/\d{1,2}`;
const INCHES = String.raw`${FRACTION}|\d?\.?\d{1,4}`;
const INCH_MARK = String.raw` ?(?:"|''|INCH|IN|ZOLL)`;

function rule(pattern: string, read: Rule[1]): Rule {
  return [new RegExp(pattern, "y"), read];
}

function inchSize([diameter = "", lead = ""]: string[], { nominalMm }: Tokens): Tokens | false {
  const mm = (inches: string): number => (leadingNumber(inches)?.value ?? 0) * MM_PER_INCH;
  return (
    nominalMm === undefined && { family: "speedy", nominalMm: mm(diameter), leadMm: mm(lead), inInches: true }
  );
}

function prefix(pattern: string, family: Family): Rule {
  return rule(pattern, (_, sofar) => (family === sofar.family || !sofar.family) && { family });
}

function nuts(pattern: string, family: Family): Rule {
  return rule(`(${pattern})`, ([nut], sofar) => ({ nut, family: sofar.family ?? family }));
}

const isWmh = ({ family }: Tokens): boolean => family === "wmh" || family === "wmh-shaft";
const isSized = ({ nominalMm }: Tokens): boolean => nominalMm !== undefined;

/** A one-letter token of Eichenberger's order codes. */
function codeLetter(letters: string, key: "wipers" | "backlash" | "ends" | "assembly"): Rule {
  return rule(`([${letters}])`, ([letter], sofar) => {
    const applies = isSized(sofar) && sofar.family !== undefined && sofar.family !== "trap" && !isWmh(sofar);
    return applies && (key !== "wipers" || isEichenbergerBall(sofar.family)) && { [key]: letter };
  });
}

const RULES: readonly Rule[] = [
  rule("EICHENBERGER|CONTI|HERION|Ø|^(?:SCREW|NUT)(?= ?[A-Z]{3} ?\\d)", () => ({})),
  prefix("SGS|SPEEDY", "speedy"),
  prefix("RGS|RONDO", "rondo"),
  prefix("KGE|(?:CARRY[ -]?)?SPEED[ -]?LINE", "speedline"),
  prefix("KGT|CARRY", "carry"),
  prefix(String.raw`WMH(?![ A-Z]{0,8}R ?\d)`, "wmh"),
  rule("WMH", () => ({})),
  rule(String.raw`TR?(?= ?\d)`, (_, sofar) => !isSized(sofar) && !isWmh(sofar) && { family: "trap" }),
  // The second half of "R16-5-1000 + R16-5T3-FSI" repeats the size.
  rule(String.raw`R ?(\d{1,3}) ?[-X/] ?(\d{1,3})(?![\d.])`, ([nominal, lead], sofar) => {
    const size = { nominalMm: Number(nominal), leadMm: Number(lead) };
    return (isWmh(sofar) || (!isSized(sofar) && !sofar.family)) && { family: "wmh-shaft", ...size };
  }),
  nuts("S[FB][MVT]", "speedy"),
  nuts("RFM", "rondo"),
  nuts("(?:ZY|FG|FB)[IR]", "carry"),
  nuts("ZYE|FBE", "speedline"),
  nuts("FS[IRCH]|RSB|SSV", "wmh"),
  nuts(CONTI_NUT_TYPES.join("|"), "trap"),
  rule("MSX", () => ({ nut: "MSX" })),
  rule("(BRONZE)|POM(?:-?C)?", ([bronze], { family = "speedy" }) => {
    return family === "speedy" && { family, nut: bronze ? "SBM" : "SFM" };
  }),
  rule(`(${CONTI_SCREW_TYPES.join("|")})`, ([screwType]) => ({ family: "trap", screwType })),
  rule(String.raw`(\d{2,3}) ?([A-Z]) ?([RL])(?![A-Z])`, ([nominal, letter, hand], { family }) => {
    return family === "trap" && { nominalMm: Number(nominal), letter, hand: hand === "L" ? "LH" : "RH" };
  }),
  rule(`(${INCHES})${INCH_MARK} ?[X/] ?(${INCHES})${INCH_MARK}`, inchSize),
  rule(`(${INCHES}) ?X ?(${INCHES})${INCH_MARK}`, inchSize),
  rule(`(${FRACTION}) ?X ?(${INCHES})`, inchSize),
  rule(`(${NUMBER})(?: ?MM)? ?[X/-] ?(${NUMBER})(?: ?MM)?`, ([nominal, lead], sofar) => {
    return !isSized(sofar) && { nominalMm: Number(nominal), leadMm: Number(lead) };
  }),
  rule(
    `P ?=? ?(${NUMBER})`,
    ([pitch], { family = "trap" }) => family === "trap" && { family, pitchMm: Number(pitch) },
  ),
  rule("[789][EHC]", (_, { family }) => family === "trap" && {}),
  rule("LH|LEFT(?:[ -]?HAND(?:ED)?)?|LINKS", () => ({ hand: "LH" })),
  rule("RH|RIGHT(?:[ -]?HAND(?:ED)?)?|RECHTS", () => ({ hand: "RH" })),
  rule(String.raw`([TKSBC]) ?(\d)(?!\d)`, ([kind, count], sofar) => {
    return isWmh(sofar) && !sofar.circuits && !sofar.nut && { circuits: `${kind}${count}` };
  }),
  rule(String.raw`(\d) ?[X/] ?(\d(?:\.\d)?)`, ([count, turns], sofar) => {
    return isEichenbergerBall(sofar.family) && { circuits: `${count}x${turns}` };
  }),
  rule(String.raw`([1-9])(?![\d.])`, ([circuits], sofar) => {
    return isEichenbergerBall(sofar.family) && sofar.nut !== undefined && !sofar.circuits && { circuits };
  }),
  rule(`(?:ROOT|D2) ?=? ?(${NUMBER})`, ([root]) => ({ rootMm: Number(root) })),
  rule(String.raw`G ?([579X])(?!\d)|(I?T) ?([1357])(?!\d)`, ([grade, iso, isoGrade]) => ({
    accuracy: grade ? `G${grade}` : `${iso}${isoGrade}`,
  })),
  rule(String.raw`G ?(\d\d?)(?!\d)`, ([starts], { family = "speedy" }) => {
    return family === "speedy" && { family, starts: Number(starts) };
  }),
  rule(
    `(${NUMBER})(?: ?MM)?`,
    ([length], sofar) => isSized(sofar) && !!sofar.family && { lengthMm: Number(length) },
  ),
  codeLetter("SN", "wipers"),
  codeLetter("AR", "backlash"),
  codeLetter("OE", "ends"),
  codeLetter("GM", "assembly"),
];

const BETWEEN_TOKENS = /[ ()+,_-]*/y;

/** A token may repeat what is known, and `(2x3.5)` may spell out an earlier `2`, but none may contradict. */
function agrees(sofar: Tokens, more: Tokens): boolean {
  return (Object.keys(more) as (keyof Tokens)[]).every((key) => {
    if (key === "circuits") return more.circuits!.startsWith(sofar.circuits ?? "");
    return (
      sofar[key] === undefined ||
      sofar[key] === more[key] ||
      (key === "family" && isWmh(sofar) && isWmh(more))
    );
  });
}

function readToken(text: string, at: number, sofar: Tokens): { tokens: Tokens; end: number } | undefined {
  for (const [pattern, read] of RULES) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    const tokens = match && read(match.slice(1), sofar);
    if (tokens) return agrees(sofar, tokens) ? { tokens, end: pattern.lastIndex } : undefined;
  }
  return undefined;
}

/** `undefined` where the text is no designation. Case, spaces, `x × * /` and decimal commas do not matter. */
export function parseDesignation(typed: string): Designation | undefined {
  const text = plainText(typed)
    .toUpperCase()
    .replace(/[×*✕]/g, "X")
    .replace(/(\d),(?=\d)/g, "$1.");
  let sofar: Tokens = {};
  for (let at = 0; ;) {
    BETWEEN_TOKENS.lastIndex = at;
    at += BETWEEN_TOKENS.exec(text)![0].length;
    if (at >= text.length) break;
    const next = readToken(text, at, sofar);
    if (!next) return undefined;
    sofar = { ...sofar, ...next.tokens };
    at = next.end;
  }
  const namesWmhNut = isWmh(sofar) && (sofar.nut ?? sofar.circuits) !== undefined;
  return isSized(sofar) ? ({ ...sofar, ...(namesWmhNut && { family: "wmh" }) } as Designation) : undefined;
}
