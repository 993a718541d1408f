import { once } from "../../cache";
import type { Part } from "../part";
import type { Designation } from "../spelling";
import { pitchOf, sizeName } from "../thread";
import { basicThread } from "./thread";

/** Square threads have no ISO sizes, so we list the usual ones of Tr threads: the diameters, by their pitch. */
const SIZES: readonly (readonly [pitchMm: number, ...nominalMm: number[]])[] = [
  [2, 10],
  [3, 12],
  [4, 16, 20],
  [5, 24, 28],
  [6, 32, 36],
  [7, 40, 44],
  [8, 48, 52],
  [9, 60],
  [10, 70, 80],
  [12, 90, 100],
];

export function squareThread({ nominalMm, leadMm = 0, pitchMm }: Designation): Part {
  const thread = { nominalMm, leadMm, pitchMm: pitchOf("Sq ", nominalMm, leadMm, pitchMm) };
  return basicThread({ ...thread, depthMm: thread.pitchMm / 2 }, 0, {
    part: `Sq ${sizeName(thread)}`,
    family: "square",
    source: "The textbooks' basic square form",
  });
}

export const squareParts = once(() =>
  SIZES.flatMap(([leadMm, ...diameters]) =>
    diameters.map((nominalMm) => squareThread({ nominalMm, leadMm })),
  ),
);
