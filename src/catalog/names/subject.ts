import { USUAL_PACKED } from "../designation";
import { SHORTEST_MM } from "./figures";
import type { Kind, Role, Token } from "./token";

// Which pieces of a line speak of its screw, and whether it has one at all.

const has = (token: Token | undefined, ...roles: Role[]): boolean =>
  token !== undefined && roles.includes(token.role);
const isScrew = (token: Token): boolean => has(token, "noun", "name");
const isThing = (token: Token): boolean => has(token, "accessory", "other");
const isLong = ({ role, value = 0, facts }: Token): boolean =>
  (role === "figure" ? value : (facts?.lengthMm ?? 0)) >= 2 * SHORTEST_MM;

const YEAR = /^20[0-4]\d$/;

/** A detail that marks a screw. C3 is a bearing's clearance too, and some brands sell bearings and extrusions. */
function marksScrew({ role, facts = {} }: Token): boolean {
  const { accuracy = "C3", starts, brand } = facts;
  return (
    role === "support" ||
    accuracy !== "C3" ||
    !!starts ||
    (brand !== undefined && !/SKF|NSK|IGUS|MISUMI|BOSCH|REXROTH/.test(brand))
  );
}

/** The noun or name that is nearest in the same clause: "5x8" belongs to the coupler in "screw with 5x8 coupler". */
function ownerAt(tokens: readonly Token[], at: number): Token | undefined {
  let sides = [-1, 1];
  for (let distance = 1; sides.length > 0; distance++) {
    const neighbour = (side: number): Token | undefined => tokens[at + side * distance];
    sides = sides.filter((side) => neighbour(side) && !has(neighbour(side), "with", "for", "comma"));
    const owner = sides.map(neighbour).find((token) => isScrew(token!) || isThing(token!));
    if (owner) return owner;
  }
  return undefined;
}

function belongsToScrew(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at]!;
  if (!has(token, "size", "figure", "detail") || token.measure === "lead" || token.facts?.starts) return true;
  const owner = ownerAt(tokens, at);
  if (!owner || isScrew(owner)) return true;
  // Nothing that is made for a screw is as long, or has a pitch.
  return owner.role === "accessory" && (isLong(token) || /step|pitch|tpi/.test(token.measure ?? ""));
}

function unknown({ text }: Token): Token {
  return { role: "unknown", text };
}

/** "T8" and "1-5" are threads only where the rest of the line bears that out. */
function withThreadsNamed(tokens: readonly Token[]): Token[] {
  const namesKind = (...kinds: Kind[]): boolean =>
    tokens.some(({ facts }) => kinds.includes(facts?.kind ?? "any"));
  const speaksOfScrew = tokens.some(({ role, measure }) => role === "noun" || measure === "lead");
  // A "T8 screw" may have a Torx head.
  const hasHint = tokens.some((token) => has(token, "hint") && !/^SCREW/.test(token.text));
  const isAlone = !tokens.some((token) => has(token, "unknown", "other"));
  return tokens.map((token) => {
    const { role, text, facts = {} } = token;
    if (role !== "size") return token;
    if (facts.inInches && /^\d ?[-X] ?\d+$/.test(text))
      return namesKind("acme", "stub", "square") ? token : unknown(token);
    if (facts.kind !== "trap") return token;
    if (/^T[357]$/.test(text) && namesKind("ball"))
      return { role: "detail", text, facts: { accuracy: text } };
    const isPrinters = facts.nominalMm === 8 && (facts.leadMm !== undefined || hasHint);
    return speaksOfScrew || isAlone || isPrinters ? { ...token, role: "name" } : unknown(token);
  });
}

/** Four digits are a length after another size, and where they are no usual size and no ball screw is spoken of. */
function withLengthsTold(tokens: readonly Token[]): Token[] {
  const mayBeBall =
    tokens.length === 1 ||
    tokens.some((token) => marksScrew(token) || (token.role !== "size" && token.facts?.kind === "ball"));
  return tokens.map((token, at) => {
    const { role, text, value, facts } = token;
    if (role !== "size" || value === undefined) return token;
    const isUsual = USUAL_PACKED.test(String(value));
    const isOtherSize = (other: Token, place: number): boolean =>
      place !== at && has(other, "name", "size") && (place < at || other.value === undefined);
    if (!tokens.some(isOtherSize)) return isUsual || mayBeBall ? token : { role: "figure", text, value };
    const isSecondScrew = (isUsual && text[0] !== "-") || has(tokens[at - 1], "or");
    return isSecondScrew
      ? { ...token, facts: { ...facts, code: undefined } }
      : { role: "figure", text, value };
  });
}

/** The line with all that belongs to other things marked as unknown. */
export function aboutScrew(given: readonly Token[]): Token[] {
  const tokens = withThreadsNamed(given);
  return withLengthsTold(tokens.map((token, at) => (belongsToScrew(tokens, at) ? token : unknown(token))));
}

/** The thing that a line is about, where it names a screw only to say what that thing fits. */
export function thingForScrew(tokens: readonly Token[]): Token | undefined {
  const first = tokens.findIndex((token) => isScrew(token) || has(token, "size"));
  const before = tokens.slice(0, Math.max(first, 0));
  const leading = before.find((token) => isThing(token) || has(token, "support"));
  const between = leading ? before.slice(before.indexOf(leading)) : [];
  if (between.some((token) => has(token, "with"))) return undefined;
  if (between.some((token) => has(token, "for"))) return leading;
  if (tokens.some((token) => isLong(token) || /^(?:KITS?|SET)$/.test(token.text))) return undefined;
  const next = tokens.slice(first).find((token) => has(token, "accessory", "with", "for", "comma"));
  return [...between, next].find(
    (token) => has(token, "accessory") || (token === leading && has(token, "support")),
  );
}

/** Whether a size without a name is a screw's: by a noun, or by details that nothing else has. */
export function namesScrew(tokens: readonly Token[]): boolean {
  if (tokens.some(isScrew)) return true;
  const isAlone = !tokens.some(
    (token) => has(token, "unknown") || isThing(token) || (token.facts?.brand && !marksScrew(token)),
  );
  const hasScrewDetail = tokens.some(marksScrew);
  const hint = tokens.find((token) => has(token, "hint"));
  const size = tokens.find((token) => has(token, "size"));
  if (!size) {
    const measures = tokens.map(({ measure }) => measure).join();
    return (
      (isAlone || !!hint?.facts) &&
      (/lead|tpi/.test(measures) || (/step|pitch/.test(measures) && (hasScrewDetail || !!hint?.facts)))
    );
  }
  if (size.value !== undefined) {
    const digits = String(size.value);
    if (!USUAL_PACKED.test(digits)) return isAlone && hasScrewDetail && !YEAR.test(digits);
    return !!hint || (isAlone && (hasScrewDetail || !YEAR.test(digits)));
  }
  const { nominalMm = 0, leadMm = 0, kind } = size.facts!;
  if (kind === "square") return isAlone;
  return !kind && leadMm <= Math.min(nominalMm, 25) && (!!hint?.facts || (isAlone && hasScrewDetail));
}
