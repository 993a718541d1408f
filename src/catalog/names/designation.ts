import { BoundedCache } from "../../cache";
import { MAKERS, systemOf } from "../../makers";
import {
  type Designation,
  filler,
  isSized,
  NUMBER,
  type Spelling,
  spelling,
  type Tokens,
} from "../../makers/spelling";
import { plainText } from "../../text/normalize";
import { screwWord } from "./tokens/capitals";
import { firstMatch } from "./tokens/first-match";

export type { Designation };

/** The sizes that are sold everywhere, and so are known by their four digits alone. */
export const USUAL_PACKED = /^(?:1204|(?:16|20|25|32|40|50)(?:0[45]|10))$/;

/** Whether a number is surely the length. `1.500`, and the 1610 of `SFU1605 1610`, are left to the reader of lines. */
function isLength(digits: string, { model, variant }: Tokens): boolean {
  return (model ?? variant)
    ? Number(digits) >= 50 && !USUAL_PACKED.test(digits)
    : !/^\d\.\d{3}$/.test(digits);
}

function makersSpellings(turn: Spelling["turn"]): Spelling[] {
  return MAKERS.flatMap(({ spellings }) => spellings.filter((each) => each.turn === turn));
}

/** The first that reads a token wins. */
const SPELLINGS: readonly Spelling[] = [
  filler(String.raw`Ø|^(?:SCREW|NUT)(?= ?[A-Z]{3} ?\d)`),
  // Our remark for machined ends, where a maker's code has no letter for them.
  spelling(String.raw`ENDS ?=? ?E(?![A-Z\d])`, (_, { lengthMm }) => lengthMm !== undefined && { ends: "E" }),
  ...makersSpellings("first"),
  ...makersSpellings(undefined),
  spelling(`(${NUMBER})(?: ?MM)? ?[X/-] ?(${NUMBER})(?: ?MM)?`, ([nominal, lead], sofar) => {
    return !isSized(sofar) && { nominalMm: Number(nominal), leadMm: Number(lead) };
  }),
  spelling(screwWord("leftInCode"), () => ({ hand: "LH" })),
  spelling(screwWord("rightInCode"), () => ({ hand: "RH" })),
  spelling(`(?:ROOT|D2) ?=? ?(${NUMBER})`, ([root]) => ({ rootMm: Number(root) })),
  spelling(String.raw`G ?([579X])(?!\d)|(I?T) ?([1357])(?!\d)`, ([grade, iso, isoGrade]) => ({
    accuracy: grade ? `G${grade}` : `${iso}${isoGrade}`,
  })),
  ...makersSpellings("last"),
  spelling(
    `(${NUMBER})(?: ?MM)?`,
    ([length], sofar) =>
      isSized(sofar) && !!sofar.family && isLength(length!, sofar) && { lengthMm: Number(length) },
  ),
];

const BETWEEN_TOKENS = /[ ()+,_-]*/y;

/** A token may repeat what is known, and `(2x3.5)` may spell out an earlier `2`, but none may contradict. */
function agrees(sofar: Tokens, more: Tokens): boolean {
  let key: keyof Tokens;
  for (key in more) {
    if (sofar[key] === undefined || sofar[key] === more[key]) continue;
    if (key === "circuits" && more.circuits!.startsWith(sofar.circuits!)) continue;
    if (key !== "family" || systemOf(sofar.family!) !== systemOf(more.family!)) return false;
  }
  return true;
}

const firstSpelling = firstMatch(SPELLINGS.map(({ pattern }) => pattern));

function readToken(text: string, at: number, sofar: Tokens): { tokens: Tokens; end: number } | undefined {
  return firstSpelling(text, at, (place, match) => {
    const tokens = SPELLINGS[place]!.read(match.slice(1), sofar);
    return tokens && { tokens, end: at + match[0].length };
  });
}

/** What the tokens say once the size is among them. */
function designationOf(tokens: Tokens): Designation | undefined {
  if (!isSized(tokens)) return undefined;
  const namesNut = tokens.family && (tokens.nut ?? tokens.circuits) !== undefined;
  return Object.assign({}, tokens, namesNut && { family: systemOf(tokens.family!) }) as Designation;
}

/** Reads tokens from `from` on for as long as there are any, and tells `onToken` of each. Gives where it stopped. */
function readTokens(
  text: string,
  from: number,
  onToken: (sofar: Tokens, end: number, token: Tokens) => void,
): number {
  const sofar: Tokens = {};
  for (let at = from; ;) {
    BETWEEN_TOKENS.lastIndex = at;
    BETWEEN_TOKENS.test(text);
    at = BETWEEN_TOKENS.lastIndex;
    const next = at < text.length && readToken(text, at, sofar);
    if (!next || !agrees(sofar, next.tokens)) return at;
    Object.assign(sofar, next.tokens);
    at = next.end;
    onToken(sofar, at, next.tokens);
  }
}

function designationIn(typed: string): Designation | null {
  const text = plainText(typed)
    .toUpperCase()
    .replace(/[×*✕]/g, "X")
    .replace(/(\d),(?=\d)/g, "$1.");
  let all: Tokens = {};
  return readTokens(text, 0, (sofar) => (all = sofar)) < text.length ? null : (designationOf(all) ?? null);
}

/** A code is checked, priced and described in turn. */
const recent = new BoundedCache<string, Designation | null>(16);

/** `undefined` where the text is no designation. Case, spaces, `x × * /` and decimal commas do not matter. */
export function parseDesignation(typed: string): Designation | undefined {
  return recent.get(typed, designationIn) ?? undefined;
}

/** After a designation, the rest of a word or number. `X350`, `L350`, `C7` and `ZZ+350L` may follow at once. */
const GOES_ON = /^(?![XLC]\d|[A-Z]{2,6}\d?\+)[A-Z\d]|^\.\d/;

/**
 * The longest designation that begins at `from` in a line in capitals. It does not end with a number that may
 * be a length or a count, nor with a lone letter that may be a word: the rest of the line tells what those are.
 */
export function designationAt(line: string, from: number): { code: Designation; end: number } | undefined {
  let found: { code: Designation; end: number } | undefined;
  readTokens(line, from, (sofar, end, { lengthMm }) => {
    const isDoubtful =
      lengthMm !== undefined ||
      (sofar.lengthMm ?? Infinity) < 10 ||
      /^ (?:[AEO\d] [A-Z]{2}|\d\/)/.test(line.slice(end - 2, end + 3));
    const isRestOfWord = GOES_ON.test(line.slice(end, end + 9));
    const code = !isDoubtful && !isRestOfWord && sofar.family && designationOf(sofar);
    if (code) found = { code, end };
  });
  return found;
}
