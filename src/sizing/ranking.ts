import type { Part } from "../catalog/part";
import { torquePerN } from "./candidate";
import { nutLengthOf } from "./checks/lengths";
import type { SizingOptions } from "./options";

/** Lower comes first, and a tie goes on to the next figure. None depends on the load case. */
type Ranking = (part: Part) => number[];

const bySize: Ranking = (part) => [part.nominal_mm, torquePerN(part)];

const RANKINGS: Readonly<Record<NonNullable<SizingOptions["rank"]>, Ranking>> = {
  size: bySize,
  torque: (part) => [torquePerN(part), ...bySize(part)],
  // Life goes with C³ · lead under every load and speed. Screws without a calculated life come last.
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
