import { FONT_SIZE, type Block, type NewSheet } from "../content";
import type { Area, Position } from "../port";
import type { Change } from "./looks";
import { onSheet, rangeOf } from "./request";

const LINE_POINTS = 15;
const HIGHEST_ROW_POINTS = 409;
const WIDEST_COLUMN_CHARACTERS = 255;

/** A column's width or a row's height, in points, on the line through a cell. */
interface Size {
  readonly row: number;
  readonly column: number;
  readonly property: "columnWidth" | "rowHeight";
  readonly points: number;
}

/** At our font size a character is 7 pixels wide, a column has 5 of padding, and a pixel is 0.75 points. */
function columnPoints(characters: number): number {
  return (Math.min(characters, WIDEST_COLUMN_CHARACTERS) * 7 + 5) * 0.75;
}

/** A workbook's own font may be larger, as a Mac's is, and its rows higher. */
export function standardSizes(target: Area, { tightRows }: NewSheet): Change {
  return (sheet) => {
    const { format } = rangeOf(sheet, target);
    format.font.size = FONT_SIZE;
    if (tightRows) format.rowHeight = LINE_POINTS;
  };
}

export function wantedSizes({ row, column }: Position, { columnWidths = [], rowLines = {} }: Block): Size[] {
  const widths = columnWidths.map((characters, index): Size => ({
    row,
    column: column + index,
    property: "columnWidth",
    points: columnPoints(characters),
  }));
  const heights = Object.entries(rowLines).map(([index, lines]): Size => ({
    row: row + Number(index),
    column,
    property: "rowHeight",
    points: Math.min(lines * LINE_POINTS, HIGHEST_ROW_POINTS),
  }));
  return [...widths, ...heights];
}

export function sizeChange({ row, column, property, points }: Size): Change {
  return (sheet) => {
    sheet.getCell(row, column).format[property] = points;
  };
}

/** Those of the sizes that enlarge a visible column or row, each with the size that it has now. */
export function enlargements(sheetName: string, sizes: readonly Size[]): Promise<{ from: Size; to: Size }[]> {
  return onSheet(sheetName, async (sheet) => {
    const formats = sizes.map(({ row, column, property }) =>
      sheet.getCell(row, column).format.load(property),
    );
    await sheet.context.sync();
    return sizes
      .map((to, index) => ({ from: { ...to, points: formats[index]?.[to.property] ?? 0 }, to }))
      .filter(({ from, to }) => from.points > 0 && from.points < to.points);
  });
}
