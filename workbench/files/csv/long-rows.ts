import { splitQuantity } from "../../../src/input/quantity";
import { dimensionOf } from "../../../src/input/units";
import { UnreadableFile } from "../limits";
import { headerOf } from "./headings";

const NUMBER = /^\s*[-+]?[\d.,' ]+%?\s*$/;
const DECIMAL_POINT = /^\s*[-+]?\d+\.(?:\d\d?|\d{4,})\s*$/;

type Rows = readonly (readonly string[])[];

/** The header's number of fields, taken from the widest row without a number. */
function headerWidth(rows: Rows): number {
  return rows.reduce(
    (most, fields) => (fields.some((field) => NUMBER.test(field)) ? most : Math.max(most, fields.length)),
    0,
  );
}

/** A number, alone or with its unit or currency. */
function isAmount(field: string): boolean {
  const rest = splitQuantity(field.replace(/\p{Sc}|\b[A-Z]{3}$/gu, ""))?.rest;
  return rest !== undefined && (!/\p{L}/u.test(rest) || dimensionOf(rest) !== undefined);
}

function isLonger(fields: readonly string[], width: number): boolean {
  return fields.length > width && fields.slice(width).some((field) => field.trim() !== "");
}

/**
 * Refuses a file in which an unquoted `2,5` has pushed the rest of its row under the wrong headers. The sign is an
 * amount in a column that has none otherwise. An extra remark at the row's end is accepted.
 */
export function requireUnsplitNumbers(rows: Rows): void {
  const width = headerWidth(rows);
  if (width < 2 || !rows.some((fields) => isLonger(fields, width))) return;
  const hasPoints = rows.some((fields) => fields.some((field) => DECIMAL_POINT.test(field)));
  const splitNumber = hasPoints ? /\d,\d{3}(?!\d)/ : /\d,\d/;
  const holdsAmounts = headerOf(rows).meanings.map((meaning) => meaning === "quantity");
  for (const fields of rows.filter((each) => !isLonger(each, width)))
    fields.forEach((field, column) => (holdsAmounts[column] ||= isAmount(field)));
  const isPushed = (fields: readonly string[]): boolean =>
    isAmount(fields[width]!) ||
    fields.some((field, column) => column > 0 && column < width && !holdsAmounts[column] && isAmount(field));
  const row = rows.findIndex(
    (fields) =>
      isLonger(fields, width) && splitNumber.test(fields.slice(0, width + 1).join()) && isPushed(fields),
  );
  if (row < 0) return;
  throw new UnreadableFile(
    `has ${rows[row]!.length} fields in row ${row + 1}, under a header of ${width}. If a comma there belongs to a value, put that value in quotes or save the file with semicolons. If not, add a heading for each field`,
  );
}

/** The rows, counted from 1, that go on beyond both the header and the usual width. */
export function longRows(rows: Rows, usualWidth: number): number[] {
  const width = Math.max(headerWidth(rows), usualWidth);
  return rows.flatMap((fields, row) => (isLonger(fields, width) ? row + 1 : []));
}
