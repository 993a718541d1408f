import type { Thread } from "../../mechanics/trapezoid";
import { exact } from "../inch-thread";
import type { Part } from "../part";
import type { Row } from "../series";
import { rootOf, threadPart } from "../thread";

export const NAME = "standard";

/** A thread's basic dimensions. `clearanceMm` is what its root has less than the nut's minor diameter. */
export function basicThread(thread: Required<Thread>, clearanceMm: number, row: Row): Part {
  const { nominalMm, leadMm, pitchMm, depthMm } = thread;
  const minorMm = nominalMm - 2 * depthMm;
  return threadPart({
    maker: NAME,
    nominal_mm: exact(nominalMm),
    lead_mm: exact(leadMm),
    pitch_mm: exact(pitchMm),
    starts: Math.round(leadMm / pitchMm),
    outer_mm: exact(nominalMm),
    root_mm: rootOf(String(row.part), minorMm - clearanceMm),
    pitch_diameter_mm: exact(nominalMm - depthMm),
    thread_overlap_mm: exact(depthMm),
    nut_minor_mm: exact(minorMm),
    assumed: "computed root, without tolerances",
    note: "No maker's part: the dimensions are computed, without tolerances, so a real root is somewhat smaller.",
    ...row,
  });
}
