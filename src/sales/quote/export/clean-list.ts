import type { Cell, Grid, Value } from "../../../cells";
import { attempt, badInput, ScrewSheetError } from "../../../errors";
import { shown, words } from "../../../format";
import { splitNameAndUnit } from "../../../input/options";
import { readQuantity } from "../../../input/quantity";
import { isEmpty, isText, MOST_TABLE_ROWS, wordsOf } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { EXPORT_WORDS } from "../../../text/exports";
import { SCREW_LENGTH } from "../../order/build";
import { handReader, isHandColumn } from "../headers/hand-columns";
import { readItemWords } from "../list/item-in-words";
import { readItem } from "../list/items";
import { lengthUnitOf } from "../list/row-break";
import { currenciesOf } from "../wording/currency";
import { currenciesSaid } from "../wording/remarks";
import { cellText, type Column, isMakerHeader, type Layout, layoutOf } from "./layout";
import { keyOfRow, type Names } from "./names";
import { PriceReader, titleWordings } from "./prices";
import type { Role } from "./roles";
import { type ExportRow, exportRows, hasZeroBlanks } from "./rows";
import { BREAK_PREFIX, CLEAN_TITLES, type CleanTitle } from "./titles";

type CleanRow = Partial<Record<CleanTitle | `${typeof BREAK_PREFIX}${string}`, Value>>;

const ALWAYS_SHOWN: readonly string[] = ["item", "unit", "price", "source_row"];

/** A quantity with the unit of length that its header gives, if any. */
function quantityUnder(column: Column | undefined, cells: readonly Cell[]): Value {
  const cell = column && !isEmpty(cells[column.index]) ? valueOf(column.header, cells[column.index])! : "";
  const unit = cell !== "" && /\d$/.test(String(cell).trim()) && lengthUnitOf(column!.header);
  return unit ? `${cell} ${unit}` : cell;
}

function timeUnitOf(header: string): string {
  const last = header.split(" ").at(-1)!;
  return splitNameAndUnit(header).unit || (EXPORT_WORDS.alone("timeUnit").test(wordsOf(last)) ? last : "");
}

/** A bare quantity as metres. A break of 1 only marks the base price, which holds for a short piece too. */
function asMetres(quantity: Value): Value {
  return /\d$/.test(String(quantity).trim()) && !(Number(quantity) <= 1) ? `${quantity} m` : quantity;
}

/** An order code does not count its ends, so a price for one end is taken for both. */
function forBothEnds(row: CleanRow): CleanRow {
  const isAmount = (title: string): boolean => title === "cost" || title.startsWith("price");
  return Object.fromEntries(
    Object.entries(row).map(([title, cell]) => [
      title,
      isAmount(title) && typeof cell === "number" ? 2 * cell : cell,
    ]),
  );
}

/** Reads the words of an item from one column. A column of hands may hold only a letter or a mark. */
function wordReader({ index, header }: Column): (cells: readonly Cell[]) => string {
  const heading = { index, text: header, unit: "", rank: 0 };
  const handIn = isHandColumn(heading) ? handReader(heading) : undefined;
  return (cells) => {
    const text = cellText(valueOf(header, cells[index]));
    const hand = text.length < 5 && handIn?.(cells[index]);
    return hand && hand !== "unclear" ? hand : text;
  };
}

/** A name without a hand covers both, so it keeps the hand that the row's own words give. */
function inHandOf(rowText: string, item: string): string {
  const [{ parts }, hand] = [readItem(item), readItemWords(rowText)?.line.hand];
  return hand && parts && !parts.hand ? `${item} ${hand}` : item;
}

/** Whether the item is machining, and the row's price is for one end. */
export function isPerEnd(rowText: string, item: string): boolean {
  return EXPORT_WORDS.anywhere("perEnd").test(wordsOf(rowText)) && readItem(item).kind === "machining";
}

