import { badInput, type ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty, isText, type Table, type TableRow, wordsOf } from "../../../input/table";
import { CONDITION_WORDS } from "../../../text/price-conditions";
import { findBasis, isPlain } from "../wording/basis";
import { currenciesSaid, mayChangePrice } from "../wording/remarks";
import type { ListColumn, ListColumns } from "./columns";
import { readWording, type PriceWording } from "../wording/wording";

/** A note that could change prices, and the rows that it may be meant for. */
interface Warning {
  readonly rowIndex: number;
  /** It holds from this row on. */
  readonly from: number;
  readonly error: ScrewSheetError;
}

/** What the titles, headings and footnotes of a price list say. */
export interface ListNotes {
  /** Of the titles that give all prices a basis. */
  readonly wordings: readonly PriceWording[];
  readonly currencies: readonly string[];
  readonly warnings: readonly Warning[];
}

type Row = TableRow<ListColumn>;

/** A heading such as `Sonderpreise Huber GmbH`, over rows that are not for everyone. */
function isForCustomers(text: string): boolean {
  const words = wordsOf(text);
  return (
    CONDITION_WORDS.anywhere("specialPrice", "onlyFor").test(words) &&
    CONDITION_WORDS.anywhere("company", "customerClass").test(words)
  );
}

/** A row with a price but no unit, such as `Discount | 10%`, is read as a note too. */
export function readNotes(
  table: Table<ListColumn>,
  { selling }: ListColumns,
  rowsWithoutUnit: ReadonlySet<Row>,
): ListNotes {
  const items = table.rows.filter((row) => !rowsWithoutUnit.has(row));
  const [first = Infinity, last = -1] = [items[0]?.rowIndex, items.at(-1)?.rowIndex];
  /** A title about purchase or gross prices means other columns, if ours are headed as selling or net prices. */
  const fitsColumns = ({ role }: PriceWording): boolean =>
    selling.every(({ wording }) => {
      if (role === "purchase") return wording.role === "selling";
      return role === "gross" ? wording.isNet : role !== "other";
    });
  const units = table.headingsOf("unit");
  const notes = { wordings: [] as PriceWording[], currencies: [] as string[], warnings: [] as Warning[] };

  /** Over one of the other columns, a note may be meant for that column alone. */
  const isForPrices = ({ cells }: Row): boolean => {
    const at = cells.findIndex((cell) => !isEmpty(cell));
    return at === 0 || at === table.header.columns.item!.index || selling.some(({ index }) => index === at);
  };
  const isItem = ({ cells, rowIndex }: Row): boolean =>
    rowIndex < table.header.rowIndex &&
    typeof cells[selling[0]!.index] === "number" &&
    units.some(({ index }) => isText(cells[index]) && findBasis(cells[index])?.unit);

  for (const note of [...table.notes, ...rowsWithoutUnit]) {
    const { text, rowIndex } = note;
    const wording = readWording(text);
    const { rest, quantityRange, bases, inCents } = wording;
    notes.currencies.push(...currenciesSaid(text));
    const isTitle = rowIndex < first && isForPrices(note);
    if (
      isTitle &&
      rest === "" &&
      !quantityRange &&
      fitsColumns(wording) &&
      (bases.every(isPlain) || bases.length === 1)
    ) {
      if (inCents || bases.length === 1) notes.wordings.push(wording);
    } else if (
      isItem(note) ||
      (rowIndex > first && rowIndex < last && isForCustomers(text)) ||
      [text, ...note.cells.filter(isText)].some(mayChangePrice)
    ) {
      const error = badInput(
        `${note.place} says ${shown(text)}, which could change the prices but is not understood. Work it into the prices or their header, and only then remove that row.`,
      );
      notes.warnings.push({
        rowIndex,
        from: rowIndex > last || rowsWithoutUnit.has(note) ? 0 : rowIndex,
        error,
      });
    }
  }
  // A header's own note, as in `Item (prices per 100)`.
  for (const heading of table.header.headings) {
    const { column, unit } = heading;
    if (column === "price" || column === "min_qty" || column === "max_qty" || !column || !unit) continue;
    if (unit === "%" || mayChangePrice(unit) || (column === "unit" && !isPlain(findBasis(unit) ?? {}))) {
      notes.warnings.push({ rowIndex: table.header.rowIndex, from: 0, error: table.unread(heading) });
    }
    notes.currencies.push(...currenciesSaid(unit));
  }
  return notes;
}
