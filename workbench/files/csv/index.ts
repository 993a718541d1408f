import { CellValueType, type ICellData, type IStyleData } from "@univerjs/core";
import { PERCENT_FORMAT } from "../../../taskpane/sheets/document";
import { cellAddress } from "../../../taskpane/workbook/address";
import { TEXT_FORMAT } from "../../../taskpane/workbook/content";
import { widthInPixels } from "../../engine/column-width";
import { UnreadableFile } from "../limits";
import { type Cells, type OpenedFile, sheetWith, someOf, textContent } from "../opened";
import { fieldsOf } from "./fields";
import { decimalMarks, type FieldNumber, fieldNumber } from "./numbers";
import { textOf } from "./text";

const TEXT: IStyleData = { n: { pattern: TEXT_FORMAT } };
const PERCENT: IStyleData = { n: { pattern: PERCENT_FORMAT } };
const WIDTHS = { least: 11, most: 45 };
const ROWS_FOR_WIDTHS = 200;

function numberCell({ value, isPercent }: FieldNumber): ICellData {
  return { v: value, t: CellValueType.NUMBER, ...(isPercent && { s: PERCENT }) };
}

function wordCell(field: string): ICellData {
  if (/^(true|false)$/i.test(field)) return { v: Number(/t/i.test(field)), t: CellValueType.BOOLEAN };
  // The text format keeps `10/50` and `=1+1` text when the user edits the cell.
  return { ...textContent(field), s: TEXT };
}

/** A title has a row to itself and runs on to the right, so it widens nothing. */
function columnData(rows: readonly string[][]): Record<number, { w: number }> {
  const lengths: number[] = [];
  for (const fields of rows.slice(0, ROWS_FOR_WIDTHS)) {
    if (fields.length > 1 && !fields.slice(1).some(Boolean)) continue;
    fields.forEach(
      ({ length }, column) => (lengths[column] = Math.max(lengths[column] ?? WIDTHS.least, length)),
    );
  }
  return { ...lengths.map((length) => ({ w: widthInPixels(Math.min(length, WIDTHS.most)) })) };
}

/** A table of text as one sheet. Only what is plainly a number or TRUE or FALSE becomes one. */
export function readCsv(name: string, bytes: Uint8Array): OpenedFile {
  const { text, note } = textOf(bytes);
  if (text.trim() === "") throw new UnreadableFile("is empty");
  const { rows, separator } = fieldsOf(text);
  const markOf = decimalMarks(rows);
  const cells: Cells = {};
  const ambiguous: string[] = [];
  rows.forEach((fields, row) =>
    fields.forEach((given, column) => {
      const field = given.trim();
      if (field === "") return;
      // Between commas, a number's point is decimal unless the file proves otherwise.
      const mark = markOf(column) ?? (separator === "," && !field.includes(",") ? "." : undefined);
      const number = fieldNumber(field, mark);
      if (number === "ambiguous") ambiguous.push(`${cellAddress(row, column)} (${field})`);
      (cells[row] ??= {})[column] = typeof number === "object" ? numberCell(number) : wordCell(field);
    }),
  );
  const doubt =
    ambiguous.length > 0 &&
    `Kept as text, since the file does not show whether the mark is decimal or separates thousands: ${someOf(ambiguous)}.`;
  return {
    sheets: [{ ...sheetWith(name, cells), columnData: columnData(rows) }],
    names: [],
    notes: [note, doubt].filter((each) => typeof each === "string"),
  };
}
