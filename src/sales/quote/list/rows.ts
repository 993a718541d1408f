import { badInput, type ScrewSheetError } from "../../../errors";
import { numberIn, isEmpty, isText, type Table, type TableRow, wordsOf } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { ITEM_WORDS } from "../../../text/list-items";
import { findBasis } from "../wording/basis";
import { type QuantityRange, takeBreak } from "../wording/breaks";
import { isNamed, type Item, NAMED, readItem } from "./items";
import { isNumberHeader, type ListColumn, type ListColumns } from "./columns";

type Row = TableRow<ListColumn>;

/** A row under the header, and what it is the price of. */
export interface Entry {
  readonly row: Row;
  readonly name: string;
  readonly item: Item;
  /** All that it goes by: its article number, designation and description. */
  readonly names: readonly Name[];
  /** It adds a quantity break to the entry before it. */
  readonly continues?: boolean;
  readonly ownBreak?: QuantityRange;
  /** Set where the name alone does not tell which rows are of one item. */
  readonly key?: string;
  /** These three come from the columns of a clean list. */
  readonly maker?: string;
  readonly lengthMm?: number;
  readonly problem?: string;
}

export interface Name {
  readonly text: string;
  readonly isNumber: boolean;
}

interface Entries {
  readonly entries: Entry[];
  /** Rows that are no item and no heading. */
  readonly faults: { readonly row: Row; readonly error: ScrewSheetError }[];
  /** Named rows without a unit, which may be notes with a figure. */
  readonly rowsWithoutUnit: Set<Row>;
}

export const MOST_ITEMS = 20_000;

export const DITTO = new RegExp(`^(?:[^\\p{L}\\p{N}]+|${ITEM_WORDS.pattern("ditto")})$`, "u");
const ALL_DIGITS = /^\d[\d. ]*$/;

/** The article number may come first, with the part in the column beside it. */
function identify(names: readonly Name[]): Pick<Entry, "name" | "item"> {
  const first = names[0]!;
  const mayBeNumber = first.isNumber || /^\S*\d\S*$/.test(first.text);
  const candidates = names.filter(
    (name) =>
      (name === first || mayBeNumber || name.isNumber) && (names.length === 1 || !ALL_DIGITS.test(name.text)),
  );
  for (const { text } of candidates.sort((a, b) => Number(a.isNumber) - Number(b.isNumber))) {
    const item = readItem(text);
    if (!isNamed(item)) return { name: text, item };
  }
  return { name: first.text, item: NAMED };
}

/** Gives each row its item. A row without one adds a quantity break to the row above. */
export function readEntries(table: Table<ListColumn>, { selling }: ListColumns): Entries {
  const result: Entries = { entries: [], faults: [], rowsWithoutUnit: new Set() };
  const headings = table
    .headingsOf("item")
    .map(({ index, text }) => ({ index, isNumber: isNumberHeader(wordsOf(text)) }));
  const units = table.headingsOf("unit");
  const notes = new Set(table.notes.filter(({ rowIndex }) => rowIndex > table.header.rowIndex));
  let last: Entry | undefined;
  let sum = 0;

  for (const row of [...table.rows, ...notes].sort((a, b) => a.rowIndex - b.rowIndex)) {
    const { cells } = row;
    const given = headings
      .filter(({ index }) => !isEmpty(cells[index]))
      .map(({ index, isNumber }) => {
        const text = String(valueOf(row.nameOf("item"), cells[index])).trim();
        return { text, isNumber: isNumber || ALL_DIGITS.test(text) };
      });
    const { quantityRange, rest } =
      given.length === 1 && last ? takeBreak(wordsOf(given[0]!.text)) : { rest: "" };
    const ownBreak =
      rest.trim() === "" && !notes.has(row) && !/^\d+-\d+$/.test(given[0]?.text ?? "")
        ? quantityRange
        : undefined;
    const names = ownBreak ? [] : given.filter(({ text }) => !DITTO.test(wordsOf(text)));
    const price = numberIn(cells[selling[0]!.index]) ?? 0;
    const hasUnit = units.some(({ index }) => isText(cells[index]) && findBasis(cells[index]));
    const repeatsLast =
      names.length < (last?.names.length ?? 0) &&
      names.every(({ text }) => last?.names.some((name) => name.text === text));

    if (names.length > 0 && !repeatsLast) {
      last = { row, names, ...identify(names) };
      if (notes.has(row) && isNamed(last.item)) last = undefined;
      else result.entries.push(last);
      if (last && isNamed(last.item) && !hasUnit && units.length > 0) result.rowsWithoutUnit.add(row);
    } else if (notes.has(row)) {
      last = undefined;
    } else if (
      !hasUnit &&
      isEmpty(row.value("min_qty")) &&
      result.entries.length > 1 &&
      Math.abs(price - sum) < 1e-6
    ) {
      // A total without a label.
      continue;
    } else if (selling.some(({ index }) => !isEmpty(cells[index])) || !isEmpty(row.value("min_qty"))) {
      if (last) result.entries.push({ ...last, row, continues: true, ownBreak });
      else
        result.faults.push({ row, error: badInput(`${row.place} has a price but no item. Name the item.`) });
    }
    sum += price;
  }
  return result;
}
