import { once, perObject } from "../../../cache";
import { attempt, orThrow } from "../../../errors";
import type { QuantityRange } from "../wording/breaks";
import { addTo } from "../list/described-rows";
import type { PriceRow, Tier } from "../list/price-row";

/** The prices of one item that hold for the same quantities. */
export interface QuantityBreak extends Pick<QuantityRange, "min" | "max"> {
  readonly tier: Tier;
  readonly rows: readonly PriceRow[];
  /** The next lower break whose upper limit is higher than this one's. */
  wider?: QuantityBreak;
  /** The first of its other prices that differs from `tier`. */
  readonly conflict: () => Tier | undefined;
}

/** An item's breaks in pieces, and those in metres, each from the highest and then the narrowest. */
export type BreaksOf = (rows: readonly PriceRow[]) => QuantityBreak[][];

/** Whether two prices are the same for one metre or piece. */
export function agree(first: Tier, second: Tier): boolean {
  const [a, b] = [first, second].map(({ row, column }) => row.termsOf(column));
  return a!.unit === b!.unit && String(a!.price) === String(b!.price);
}

/** A price of the break that differs from this one. */
export function conflictingTier(winner: Tier, { tier, conflict }: QuantityBreak): Tier | undefined {
  return tier === winner || agree(winner, tier) ? conflict() : tier;
}

function sortedBreaks(tiers: readonly Tier[]): QuantityBreak[] {
  const lowest = ({ quantityRange: { min, inMetres } }: Tier): number =>
    inMetres ? min : Math.max(1, Math.ceil(min));
  const groups = new Map<string, Tier[]>();
  for (const tier of tiers) addTo(groups, `${lowest(tier)} ${tier.quantityRange.max}`, tier);
  const breaks = [...groups.values()]
    .map((sameRange): QuantityBreak => {
      const tier = sameRange[0]!;
      const conflict = once(() => attempt(() => sameRange.slice(1).find((other) => !agree(tier, other))));
      return {
        wider: undefined,
        max: tier.quantityRange.max,
        min: lowest(tier),
        tier,
        rows: sameRange.map(({ row }) => row),
        conflict: () => orThrow(conflict()),
      };
    })
    .sort((a, b) => b.min - a.min || a.max - b.max);
  const open: QuantityBreak[] = [];
  for (const quantityBreak of breaks) {
    while ((open.at(-1)?.max ?? Infinity) < quantityBreak.max) open.pop()!.wider = quantityBreak;
    open.push(quantityBreak);
  }
  return breaks;
}

/** Each item is sorted once, so that a line costs little however many rows the item has. */
function breaksBy(tiersOf: (row: PriceRow) => Tier[]): BreaksOf {
  const sorted = perObject((rows: readonly PriceRow[]) =>
    attempt(() => {
      const tiers = rows.flatMap(tiersOf);
      return [false, true].map((inMetres) =>
        sortedBreaks(tiers.filter(({ quantityRange }) => !!quantityRange.inMetres === inMetres)),
      );
    }),
  );
  return (rows) => orThrow(sorted(rows));
}

export const PRICES = breaksBy((row) => row.tiers);
/** For rows whose prices need not be readable. */
export const BREAKS = breaksBy((row) => [{ row, quantityRange: row.quantityRange } as Tier]);
export const COSTS = breaksBy((row) => row.costs);
