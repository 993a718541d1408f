import { badInput, noData } from "../../../errors";
import { shown } from "../../../format";
import { MM_PER_M } from "../wording/basis";
import { type QuantityRange, breakText } from "../wording/breaks";
import { BREAKS, type BreaksOf, PRICES, conflictingTier, type QuantityBreak } from "./quantity-breaks";
import type { Offer } from "../list/described-rows";
import { offerOf, type PriceList } from "../list/price-list";
import type { PriceRow, Tier } from "../list/price-row";

/** How much of one item a line asks for. */
export interface Demand {
  readonly pieces: number;
  /** Of each piece, where it is a screw. */
  readonly lengthMm?: number;
}

/** Allows for floating-point error in sums of lengths. */
const NOISE = 1e-12;

/** The break in pieces of this line. */
function inPieces({ row, quantityRange }: Tier, { lengthMm }: Demand): Pick<QuantityRange, "min" | "max"> {
  if (!quantityRange.inMetres)
    return { min: Math.max(1, Math.ceil(quantityRange.min)), max: quantityRange.max };
  if (lengthMm)
    return {
      min: (quantityRange.min * MM_PER_M * (1 - NOISE)) / lengthMm,
      max: (quantityRange.max * MM_PER_M * (1 + NOISE)) / lengthMm,
    };
  if (quantityRange.min <= 1 && quantityRange.max === Infinity) return { min: 1, max: Infinity };
  throw badInput(
    `${row.row.place} holds ${breakText(quantityRange)}, but the line has no length. Give that break in pieces, as in "10 pcs".`,
  );
}

/** The highest break that the line reaches. */
function reached(breaks: readonly QuantityBreak[], demand: Demand): QuantityBreak | undefined {
  let low = 0;
  for (let high = breaks.length; low < high;) {
    const middle = (low + high - 1) >> 1;
    const { tier, min } = breaks[middle]!;
    if ((tier.quantityRange.inMetres ? inPieces(tier, demand).min : min) > demand.pieces) low = middle + 1;
    else high = middle;
  }
  const asked = breaks[0]?.tier.quantityRange.inMetres
    ? ((demand.pieces * (demand.lengthMm ?? 0)) / MM_PER_M) * (1 - NOISE)
    : demand.pieces;
  let quantityBreak = breaks[low];
  while (quantityBreak && quantityBreak.max < asked) quantityBreak = quantityBreak.wider;
  return quantityBreak;
}

export function twoPrices(name: string, first: Tier, second: Tier): string {
  const places =
    first.row === second.row
      ? `row ${first.row.number}, under ${shown(first.column.text)} and ${shown(second.column.text)}`
      : `rows ${first.row.number} and ${second.row.number}`;
  return `${first.row.row.table.name} has two prices for ${name}, in ${places}. Keep one.`;
}

/** An item's name over its breaks is a heading, and no price that was left empty. */
const withoutHeadings = offerOf((row) => !row.isHeading);

/** The most specific row, then the highest break, among the prices whose break the line reaches. */
export function bestTier(
  name: string,
  offers: readonly Offer[],
  demand: Demand,
  breaksOf: BreaksOf = PRICES,
): Tier | undefined {
  const isPriced = offers.some(({ rows }) => withoutHeadings(rows).length > 0);
  let best: QuantityBreak[] = [];
  let top = { specificity: -1, min: 0, max: 0 };
  for (const { rows, specificity } of offers) {
    const priced = isPriced ? withoutHeadings(rows)[0]?.rows : rows;
    for (const breaks of priced ? breaksOf(priced) : []) {
      const quantityBreak = reached(breaks, demand);
      if (!quantityBreak) continue;
      const { min, max } = inPieces(quantityBreak.tier, demand);
      const advantage =
        specificity - top.specificity || min - top.min || (max === top.max ? 0 : top.max - max);
      if (advantage > 0) {
        best = [];
        top = { specificity, min, max };
      }
      if (advantage >= 0) best.push(quantityBreak);
    }
  }
  const winner = best[0]?.tier;
  for (const quantityBreak of best) {
    const other = conflictingTier(winner!, quantityBreak);
    if (other) throw badInput(twoPrices(name, winner!, other));
  }
  return winner;
}

export function noPrice(name: string, offers: readonly Offer[], demand: Demand, list: PriceList): Error {
  const [lowest] = offers
    .flatMap(({ rows }) => PRICES(rows).flatMap((breaks) => breaks.at(-1)?.tier ?? []))
    .sort((a, b) => a.quantityRange.min - b.quantityRange.min);
  if (!lowest) return noData(`${list.name} has no price for ${name}. Add a row for it.`);
  const { inMetres } = lowest.quantityRange;
  const asked = inMetres ? `${(demand.pieces * demand.lengthMm!) / MM_PER_M} m` : demand.pieces;
  const isBelow = inPieces(lowest, demand).min > demand.pieces;
  const range = isBelow
    ? `below ${breakText({ ...lowest.quantityRange, max: Infinity }).slice(5)}`
    : "in this quantity";
  return noData(
    `${list.name} has no price for ${name} ${range}, and the line has ${asked}. Add a row for it.`,
  );
}

/** Of the rows that nearly name the item, one that would have been used, had it been read. */
export function overlookedRow(
  suspects: readonly PriceRow[],
  winner: Tier | undefined,
  demand: Demand,
  winsTies: boolean,
): PriceRow | undefined {
  if (suspects.length === 0) return undefined;
  for (const { tier, rows } of BREAKS(suspects).flatMap((breaks) => reached(breaks, demand) ?? [])) {
    const advantage = winner ? inPieces(tier, demand).min - inPieces(winner, demand).min : 1;
    if (advantage > 0) return tier.row;
    const tied = advantage === 0 && winsTies ? PRICES(rows).flat() : [];
    const other = tied.map((quantityBreak) => conflictingTier(winner!, quantityBreak)).find(Boolean);
    if (other) return other.row;
  }
  return undefined;
}
