import { textWidth } from "./lettering";
import { box, type Dimension, exact, line, type Path, path, type Point, type Shape, text } from "./shapes";

/** Sizes on paper, in mm. */
export const TEXT_SIZE = 3.2;
export const ARROW = 2.5;
export const TEXT_GAP = 0.9;
export const OVERSHOOT = 1.5;
export const FRAME_WIDTH = 21;
const FRAME_HEIGHT = 5;

function arrow([x, y]: Point, [fromX, fromY]: Point, length: number = ARROW): Path {
  const share = length / Math.hypot(fromX - x, fromY - y);
  const [backX, backY] = [(fromX - x) * share, (fromY - y) * share];
  const wing = (side: number): Point => [x + backX - side * backY, y + backY + side * backX];
  return path("DIMENSIONS", [[x, y], wing(0.15), wing(-0.15)], "filled");
}

export interface Measure {
  /** The points on the part. */
  readonly from: Point;
  readonly to: Point;
  /** The dimension line's y, or its x where it is vertical. */
  readonly level: number;
  readonly valueMm: number;
  /** `<>` stands for the value. */
  readonly label?: string;
  /** Where along the line a text starts that does not fit between the arrows. By default it is past `to`. */
  readonly clearOf?: number;
  /** Keeps the text outside even where it would fit. */
  readonly isOutside?: boolean;
}

/** Laid out along and across its line, so that one layout serves both directions. */
function dimension(measure: Measure, isVertical: boolean): Dimension {
  const { from, to, level, valueMm, label = "<>", isOutside } = measure;
  const [along, across] = isVertical ? ([1, 0] as const) : ([0, 1] as const);
  const point = (position: number, offset: number = level): Point =>
    isVertical ? [offset, position] : [position, offset];
  const [start, end] = [from[along], to[along]];
  const [way, length] = [Math.sign(end - start), Math.abs(end - start)];
  const content = label.replace("<>", String(exact(valueMm)));
  const width = textWidth(content, TEXT_SIZE);
  const hasRoomForArrows = length >= 2 * ARROW + 1;
  const tail = hasRoomForArrows ? 0 : ARROW + 1;
  const isInside = !isOutside && width + 1 <= length;
  const textStart = (measure.clearOf ?? end) + way * (tail + 1.5);
  const middle = isInside ? (start + end) / 2 : textStart + (way * width) / 2;
  const extensions = [from, to]
    .filter((on) => Math.abs(on[across] - level) > 0.01)
    .map((on) =>
      path("DIMENSIONS", [on, point(on[along], level + Math.sign(level - on[across]) * OVERSHOOT)]),
    );
  const inwards = hasRoomForArrows ? way : -way;
  return {
    kind: "dimension",
    from,
    to,
    at: point(end),
    isVertical,
    label,
    lines: [
      ...extensions,
      path("DIMENSIONS", [
        point(start - way * tail),
        point(isInside ? end + way * tail : textStart + way * width),
      ]),
      arrow(point(start), point(start + inwards)),
      arrow(point(end), point(end - inwards)),
    ],
    text: text("DIMENSIONS", point(middle, level + (isVertical ? -TEXT_GAP : TEXT_GAP)), content, TEXT_SIZE, {
      anchor: "middle",
      isUpright: isVertical,
    }),
  };
}

export function horizontal(measure: Measure): Dimension {
  return dimension(measure, false);
}

export function vertical(measure: Measure): Dimension {
  return dimension(measure, true);
}

/** A line whose last point is an arrow's tip. */
export function leader(points: readonly Point[]): Path[] {
  return [path("DIMENSIONS", points), arrow(points.at(-1)!, points.at(-2)!)];
}

function cellText(x: number, y: number, content: string): Shape {
  return text("DIMENSIONS", [x, y - 1.1], content, 3, { anchor: "middle" });
}

/** A tolerance frame for circular run-out, around its centre. The symbol is drawn, since few fonts have it. */
export function runOutFrame([x, y]: Point, toleranceMm: number, datumLetter: string): Shape[] {
  const [left, right] = [x - FRAME_WIDTH / 2, x + FRAME_WIDTH / 2];
  const [bottom, top] = [y - FRAME_HEIGHT / 2, y + FRAME_HEIGHT / 2];
  const tail: Point = [left + 1.3, y - 1.7];
  const tip: Point = [left + 3.8, y + 1.7];
  return [
    box("DIMENSIONS", [left, bottom], FRAME_WIDTH, FRAME_HEIGHT),
    ...[left + FRAME_HEIGHT, right - FRAME_HEIGHT].map((at) => line("DIMENSIONS", at, bottom, at, top)),
    path("DIMENSIONS", [tail, tip]),
    arrow(tip, tail, 2),
    cellText(x, y, String(toleranceMm)),
    cellText(right - FRAME_HEIGHT / 2, y, datumLetter),
  ];
}

/** A datum's triangle on a surface, with its letter above (1) or below (−1). */
export function datum([x, y]: Point, side: 1 | -1, letter: string): Shape[] {
  const centre = y + side * 5.75;
  return [
    path(
      "DIMENSIONS",
      [
        [x, y + side * 2],
        [x - 1.2, y],
        [x + 1.2, y],
      ],
      "filled",
    ),
    line("DIMENSIONS", x, y, x, y + side * 3.5),
    box("DIMENSIONS", [x - 2.25, centre - 2.25], 4.5, 4.5),
    cellText(x, centre, letter),
  ];
}
