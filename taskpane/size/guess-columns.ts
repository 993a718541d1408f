import { type Grid, isBlank } from "../../src/cells";
import { splitNameAndUnit } from "../../src/input/options";
import { splitQuantity } from "../../src/input/quantity";
import { guessHeader, headerOf, rowKinds } from "../../src/input/table";
import { CASE_HEADERS } from "../../src/text/case-columns";
import { SIZING_HEADERS } from "../../src/text/sizing-columns";
import { type ColumnChoice, ROW_INPUT_NAMES, type RowInput, type RowsToSize } from "../sheets/sizing/rows";
import type { SelectedTable } from "./selected-table";

const COLUMNS = {
  load: { summed: true, synonyms: SIZING_HEADERS.entries("load") },
  speed: { summed: true, synonyms: SIZING_HEADERS.entries("speed") },
  span: {
    required: true,
    synonyms: CASE_HEADERS.entries("span"),
  },
  mounting: {
    required: true,
    text: true,
    synonyms: CASE_HEADERS.entries("mounting"),
  },
  stroke: { summed: true, synonyms: CASE_HEADERS.entries("stroke") },
  life: { summed: true, synonyms: CASE_HEADERS.entries("life") },
  use: { text: true, synonyms: CASE_HEADERS.entries("use") },
} as const;

export type Columns = RowsToSize["columns"];

/** The row with the column names, or -1. Names that we do not know still make a header where they are all words. */
export function headerRowOf(values: Grid): number {
  const isWords = values[0]!.every(
    (cell) => isBlank(cell) || (typeof cell === "string" && !splitQuantity(cell)),
  );
  return guessHeader(values, COLUMNS)?.rowIndex ?? (isWords ? 0 : -1);
}

/** A column with the unit that its header names. */
export function columnAt(values: Grid, index: number): ColumnChoice {
  const known = guessHeader(values, COLUMNS)?.headings[index];
  const heading = known?.text ?? values[headerRowOf(values)]?.[index];
  return { index, unit: known?.unit || (typeof heading === "string" ? splitNameAndUnit(heading).unit : "") };
}

export function guessColumns(values: Grid): Columns {
  const found = guessHeader(values, COLUMNS)?.columns ?? {};
  const guessed = ROW_INPUT_NAMES.flatMap((input): [RowInput, ColumnChoice][] =>
    found[input] ? [[input, columnAt(values, found[input].index)]] : [],
  );
  return Object.fromEntries(guessed);
}

export function rowsToSize({ area, values }: SelectedTable, columns: Columns): RowsToSize {
  const rowIndex = headerRowOf(values);
  const body = { ...area, row: area.row + rowIndex + 1, rowCount: area.rowCount - rowIndex - 1 };
  const headings = values[0]!.map((_, index) => {
    const column = ROW_INPUT_NAMES.find((input) => columns[input]?.index === index);
    return { index, column, text: "", unit: "", rank: 0 };
  });
  const header = headerOf(headings, rowIndex, guessHeader(values, COLUMNS)?.bodyIndex);
  const isCase = rowKinds(values, header, COLUMNS)
    .slice(rowIndex + 1)
    .map((kind) => kind === "data" || kind === "unclear");
  return { body, hasHeader: rowIndex >= 0, isCase, columns };
}
