import { badInput, noData } from "../../errors";
import { shown } from "../../format";
import { MM_PER_M } from "./basis";
import { type Break, breakText } from "./breaks";
import type { Offer } from "./price-list";
import type { PriceRow, Tier } from "./price-row";

/** How much of one item a line asks for. */
export interface Demand {
  readonly pieces: number;
  /** Of each piece, where it is a screw. */
  readonly lengthMm?: number;
}

/** Sums of lengths carry binary noise. */
const NOISE = 1e-12;

/** The break in pieces of this line. */
function inPieces(
  { row, reach }: Pick<Tier, "row" | "reach">,
  { lengthMm }: Demand,
): Pick<Break, "min" | "max"> {
  if (!reach.inMetres) return { min: Math.max(1, Math.ceil(reach.min)), max: reach.max };
  if (lengthMm)
    return {
      min: (reach.min * MM_PER_M * (1 - NOISE)) / lengthMm,
      max: (reach.max * MM_PER_M * (1 + NOISE)) / lengthMm,
    };
  if (reach.min <= 1 && reach.max === Infinity) return { min: 1, max: Infinity };
  throw badInput(
    `${row.row.place} holds ${breakText(reach)}, but the line has no length. Give that break as "10 pcs".`,
  );
}

export function reaches(tier: Pick<Tier, "row" | "reach">, demand: Demand): boolean {
  const { min, max } = inPieces(tier, demand);
  return min <= demand.pieces && demand.pieces <= max;
}

/** Whether two prices are the same for one metre or piece. */
export function agree(first: Tier, second: Tier): boolean {
  const [a, b] = [first, second].map(({ row, column }) => row.termsOf(column));
  return a!.unit === b!.unit && String(a!.price) === String(b!.price);
}

export function twoPrices(name: string, first: Tier, second: Tier): string {
  const places =
    first.row === second.row
      ? `row ${first.row.number}, under ${shown(first.column.text)} and ${shown(second.column.text)}`
      : `rows ${first.row.number} and ${second.row.number}`;
  return `price_list has two prices for ${name}, in ${places}. Keep one.`;
}

/** The most specific row, then the highest break, among the prices whose break the line reaches. */
export function bestTier(
  name: string,
  offers: readonly Offer[],
  demand: Demand,
  tiersOf: (row: PriceRow) => Tier[],
): Tier | undefined {
  // An item's name over its breaks is a heading, and no price that was left empty.
  const hasPrices = offers.some(({ row }) => !row.isHeading);
  let best: Tier[] = [];
  let top = { specificity: -1, min: 0, max: 0 };
  for (const { row, specificity } of offers) {
    for (const tier of hasPrices && row.isHeading ? [] : tiersOf(row)) {
      const { min, max } = inPieces(tier, demand);
      if (min > demand.pieces || max < demand.pieces) continue;
      const lead = specificity - top.specificity || min - top.min || (max === top.max ? 0 : top.max - max);
      if (lead > 0) [best, top] = [[], { specificity, min, max }];
      if (lead >= 0) best.push(tier);
    }
  }
  const rival = best.find((other) => other !== best[0] && !agree(best[0]!, other));
  if (rival) throw badInput(twoPrices(name, best[0]!, rival));
  return best[0];
}

export function noPrice(name: string, offers: readonly Offer[], demand: Demand): Error {
  const [lowest] = offers.flatMap(({ row }) => row.tiers).sort((a, b) => a.reach.min - b.reach.min);
  if (!lowest) return noData(`price_list has no price for ${name}. Add a row for it.`);
  const { inMetres } = lowest.reach;
  const asked = inMetres ? `${(demand.pieces * demand.lengthMm!) / MM_PER_M} m` : demand.pieces;
  const isBelow = inPieces(lowest, demand).min > demand.pieces;
  const range = isBelow
    ? `below ${breakText({ ...lowest.reach, max: Infinity }).slice(5)}`
    : "in this quantity";
  return noData(`price_list has no price for ${name} ${range}, and the line has ${asked}. Add a row for it.`);
}

/** Whether a row that nearly names the item would have been used, had it been read. */
export function wouldWin(
  suspect: PriceRow,
  winner: Tier | undefined,
  demand: Demand,
  winsTies: boolean,
): boolean {
  const tier = { row: suspect, reach: suspect.reach };
  if (!reaches(tier, demand)) return false;
  const lead = winner ? inPieces(tier, demand).min - inPieces(winner, demand).min : 1;
  return lead > 0 || (lead === 0 && winsTies && !suspect.tiers.every((each) => agree(each, winner!)));
}
