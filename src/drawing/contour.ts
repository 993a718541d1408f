import type { MachinedEnd, Shaft } from "./shaft";
import { line, type Path, path, type Point } from "./shapes";

/** The depth of an ISO metric thread on a bolt, against its pitch (ISO 724). */
const THREAD_DEPTH = 0.6134;

/** One end of the shaft on paper, whose axis is y = 0. */
export interface EndView {
  readonly shaft: Shaft;
  /** `undefined` where it is cut plain or still open. */
  readonly end: MachinedEnd | undefined;
  readonly shoulderX: number;
  /** The end points left (−1) or right (1). */
  readonly way: -1 | 1;
  readonly scale: number;
}

/** The point at a distance from the shoulder, on the top of a diameter, or at its bottom where that is negative. */
export function pointOn({ shoulderX, way, scale }: EndView, distanceMm: number, diameterMm: number): Point {
  return [shoulderX + way * distanceMm * scale, (diameterMm / 2) * scale];
}

export function threadEnd({ seat_len_mm, thread_len_mm = 0 }: MachinedEnd): number {
  return seat_len_mm + thread_len_mm;
}

export function threadMinorDiameter({
  thread,
  seat_dia_mm,
}: Pick<MachinedEnd, "thread" | "seat_dia_mm">): number {
  return seat_dia_mm - 2 * THREAD_DEPTH * Number(thread!.split("x")[1]);
}

type Corner = readonly [distanceMm: number, diameterMm: number];

/** The corners from the shoulder to the end face. */
function profileOf({ shaft: { outsideMm, chamferMm, openEnd }, end }: EndView): Corner[] {
  const chamfered = (at: number, diameter: number): Corner[] => [
    [at - chamferMm, diameter],
    [at, diameter - 2 * chamferMm],
  ];
  if (!end) return openEnd ? [[0, outsideMm]] : chamfered(0, outsideMm);
  const { seat_dia_mm: seat, drive_dia_mm: drive, total_mm: total } = end;
  const shoulder: Corner[] = [
    [0, outsideMm],
    [0, seat],
  ];
  if (drive !== undefined)
    return [
      ...shoulder,
      ...chamfered(threadEnd(end), seat),
      [threadEnd(end), drive],
      ...chamfered(total, drive),
    ];
  const [near, far, groove] = [
    end.groove_at_mm!,
    end.groove_at_mm! + end.groove_width_mm!,
    end.groove_dia_mm!,
  ];
  return [...shoulder, [near, seat], [near, groove], [far, groove], [far, seat], ...chamfered(total, seat)];
}

/** Around the end: from the top of the shoulder to its bottom. */
export function contourOf(view: EndView): Point[] {
  const top = profileOf(view).map(([distance, diameter]) => pointOn(view, distance, diameter));
  return [...top, ...top.map(([x, y]): Point => [x, -y]).reverse()];
}

function keywayEdge(view: EndView): Path[] {
  if (!view.end?.keyway) return [];
  const { startMm, lengthMm, widthMm } = view.end.keyway;
  const centres = [startMm + widthMm / 2, startMm + lengthMm - widthMm / 2].map((at) =>
    pointOn(view, at, widthMm),
  );
  const [left, right] = centres.map(([x]) => x).sort((a, b) => a - b) as [number, number];
  const y = centres[0]![1];
  return [
    path(
      "EDGES",
      [
        [left, -y],
        [right, -y, 1],
        [right, y],
        [left, y, 1],
      ],
      "closed",
    ),
  ];
}

/** What is seen inside the contour: each step's edge, the lock nut's thread and the keyway. */
export function edgesOf(view: EndView): Path[] {
  const { end } = view;
  const across = ([distance, diameter]: Corner): Path =>
    path("EDGES", [pointOn(view, distance, diameter), pointOn(view, distance, -diameter)]);
  // Each corner but the end face's shows as a line, and at a step the smaller diameter completes the contour's.
  const corners = profileOf(view).slice(0, -1);
  const steps = corners
    .filter(([at, diameter]) => !corners.some(([other, smaller]) => other === at && smaller < diameter))
    .map(across);
  if (!end?.thread) return steps;
  const minor = threadMinorDiameter(end);
  return [
    ...steps,
    across([end.seat_len_mm, end.seat_dia_mm]),
    ...[minor, -minor].map((side) =>
      path("THIN", [pointOn(view, end.seat_len_mm, side), pointOn(view, threadEnd(end), side)]),
    ),
    ...keywayEdge(view),
  ];
}

/** The screw's root, as the thin lines of a thread. */
export function rootLines({ rootMm }: Shaft, scale: number, fromX: number, toX: number): Path[] {
  if (rootMm === undefined) return [];
  return [rootMm, -rootMm].map((side) => line("THIN", fromX, (side * scale) / 2, toX, (side * scale) / 2));
}

/** An end with the screw up to `breakX`, where it is broken off. */
export function brokenOff(view: EndView, breakX: number): Path[] {
  const { shaft, scale, shoulderX } = view;
  const radius = (shaft.outsideMm * scale) / 2;
  const kink = Math.min(1.5, radius / 3);
  const zigzag: Point[] = [
    [breakX, radius + 1.5],
    [breakX, kink],
    [breakX + kink, kink / 2],
    [breakX - kink, -kink / 2],
    [breakX, -kink],
    [breakX, -radius - 1.5],
  ];
  return [
    path("OUTLINE", [[breakX, radius], ...contourOf(view), [breakX, -radius]]),
    path("THIN", zigzag),
    ...rootLines(shaft, scale, breakX, shoulderX),
    ...edgesOf(view),
  ];
}

export function faceX(view: EndView): number {
  return pointOn(view, view.end?.total_mm ?? 0, 0)[0];
}

export function centreLine(x1: number, x2: number): Path {
  return line("CENTER", Math.min(x1, x2) - 3, 0, Math.max(x1, x2) + 3, 0);
}
