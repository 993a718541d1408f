import { LONG_NUT_DIAMETERS } from "../../makers/thread";
import { exactly, nutWord } from "./tokens/capitals";
import type { Token } from "./tokens/token";

// When a length in a line is the nut's, though no label says so. The three rules stand in the order in which they apply.

const NUT_TOKEN = exactly(nutWord("nut", "nutCompound"));
const SHORTEST_NUT_MM = 5;

/** No nut is longer, in diameters. */
const LONGEST_NUT = 5;

/** After the word for a nut, a length that is too short for a screw is the nut's. `label` is the place of its label. */
export function isShortNutLength(
  tokens: readonly Token[],
  label: number,
  at: number,
  shortestScrewMm: number,
): boolean {
  const { value = 0, measure } = tokens[at] ?? {};
  const isShort = !measure && value >= SHORTEST_NUT_MM && value < shortestScrewMm;
  const isOwn = at > label ? tokens[at + 1]?.role !== "label" : !tokens[label]!.pointsAhead;
  return isShort && isOwn && tokens.slice(0, at).some(({ text }) => NUT_TOKEN.test(text));
}

/** Of two lengths, as in "Tr20x4 L=1000, nut L=30", the short one after the word for a nut is the nut's. */
export function withNutLengthApart(tokens: readonly Token[], nominalMm: number = 0): readonly Token[] {
  const lengthOf = ({ measure, value, facts }: Token): number =>
    (measure === "length" ? value : facts.lengthMm) ?? 0;
  const nutAt = tokens.findIndex(({ text }) => NUT_TOKEN.test(text));
  if (nutAt < 0 || !tokens.some((token) => lengthOf(token) > LONGEST_NUT * nominalMm)) return tokens;
  return tokens.map((token, at) =>
    at > nutAt && token.measure === "length" && token.value! <= LONGEST_NUT * nominalMm
      ? { ...token, measure: "nutLength" }
      : token,
  );
}

/** No screw is as short as a nut, so where that is the only length of a line that names a nut, it is the nut's. */
export function isNutLength({
  lengthMm,
  nominalMm = 0,
  nut,
}: {
  readonly lengthMm?: number;
  readonly nominalMm?: number;
  readonly nut?: { readonly isNamed: boolean };
}): boolean {
  return nut?.isNamed === true && lengthMm! <= LONG_NUT_DIAMETERS * nominalMm;
}
