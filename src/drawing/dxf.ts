import {
  Colors,
  type DxfBlock,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { ARROW, OVERSHOOT, TEXT_GAP, TEXT_SIZE } from "./annotations";
import { fullSizeLayout } from "./layout";
import type { Shaft } from "./shaft";
import {
  CAPITAL_HEIGHT,
  type Dimension,
  exact,
  type Layer,
  type Path,
  type Point,
  type Text,
} from "./shapes";

const COLORS: Readonly<Record<Layer, Colors>> = {
  OUTLINE: Colors.White,
  EDGES: Colors.White,
  THIN: Colors.Cyan,
  CENTER: Colors.Red,
  DIMENSIONS: Colors.Green,
  NOTES: Colors.White,
  FRAME: Colors.White,
};
const ANONYMOUS_BLOCK = 1;
/** A linear dimension with a block of its own, whose text keeps the place that we gave it. */
const DIMENSION_TYPE = 32 + 128;
const DECIMAL_POINT = ".".charCodeAt(0);
const NO_TRAILING_ZEROS = 8;

function vertex([x, y]: Point): vec3_t {
  return point3d(exact(x), exact(y), 0);
}

/** In a DXF text `^`, `%%` and `\U+` start codes. Readers differ on escapes for the last two, so an invisible sign parts them. */
function literal(text: string): string {
  return text.replaceAll("^", "^ ").replace(/%(?=[%<])|\\(?=[UM]\+)/gi, "$&\u200c");
}

/** An arrowhead is left hollow, since the library has no filled triangle. */
function addPath(block: DxfBlock, { layer, points, form }: Path): void {
  const vertices = points.map((point) => ({ point: vertex(point), bulge: point[2] }));
  const flags = form === "open" ? LWPolylineFlags.None : LWPolylineFlags.Closed;
  block.addLWPolyline(vertices, { layerName: layer, flags });
}

function addText(block: DxfBlock, { layer, at, text, size, anchor, isUpright }: Text): void {
  block.addText(vertex(at), exact(size * CAPITAL_HEIGHT), literal(text), {
    layerName: layer,
    rotation: isUpright ? 90 : undefined,
    ...(anchor && { horizontalAlignment: TextHorizontalAlignment.Center, secondAlignmentPoint: vertex(at) }),
  });
}

/** A style for each size of lettering, by which a CAD program redraws a dimension that is edited. */
function styleFor(writer: DxfWriter, size: number, styles: Map<number, string>): string {
  if (!styles.has(size)) {
    const factor = size / TEXT_SIZE;
    const name = `SCREWSHEET_${styles.size + 1}`;
    Object.assign(writer.addDimStyle(name), {
      DIMTXSTY: writer.document.styleStandard.handle,
      DIMSCALE: 1,
      DIMTXT: exact(size * CAPITAL_HEIGHT),
      DIMASZ: exact(ARROW * factor),
      DIMEXE: exact(OVERSHOOT * factor),
      DIMGAP: exact(TEXT_GAP * factor),
      DIMEXO: 0,
      DIMTAD: 1,
      DIMTIH: 0,
      DIMTOH: 0,
      DIMTOFL: 1,
      DIMDEC: 3,
      DIMZIN: NO_TRAILING_ZEROS,
      DIMDSEP: DECIMAL_POINT,
    });
    styles.set(size, name);
  }
  return styles.get(size)!;
}

/** Many programs show only the block that holds a dimension's picture, so each gets one. */
function addDimension(writer: DxfWriter, dimension: Dimension, blockName: string, styleName: string): void {
  const { from, to, at, isVertical, label, lines, text } = dimension;
  const block = writer.blocks.addBlock(blockName, writer.document.objects, false);
  block.flags = ANONYMOUS_BLOCK;
  for (const line of lines) addPath(block, line);
  addText(block, text);
  const [[x, y], rise, along] = [text.at, (text.size * CAPITAL_HEIGHT) / 2, isVertical ? 1 : 0];
  const entity = writer.addLinearDim(vertex(from), vertex(to), {
    layerName: "DIMENSIONS",
    blockName,
    styleName,
    angle: isVertical ? 90 : 0,
    definitionPoint: vertex(at),
    middlePoint: vertex(isVertical ? [x - rise, y] : [x, y + rise]),
    ActualMeasurement: exact(Math.abs(to[along]! - from[along]!)),
    text: label.replace("Ø", "%%c"),
  });
  Object.assign(entity, { dimensionType: DIMENSION_TYPE });
}

/** The whole shaft in mm at 1:1, as a DXF of AutoCAD 2007, which is UTF-8. */
export function dxfOf(shaft: Shaft): string {
  const writer = new DxfWriter();
  writer.setUnits(Units.Millimeters);
  writer.setVariable("$MEASUREMENT", { 70: 1 });
  writer.document.styleStandard.fontFileName = "arial.ttf";
  writer.addLType("CENTER", "____ _ ____ _", [8, -1.2, 0.6, -1.2]);
  for (const [layer, color] of Object.entries(COLORS))
    writer.addLayer(layer, color, layer === "CENTER" ? "CENTER" : "Continuous");
  const styles = new Map<number, string>();
  let count = 0;
  for (const shape of fullSizeLayout(shaft)) {
    if (shape.kind === "path") addPath(writer.modelSpace, shape);
    else if (shape.kind === "text") addText(writer.modelSpace, shape);
    else addDimension(writer, shape, `*D${++count}`, styleFor(writer, shape.text.size, styles));
  }
  return `${writer.stringify()}\n`;
}
