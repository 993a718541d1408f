import type { Value } from "../cells";
import type { Field } from "./field-labels";

/** In a row: the catalog gives no value. */
export const _ = undefined;

export type Row = Readonly<Partial<Record<Field, Value>>>;

/** One printed table. A field's name ends in its unit. */
export interface Series {
  readonly source: string;
  /** Values that every row shares. */
  readonly common?: Row;
  /** The maker's symbol for a field, in this table's sense. */
  readonly symbols: Readonly<Record<string, Field>>;
  readonly columns: readonly Field[];
  /** A row without a note ends one column early. */
  readonly rows: readonly (readonly (Value | undefined)[])[];
}

export function rowsOf({ source, common, columns, rows }: Series): Row[] {
  return rows.map((row) => {
    const given = columns.flatMap((field, index) => (row[index] === undefined ? [] : [[field, row[index]]]));
    return { ...common, ...Object.fromEntries(given), source } as Row;
  });
}
