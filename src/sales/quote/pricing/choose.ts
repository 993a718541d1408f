import { badInput, noData } from "../../../errors";
import { shown } from "../../../format";
import { MM_PER_M } from "../wording/basis";
import { type Break, breakText } from "../wording/breaks";
import { BREAKS, type Ladders, PRICES, rivalOf, type Rung } from "./quantity-breaks";
import { type Offer, offerOf } from "../list/price-list";
import type { PriceRow, Tier } from "../list/price-row";

/** How much of one item a line asks for. */
export interface Demand {
  readonly pieces: number;
  /** Of each piece, where it is a screw. */
  readonly lengthMm?: number;
}

/** Sums of lengths carry binary noise. */
const NOISE = 1e-12;

/** The break in pieces of this line. */
function inPieces({ row, reach }: Tier, { lengthMm }: Demand): Pick<Break, "min" | "max"> {
  if (!reach.inMetres) return { min: Math.max(1, Math.ceil(reach.min)), max: reach.max };
  if (lengthMm)
    return {
      min: (reach.min * MM_PER_M * (1 - NOISE)) / lengthMm,
      max: (reach.max * MM_PER_M * (1 + NOISE)) / lengthMm,
    };
  if (reach.min <= 1 && reach.max === Infinity) return { min: 1, max: Infinity };
  throw badInput(
    `${row.row.place} holds ${breakText(reach)}, but the line has no length. Give that break in pieces, as in "10 pcs".`,
  );
}

/** The highest break that the line reaches. */
function reached(rungs: readonly Rung[], demand: Demand): Rung | undefined {
  let [low, high] = [0, rungs.length];
  while (low < high) {
    const middle = (low + high - 1) >> 1;
    if (inPieces(rungs[middle]!.tier, demand).min > demand.pieces) low = middle + 1;
    else high = middle;
  }
  const asked = rungs[0]?.tier.reach.inMetres
    ? ((demand.pieces * (demand.lengthMm ?? 0)) / MM_PER_M) * (1 - NOISE)
    : demand.pieces;
  let rung = rungs[low];
  while (rung && rung.max < asked) rung = rung.wider;
  return rung;
}

export function twoPrices(name: string, first: Tier, second: Tier): string {
  const places =
    first.row === second.row
      ? `row ${first.row.number}, under ${shown(first.column.text)} and ${shown(second.column.text)}`
      : `rows ${first.row.number} and ${second.row.number}`;
  return `price_list has two prices for ${name}, in ${places}. Keep one.`;
}

/** An item's name over its breaks is a heading, and no price that was left empty. */
const withoutHeadings = offerOf((row) => !row.isHeading);

/** The most specific row, then the highest break, among the prices whose break the line reaches. */
export function bestTier(
  name: string,
  offers: readonly Offer[],
  demand: Demand,
  ladders: Ladders = PRICES,
): Tier | undefined {
  const priced = offers.flatMap(({ rows, specificity }) =>
    withoutHeadings(rows).map((offer) => ({ ...offer, specificity })),
  );
  let best: Rung[] = [];
  let top = { specificity: -1, min: 0, max: 0 };
  for (const { rows, specificity } of priced.length > 0 ? priced : offers) {
    for (const rung of ladders(rows).flatMap((rungs) => reached(rungs, demand) ?? [])) {
      const { min, max } = inPieces(rung.tier, demand);
      const lead = specificity - top.specificity || min - top.min || (max === top.max ? 0 : top.max - max);
      if (lead > 0) [best, top] = [[], { specificity, min, max }];
      if (lead >= 0) best.push(rung);
    }
  }
  const winner = best[0]?.tier;
  for (const rung of best) {
    const other = rivalOf(winner!, rung);
    if (other) throw badInput(twoPrices(name, winner!, other));
  }
  return winner;
}

export function noPrice(name: string, offers: readonly Offer[], demand: Demand): Error {
  const [lowest] = offers
    .flatMap(({ rows }) => PRICES(rows).flatMap((rungs) => rungs.at(-1)?.tier ?? []))
    .sort((a, b) => a.reach.min - b.reach.min);
  if (!lowest) return noData(`price_list has no price for ${name}. Add a row for it.`);
  const { inMetres } = lowest.reach;
  const asked = inMetres ? `${(demand.pieces * demand.lengthMm!) / MM_PER_M} m` : demand.pieces;
  const isBelow = inPieces(lowest, demand).min > demand.pieces;
  const range = isBelow
    ? `below ${breakText({ ...lowest.reach, max: Infinity }).slice(5)}`
    : "in this quantity";
  return noData(`price_list has no price for ${name} ${range}, and the line has ${asked}. Add a row for it.`);
}

/** Of the rows that nearly name the item, one that would have been used, had it been read. */
export function wouldWin(
  suspects: readonly PriceRow[],
  winner: Tier | undefined,
  demand: Demand,
  winsTies: boolean,
): PriceRow | undefined {
  if (suspects.length === 0) return undefined;
  for (const { tier, rows } of BREAKS(suspects).flatMap((rungs) => reached(rungs, demand) ?? [])) {
    const lead = winner ? inPieces(tier, demand).min - inPieces(winner, demand).min : 1;
    if (lead > 0) return tier.row;
    const tied = lead === 0 && winsTies ? PRICES(rows).flat() : [];
    const other = tied.map((rung) => rivalOf(winner!, rung)).find(Boolean);
    if (other) return other.row;
  }
  return undefined;
}
