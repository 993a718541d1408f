import { once, perObject } from "../../../cache";
import { isBlank, type Grid } from "../../../cells";
import { badInput, type ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { rememberingTables, type TableReader } from "../../../input/remembered";
import { type Header, Table } from "../../../input/table";
import type { Order } from "../../order/order";
import { stockLengthOf } from "../pricing/cut";
import { type Item, isNamed, isWholeCode, keyOfName, specificity } from "./items";
import { type ListColumn, PRICE_LIST_COLUMNS, sortColumns } from "./columns";
import { currenciesOfPrices } from "./currency";
import { readNotes } from "./notes";
import { MOST_ITEMS, readEntries } from "./rows";
import { isCleanList } from "../export/titles";
import { readCleanEntries } from "./clean-rows";
import { columnRefusal, readingColumns } from "./column-refusal";
import { addTo, DescribedRows, type Offer } from "./described-rows";
import type { ListContext } from "./listed-row";
import { NearMisses } from "./near-misses";
import { PriceRow } from "./price-row";

/** Makes an offer of those of an item's rows that fit, if any do. */
export function offerOf(fits: (row: PriceRow) => boolean): (rows: readonly PriceRow[]) => Offer[] {
  return perObject((all) => {
    const rows = all.filter(fits);
    return rows.length > 0 ? [{ rows, specificity: 0 }] : [];
  });
}

const namedOffer = offerOf(({ item }) => isNamed(item));
const withNumber = offerOf(({ names }) => names.length > 1);

/** What stops the whole list from being used. */
interface Fault {
  readonly rowIndex: number;
  readonly error: ScrewSheetError;
}

function sizeKey(kind: string, nominalMm: number | undefined): string {
  return nominalMm === undefined ? kind : `${kind} ${nominalMm}`;
}

/** Older Excel passes a blank cell as 0. A list shows that by a 0 where only text or nothing makes sense. */
function zerosIn(grid: Grid, { header, rows }: Table<ListColumn>): ListContext["zeros"] {
  const { rowIndex, columns } = header;
  const inText = (cells: Grid[number], index: number): boolean =>
    index <= rowIndex
      ? cells.includes(0)
      : cells[columns.item!.index] === 0 || cells[columns.unit?.index ?? -1] === 0;
  if (grid.some(inText)) return "blank";
  if (grid.some((cells) => cells.some(isBlank))) return "real";
  const mixesZeros = ({ index, column }: Header<ListColumn>["headings"][number]): boolean =>
    column !== "price" &&
    rows.some(({ cells }) => cells[index] === 0) &&
    rows.some(({ cells }) => (column === "min_qty" ? cells[index] === 1 : typeof cells[index] === "string"));
  return header.headings.some(mixesZeros) ? "blank" : "unknown";
}

export class PriceList {
  /** As a code such as `EUR`, where the list names one. */
  readonly currency: string | undefined;
  readonly context: ListContext;
  readonly rows: PriceRow[] = [];
  readonly faults: Fault[];
  readonly nearMisses: NearMisses;
  readonly described: DescribedRows;
  readonly hasWholeCodes: boolean;
  /** Of the purchase prices, where they name one. */
  readonly costCurrencies: readonly string[];
  /** By kind and diameter, and then by length, the rows of each item. */
  private readonly bySize = new Map<string, Map<number | undefined, Map<Item, PriceRow[]>>>();
  private readonly byKey = new Map<string, PriceRow[]>();
  /** The keys of the items that a name, article number or description stands for. */
  private readonly byAnyName = once(() => {
    const keys = new Map<string, Set<string>>();
    for (const { names, name, key, above } of this.rows) {
      for (const { text } of above ? [] : names) {
        const any = text === name && !this.context.isClean ? key : keyOfName(text);
        keys.set(any, (keys.get(any) ?? new Set<string>()).add(key));
      }
    }
    return keys;
  });
  private readonly rowsOfKeys = perObject((keys: Set<string>) =>
    [...keys].flatMap((key) => this.byKey.get(key)!),
  );

  /** `name` is what messages call the list. */
  constructor(
    grid: Grid,
    readonly name: string = "price_list",
  ) {
    const isClean = isCleanList(grid);
    const sourceRowAt = isClean ? grid[0]!.indexOf("source_row") : -1;
    const table = readingColumns(
      () => new Table(name, grid, PRICE_LIST_COLUMNS, undefined, sourceRowAt),
      grid[0],
    );
    if (table.rows.length > MOST_ITEMS && !isClean)
      throw badInput(`${name} has ${table.rows.length} items; at most ${MOST_ITEMS} are allowed.`);
    const columns = readingColumns(() => sortColumns(table));
    const { entries, faults, rowsWithoutUnit } = isClean
      ? { entries: readCleanEntries(table), faults: [], rowsWithoutUnit: new Set<never>() }
      : readEntries(table, columns);
    const notes = readNotes(table, columns, rowsWithoutUnit);
    const bases = [...columns.selling.map(({ wording }) => wording), ...notes.wordings].flatMap(
      (wording) => wording.bases,
    );
    if (!table.header.columns.unit && !bases.some(({ unit }) => unit)) {
      throw columnRefusal(
        badInput(`${name} has no column for unit. Include a header row that names item, unit and price.`),
      );
    }
    const zeros = isClean ? "real" : zerosIn(grid, table);
    this.context = { ...columns, table, isClean, notes, zeros, items: this.byKey };
    const currencies = currenciesOfPrices(table, columns.selling, notes.currencies);
    this.currency = currencies[0];
    this.costCurrencies = columns.purchase.length > 0 ? currenciesOfPrices(table, columns.purchase, []) : [];
    this.faults = faults.map(({ row, error }) => ({ rowIndex: row.rowIndex, error }));
    if (currencies.length > 1) {
      const headers = columns.selling
        .filter(({ wording }) => wording.currencies.length > 0)
        .map(({ text }) => shown(text));
      const place = headers.length > 1 ? `, in the two columns ${headers[0]} and ${headers[1]}` : "";
      const error = badInput(
        `${name} mixes ${currencies[0]} and ${currencies[1]}${place}. Convert its prices to one currency.`,
      );
      this.faults.unshift({ rowIndex: table.header.rowIndex, error });
    }
    for (const entry of entries) {
      const row = new PriceRow(this.context, entry, entry.continues ? this.rows.at(-1) : undefined);
      const { key, item } = row;
      this.rows.push(row);
      const { inInches, nominalMm, lengthMm: length } = item.parts ?? {};
      const size = sizeKey(item.kind, inInches ? undefined : nominalMm);
      const byLength = this.bySize.get(size) ?? this.bySize.set(size, new Map()).get(size)!;
      addTo(byLength.get(length) ?? byLength.set(length, new Map()).get(length)!, item, row);
      addTo(this.byKey, key, row);
    }
    this.hasWholeCodes = this.rows.some(({ item }) => isWholeCode(item));
    this.nearMisses = new NearMisses(this.rows);
    this.described = new DescribedRows(this.rows);
  }

  /** Whether the list has purchase prices. */
  get hasCosts(): boolean {
    return this.context.purchase.length > 0;
  }

  /** Where the columns are that a new row would fill. */
  get columns(): Header<ListColumn>["columns"] {
    const { table, selling } = this.context;
    const part = this.rows.find(({ item }) => !isNamed(item));
    const item = table
      .headingsOf("item")
      .find(({ index }) => String(part?.row.cells[index]).trim() === part?.name);
    return { ...table.header.columns, ...(item && { item }), price: selling[0] };
  }

  /** The rows of one kind that apply to an order, and name it exactly. */
  offers(kind: string, given?: Order): Offer[] {
    // A shaft that is cut shorter has the price of the stock shaft that it comes from.
    const order = given?.isCut ? { ...given, lengthMm: stockLengthOf(given) } : given;
    const offers: Offer[] = [];
    const offer = (rows: PriceRow[], item: Item): void => {
      const count = order ? specificity(item, order) : 0;
      if (count !== undefined) offers.push({ rows, specificity: count });
    };
    for (const size of order ? [undefined, order.nominalMm] : [undefined]) {
      const byLength = this.bySize.get(sizeKey(kind, size));
      byLength?.get(undefined)?.forEach(offer);
      if (order?.lengthMm !== undefined) byLength?.get(order.lengthMm)?.forEach(offer);
    }
    return offers;
  }

  /** The rows of the item of this name, where it is no screw part and no extra. */
  offersByName(text: string): Offer[] {
    const rows = this.byKey.get(keyOfName(text));
    return rows ? namedOffer(rows) : [];
  }

  /** The rows of the items that go by this text in any column, such as an article number. */
  offersByAnyName(text: string): Offer[] {
    const keys = this.byAnyName().get(keyOfName(text));
    return keys ? [{ rows: this.rowsOfKeys(keys), specificity: 0 }] : [];
  }

  /** The seller's article number, or `""`. */
  numberOf(row: PriceRow): string {
    const names =
      row.names.length > 1 ? row.names : (withNumber(this.byKey.get(row.key)!)[0]?.rows[0]!.names ?? []);
    return (
      (names.find(({ isNumber }) => isNumber) ?? (names[0]?.text === row.name ? undefined : names[0]))
        ?.text ?? ""
    );
  }
}

/** Reads price lists that messages call by this name. */
export function priceListReader(name?: string): TableReader<PriceList> {
  return rememberingTables((grid) => {
    const list = new PriceList(grid, name);
    if (list.faults[0]) throw list.faults[0].error;
    return list;
  });
}

export const readPriceList = priceListReader();
