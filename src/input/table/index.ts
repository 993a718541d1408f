import type { Grid } from "../../cells";
import { badInput } from "../../errors";
import { CELL_WORDS } from "../../text/table-cells";
import type { Dimension } from "../units";
import { numberIn, isEmpty, wordsOf } from "./cells";
import type { TableSpec } from "./header";
import { showsUnit } from "./units-elsewhere";
import { Table, type TableRow } from "./table";

export { asTyped, numberIn, isEmpty, isText, signFirst, wordsOf } from "./cells";
export { type FoundColumn, guessHeader, type Header, headerOf, type Heading, type TableSpec } from "./header";
export { rowKinds } from "./rows";
export { showsUnit } from "./units-elsewhere";
export { MOST_TABLE_ROWS, Table, type TableRow } from "./table";

interface TableRules {
  /** Words, in lower case and without accents, that mark a further column of figures as one that could change the answer. */
  readonly doubtful?: Pick<RegExp, "test">;
  /** What the table calculates with. A further column in such a unit, or in per cent, is doubtful under any name. */
  readonly dimensions?: readonly Dimension[];
  /** Words that clear such a column again, as `case` does in `Load case`. */
  readonly harmless?: RegExp;
}

/** Refuses a second column for the same figure, a column that seems meant for a missing one, and a doubtful one. */
export function refuseUnreadColumns<Column extends string>(
  table: Table<Column>,
  spec: TableSpec<Column>,
  { doubtful, dimensions, harmless }: TableRules,
): void {
  const { headings, columns } = table.header;
  const missing = (Object.keys(spec) as Column[]).filter((column) => !columns[column]);
  for (const heading of headings) {
    const { column, index } = heading;
    const words = wordsOf(heading.text);
    const filled = table.rows.filter(({ cells }) => !isEmpty(cells[index]));
    const hasFigures = filled.some(({ cells }) => numberIn(cells[index]) !== undefined);
    if (column) {
      const read = columns[column]!;
      const differs = filled.some(({ cells }) => cells[index] !== cells[read.index]);
      if (differs && hasFigures && !spec[column].text && !spec[column].summed)
        throw table.unread(
          heading,
          `It is a second column for ${column}. Put the figures that hold into one column.`,
        );
    } else if (filled.length > 0 && !harmless?.test(words)) {
      // A column that is headed otherwise may show what it is by its one-word cells, such as `LH`.
      const said = [
        words,
        ...filled
          .map(({ cells }) => wordsOf(String(cells[index])))
          .filter((cell) => /^[a-z]{2,5}$/.test(cell)),
      ];
      const meant = missing.find((name) => said.some((text) => spec[name].hint?.test(text)));
      if (meant)
        throw table.unread(
          heading,
          `Head it ${meant} if it is that. If it has no bearing on the result, remove it.`,
        );
      const isInUnit = filled.some(({ cells }) => showsUnit(heading.text, cells[index], dimensions));
      if (
        hasFigures &&
        (doubtful?.test(words) || (isInUnit && !CELL_WORDS.within("neverCalculated").test(words)))
      )
        throw table.unread(heading);
    }
  }
}

/**
 * The data rows of a table of figures as people keep it: under a title, with units, headings, totals and further
 * columns. Whatever could change the answer is read, or refused by name.
 */
export function readTable<Column extends string>(
  name: string,
  grid: Grid,
  spec: TableSpec<Column>,
  rules: TableRules = {},
): TableRow<Column>[] {
  const table = new Table(name, grid, spec);
  refuseUnreadColumns(table, spec, rules);
  const figures = table.header.headings.filter(
    ({ column }) => column && spec[column].required && !spec[column].text,
  );
  const misplaced = table.notes.find(({ cells }) => figures.every(({ index }) => numberIn(cells[index])));
  if (misplaced && figures.length > 1)
    throw badInput(`${misplaced.place} holds figures, but stands above the header. Move it under it.`);
  return table.rows;
}
