import { YEAR_WORD } from "../../../text/other-languages";
import { USUAL_PACKED } from "../designation";
import { exactly, screwWord } from "../tokens/capitals";
import { isLong, isScrew, isThing, unknown, withoutNutDiameters, withoutOtherThingsNumbers } from "./clauses";
import { has, type Kind, type Token, tokenOf } from "../tokens/token";

// Which tokens of a line speak of its screw, and whether it has one at all.

const SCREW_OR_BOLT = exactly(screwWord("screwOrBolt"));
const KIT = exactly(screwWord("kit"));
const BUILT_IN = exactly(screwWord("builtIn"));
const LINK = exactly(screwWord("link"));
const BLOCK = exactly(screwWord("block"));
const OF_NUT_BLOCK = exactly(screwWord("ofNutBlock"));
const SHAFT = exactly(screwWord("shaft", "threadedRod", "thread"));
const OTHER_SCRIPT = /^[\u0370-\ud7ff]+$/;
const YEAR = /^20[0-4]\d$/;

/** A detail that marks a screw. C3 is a bearing's clearance too, and some brands sell bearings and extrusions. */
function marksScrew({ role, facts }: Token): boolean {
  const { accuracy = "C3", starts, brand } = facts;
  return (
    role === "support" ||
    accuracy !== "C3" ||
    !!starts ||
    (brand !== undefined && !/SKF|NSK|IGUS|MISUMI|BOSCH|REXROTH/.test(brand))
  );
}

/** A transistor, a resistor, a terminal and a black extrusion go by such names too. */
const WEAK_NAME = /^(?:TR[ .-]?\d+|R ?\d+ ?[-/X] ?\d+|RM \d+|BLK ?\d0\d0)$/;

/** "T8", "TR10" and "1-5" are threads only where the rest of the line bears that out. */
function withThreadsNamed(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ role, text }) => role === "size" || WEAK_NAME.test(text))) return tokens;
  const namesKind = (...kinds: Kind[]): boolean =>
    tokens.some(({ facts }) => kinds.includes(facts.kind ?? "any"));
  const speaksOfScrew = tokens.some(({ role, measure }) => role === "noun" || measure === "lead");
  const isAlone = !tokens.some((token) => has(token, "unknown", "other"));
  return tokens.map((token) => {
    const { role, text, facts } = token;
    if (role === "name" && !speaksOfScrew && !isAlone && WEAK_NAME.test(text)) {
      const isSized =
        !tokens.some((other) => has(other, "other")) && tokens.some((other) => other.unit && isLong(other));
      return isSized || tokens.some((other) => has(other, "hint", "detail", "support") || other.measure)
        ? token
        : unknown(token);
    }
    if (role !== "size") return token;
    if (facts.inInches && /^\d ?[-X] ?\d+$/.test(text))
      return namesKind("acme", "stub", "square") ? token : unknown(token);
    if (facts.kind !== "trap") return token;
    if (/^T[357]$/.test(text) && namesKind("ball"))
      return tokenOf(text, { role: "detail", facts: { accuracy: text } });
    // A "T8 screw" may have a Torx head.
    const hasHint = (): boolean =>
      tokens.some((other) => has(other, "hint") && !SCREW_OR_BOLT.test(other.text));
    const isName =
      speaksOfScrew || isAlone || (facts.nominalMm === 8 && (facts.leadMm !== undefined || hasHint()));
    return isName ? tokenOf(text, { role: "name", facts }) : unknown(token);
  });
}

/** Four digits such as 1500 may be a size or a length. They are a length after another size, or where nothing speaks for a ball screw. */
function withLengthsInferred(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ role }) => role === "size")) return tokens;
  const mayBeBall = (): boolean =>
    tokens.length === 1 ||
    tokens.some((token) => marksScrew(token) || (token.role !== "size" && token.facts.kind === "ball"));
  return tokens.map((token, at) => {
    const { role, text, value, facts } = token;
    if (role !== "size" || value === undefined) return token;
    const asNumber = tokenOf(text, { role: "number", value });
    const isUsual = USUAL_PACKED.test(String(value));
    const isOtherSize = (other: Token, place: number): boolean =>
      place !== at && has(other, "name", "size") && (place < at || other.value === undefined);
    if (!tokens.some(isOtherSize)) return isUsual || mayBeBall() ? token : asNumber;
    const isSecondScrew =
      (isUsual && text[0] !== "-") ||
      has(tokens[at - 1], "or") ||
      (has(tokens[at - 1], "with") && has(tokens[at + 1], "noun"));
    return isSecondScrew ? { ...token, facts: { ...facts, code: undefined } } : asNumber;
  });
}

