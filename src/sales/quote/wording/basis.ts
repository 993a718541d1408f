import { BoundedCache } from "../../../cache";
import { badInput } from "../../../errors";
import { leadingNumber } from "../../../input/number-text";
import { wordsOf } from "../../../input/table";
import { DIMENSIONS } from "../../../input/units";
import { PRICE_WORDS } from "../../../text/price-wording";
import { SALES_UNITS } from "../../../text/sales-units";

export const MM_PER_M = 1000;

/** What a price is for, as far as one cell says it: `100 pcs`, `mm`, or only `100`. */
export interface Basis {
  readonly count?: number;
  /** A length in mm, or a piece. */
  readonly unit?: number | "piece";
  /** A lump sum, which may be meant for a whole line. */
  readonly isFlat?: boolean;
}

const NUMBER_WORDS = { dozen: 12, hundred: 100, thousand: 1000 };
const NAMED_NUMBERS = Object.keys(NUMBER_WORDS) as (keyof typeof NUMBER_WORDS)[];

/** Sources of patterns, for words in lower case. */
export const NUMBER = String.raw`\d+(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d+)?`;
export const UNIT = String.raw`${SALES_UNITS.pattern("piece", "cut", "metre", "otherLength")}(?![a-z\d])\.?`;
export const COUNT = `${NUMBER}|${SALES_UNITS.pattern(...NAMED_NUMBERS)}`;

const WHOLE_CELL = new RegExp(
  `^(?:(?:${PRICE_WORDS.pattern("per")}|al|/)[ -]?)?(${COUNT})? ?(?:(${UNIT}|in|${SALES_UNITS.pattern("pieceAlone")})|(${SALES_UNITS.pattern("lumpSum")}))?$`,
);
const IS_METRES = SALES_UNITS.exactly("metre");

/** Counts and breaks are whole, so `1.000` is a thousand. */
export function countOf(text: string): number {
  const number = leadingNumber(text);
  if (number) return number.asThousands ?? number.value;
  const name = SALES_UNITS.meaningOf(text, NAMED_NUMBERS) as keyof typeof NUMBER_WORDS | undefined;
  return name ? NUMBER_WORDS[name] : NaN;
}

export function basisOf(count: string | undefined, unit: string | undefined): Basis {
  const word = unit?.replace(/\.$/, "");
  const mm = word && (IS_METRES.test(word) ? MM_PER_M : DIMENSIONS.length.converters.get(word)?.(1));
  return { count: count ? countOf(count) : undefined, unit: word ? mm || "piece" : undefined };
}

function basisIn(text: string): Basis | null {
  const [all, count, unit, flat] = WHOLE_CELL.exec(wordsOf(text).replace(/^[[(]|[\]).]+$/g, "")) ?? [];
  if (!all) return null;
  return flat ? { ...basisOf(count, "piece"), isFlat: true } : basisOf(count, unit);
}

const bases = new BoundedCache<string, Basis | null>(100);

/** A cell such as `m`, `Stk.`, `per 100` or `100 pcs`. */
export function findBasis(text: string): Basis | undefined {
  return bases.get(text, basisIn) ?? undefined;
}

/** For one piece or one metre, as most prices are. */
export function isPlain({ count = 1, unit }: Basis): boolean {
  return count === 1 && (typeof unit !== "number" || unit === MM_PER_M);
}

export function basisText({ count = 1, unit }: Basis): string {
  if (typeof unit === "number") return unit === MM_PER_M ? `${count} m` : `${count * unit} mm`;
  return unit ? `${count} piece${count === 1 ? "" : "s"}` : String(count);
}

/**
 * The one basis that a row's cells and the words over its column agree on. A plain `per m` or `per piece` over the
 * column gives way to the row's unit, since such lists hold both kinds of item.
 */
export function agreedBasis(place: string, ofRow: readonly Basis[], ofColumn: readonly Basis[]): Basis {
  const rowUnit = ofRow.find(({ unit }) => unit)?.unit;
  const yields = (basis: Basis): boolean => isPlain(basis) && (rowUnit === "piece" || rowUnit === MM_PER_M);
  const all = [...ofRow, ...ofColumn.filter((basis) => !yields(basis))];
  // Beside a basis such as "per 100 mm", the unit m only says that the item is sold by length.
  const isFiner = ({ unit }: Basis): boolean => typeof unit === "number" && unit !== MM_PER_M;
  const units = all.filter(
    (basis) =>
      basis.unit && !(basis === ofRow[0] && isPlain(basis) && basis.unit === MM_PER_M && all.some(isFiner)),
  );
  const counts = all.filter(({ count }) => count !== undefined);
  const [first, other] = units.some(({ unit }) => unit !== units[0]!.unit)
    ? [units[0], units.find(({ unit }) => unit !== units[0]!.unit)]
    : [counts[0], counts.find(({ count }) => count !== counts[0]!.count)];
  if (other)
    throw badInput(
      `The price in ${place} is said to be both per ${basisText(first!)} and per ${basisText(other)}. Correct the one that is wrong.`,
    );
  const count = counts[0]?.count ?? 1;
  if (!(count > 0)) throw badInput(`The price in ${place} is said to be per ${count}, which cannot be.`);
  return { count, unit: units[0]?.unit, isFlat: all.some(({ isFlat }) => isFlat) };
}
