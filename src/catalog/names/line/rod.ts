import { MM_PER_INCH } from "../../../input/units";
import { coarsePitch, coarseThreadsPerInch } from "../../../mechanics/fastener-threads";
import { exactly, screwWord } from "../tokens/capitals";
import { SHORTEST_MM } from "../tokens/numbers";
import { type Facts, has, isThreadMeasure, type Token, tokenOf } from "../tokens/token";

// A fastener's thread may drive an axis: "M5 leadscrew", "1/4-20 threaded rod".

const ROD = exactly(screwWord("threadedRod"));
const FINISH = exactly(screwWord("steel", "finish"));
const FINE = exactly(screwWord("fineThread"));
const METRIC_SIZE = /^M(\d\d?(?:\.5)?)(?: ?X ?(\d+)(?: ?MM)?)?$/;

export function isRod({ text }: Token): boolean {
  return ROD.test(text);
}

/** `M8`, `M8x300`, or for a rod `5/16"`. */
function threadOf({ text, role, unit, value, measure }: Token, takesInches: boolean): Facts | undefined {
  const [, diameter, length] = METRIC_SIZE.exec(text) ?? [];
  if (diameter) {
    const lengthMm = length === undefined ? undefined : Number(length);
    const pitchMm = coarsePitch(Number(diameter));
    const isSound = pitchMm !== undefined && !(lengthMm! < SHORTEST_MM / 2);
    return isSound ? { nominalMm: Number(diameter), pitchMm, lengthMm } : undefined;
  }
  const isDiameter =
    takesInches && role === "number" && unit === "inch" && (measure ?? "diameter") === "diameter";
  const threads = isDiameter ? coarseThreadsPerInch(value! / MM_PER_INCH) : undefined;
  return threads ? { nominalMm: value, pitchMm: MM_PER_INCH / threads, inInches: true } : undefined;
}

/**
 * The line with a fastener's thread as its size, where that stands next to "lead screw" or, with `takesRod`, "threaded
 * rod". Its pitch is the coarse one unless the line gives another.
 */
export function withFastenerThread(
  given: readonly Token[],
  takesRod: boolean,
  assumptions: string[],
): readonly Token[] {
  if (!takesRod && !given.some((token) => has(token, "noun"))) return given;
  const tokens = given.map((token) =>
    takesRod && isRod(token) ? tokenOf(token.text, { role: "noun", facts: { kind: "vee" } }) : token,
  );
  const isOtherKind = ({ facts: { kind = "any", starts = 1 } }: Token): boolean =>
    (kind !== "any" && kind !== "vee") || starts > 1;
  if (tokens.some((token) => isOtherKind(token) || token.facts.leadMm || token.facts.inInches)) return tokens;
  const hasPitch = tokens.some(({ measure }) => isThreadMeasure(measure) || measure === "tpi");
  // Sellers call a T8 screw M8 too, so beside a lead or a size the M says nothing.
  const mayBeSize = (token: Token): boolean =>
    has(token, "size", "name") || (!!token.unit && token.value! < SHORTEST_MM);
  if (!takesRod && (hasPitch || tokens.some(mayBeSize))) return tokens;
  const words = tokens.filter(
    (token) => !has(token, "filler", "comma", "detail") && !FINISH.test(token.text),
  );
  const isBesideNoun = (token: Token, side: number): boolean => {
    const at = words.indexOf(token);
    return (
      has(words[at + side], "noun") || (has(words[at + side], "number") && has(words[at + 2 * side], "noun"))
    );
  };
  const sizes = words.filter(
    (token, at) =>
      threadOf(token, takesRod) &&
      (isBesideNoun(token, 1) ||
        isBesideNoun(token, -1) ||
        has(words[at - 1], "or") ||
        has(words[at + 1], "or")) &&
      !has(tokens[tokens.indexOf(token) + 1], "hint", "other"),
  );
  const isCoarse = sizes.length > 0 && !hasPitch && !tokens.some(({ text }) => FINE.test(text));
  if (isCoarse) assumptions.push("a fastener's coarse thread");
  return tokens.map((token) => {
    if (!sizes.includes(token)) return token;
    const { pitchMm, ...size } = threadOf(token, takesRod)!;
    const lead = isCoarse && { pitchMm, leadMm: pitchMm };
    return tokenOf(token.text, { role: "size", facts: { ...size, ...lead, kind: "vee" } });
  });
}
