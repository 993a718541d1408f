/** In mm, with y upwards. A bulge bends the way to the next point: 1 is a half circle, anticlockwise. */
export type Point = readonly [x: number, y: number, bulge?: number];

/** Each layer's line width on paper, in mm. `OUTLINE` holds the shaft's contour and nothing else. */
export const LINE_WIDTHS = {
  OUTLINE: 0.5,
  EDGES: 0.5,
  THIN: 0.18,
  CENTER: 0.18,
  DIMENSIONS: 0.18,
  NOTES: 0.18,
  FRAME: 0.35,
} as const;

export type Layer = keyof typeof LINE_WIDTHS;

export interface Path {
  readonly kind: "path";
  readonly layer: Layer;
  readonly points: readonly Point[];
  readonly form: "open" | "closed" | "filled";
}

export interface Text {
  readonly kind: "text";
  readonly layer: Layer;
  /** On the baseline. */
  readonly at: Point;
  readonly text: string;
  /** The font's size, of which a capital takes `CAPITAL_HEIGHT`. */
  readonly size: number;
  readonly anchor?: "middle";
  /** Reads upwards. */
  readonly isUpright?: boolean;
  readonly isBold?: boolean;
}

export interface Dimension {
  readonly kind: "dimension";
  readonly from: Point;
  readonly to: Point;
  /** Where the dimension line meets the extension line of `to`. */
  readonly at: Point;
  readonly isVertical: boolean;
  /** Its text, with `<>` for the measured value. */
  readonly label: string;
  /** How it looks. */
  readonly lines: readonly Path[];
  readonly text: Text;
}

export type Shape = Path | Text | Dimension;

export const CAPITAL_HEIGHT = 0.72;

export function path(layer: Layer, points: readonly Point[], form: Path["form"] = "open"): Path {
  return { kind: "path", layer, points, form };
}

export function box(layer: Layer, [x, y]: Point, width: number, height: number): Path {
  const [right, top] = [x + width, y + height];
  // prettier-ignore
  return path(layer, [[x, y], [right, y], [right, top], [x, top]], "closed");
}

export function line(layer: Layer, x1: number, y1: number, x2: number, y2: number): Path {
  // prettier-ignore
  return path(layer, [[x1, y1], [x2, y2]]);
}

/** Neither file format can hold a control character or a line break in a text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu;

export function text(
  layer: Layer,
  at: Point,
  content: string,
  size: number,
  style?: Pick<Text, "anchor" | "isUpright" | "isBold">,
): Text {
  return { kind: "text", layer, at, text: content.replace(UNPRINTABLE, " "), size, ...style };
}

/** Without the noise of binary fractions. */
export function exact(mm: number): number {
  return Number(mm.toFixed(4));
}

/** The shapes enlarged about the origin, and then moved. */
export function placed(shapes: readonly Shape[], factor: number, [dx, dy]: Point): Shape[] {
  const point = ([x, y, bulge]: Point): Point => [x * factor + dx, y * factor + dy, bulge];
  const ofPath = (shape: Path): Path => ({ ...shape, points: shape.points.map(point) });
  const ofText = (shape: Text): Text => ({ ...shape, at: point(shape.at), size: shape.size * factor });
  return shapes.map((shape) => {
    if (shape.kind === "path") return ofPath(shape);
    if (shape.kind === "text") return ofText(shape);
    const [from, to, at] = [point(shape.from), point(shape.to), point(shape.at)];
    return { ...shape, from, to, at, lines: shape.lines.map(ofPath), text: ofText(shape.text) };
  });
}
