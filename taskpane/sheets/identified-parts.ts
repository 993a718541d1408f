import { callText, literalText } from "../../functions/formula-text";
import { type IdentifiedField, UNCLEAR } from "../../src/core";
import { cellAddress, rangeAddress, sheetReference } from "../workbook/address";
import { blankCell, formulaCell, textCell } from "../workbook/cells";
import type { Block, CellLayout, SheetCell } from "../workbook/content";
import type { Area, Position } from "../workbook/port";
import { keepingBlanks } from "./blanks";

interface IdentifiedColumn {
  readonly field: IdentifiedField;
  readonly heading: string;
  readonly width: number;
}

/** Centred figures keep clear of the text on both sides. */
function alignOf(heading: string): CellLayout {
  return { align: heading.endsWith("]") ? "center" : "left" };
}

export const IDENTIFIED_COLUMNS: readonly IdentifiedColumn[] = [
  { field: "part", heading: "Screw", width: 28 },
  { field: "nominal_mm", heading: "Diameter [mm]", width: 15 },
  { field: "lead_mm", heading: "Lead [mm]", width: 11 },
  { field: "length_mm", heading: "Length [mm]", width: 13 },
  { field: "replacement", heading: "Replacement", width: 32 },
  { field: "differences", heading: "How it differs", width: 60 },
  { field: "remark", heading: "Remark", width: 60 },
];

/** Up to here each line gets its own formulas, which survive sorting and work inside a table. Beyond, spills are far quicker. */
const MOST_SINGLE_LINES = 500;

/** Even the longest lines stay within the free text that one formula reads. */
const LINES_IN_SPILL = 1000;

const WRAPPED_WIDTH = 42;
const WRAPPED_LINES = 4;

export interface PartsList {
  /** One column, without its header. */
  readonly lines: Area;
  readonly withHeader: boolean;
}

/** What each line names, for the place whose top left cell is `at`. On another sheet the lines are repeated first. */
export function identifiedParts({ lines, withHeader }: PartsList, at: Position): Block {
  const isBeside = at.sheet === lines.sheet;
  const isSpill = lines.rowCount > MOST_SINGLE_LINES;

  // A sheet of its own is laid out to print. Beside a list, the user's rows keep their height.
  const wraps = !isBeside && !isSpill;
  const layout: CellLayout = wraps ? { wrap: true, valign: "top" } : {};

  function formulas(cells: Area): SheetCell[] {
    const line = keepingBlanks(isBeside ? rangeAddress(cells) : sheetReference(cells));
    const results = IDENTIFIED_COLUMNS.map(({ field, heading }) =>
      formulaCell(`=${callText("CATALOG.IDENTIFY", [line, literalText(field)])}`, {
        ...layout,
        ...alignOf(heading),
      }),
    );
    return isBeside ? results : [formulaCell(`=${line}`, { ...layout, align: "left" }), ...results];
  }

  const columns = isBeside ? IDENTIFIED_COLUMNS : [{ heading: "Line", width: 44 }, ...IDENTIFIED_COLUMNS];
  const header = columns.map(({ heading }) => textCell(heading, { style: "header", ...alignOf(heading) }));
  const rows = Array.from({ length: lines.rowCount }, (_, offset) => {
    if (!isSpill) return formulas({ ...lines, row: lines.row + offset, rowCount: 1 });
    const rowCount = Math.min(LINES_IN_SPILL, lines.rowCount - offset);
    return offset % LINES_IN_SPILL === 0
      ? formulas({ ...lines, row: lines.row + offset, rowCount })
      : [blankCell()];
  });
  const cells = {
    row: Number(withHeader),
    column: Number(!isBeside),
    rowCount: lines.rowCount,
    columnCount: 1,
  };
  const part = cellAddress(at.row + cells.row, at.column + cells.column);
  return {
    rows: withHeader ? [header, ...rows] : rows,
    columnWidths: columns.map(({ width }) => (wraps ? Math.min(width, WRAPPED_WIDTH) : width)),
    rowLines: wraps ? Object.fromEntries(rows.map((_, row) => [row + 1, WRAPPED_LINES])) : undefined,
    highlights: [{ cells, tone: "unknown", formula: `=${part}=${literalText(UNCLEAR)}` }],
  };
}
