import { TINY } from "../../../input/quantity";
import { PRICE_WORDS } from "../../../text/price-wording";
import { basisOf, countOf, MM_PER_M, NUMBER, UNIT } from "./basis";

/** The quantities that a price holds for. */
export interface QuantityRange {
  readonly min: number;
  readonly max: number;
  /** Counts the metres of a line, and not its pieces. */
  readonly inMetres: boolean;
}

export const ANY_QUANTITY: QuantityRange = { min: 0, max: Infinity, inMetres: false };

const [FROM, OVER, UP_TO, UNDER, TO] = (["from", "over", "upTo", "under", "to"] as const).map((meaning) =>
  PRICE_WORDS.pattern(meaning),
);
const LEAD = `\\b(?:${FROM}|(${OVER})|(${UP_TO})|(${UNDER}))|>=|≥|(>)|(<=|≤)|(<)`;
const TAIL = `\\+|${PRICE_WORDS.pattern("and")} ${PRICE_WORDS.pattern("more")}`;
const BREAK = new RegExp(
  `(${LEAD})? ?(${NUMBER})(?: ?(?:-|\\.{2,3}|${TO}) ?(${NUMBER}))?( ?\\+)? ?(${UNIT})?( ?(?:${TAIL}))?`,
  "g",
);

const MAY_BE_BREAK = new RegExp(`(?:${LEAD}) ?\\d|\\d ?(?:-|\\.\\.|${TO} ?\\d)|${TAIL}`);

/**
 * The break in words such as `ab 10`, `50+`, `10-49 pcs` or `over 6 m`, and the words that remain.
 * `mm` is the length that a number without a unit counts, if it counts no pieces.
 */
export function takeBreak(words: string, mm?: number): { quantityRange?: QuantityRange; rest: string } {
  for (const match of MAY_BE_BREAK.test(words) ? words.matchAll(BREAK) : []) {
    const [all, lead, over, upTo, under, overSign, upToSign, underSign, first, last, plus, unitWord, tail] =
      match;
    if (!(lead ?? last ?? plus ?? tail)) continue;
    const unit = basisOf(undefined, unitWord).unit ?? mm;
    const scale = typeof unit === "number" ? unit / MM_PER_M : 1;
    const size = countOf(first!) * scale;
    const isUpper = upTo ?? upToSign ?? under ?? underSign;
    const quantityRange = {
      min: isUpper ? 0 : size + ((over ?? overSign) ? TINY : 0),
      max: isUpper ? size - ((under ?? underSign) ? TINY : 0) : last ? countOf(last) * scale : Infinity,
      inMetres: typeof unit === "number",
    };
    if (quantityRange.min <= quantityRange.max) return { quantityRange, rest: words.replace(all, " ") };
  }
  return { rest: words };
}

/** A break above the first piece. */
export function isHigher({ min, inMetres }: QuantityRange): boolean {
  return min > (inMetres ? 0 : 1);
}

export function breakText({ min, max, inMetres }: QuantityRange): string {
  const [from, to] = inMetres
    ? [min, max].map((size) => Number(size.toFixed(6)))
    : [Math.ceil(min), Math.floor(max)];
  const range = max === Infinity ? `from ${from}` : `${from ? `${from} ` : "up "}to ${to}`;
  return `${range} ${inMetres ? "m" : "pieces"}`;
}
