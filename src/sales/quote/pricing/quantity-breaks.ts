import { once, perObject } from "../../../cache";
import { attempt, orThrow } from "../../../errors";
import type { Break } from "../wording/breaks";
import { addTo } from "../list/price-list";
import type { PriceRow, Tier } from "../list/price-row";

/** The prices of one item that hold for the same quantities. */
export interface Rung extends Pick<Break, "min" | "max"> {
  readonly tier: Tier;
  readonly rows: readonly PriceRow[];
  /** The next rung down that holds for more than this one does. */
  wider?: Rung;
  /** The first that differs from `tier`. */
  readonly rival: () => Tier | undefined;
}

/** An item's breaks in pieces, and those in metres, each from the highest and then the narrowest. */
export type Ladders = (rows: readonly PriceRow[]) => Rung[][];

/** Whether two prices are the same for one metre or piece. */
export function agree(first: Tier, second: Tier): boolean {
  const [a, b] = [first, second].map(({ row, column }) => row.termsOf(column));
  return a!.unit === b!.unit && String(a!.price) === String(b!.price);
}

/** A price of the rung that differs from this one. */
export function rivalOf(winner: Tier, { tier, rival }: Rung): Tier | undefined {
  return tier === winner || agree(winner, tier) ? rival() : tier;
}

function rungsOf(tiers: readonly Tier[]): Rung[] {
  const lowest = ({ reach: { min, inMetres } }: Tier): number =>
    inMetres ? min : Math.max(1, Math.ceil(min));
  const groups = new Map<string, Tier[]>();
  for (const tier of tiers) addTo(groups, `${lowest(tier)} ${tier.reach.max}`, tier);
  const rungs = [...groups.values()]
    .map((twins): Rung => {
      const tier = twins[0]!;
      const rival = once(() => attempt(() => twins.slice(1).find((twin) => !agree(tier, twin))));
      return {
        wider: undefined,
        max: tier.reach.max,
        min: lowest(tier),
        tier,
        rows: twins.map(({ row }) => row),
        rival: () => orThrow(rival()),
      };
    })
    .sort((a, b) => b.min - a.min || a.max - b.max);
  const open: Rung[] = [];
  for (const rung of rungs) {
    while ((open.at(-1)?.max ?? Infinity) < rung.max) open.pop()!.wider = rung;
    open.push(rung);
  }
  return rungs;
}

/** Each item is sorted once, so that a line costs little however many rows the item has. */
function laddersOf(tiersOf: (row: PriceRow) => Tier[]): Ladders {
  const sorted = perObject((rows: readonly PriceRow[]) =>
    attempt(() => {
      const tiers = rows.flatMap(tiersOf);
      return [false, true].map((inMetres) =>
        rungsOf(tiers.filter(({ reach }) => !!reach.inMetres === inMetres)),
      );
    }),
  );
  return (rows) => orThrow(sorted(rows));
}

export const PRICES = laddersOf((row) => row.tiers);
/** For rows whose prices need not be readable. */
export const BREAKS = laddersOf((row) => [{ row, reach: row.reach } as Tier]);
export const COSTS = laddersOf((row) => row.costs);
