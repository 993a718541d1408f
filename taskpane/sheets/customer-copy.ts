import type { Value } from "../../src/cells";
import { valueCell } from "../workbook/cells";
import type { CellLayout, NewSheet, Rectangle } from "../workbook/content";
import { linesOf } from "./document";
import {
  ADDRESS_LABELS,
  FIELD_LABELS,
  QUOTE_COLUMNS,
  QUOTE_WIDTHS,
  ROWS_UNDER_LINES,
  TERM_LABELS,
} from "./quote";

type Row = readonly (Value | null)[];

/** The quote's sheet from its first row on, in the table's columns. */
export interface QuoteContent {
  readonly values: readonly Row[];
  readonly formats: readonly (readonly string[])[];
  /** From the header to the total. */
  readonly table: Pick<Rectangle, "row" | "rowCount">;
}

const LABELS: readonly (Value | null)[] = [...ADDRESS_LABELS, ...FIELD_LABELS, ...TERM_LABELS];

function isEmpty(value: Value | null | undefined): boolean {
  return (value ?? "") === "";
}

/** Whether a cell is one of the sheet's labels, with nothing entered under or beside it. */
function isIdleLabel(values: readonly Row[], row: number, column: number): boolean {
  const label = values[row]![column]!;
  if (!LABELS.includes(label)) return false;
  const isAddress = ADDRESS_LABELS.includes(String(label));
  const entries = isAddress
    ? values.slice(row + 1, row + 6).map((cells) => cells[column])
    : values[row]!.slice(column + 1);
  return entries.every(isEmpty);
}

function layoutAt({ values, table }: QuoteContent, row: number, column: number): CellLayout {
  const totalRow = table.row + table.rowCount - 1;
  const isNumeric = column >= QUOTE_COLUMNS.quantity;
  if (row === table.row) return { style: "header", align: isNumeric ? "right" : "left" };
  if (row > table.row && row <= totalRow - ROWS_UNDER_LINES) return { style: "line", wrap: true };
  if (row === totalRow && column >= QUOTE_COLUMNS.unitPrice) {
    return { style: "total", align: column === QUOTE_COLUMNS.unitPrice ? "left" : "right" };
  }
  if (row === 0 && column === 0) return { style: "title" };
  if (LABELS.includes(values[row]![column]!)) return { style: "label" };
  if (column === QUOTE_COLUMNS.amount) return { align: "right" };
  return { wrap: row > totalRow && column === QUOTE_COLUMNS.description };
}

/** The quote as plain values, which need no add-in. Text stays text, whatever it starts with. */
export function customerCopy(content: QuoteContent): NewSheet {
  const { values, formats } = content;
  const rows = values.map((cells, row) =>
    cells.map((value, column) => {
      const layout = { ...layoutAt(content, row, column), format: formats[row]![column] };
      return valueCell(isIdleLabel(values, row, column) ? null : value, layout);
    }),
  );
  const heights = rows.map((cells) =>
    Math.max(
      ...cells.map((cell, column) =>
        cell.wrap && cell.type === "text" ? linesOf(cell.value, QUOTE_WIDTHS[column]!) : 1,
      ),
    ),
  );
  return {
    name: "Customer copy",
    page: "portrait",
    columnWidths: QUOTE_WIDTHS,
    rows,
    rowLines: { ...heights, 0: 2 },
  };
}
