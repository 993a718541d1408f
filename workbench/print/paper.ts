import type { Worksheet } from "@univerjs/core";
import { counted } from "../../src/format";
import { MM_PER_INCH } from "../../src/input/units";
import type { PrintSetup, Rectangle } from "../../taskpane/workbook/content";
import { MARGINS } from "../../taskpane/workbook/page";
import { WorkbookError } from "../../taskpane/workbook/port";
import { usedArea } from "../adapter/read";
import { pageSetupOf, paperWidth } from "../document/page-setup";
import type { Spreadsheet } from "../engine/spreadsheet";

const A4_WIDTH_MM = { portrait: 210, landscape: 297 };
const PIXELS_PER_INCH = 96;
const MOST_CELLS = 100_000;

/** What a sheet puts on paper, and how large. */
export interface Paper extends Pick<PrintSetup, "repeatedRows" | "breaks" | "footer"> {
  readonly orientation: keyof typeof A4_WIDTH_MM;
  /** Those that are printed, which leaves out the hidden ones. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** At most 1, and such that the columns fit one page. */
  readonly scale: number;
  /** What the columns leave of the page's width. */
  readonly sparePixels: number;
}

function usablePixels(orientation: Paper["orientation"]): number {
  return ((A4_WIDTH_MM[orientation] - MARGINS.left - MARGINS.right) / MM_PER_INCH) * PIXELS_PER_INCH;
}

function indexes(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => first + offset);
}

/** The cells that hold something, and the rest of any that are merged. */
function filledArea(spreadsheet: Spreadsheet, sheet: Worksheet): Rectangle {
  const used = usedArea(spreadsheet, sheet);
  if (!used)
    throw new WorkbookError(`The sheet "${sheet.getName()}" is empty, so there is nothing to print.`);
  return sheet.getMergeData().reduce(
    (area, { endRow, endColumn }) => ({
      ...area,
      rowCount: Math.max(area.rowCount, endRow + 1),
      columnCount: Math.max(area.columnCount, endColumn + 1),
    }),
    used,
  );
}

export function paperOf(spreadsheet: Spreadsheet, sheet: Worksheet): Paper {
  const { page, print = {} } = pageSetupOf(sheet);
  const area = print.area ?? filledArea(spreadsheet, sheet);
  const rows = indexes(area.row, area.rowCount).filter((row) => sheet.getRowVisible(row));
  const columns = indexes(area.column, area.columnCount).filter((column) => sheet.getColVisible(column));
  if (rows.length * columns.length > MOST_CELLS) {
    throw new WorkbookError(
      `This sheet has more than ${counted(MOST_CELLS)} cells to print. Hide rows or columns, or print its download.`,
    );
  }
  const width = columns.reduce((sum, column) => sum + paperWidth(sheet, column), 0);
  const orientation = page ?? (width > usablePixels("portrait") ? "landscape" : "portrait");
  const usable = usablePixels(orientation);
  const { ySplit } = sheet.getConfig().freeze;
  const frozen = ySplit > 0 && !page ? { row: 0, rowCount: ySplit } : undefined;
  return {
    repeatedRows: frozen,
    ...print,
    orientation,
    rows,
    columns,
    scale: Math.min(1, usable / width),
    sparePixels: Math.max(0, usable - width),
  };
}
