import { datum, FRAME_WIDTH, horizontal, leader, type Measure, runOutFrame, vertical } from "./annotations";
import { type EndView, faceX, pointOn, threadEnd } from "./contour";
import { THREAD_CLASS } from "./notes";
import type { MachinedEnd } from "./shaft";
import { line, type Shape } from "./shapes";

/** On paper, in mm. */
export const ROW = 7;
/** How far the outermost diameter stands beyond the end face. */
export const BEYOND_FACE = 11;
/** A length this short has no room for two digits. */
const NARROW = 6;
/** A seat this short has no room for its diameter beside the leader of its run-out. */
const NARROW_SEAT = 7;
export const SCREW_DATUM = "A";

type View = EndView & { readonly end: MachinedEnd };

function radiusOf({ scale }: EndView, diameterMm: number): number {
  return (diameterMm * scale) / 2;
}

/** Across the step at that distance from the shoulder, with its text above the part. */
function diameterAt(view: View, distanceMm: number, valueMm: number, label: string): Measure {
  const [from, to] = [pointOn(view, distanceMm, -valueMm), pointOn(view, distanceMm, valueMm)];
  return { from, to, level: from[0], valueMm, label, isOutside: true };
}

/** Drawn out past the end face, where nothing of the part is in its way. */
function diameterBeyond(
  view: View,
  distanceMm: number,
  valueMm: number,
  label: string,
  column: number = 0,
): Shape {
  const level = faceX(view) + view.way * (BEYOND_FACE + column * ROW);
  return vertical({ ...diameterAt(view, distanceMm, valueMm, label), level, isOutside: false });
}

/** Below the part, between two distances from the shoulder. Each has the diameter that its extension line starts at. */
function lengthOf(view: View, level: number, from: [number, number], to: [number, number]): Measure {
  const [start, end] = [pointOn(view, from[0], -from[1]), pointOn(view, to[0], -to[1])];
  return { from: start, to: end, level, valueMm: Math.abs(to[0] - from[0]) };
}

function fixedDimensions(view: View, datumLetter: string): Shape[] {
  const { end, shaft, scale } = view;
  const { seat_dia_mm: seat, seat_len_mm: seatEnd, total_mm: total, keyway } = end;
  const [drive, driveStart] = [end.drive_dia_mm!, threadEnd(end)];
  // The seat's datum stands between the part and this row.
  const row = -Math.max(radiusOf(view, shaft.outsideMm) + ROW, radiusOf(view, seat) + 2 * ROW);
  const threadRow = end.thread_len_mm! * scale < NARROW ? row - ROW : row;
  const seatDiameter = diameterAt(view, 0.6 * seatEnd, seat, `Ø<> ${end.seat_fit}`);
  const shapes = [
    vertical(seatDiameter),
    ...(shaft.runOuts ? datum(seatDiameter.from, -1, datumLetter) : []),
    vertical(diameterAt(view, (seatEnd + driveStart) / 2, seat, `${end.thread}-${THREAD_CLASS}`)),
    diameterBeyond(view, total - shaft.chamferMm, drive, `Ø<> ${end.drive_fit}`),
    horizontal(lengthOf(view, row, [seatEnd, seat], [0, shaft.outsideMm])),
    horizontal(lengthOf(view, threadRow, [seatEnd, seat], [driveStart, seat])),
    horizontal(lengthOf(view, row, [driveStart, seat], [total, drive])),
  ];
  if (!keyway) return shapes;
  const keyEnd = keyway.startMm + keyway.lengthMm;
  return [
    ...shapes,
    horizontal(lengthOf(view, row + ROW, [keyway.startMm, 0], [keyEnd, 0])),
    horizontal({ ...lengthOf(view, row + ROW, [keyEnd, 0], [total, drive]), isOutside: true }),
  ];
}

function floatingDimensions(view: View): Shape[] {
  const { end, shaft } = view;
  const { seat_dia_mm: seat, total_mm: total } = end;
  const [near, far] = [end.groove_at_mm!, end.groove_at_mm! + end.groove_width_mm!];
  const row = -radiusOf(view, shaft.outsideMm) - ROW;
  const seatLabel = `Ø<> ${end.seat_fit}`;
  const shoulder: [number, number] = [0, shaft.outsideMm];
  return [
    near * view.scale < NARROW_SEAT
      ? diameterBeyond(view, near, seat, seatLabel, 1)
      : vertical(diameterAt(view, 0.8 * near, seat, seatLabel)),
    diameterBeyond(view, far, end.groove_dia_mm!, `Ø<> ${end.groove_dia_tol}`),
    horizontal(lengthOf(view, row, [near, seat], shoulder)),
    horizontal({
      ...lengthOf(view, row - ROW, [near, seat], [far, seat]),
      label: `<> ${end.groove_width_tol}`,
      clearOf: faceX(view),
    }),
    horizontal(lengthOf(view, row - 2 * ROW, shoulder, [total, seat])),
  ];
}

/** The frames of the seat and the shoulder stand above the screw, and that of the drive journal above the journal. */
function runOutFrames(view: View, datumLetter: string): Shape[] {
  const { end, shaft, shoulderX, way, scale } = view;
  const { runOuts } = shaft;
  if (!runOuts) return [];
  const top = radiusOf(view, shaft.outsideMm);
  const [low, high] = [top + 5, top + 12];
  const frameEdge = shoulderX - way * 5;
  const centre = frameEdge - (way * FRAME_WIDTH) / 2;
  const [seatX, seatY] = pointOn(view, 0.15 * (end.groove_at_mm ?? end.seat_len_mm), end.seat_dia_mm);
  const shapes = [
    ...runOutFrame([centre, low], runOuts.shoulderMm, SCREW_DATUM),
    line("DIMENSIONS", shoulderX, top, shoulderX, low + 2),
    ...leader([
      [frameEdge, low],
      [shoulderX, low],
    ]),
    ...runOutFrame([centre, high], runOuts.seatMm, SCREW_DATUM),
    ...leader([
      [frameEdge, high],
      [seatX, high],
      [seatX, seatY],
    ]),
  ];
  if (end.drive_dia_mm === undefined) return shapes;
  const [startX, driveY] = pointOn(view, threadEnd(end), end.drive_dia_mm);
  const driveX = startX + way * Math.min((end.drive_len_mm! * scale) / 2, FRAME_WIDTH / 2 + 3);
  return [
    ...shapes,
    ...runOutFrame([startX + way * (FRAME_WIDTH / 2 + 3), high], runOuts.driveMm, datumLetter),
    ...leader([
      [driveX, high - 2.5],
      [driveX, driveY],
    ]),
  ];
}

/** All that a workshop needs of one end. A fixed end's seat is the datum of its drive journal. */
export function endDimensions({ end, ...rest }: EndView): Shape[] {
  if (!end) return [];
  const view = { ...rest, end };
  const datumLetter = end === view.shaft.drive ? "B" : "C";
  const dimensions = end.role === "fixed" ? fixedDimensions(view, datumLetter) : floatingDimensions(view);
  return [...dimensions, ...runOutFrames(view, datumLetter)];
}
