import { BoundedCache, once } from "../../cache";
import type { Value } from "../../cells";
import { badInput, noData } from "../../errors";
import { shown } from "../../format";
import { nameKey, nearestName } from "../../input/text";
import { SERIES_OF } from "../catalog";
import { type Field, FIELD_LABELS, fieldHeading, FIELDS, withoutUnit } from "../../makers/field-labels";
import type { Part } from "../part";
import { notGivenText } from "../properties";
import type { Row, Series } from "../../makers/series";

/** A field as a user names it: by name, which means the same for every part, or by a maker's symbol. */
export type FieldName = { readonly field: Field } | { readonly symbol: string };

const fieldsByKey = once(() => {
  const spellings = [FIELD_LABELS, fieldHeading, withoutUnit, String].flatMap((spell) =>
    FIELDS.map(
      (field) => [nameKey(typeof spell === "function" ? spell(field) : spell[field]), field] as const,
    ),
  );
  return new Map<string, Field>([["diameter", "nominal_mm"], ...spellings]);
});

const allSymbols = once(
  () =>
    new Set(
      Object.values(SERIES_OF).flatMap((series) => series.flatMap(({ symbols }) => Object.keys(symbols))),
    ),
);

function findFieldName(text: string): FieldName | null {
  const symbol = text.normalize("NFKC").replace(/[\s_.]/g, "");
  if (allSymbols().has(symbol)) return { symbol };
  const field = fieldsByKey().get(nameKey(text));
  return field ? { field } : null;
}

const knownNames = new BoundedCache<string, FieldName | null>(1000);

export function readFieldName(name: string, cell: Value): FieldName {
  const text = String(cell);
  const found = knownNames.get(text, findFieldName);
  if (found) return found;
  const inOtherCase = [...allSymbols()].find((symbol) => symbol.toLowerCase() === text.toLowerCase());
  const nearest = inOtherCase ? `${inOtherCase}; symbols keep their case` : nearestName(text, FIELDS);
  throw badInput(`${name} ${shown(cell)} is not a field. The nearest is ${nearest}.`);
}

const seriesByRow = new WeakMap<Row, readonly Series[]>();

function seriesOf(row: Row): readonly Series[] {
  const known = seriesByRow.get(row);
  if (known) return known;
  const all = SERIES_OF[row.family as string] ?? [];
  const own = all.filter(({ common }) => common?.nut_type === row.nut_type);
  const series = own.length > 0 ? own : all;
  seriesByRow.set(row, series);
  return series;
}

/** The field that a name means for this row: `d2` is one maker's root and another's pitch diameter. */
export function fieldFor(row: Row, name: FieldName, series?: readonly Series[]): Field | undefined {
  if ("field" in name) return name.field;
  return (series ?? seriesOf(row)).find(({ symbols }) => name.symbol in symbols)?.symbols[name.symbol];
}

/** The maker's symbol for a field of this part, if the catalog has one. */
export function symbolFor(part: Part, field: Field): string | undefined {
  return seriesOf(part)
    .flatMap(({ symbols }) => Object.entries(symbols))
    .find(([, meaning]) => meaning === field)?.[0];
}

export function fieldValue(part: Part, name: FieldName): Value {
  const field = fieldFor(part, name);
  if (field === undefined) {
    throw noData(
      `The table of ${part.part} has no symbol ${"symbol" in name ? name.symbol : ""}. Name the field instead.`,
    );
  }
  const value = part[field] ?? (field === "note" ? "" : undefined);
  if (value === undefined) throw noData(notGivenText(part, field));
  return value;
}

/** The fields that at least one of the rows has, in the usual order. */
export function fieldsIn(rows: readonly Row[]): Field[] {
  return FIELDS.filter((field) => rows.some((row) => row[field] !== undefined));
}