class Cleaner {
  readonly costCurrencies = new Set<string>();
  private readonly prices: PriceReader;
  private readonly titleCurrencies: readonly string[];
  private readonly wordReaders: readonly ReturnType<typeof wordReader>[];
  private readonly makerAt: number;
  private readonly hasZeroBlanks: boolean;

  constructor(
    private readonly name: string,
    table: Grid,
    private readonly layout: Layout,
    private readonly names: Names,
  ) {
    const titles = table.slice(0, layout.headerIndex).flatMap((cells) => cells.filter(isText));
    const { items } = layout;
    this.prices = new PriceReader(layout, titleWordings(titles));
    this.titleCurrencies = titles.flatMap(currenciesSaid);
    this.wordReaders = items.map(wordReader);
    this.makerAt = items.findIndex(({ header }) => items.length > 1 && isMakerHeader(header));
    this.hasZeroBlanks = hasZeroBlanks(table, layout);
  }

  /** A fault spoils only its own row, which then has no price and says why. */
  rowsOf({ number: sourceRow, cells }: ExportRow): CleanRow[] {
    const place = `row ${sourceRow} of ${this.name}`;
    const parts = attempt(() => this.wordReaders.map((read) => read(cells)));
    const texts = parts instanceof ScrewSheetError ? [] : parts;
    const article = cellText(cells[this.layout.article?.index ?? -1]);
    const whole = words(...texts) || article;
    const text = words(...texts.filter((_, at) => at !== this.makerAt));
    const priced = attempt(() => {
      if (parts instanceof ScrewSheetError) throw parts;
      if (whole === "") throw badInput(`${place} has no item. Name it.`);
      return this.pricedRows(cells, place);
    });
    const rows = priced instanceof ScrewSheetError ? [{ problem: priced.message }] : priced;
    const renamed =
      this.names.size > 0 &&
      [article, whole, text, ...texts].map((each) => each && this.names.get(keyOfRow(each))).find(Boolean);
    const number = cells[this.layout.article?.index ?? -1];
    const items = renamed ? renamed.map((item) => inHandOf(whole, item)) : [whole];
    const isDoubled = (at: number): boolean => at > 0 && isPerEnd(whole, items[at]!);
    // The row itself stays, for a line that counts single ends.
    if (renamed && items.some((item) => isPerEnd(whole, item))) items.unshift(whole);
    return items.flatMap((item, at) =>
      rows.map((row) =>
        Object.assign(isDoubled(at) ? forBothEnds(row) : at === 0 ? row : { ...row }, {
          item,
          article: isDoubled(at) ? "" : typeof number === "number" && article ? number : article,
          text: isDoubled(at) ? `2 × ${text}` : text === item ? "" : text,
          maker: texts[this.makerAt],
          source_row: sourceRow,
        }),
      ),
    );
  }

  /** The row itself, and one more for each break whose quantity stands in the row. */
  private pricedRows(cells: readonly Cell[], place: string): CleanRow[] {
    const { price, breaks, min_qty, max_qty, delivery, pack } = this.layout;
    const base = this.prices.read(price, cells, place);
    const currencies = [...base.currencies];
    const inMetres = this.layout.breaksCountMetres && base.unit === "m";
    const counted = (quantity: Value): Value => (inMetres ? asMetres(quantity) : quantity);
    const row: CleanRow = {
      unit: base.unit,
      price: cells[price.index] === 0 && this.hasZeroBlanks ? "" : base.price,
      min_qty: counted(quantityUnder(min_qty, cells)),
      max_qty: counted(quantityUnder(max_qty, cells)),
      length_mm: this.lengthIn(cells, place),
      cost: this.costIn(cells, place),
      "pack size": cellText(cells[pack?.index ?? -1]),
      delivery: words(cellText(cells[delivery?.index ?? -1])),
    };
    if (delivery && typeof cells[delivery.index] === "number" && row.delivery)
      row.delivery = words(row.delivery, timeUnitOf(delivery.header));
    const further: CleanRow[] = [];
    // An ERP system fills the breaks that an item lacks with 0.
    for (const { price: column, from } of breaks.filter((each) => !isEmpty(cells[each.price.index]))) {
      const tier = this.prices.read(column, cells, place);
      if (tier.price === 0) continue;
      currencies.push(...tier.currencies);
      if (tier.unit !== base.unit)
        throw badInput(`${place} has prices both by the metre and by the piece. Keep one.`);
      if (typeof from === "string")
        row[`${BREAK_PREFIX}${counted(from)}`] =
          tier.price === "" ? cellText(cells[column.index]) : tier.price;
      else if (isEmpty(cells[from.index]))
        throw badInput(
          `${place} has a price under ${shown(column.header)}, but no quantity under ${shown(from.header)}.`,
        );
      else further.push({ price: tier.price, min_qty: counted(quantityUnder(from, cells)) });
    }
    const [currency, other] = currenciesOf(
      currencies.length > 0 || base.price === "" ? currencies : this.titleCurrencies,
    );
    if (other)
      throw badInput(
        `${place} is said to be both in ${currency} and in ${other}. Correct the one that is wrong.`,
      );
    const { unit, length_mm, cost } = Object.assign(row, { currency });
    return [row, ...further.map((tier) => ({ unit, length_mm, cost, currency, ...tier }))];
  }

