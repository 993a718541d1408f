import { blockArea } from "../block";
import {
  type Block,
  BORDER_COLOR,
  CELL_LOOKS,
  type CellLayout,
  type CellLook,
  type Highlight,
  type Rectangle,
  TONE_LOOKS,
} from "../content";
import type { Position } from "../port";
import { rangeOf } from "./request";

/** Queues one change to a sheet. */
export type Change = (sheet: Excel.Worksheet) => void;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

interface Patch extends Rectangle {
  readonly layout: CellLayout;
  rowCount: number;
}

function lookKey(cell: CellLayout | undefined): string {
  return cell?.style || cell?.align || cell?.wrap ? `${cell.style} ${cell.align} ${cell.wrap}` : "";
}

/** Rectangles of cells that look alike, since Excel's time goes by the number of ranges and not of cells. */
function patchesOf({ rows }: Block): Patch[] {
  const patches: Patch[] = [];
  const latest = new Map<string, Patch>();
  rows.forEach((cells, row) => {
    for (let column = 0, end = 1; column < cells.length; column = end++) {
      const look = lookKey(cells[column]);
      if (look === "") continue;
      while (lookKey(cells[end]) === look) end++;
      const key = `${column} ${end} ${look}`;
      const above = latest.get(key);
      if (above && above.row + above.rowCount === row) {
        above.rowCount++;
      } else {
        const patch = {
          row,
          column,
          rowCount: 1,
          columnCount: end - column,
          layout: cells[column] as CellLayout,
        };
        patches.push(patch);
        latest.set(key, patch);
      }
    }
  });
  return patches;
}

function edgesOf(border: CellLook["border"], { rowCount, columnCount }: Rectangle): Excel.BorderIndex[] {
  const { edgeTop, edgeBottom, edgeLeft, edgeRight, insideHorizontal, insideVertical } = Excel.BorderIndex;
  if (border === undefined) return [];
  const between = rowCount > 1 ? [insideHorizontal] : [];
  if (border !== "all") return [border === "top" ? edgeTop : edgeBottom, ...between];
  return [edgeTop, edgeBottom, edgeLeft, edgeRight, ...between, ...(columnCount > 1 ? [insideVertical] : [])];
}

function paint({ format }: Excel.Range, patch: Patch): void {
  const { style, align, wrap } = patch.layout;
  const look = style ? CELL_LOOKS[style] : {};
  if (look.bold) format.font.bold = true;
  if (look.fontSize) format.font.size = look.fontSize;
  if (look.color) format.font.color = look.color;
  if (look.fill) format.fill.color = look.fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  if (wrap) format.wrapText = true;
  for (const edge of edgesOf(look.border, patch)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = BORDER_COLOR;
  }
}

function highlight(range: Excel.Range, { formula, tone }: Highlight): void {
  const { rule, format } = range.conditionalFormats.add("Custom").custom;
  rule.formula = formula;
  format.font.color = TONE_LOOKS[tone].color;
  format.fill.color = TONE_LOOKS[tone].fill;
}

/** The styles and highlights of a block at a position. */
export function lookChanges(at: Position, block: Block): Change[] {
  const place = (sheet: Excel.Worksheet, cells: Rectangle): Excel.Range =>
    rangeOf(sheet, { ...cells, row: at.row + cells.row, column: at.column + cells.column });
  const patches = patchesOf(block);
  // Excel puts a new rule on top, and of two that hold the first should win.
  const highlights = [...(block.highlights ?? [])].reverse();
  const centre: Change = (sheet) => {
    rangeOf(sheet, blockArea(at, block)).format.verticalAlignment = "Center";
  };
  return [
    ...(patches.some(({ layout }) => layout.wrap) ? [centre] : []),
    ...patches.map(
      (patch): Change =>
        (sheet) =>
          paint(place(sheet, patch), patch),
    ),
    ...highlights.map(
      (rule): Change =>
        (sheet) =>
          highlight(place(sheet, rule.cells), rule),
    ),
  ];
}
