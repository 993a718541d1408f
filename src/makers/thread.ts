import { leadAngle } from "../mechanics/drive";
import { secondMoment } from "../mechanics/shaft";
import { pitchDiameter, type Thread } from "../mechanics/trapezoid";
import type { Part } from "./part";
import type { Row } from "./series";

/** The longest nuts that are made, and the nut that sizing assumes, are this many diameters long. */
export const LONG_NUT_DIAMETERS = 3;

export function threadOf(part: Part): Thread {
  return { nominalMm: part.nominal_mm, leadMm: part.lead_mm, pitchMm: part.pitch_mm! };
}

export function threadName({ nominalMm, leadMm, pitchMm }: Thread): string {
  return `Tr${nominalMm}x${leadMm}${pitchMm === leadMm ? "" : `(P${pitchMm})`}`;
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
