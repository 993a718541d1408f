import { words } from "../../format";
import type { Order, Token } from "../order";
import { HAND_WORDS, lengthToken, sizeWords, token } from "../tokens";
import { EICHENBERGER, isBallScrew, PREFIXES, TITLES } from "./parts";

export const NUT_WORDS: Readonly<Record<string, string>> = {
  SFM: "POM-C flange nut",
  SFV: "axially preloaded POM-C flange nut",
  SFT: "torsion-preloaded EX100 flange nut",
  SBM: "bronze flange nut",
  SBV: "axially preloaded bronze flange nut",
  SBT: "torsion-preloaded bronze flange nut",
  RFM: "EX100 flange nut",
  ZYI: "cylindrical nut",
  ZYR: "cylindrical nut",
  ZYE: "cylindrical nut",
  FGI: "threaded nut",
  FGR: "threaded nut",
  FBI: "flange nut",
  FBR: "flange nut",
  FBE: "flange nut",
  MSX: "special nut",
};

const LETTERS: Readonly<Record<string, string>> = {
  S: "with wipers",
  N: "without wipers",
  G9: "lead within 0.1 mm per 300 mm",
  G7: "lead within 0.052 mm per 300 mm, on request",
  G5: "lead within 0.023 mm per 300 mm, on request",
  GX: "lead accuracy to your specification, on request",
  A: "standard backlash",
  R: "reduced backlash, to your specification",
  O: "ends cut, not machined",
  E: "ends machined to a drawing",
  G: "screw and nut separate",
  M: "screw and nut assembled",
};

const RETURNS: Readonly<Record<string, string>> = { I: "single-thread", R: "tube", E: "end-cap" };

function remarkMeaning(remark: string): string {
  const [, starts, root] = /^g(\d+)|^root (.+)/.exec(remark) ?? [];
  const detail = starts ? `${starts} starts` : root ? `a root diameter of ${root} mm` : `${remark} circuits`;
  return `our remark, since the code fits two parts: the one with ${detail}`;
}

function letterToken(letter: string | undefined): Token[] {
  return token(letter, LETTERS[letter ?? ""] ?? `class ${letter}`);
}

function titleOf({ family }: Order): string {
  return TITLES[family as keyof typeof TITLES];
}

/** `18/100` or `16x5` */
function sizeText({ family, nominalMm, leadMm }: Order): string {
  return `${nominalMm}${family === "speedy" ? "/" : "x"}${leadMm}`;
}

export function tokens(order: Order): Token[] {
  const { family, nut = "", hand, remark = "" } = order;
  const ballReturn = isBallScrew(order) && RETURNS[nut.slice(-1)];
  const circuits = order.circuits?.[0];
  return [
    token(PREFIXES[family], `${EICHENBERGER} ${titleOf(order)}`),
    token(sizeText(order), sizeWords(order)),
    token(nut, words(NUT_WORDS[nut] ?? "nut type", ballReturn && `with ${ballReturn} ball return`)),
    token(hand, HAND_WORDS[hand]),
    token(circuits, circuits === "1" ? "1 ball circuit" : `${circuits} ball circuits`),
    letterToken(order.wipers),
    lengthToken(order),
    ...[order.accuracy, order.backlash, order.ends, order.assembly].map(letterToken),
    token(remark && `(${remark})`, remarkMeaning(remark)),
  ].flat();
}

export function screwName(order: Order): string {
  const { family, hand, remark, part } = order;
  const shaftRemark = remark === part?.circuits ? undefined : remark;
  return words(PREFIXES[family], sizeText(order), shaftRemark, hand === "LH" && hand);
}

export function nutName(order: Order): string {
  const { family, nut, hand, remark, part } = order;
  if (part?.circuits && part.nut_type === nut) return part.part;
  return words(PREFIXES[family], sizeText(order), remark, nut, hand === "LH" && hand);
}

export function screwWords(order: Order): string {
  return `${titleOf(order)} ${sizeText(order)}`;
}
