import { type Grid, isBlank } from "../../src/cells";
import { splitNameAndUnit } from "../../src/input/options";
import { splitQuantity } from "../../src/input/quantity";
import { guessHeader, headerOf, rowKinds } from "../../src/input/table";
import { LOAD_HEADERS, SPEED_HEADERS } from "../../src/sizing/load/duty-cycle";
import { type ColumnChoice, ROW_INPUT_NAMES, type RowInput, type RowsToSize } from "../sheets/sizing/rows";
import type { SelectedTable } from "./selected-table";

const COLUMNS = {
  load: { summed: true, synonyms: LOAD_HEADERS },
  speed: { summed: true, synonyms: SPEED_HEADERS },
  span: {
    required: true,
    synonyms: "bearing distance,free length,length,L,Lagerabstand,Stützweite,Länge,portée,longueur,lunghezza",
  },
  mounting: {
    required: true,
    text: true,
    synonyms: "bearings,support,end fixity,Lagerung,Lagerungsart,paliers,supporti",
  },
  stroke: { summed: true, synonyms: "travel,stroke length,Hub,Hublänge,Verfahrweg,course,corsa" },
  life: { summed: true, synonyms: "required life,lifetime,service life,Lebensdauer,durée de vie,durata" },
  use: { text: true, synonyms: "job,application,purpose,Einsatz,Anwendung,Verwendung,usage,uso,impiego" },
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
