import Papa from "papaparse";
import { requireCellCount } from "../limits";
import { someOf } from "../opened";
import { longRows, requireUnsplitNumbers } from "./long-rows";
import { withRegularQuotes } from "./quotes";
import { likeliestSplit, splitAt } from "./separator";

/** Excel takes a first line such as `sep=;` as the name of the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;

/** `rows 3, 7` */
function numbered(noun: string, numbers: readonly number[]): string {
  return `${noun}${numbers.length > 1 ? "s" : ""} ${someOf(numbers.map(String))}`;
}

/** The fields of each row, what separates them, and notes on rows that are out of the ordinary. */
export function fieldsOf(content: string): { rows: string[][]; separator: string; notes: string[] } {
  const named = SEPARATOR_LINE.exec(content)?.[1];
  const given = content.replace(SEPARATOR_LINE, "");
  const { separator, width } = named ? splitAt(given, named) : likeliestSplit(given);
  let marks = 0;
  for (let at = 0; at < given.length; at++) if (given[at] === separator || given[at] === "\n") marks++;
  requireCellCount(marks);
  const { text, strayLines } = withRegularQuotes(given, separator, width);
  const { data: rows } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  if (separator === ",") requireUnsplitNumbers(rows);
  const long = longRows(rows, width);
  const notes = [
    strayLines.length > 0 && `A stray quotation mark was kept as text in ${numbered("line", strayLines)}.`,
    long.length > 0 &&
      `There are more fields than headings in ${numbered("row", long)}. Check that the values there stand in the right columns.`,
  ];
  return { rows, separator, notes: notes.filter((note) => note !== false) };
}
