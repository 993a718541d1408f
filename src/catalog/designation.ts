import { plainText } from "../input/text";
import { MAKERS, systemOf } from "../makers";
import {
  type Designation,
  filler,
  isSized,
  NUMBER,
  type Spelling,
  spelling,
  type Tokens,
} from "../makers/spelling";

export type { Designation };

function makersSpellings(turn: Spelling["turn"]): Spelling[] {
  return MAKERS.flatMap(({ spellings }) => spellings.filter((each) => each.turn === turn));
}

/** The first that reads a token wins. */
const SPELLINGS: readonly Spelling[] = [
  filler(String.raw`Ø|^(?:SCREW|NUT)(?= ?[A-Z]{3} ?\d)`),
  ...makersSpellings("first"),
  ...makersSpellings(undefined),
  spelling(`(${NUMBER})(?: ?MM)? ?[X/-] ?(${NUMBER})(?: ?MM)?`, ([nominal, lead], sofar) => {
    return !isSized(sofar) && { nominalMm: Number(nominal), leadMm: Number(lead) };
  }),
  spelling("LH|LEFT(?:[ -]?HAND(?:ED)?)?|LINKS", () => ({ hand: "LH" })),
  spelling("RH|RIGHT(?:[ -]?HAND(?:ED)?)?|RECHTS", () => ({ hand: "RH" })),
  spelling(`(?:ROOT|D2) ?=? ?(${NUMBER})`, ([root]) => ({ rootMm: Number(root) })),
  spelling(String.raw`G ?([579X])(?!\d)|(I?T) ?([1357])(?!\d)`, ([grade, iso, isoGrade]) => ({
    accuracy: grade ? `G${grade}` : `${iso}${isoGrade}`,
  })),
  ...makersSpellings("last"),
  spelling(
    `(${NUMBER})(?: ?MM)?`,
    ([length], sofar) => isSized(sofar) && !!sofar.family && { lengthMm: Number(length) },
  ),
];

const BETWEEN_TOKENS = /[ ()+,_-]*/y;

/** A token may repeat what is known, and `(2x3.5)` may spell out an earlier `2`, but none may contradict. */
function agrees(sofar: Tokens, more: Tokens): boolean {
  return (Object.keys(more) as (keyof Tokens)[]).every((key) => {
    if (key === "circuits") return more.circuits!.startsWith(sofar.circuits ?? "");
    return (
      sofar[key] === undefined ||
      sofar[key] === more[key] ||
      (key === "family" && systemOf(sofar.family!) === systemOf(more.family!))
    );
  });
}

function readToken(text: string, at: number, sofar: Tokens): { tokens: Tokens; end: number } | undefined {
  for (const { pattern, read } of SPELLINGS) {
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
  if (!isSized(sofar)) return undefined;
  const namesNut = sofar.family && (sofar.nut ?? sofar.circuits) !== undefined;
  return { ...sofar, ...(namesNut && { family: systemOf(sofar.family!) }) } as Designation;
}
