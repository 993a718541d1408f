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
  return rows.map((values) => {
    const row: Partial<Record<Field, Value>> = { ...common, source };
    for (const [index, value] of values.entries()) if (value !== undefined) row[columns[index]!] = value;
    return row;
  });
}
