import { type Cell, type Grid, isBlank } from "../../../cells";
import { badInput } from "../../../errors";
import { listed, shown } from "../../../format";
import { isEmpty, wordsOf } from "../../../input/table";
import { isNamed, readItem } from "../list/items";
import { DITTO, MOST_ITEMS } from "../list/rows";
import { cellText, type Layout } from "./layout";
import { keyOfRow } from "./names";

/** A row of an export that the roles keep. */
export interface ExportRow {
  /** Counted from 1 at the top of the range. */
  readonly number: number;
  /** A row that only adds a quantity break has the other cells of the row above. */
  readonly cells: readonly Cell[];
}

/** Older Excel passes a blank cell as 0. A table shows that by having a 0 for a name, and no true blank. */
export function hasZeroBlanks(table: Grid, { items, unit, headerIndex }: Layout): boolean {
  const texts = [...items, ...(unit ? [unit] : [])];
  const showsZeros = table.some((cells, index) =>
    index <= headerIndex ? cells.includes(0) : texts.some((column) => cells[column.index] === 0),
  );
  return showsZeros && !table.some((cells) => cells.some(isBlank));
}

function hasValue(cell: Cell | undefined, value: string): boolean {
  const text = cellText(cell);
  if (text === "" || isEmpty(value) || value === "0") return text === "" && (isEmpty(value) || value === "0");
  return /^\d+$/.test(text) ? keyOfRow(text) === keyOfRow(value) : wordsOf(text) === wordsOf(value);
}

function isWithoutItem({ items }: Layout, cells: readonly Cell[]): boolean {
  return items.every(({ index }) => {
    const cell = cells[index];
    return isEmpty(cell) || (typeof cell === "string" && cell.length < 14 && DITTO.test(wordsOf(cell)));
  });
}

/** A lone text that names no part and no extra is a heading or a footnote. */
function isHeading(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isEmpty(cell));
  return (
    cells.length > 2 && filled.length === 1 && typeof filled[0] === "string" && isNamed(readItem(filled[0]))
  );
}

function withCellsAbove(layout: Layout, cells: readonly Cell[], above: readonly Cell[]): readonly Cell[] {
  const { items, article, min_qty, max_qty, price, breaks } = layout;
  const isBreak = [min_qty, max_qty].some((column) => column && !isEmpty(cells[column.index]));
  const isSameArticle =
    !article ||
    [above[article.index]].some((cell) => isEmpty(cells[article.index]) || cell === cells[article.index]);
  if (!isBreak || !isSameArticle || !isWithoutItem(layout, cells)) return cells;
  const own = [min_qty, max_qty, price, ...breaks.map((each) => each.price)].map((column) => column?.index);
  return cells.map((cell, index) =>
    items.some((item) => item.index === index) || (isEmpty(cell) && !own.includes(index))
      ? above[index]!
      : cell,
  );
}

/** The rows under the header, without blank rows, headings, repeated headers, and those that `only` leaves out. */
export function exportRows(name: string, table: Grid, layout: Layout): ExportRow[] {
  const { headerIndex, items, price, filters } = layout;
  const isHeader = (cells: readonly Cell[]): boolean =>
    [items[0]!, price].every(({ index, header }) => cellText(cells[index]) === header);
  const all: ExportRow[] = [];
  for (let index = headerIndex + 1; index < table.length; index++) {
    const cells = table[index]!;
    if (cells.every(isEmpty) || isHeader(cells) || (isEmpty(cells[price.index]) && isHeading(cells)))
      continue;
    const above = all.at(-1)?.cells;
    all.push({ number: index + 1, cells: above ? withCellsAbove(layout, cells, above) : cells });
  }
  const kept = all.filter(({ cells }) =>
    filters.every(({ column, values }) => values.some((value) => hasValue(cells[column.index], value))),
  );
  if (kept.length === 0 && all.length > 0) {
    const conditions = filters.map(
      ({ column, values }) =>
        `${listed(values.map((value) => (value ? shown(value) : "a blank")))} under ${shown(column.header)}`,
    );
    throw badInput(`No row of ${name} has ${listed(conditions, "and")}.`);
  }
  if (kept.length > MOST_ITEMS)
    throw badInput(`${name} has ${kept.length} items; at most ${MOST_ITEMS} are allowed.`);
  return kept;
}
