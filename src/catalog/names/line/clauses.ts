import { exactly, nutWord } from "../tokens/capitals";
import { SHORTEST_MM } from "../tokens/numbers";
import { has, type Token, tokenOf } from "../tokens/token";

export const isScrew = (token: Token): boolean => has(token, "noun", "name");
export const isThing = (token: Token): boolean => has(token, "accessory", "other");
export const isLong = ({ role, value = 0, facts }: Token): boolean =>
  (role === "number" ? value : (facts.lengthMm ?? 0)) >= 2 * SHORTEST_MM;

/** The stretches of a line between its commas and words such as "with", as places from and to. */
function forEachClause(tokens: readonly Token[], visit: (from: number, to: number) => void): void {
  for (let from = 0, to = 0; to <= tokens.length; to++) {
    if (to < tokens.length && !has(tokens[to], "with", "for", "comma")) continue;
    visit(from, to);
    from = to + 1;
  }
}

/** In "35 mm shafts and 16 mm ball screws" a word that we do not know names the other thing. */
function unknownNounIn(tokens: readonly Token[], from: number, to: number): Token | undefined {
  if (!(has(tokens[from - 1], "with") || has(tokens[to], "with")) || !tokens.some(isScrew)) return undefined;
  const clause = tokens.slice(from, to);
  if (clause.some((token) => has(token, "hint") || token.measure)) return undefined;
  return clause.find((token) => has(token, "unknown"));
}

function belongsToScrew(token: Token, owner: Token | undefined): boolean {
  if (!owner || isScrew(owner) || token.measure === "lead" || token.facts.starts) return true;
  // An accessory is short and has no pitch, so such a number is still the screw's.
  return owner.role === "accessory" && (isLong(token) || /step|pitch|tpi/.test(token.measure ?? ""));
}

export function unknown({ text }: Token): Token {
  return tokenOf(text, { role: "unknown" });
}

const NUT_OR_FLANGE = exactly(nutWord("nut", "flange"));

/** In "SFU1605, nut Ø28" the larger diameter is the nut's, and so is a short length after it. */
export function withoutNutDiameters(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ measure }) => measure === "diameter")) return tokens;
  const diameterOf = ({ measure, value, facts }: Token): number | undefined =>
    measure === "diameter" ? value : facts.nominalMm;
  const screwMm = tokens.map(diameterOf).find(Boolean) ?? Infinity;
  let isAfterNut = false;
  return tokens.map((token, at) => {
    if (has(token, "comma")) return token;
    const isLarger = token.measure === "diameter" && token.value! > 1.2 * screwMm;
    const isOfNut = isLarger && [at - 1, at + 1].some((side) => NUT_OR_FLANGE.test(tokens[side]?.text ?? ""));
    const isNutLength = isAfterNut && token.measure === "length" && !isLong(token);
    isAfterNut = isOfNut;
    return isOfNut || isNutLength ? unknown(token) : token;
  });
}

/** A number belongs to the nearest noun or name in its clause: "5x8" to the coupler in "screw with 5x8 coupler". */
export function withoutOtherThingsNumbers(given: readonly Token[]): readonly Token[] {
  if (!given.some((token) => has(token, "accessory", "other", "unknown"))) return given;
  const tokens = [...given];
  forEachClause(given, (from, to) => {
    const owners: number[] = [];
    for (let at = from; at < to; at++) if (isScrew(given[at]!) || isThing(given[at]!)) owners.push(at);
    const unknownNoun = owners.length === 0 ? unknownNounIn(given, from, to) : undefined;
    for (let at = from, next = 0; at < to; at++) {
      if (owners[next + 1]! - at < at - owners[next]!) next++;
      const token = given[at]!;
      const owner = given[owners[next] ?? -1] ?? (has(token, "detail") ? undefined : unknownNoun);
      if (has(token, "size", "number", "detail") && !belongsToScrew(token, owner))
        tokens[at] = unknown(token);
    }
  });
  return tokens;
}
