import { noData } from "../errors";
import { leadAngle } from "../mechanics/drive";
import { secondMoment } from "../mechanics/shaft";
import { pitchDiameter, type Thread } from "../mechanics/trapezoid";
import type { Part } from "./part";
import type { Row } from "./series";

/** The longest nuts that are made, and the nut that sizing assumes, are this many diameters long. */
export const LONG_NUT_DIAMETERS = 3;

/** No single-start thread is steeper, so beyond this "Tr10x10" gives a lead and leaves the pitch open. */
export const STEEPEST_SINGLE_START = 0.37;

export function threadOf(part: Part): Thread {
  const thread = { nominalMm: part.nominal_mm, leadMm: part.lead_mm, pitchMm: part.pitch_mm! };
  const depthMm = Number(part.thread_overlap_mm);
  return depthMm < 0.4 * thread.pitchMm ? { ...thread, depthMm } : thread;
}

/** `40x14(P7)` */
export function sizeName({ nominalMm, leadMm, pitchMm }: Thread): string {
  return `${nominalMm}x${leadMm}${pitchMm === leadMm ? "" : `(P${pitchMm})`}`;
}

export function threadName(thread: Thread): string {
  return `Tr${sizeName(thread)}`;
}

/** The pitch of a metric thread whose name begins with `prefix`. An open pitch is never guessed. */
export function pitchOf(
  prefix: string,
  nominalMm: number,
  leadMm: number,
  given: number | undefined,
): number {
  const pitchMm = given ?? leadMm;
  const name = prefix + sizeName({ nominalMm, leadMm, pitchMm });
  if (given === undefined && leadMm > STEEPEST_SINGLE_START * nominalMm) {
    throw noData(
      `${name} needs its pitch: a lead of ${leadMm} mm means several starts at this diameter. Write it like ${prefix}8x8(P2), where lead = pitch × starts.`,
    );
  }
  if (leadMm >= pitchMm && Number.isInteger(leadMm / pitchMm)) return pitchMm;
  throw noData(
    `${name} cannot exist: the lead (${leadMm}) must be a whole multiple of the pitch (${pitchMm}).`,
  );
}

/** A computed root diameter, of which some must be left. */
export function rootOf(name: string, rootMm: number): number {
  const root = Number(rootMm.toFixed(6));
  if (root > 0) return root;
  throw noData(`${name} cannot exist: its pitch leaves no root at this diameter.`);
}

export function threadPart(row: Row): Part {
  const thread = threadOf(row as Part);
  const pitch_diameter_mm = pitchDiameter(thread);
  return {
    part: threadName(thread),
    family: "trap",
    hand: "RH",
    on_request: false,
    pitch_diameter_mm,
    lead_angle_deg: leadAngle(pitch_diameter_mm, thread.leadMm),
    second_moment_mm4: secondMoment(Number(row.root_min_mm ?? row.root_mm)),
    ...row,
  } as Part;
}
