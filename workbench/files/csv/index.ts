import { CellValueType, type ICellData, type IStyleData } from "@univerjs/core";
import { PERCENT_FORMAT } from "../../../taskpane/sheets/document";
import { TEXT_FORMAT } from "../../../taskpane/workbook/content";
import { widthInPixels } from "../../document/column-width";
import { UnreadableFile } from "../limits";
import { type Cells, type OpenedFile, sheetWith, textContent } from "../opened";
import { Assumptions } from "./assumptions";
import { columnReadings } from "./columns";
import { fieldsOf } from "./fields";
import { type FieldNumber, fieldNumber, isPlainInteger } from "./numbers";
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
  const { rows, separator, notes } = fieldsOf(text);
  const readingOf = columnReadings(rows);
  const assumptions = new Assumptions();

  function cellOf(field: string, row: number, column: number): ICellData {
    const plain = fieldNumber(field, undefined);
    if (plain === undefined) return wordCell(field);
    const { names, proof } = readingOf(row, column);
    if (names && !isPlainInteger(field)) {
      if (names === "by their look") assumptions.keptAsName(field, row, column);
      return wordCell(field);
    }
    if (plain !== "ambiguous") return numberCell(plain);
    // Between commas, a number's point is decimal unless the file proves otherwise.
    const mark = proof?.mark ?? (separator === "," && !field.includes(",") ? "." : undefined);
    const number = fieldNumber(field, mark);
    if (typeof number !== "object") {
      assumptions.keptAsAmbiguous(field, row, column);
      return wordCell(field);
    }
    if (proof && proof.column !== column) assumptions.readBy(proof, field, row, column, number.value);
    return numberCell(number);
  }

  const cells: Cells = {};
  rows.forEach((fields, row) =>
    fields.forEach((given, column) => {
      const field = given.trim();
      if (field !== "") (cells[row] ??= {})[column] = cellOf(field, row, column);
    }),
  );
  return {
    sheets: [{ ...sheetWith(name, cells), columnData: columnData(rows) }],
    names: [],
    notes: [...(note ? [note] : []), ...notes, ...assumptions.notes()],
  };
}
