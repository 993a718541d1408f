import type { Value } from "../../../src/cells";
import { type Block, type SheetCell, TEXT_FORMAT } from "../content";
import { type Area, WorkbookError } from "../port";
import { bandsOf } from "./bands";
import { rangeOf } from "./request";

const LONGEST_TEXT = 32_767;
/** UTF-8 takes up to three bytes for a character, and JSON a few for the marks around a cell. */
const BYTES_PER_CHARACTER = 3;
const BYTES_PER_CELL = 12;

/** What a user would type. `null` leaves the cell alone, and empty text clears it. */
function entryOf(cell: SheetCell | undefined): Value | null {
  if (cell === undefined) return null;
  if (cell.type === "blank") return "";
  if (cell.type === "formula") return cell.formula;
  // Excel takes one leading apostrophe as its mark for text, and drops it.
  return cell.type === "text" && cell.value.startsWith("'") ? `'${cell.value}` : cell.value;
}

function formatOf(cell: SheetCell | undefined): string | null {
  if (cell === undefined) return null;
  if (cell.type === "text") return TEXT_FORMAT;
  // In a text cell, a formula or a number would be stored as text.
  return cell.format === TEXT_FORMAT && cell.type !== "blank" ? "General" : (cell.format ?? "General");
}

/** Refuses what Excel would silently drop or cut. */
function requireStorable(cell: SheetCell): void {
  if (cell.type === "number" && !Number.isFinite(cell.value)) {
    throw new WorkbookError(
      `A cell cannot hold ${cell.value}. Check the inputs that this figure comes from.`,
    );
  }
  if (cell.type === "text" && cell.value.length > LONGEST_TEXT) {
    throw new WorkbookError(
      `A cell holds at most 32,767 characters. Shorten the text "${cell.value.slice(0, 30)}…".`,
    );
  }
}

function bytesOf(cell: SheetCell): number {
  const characters = String(entryOf(cell)).length + 2 * String(formatOf(cell)).length;
  return BYTES_PER_CELL + BYTES_PER_CHARACTER * characters;
}

/** The bands in which a block is written to its target. */
export function contentBands(target: Area, { rows }: Block): Area[] {
  for (const cells of rows) cells.forEach(requireStorable);
  return bandsOf(target, (row) => (rows[row] ?? []).reduce((bytes, cell) => bytes + bytesOf(cell), 0));
}

/** Queues the values, formulas and number formats of one band. */
export function fillBand(sheet: Excel.Worksheet, band: Area, target: Area, block: Block): void {
  const first = band.row - target.row;
  const rows = block.rows.slice(first, first + band.rowCount);
  const grid = <T>(of: (cell: SheetCell | undefined) => T): T[][] =>
    rows.map((cells) => Array.from({ length: band.columnCount }, (_, column) => of(cells[column])));

  const range = rangeOf(sheet, band);
  const formats = grid(formatOf);
  // Before, so that `8/12` and `=1+1` stay text. After, since a formula takes on the format of a cell it refers to.
  range.numberFormat = formats;
  range.formulas = grid(entryOf);
  range.numberFormat = formats;
}
