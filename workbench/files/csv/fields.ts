import Papa from "papaparse";
import { requireCellCount, UnreadableFile } from "../limits";

/** The first wins a tie: the later ones also stand inside values, a comma most of all. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;
/** Excel takes a first line such as `sep=;` as the name of the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;
const NUMBER = /^\s*[-+]?[\d.,' ]+%?\s*$/;
const DECIMAL_COMMA = /^\s*[-+]?\d[\d.' ]*,\d+ ?[^\d,]*$/;

function rowsOf(text: string, delimiter: string, preview: number = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
}

/** How many rows agree on having several fields. A title above the table has one, and counts for none. */
function agreement(text: string, separator: string): number {
  const counts = new Map<number, number>();
  for (const { length } of rowsOf(text, separator, SAMPLE_ROWS).data) {
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

/** A header over values such as `2,5`, whose commas separate nothing. */
function isOneColumn(text: string): boolean {
  const [header = "", ...lines] = text.trim().split("\n", SAMPLE_ROWS);
  return !header.includes(",") && lines.every((line) => !line.includes(",") || DECIMAL_COMMA.test(line));
}

function separatorOf(text: string): string {
  const scores = SEPARATORS.map((separator) => agreement(text, separator));
  // Decimal commas in every row must not outvote a separator that a few short rows lack.
  const best = SEPARATORS.find((_, index) => scores[index]! >= Math.max(...scores) * 0.7)!;
  return best === "," && isOneColumn(text) ? SEPARATORS[0]! : best;
}

/** `2,5` without its quotes would push the rest of its row under the wrong headers. */
function requireUnsplitNumbers(rows: readonly string[][]): void {
  const width = rows.reduce(
    (most, fields) => (fields.some((field) => NUMBER.test(field)) ? most : Math.max(most, fields.length)),
    0,
  );
  if (width < 2) return;
  const row = rows.findIndex(
    (fields) => fields.slice(width).some((field) => field.trim() !== "") && /\d,\d/.test(fields.join()),
  );
  if (row < 0) return;
  throw new UnreadableFile(
    `has ${rows[row]!.length} fields in row ${row + 1}, under a header of ${width}. If a comma there belongs to a value, put that value in quotes or save the file with semicolons`,
  );
}

/** The fields of each row, and what separates them. */
export function fieldsOf(content: string): { rows: string[][]; separator: string } {
  const text = content.replace(SEPARATOR_LINE, "");
  const separator = SEPARATOR_LINE.exec(content)?.[1] ?? separatorOf(text);
  let marks = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === separator || text[at] === "\n") marks++;
  requireCellCount(marks);
  // Exports by hand often put a space before a quoted field, which would hide its quotes from the parser.
  const { data: rows, errors } = rowsOf(text.replaceAll(`${separator} "`, `${separator}"`), separator);
  const [error] = errors;
  if (error) {
    throw new UnreadableFile(
      `has a quotation mark in row ${(error.row ?? 0) + 1} that does not close its field. Remove it, or double it inside quotes`,
    );
  }
  if (separator === ",") requireUnsplitNumbers(rows);
  return { rows, separator };
}
