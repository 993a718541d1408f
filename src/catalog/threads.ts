import { noData } from "../errors";
import { listed } from "../format";
import { lineOf } from "../makers";
import { threadName, threadPart } from "../makers/thread";
import { crestClearance, pitchDiameter, type Thread } from "../mechanics/trapezoid";
import type { Hand, Part } from "./part";

export { threadName, threadOf } from "../makers/thread";

/** No single-start thread is steeper, so beyond this "Tr8x8" gives a lead and leaves the pitch open. */
const STEEPEST_SINGLE_START = 0.37;

function isoThread(thread: Thread): Part {
  const { nominalMm, leadMm, pitchMm } = thread;
  const name = threadName(thread);
  const clearance = crestClearance(pitchMm);
  const starts = leadMm / pitchMm;
  if (clearance === undefined) {
    throw noData(
      `${name} has a pitch of ${pitchMm} mm, but ISO 2904 covers 1.5, 2 to 5, 6 to 12 and 14 to 44 mm.`,
    );
  }
  if (starts < 1 || !Number.isInteger(starts)) {
    throw noData(
      `${name} cannot exist: the lead (${leadMm}) must be a whole multiple of the pitch (${pitchMm}).`,
    );
  }
  const root = Number((nominalMm - pitchMm - 2 * clearance).toFixed(6));
  if (root <= 0)
    throw noData(`${name} cannot exist: a pitch of ${pitchMm} mm leaves no root at this diameter.`);
  return threadPart({
    maker: "ISO 2904",
    nominal_mm: nominalMm,
    lead_mm: leadMm,
    pitch_mm: pitchMm,
    starts,
    outer_mm: nominalMm,
    root_mm: root,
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
  if (pitchMm === undefined && leadMm > STEEPEST_SINGLE_START * nominalMm) {
    throw noData(
      `${size} needs its pitch: a lead of ${leadMm} mm means several starts at this diameter. Write it like Tr8x8(P2), where lead = pitch × starts.`,
    );
  }
  return isoThread({ nominalMm, leadMm, pitchMm: pitchMm ?? leadMm });
}

/** The tables hold for both hands. */
export function threadInHand(thread: Part, hand: Hand): Part {
  return hand === thread.hand ? thread : { ...thread, part: `${thread.part} ${hand}`, hand };
}
