import { noData } from "../errors";
import { listed } from "../format";
import { lineOf } from "../makers";
import { pitchOf, rootOf, threadName, threadPart } from "../makers/thread";
import { crestClearance, pitchDiameter, type Thread } from "../mechanics/trapezoid";
import type { Hand, Part } from "./part";

export { threadName, threadOf } from "../makers/thread";

function isoThread(thread: Thread, clearance = crestClearance(thread.pitchMm)): Part {
  const { nominalMm, leadMm, pitchMm } = thread;
  const name = threadName(thread);
  if (clearance === undefined) {
    throw noData(
      `${name} has a pitch of ${pitchMm} mm, but ISO 2904 covers 1.5, 2 to 5, 6 to 12 and 14 to 44 mm.`,
    );
  }
  return threadPart({
    maker: "ISO 2904",
    nominal_mm: nominalMm,
    lead_mm: leadMm,
    pitch_mm: pitchMm,
    starts: leadMm / pitchMm,
    outer_mm: nominalMm,
    root_mm: rootOf(name, nominalMm - pitchMm - 2 * clearance),
    thread_overlap_mm: pitchMm / 2,
    nut_major_mm: nominalMm + 2 * clearance,
    nut_pitch_diameter_mm: pitchDiameter(thread),
    nut_minor_mm: nominalMm - pitchMm,
    source: "ISO 2904 basic dimensions",
    note: "Not in Conti's catalog: the dimensions are computed, without tolerances.",
  });
}

/** Conti's thread of that size, or else ISO 2904's. An open pitch is never guessed. */
export function findThread(nominalMm: number, leadMm: number, pitchMm: number | undefined): Part {
  const listedThreads = lineOf("trap")!
    .parts()
    .filter(
      (part) =>
        part.nominal_mm === nominalMm &&
        part.lead_mm === leadMm &&
        part.pitch_mm === (pitchMm ?? part.pitch_mm),
    );
  const size = `Tr${nominalMm}x${leadMm}`;
  if (listedThreads.length > 1) {
    throw noData(`${size} needs its pitch: ${listed(listedThreads.map(({ part }) => part))}.`);
  }
  if (listedThreads[0]) return listedThreads[0];
  return isoThread({ nominalMm, leadMm, pitchMm: pitchOf("Tr", nominalMm, leadMm, pitchMm) });
}

/** The pitch of the screws in 3D printers, whose names leave it out. */
export const PRINTERS_PITCH_MM = 2;

/** Like `findThread`, but `T8x1`, `T8x4` and `T8x8` are a printer's screws. */
export function namedThread(nominalMm: number, leadMm: number, pitchMm: number | undefined): Part {
  if (nominalMm === 8 && leadMm === 1 && (pitchMm ?? 1) === 1) {
    const assumed = "the crest clearance of a 1.5 mm pitch, the finest in ISO 2904";
    return { ...isoThread({ nominalMm, leadMm, pitchMm: 1 }, crestClearance(1.5)), assumed };
  }
  const isPrinters = pitchMm === undefined && nominalMm === 8 && (leadMm === 4 || leadMm === 8);
  if (!isPrinters) return findThread(nominalMm, leadMm, pitchMm);
  const assumed = `pitch ${PRINTERS_PITCH_MM} mm, as in 3D printers`;
  return { ...findThread(nominalMm, leadMm, PRINTERS_PITCH_MM), assumed };
}

/** They are in no catalog of ours, but are what a search for `T8` is after. */
export function printersThreads(): Part[] {
  return [2, 4, 8].map((leadMm) => findThread(8, leadMm, PRINTERS_PITCH_MM));
}

/** The tables hold for both hands. */
export function threadInHand(thread: Part, hand: Hand): Part {
  return hand === thread.hand ? thread : { ...thread, part: `${thread.part} ${hand}`, hand };
}
