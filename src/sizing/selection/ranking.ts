import type { Part } from "../../catalog/part";
import { type Candidate, torquePerN } from "../candidate";
import { nutLengthOf } from "../checks/lengths";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";

/** Lower comes first, and a tie goes on to the next figure. None depends on the load case. */
type Ranking = (part: Part) => number[];

const bySize: Ranking = (part) => [part.nominal_mm, torquePerN(part)];

const RANKINGS: Readonly<Record<NonNullable<SizingOptions["rank"]>, Ranking>> = {
  size: bySize,
  torque: (part) => [torquePerN(part), ...bySize(part)],
  // Life goes with C³ · lead; `inOrderOfLife` then corrects for preload. Screws without a life come last.
  life: (part) => [-((part.dynamic_N ?? 0) ** 3) * part.lead_mm, ...bySize(part)],
  // A motor's size goes with the cube root of its torque, so this weighs screw and motor alike.
  drive: (part) => [part.nominal_mm * Math.cbrt(torquePerN(part)), nutLengthOf(part) ?? Infinity],
};

export function ranked(parts: readonly Part[], { rank = "size" }: SizingOptions): Part[] {
  return parts
    .map((part) => ({ part, figures: RANKINGS[rank](part) }))
    .sort((a, b) => {
      const at = a.figures.findIndex((figure, index) => figure !== b.figures[index]);
      return (at < 0 ? a.part.part < b.part.part : a.figures[at]! < b.figures[at]!) ? -1 : 1;
    })
    .map(({ part }) => part);
}

/** Lives that differ only by rounding are equal, and keep their order. */
export function isLonger(lifeH: number, otherH: number): boolean {
  return lifeH > otherH * (1 + 1e-12);
}

/** With `rank=life`, the order under a load case: what preload and a short stroke take depends on it. */
export function inOrderOfLife<Item>(
  ranking: readonly Item[],
  caseOf: (item: Item) => { candidate: Candidate; loadCase: LoadCase },
): Item[] {
  if (ranking.length === 0 || caseOf(ranking[0]!).candidate.options.rank !== "life") return [...ranking];
  return ranking
    .map((item) => ({ item, ...caseOf(item) }))
    .map(({ item, candidate, loadCase }) => ({ item, lifeH: candidate.lifeH(loadCase) ?? 0 }))
    .sort((a, b) => Number(isLonger(b.lifeH, a.lifeH)) - Number(isLonger(a.lifeH, b.lifeH)))
    .map(({ item }) => item);
}