/** The M10x1 of "SFU1204, M10x1 end" is the thread for a lock nut. */
function withoutEndThreads(tokens: readonly Token[]): readonly Token[] {
  const hasKind = (kind: Kind): boolean => tokens.some(({ facts }) => facts.kind === kind);
  if (!hasKind("vee") || !hasKind("ball") || tokens.some((token) => has(token, "or") && token.text !== "/"))
    return tokens;
  return tokens.map((token) =>
    token.role === "size" && token.facts.kind === "vee" ? unknown(token) : token,
  );
}

/** A plastic block with a thread in it is the nut itself. */
function withNutBlockAsNut(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ text }) => OF_NUT_BLOCK.test(text))) return tokens;
  return tokens.map((token, at) =>
    BLOCK.test(token.text) && has(tokens[at - 1], "hint") ? unknown(token) : token,
  );
}

/** The line with all that belongs to other things marked as unknown. */
export function aboutScrew(given: readonly Token[]): readonly Token[] {
  return withLengthsInferred(
    withoutNutDiameters(
      withoutOtherThingsNumbers(withThreadsNamed(withoutEndThreads(withNutBlockAsNut(given)))),
    ),
  );
}

/** The thing that a line is about, where it names a screw only to say what that thing fits. */
export function thingForScrew(tokens: readonly Token[]): Token | undefined {
  if (!tokens.some((token) => has(token, "accessory", "other", "support"))) return undefined;
  const first = tokens.findIndex((token) => isScrew(token) || has(token, "size"));
  const before = tokens.slice(0, Math.max(first, 0));
  const leading = before.find((token) => isThing(token) || has(token, "support"));
  const between = leading ? before.slice(before.indexOf(leading)) : [];
  if (between.some((token) => has(token, "with") || BUILT_IN.test(token.text))) return undefined;
  if (between.some((token) => has(token, "for"))) return leading;
  // The noun may come late, as in "Tr8x8 (P2) Acme tap".
  const [next, afterNoun] = [first, tokens.findIndex((token) => has(token, "noun"))].map((from) =>
    tokens.find(
      (token, at) =>
        at >= Math.max(first, from) &&
        (has(token, "accessory", "with", "for", "comma") || LINK.test(token.text)),
    ),
  );
  const thing = [...between, next, afterNoun].find(
    (token) => has(token, "accessory") || (token === leading && has(token, "support")),
  );
  return thing && !tokens.some((token) => isLong(token) || KIT.test(token.text)) ? thing : undefined;
}

/** Whether the line surely speaks of a screw. "Acme" and "trapezoidal" alone may be said of anything. */
export function hasScrewNoun(tokens: readonly Token[]): boolean {
  const nouns = tokens.filter((token) => has(token, "noun"));
  if (tokens.slice(0, tokens.indexOf(nouns[0]!)).some(({ denies }) => denies)) return false;
  return (
    nouns.some(({ facts }) => facts.kind === "ball" || facts.kind === "any") ||
    (nouns.length > 0 && tokens.some((token) => has(token, "hint") || SHAFT.test(token.text)))
  );
}

/** Whether the line is a usual size such as 1605 among words of a script that we cannot read. */
export function isSizeInOtherScript(tokens: readonly Token[]): boolean {
  const isUsual = ({ role, text }: Token): boolean => role === "size" && USUAL_PACKED.test(text.slice(0, 4));
  const isDate = (at: number): boolean => YEAR_WORD.test(tokens[at + 1]?.text.normalize() ?? "");
  const isForeign = ({ text }: Token): boolean => OTHER_SCRIPT.test(text);
  return (
    tokens.some((token, at) => isUsual(token) && !isDate(at)) &&
    tokens.some(isForeign) &&
    namesScrew(tokens.filter((token) => !isForeign(token)))
  );
}

/** Whether a size without a name is a screw's: by a noun, or by details that nothing else has. */
export function namesScrew(tokens: readonly Token[]): boolean {
  if (tokens.some(isScrew)) return true;
  const isAlone = !tokens.some(
    (token) => has(token, "unknown") || isThing(token) || (token.facts.brand && !marksScrew(token)),
  );
  const hasScrewDetail = tokens.some(marksScrew);
  const hint = tokens.find((token) => has(token, "hint"));
  const isSpindle = !!hint?.facts.kind;
  const size = tokens.find((token) => has(token, "size"));
  if (!size) {
    const measures = tokens.map(({ measure }) => measure).join();
    return (
      (isAlone || isSpindle) &&
      (/lead|tpi/.test(measures) || (/step|pitch/.test(measures) && (hasScrewDetail || isSpindle)))
    );
  }
  if (size.value !== undefined) {
    const digits = String(size.value);
    if (!USUAL_PACKED.test(digits)) return isAlone && hasScrewDetail && !YEAR.test(digits);
    return !!hint || (isAlone && (hasScrewDetail || !YEAR.test(digits)));
  }
  const { nominalMm = 0, leadMm = 0, kind } = size.facts;
  if (kind === "square") return isAlone;
  return !kind && leadMm <= Math.min(nominalMm, 25) && (isSpindle || (isAlone && hasScrewDetail));
}