  private lengthIn(cells: readonly Cell[], place: string): number | undefined {
    const { length } = this.layout;
    if (!length || isEmpty(cells[length.index])) return undefined;
    const [name, cell] = [
      `${shown(length.header)} in ${place}`,
      valueOf(length.header, cells[length.index])!,
    ];
    return (
      readQuantity(name, cell, { ...SCREW_LENGTH, min: 0 }, lengthUnitOf(length.header) ?? "") || undefined
    );
  }

  /** A purchase price is never quoted, so one that cannot be read is left out, and its line shows no margin. */
  private costIn(cells: readonly Cell[], place: string): Value | undefined {
    const { cost } = this.layout;
    if (!cost || isEmpty(cells[cost.index])) return undefined;
    const read = attempt(() => this.prices.read(cost, cells, place));
    if (read instanceof ScrewSheetError) return undefined;
    for (const currency of read.currencies) this.costCurrencies.add(currency);
    return read.price;
  }
}

/**
 * An export as a clean price list: a header, and a row for each price, for one metre or one piece. Only the columns
 * that `roles` names are read. `name` is what messages call the table.
 */
export function cleanList(
  table: Grid,
  roles: readonly Role[],
  names: Names,
  name: string = "table",
): Value[][] {
  const layout = layoutOf(name, table, roles);
  const cleaner = new Cleaner(name, table, layout, names);
  const rows = exportRows(name, table, layout).flatMap((row) => cleaner.rowsOf(row));
  if (rows.length >= MOST_TABLE_ROWS)
    throw badInput(`${name} has ${rows.length} prices; at most ${MOST_TABLE_ROWS - 1} are allowed.`);
  const breaks = layout.breaks.flatMap(({ from }) =>
    typeof from === "string" ? (`${BREAK_PREFIX}${from}` as const) : [],
  );
  if (new Set(breaks).size < breaks.length)
    throw badInput("columns gives one quantity break twice. Keep one.");
  if (layout.breaksCountMetres && !rows.some(({ unit }) => unit === "m"))
    throw badInput(
      `columns has breaks=metres, but no row of ${name} has the unit m. Name the column of units.`,
    );
  const inBothUnits = new Set([...breaks, ...breaks.map((title) => asMetres(title) as typeof title)]);
  const titles = CLEAN_TITLES.flatMap((title) =>
    title === "price" ? [title, ...inBothUnits] : [title],
  ).filter((title) => ALWAYS_SHOWN.includes(title) || rows.some((row) => (row[title] ?? "") !== ""));
  return [
    titles.map((title) => (title === "cost" ? words(title, ...currenciesOf(cleaner.costCurrencies)) : title)),
    ...rows.map((row) => titles.map((title) => row[title] ?? "")),
  ];
}
