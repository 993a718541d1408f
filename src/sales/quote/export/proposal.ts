import type { Cell, Grid } from "../../../cells";
import {
  cellText,
  type ColumnRole,
  findBasis,
  hasClass,
  isBareQuantity,
  isHigher,
  isNamed,
  isNumberHeader,
  isPriceHeader,
  lengthUnitOf,
  packUnder,
  PRICE_LIST_COLUMNS,
  readItem,
  readItemWords,
  readWording,
  type Role,
  ROWS_ABOVE_HEADER,
} from "../../../core";
import { splitNameAndUnit } from "../../../input/options";
import { guessHeader, isEmpty, isText, numberIn, wordsOf } from "../../../input/table";
import { nameKey } from "../../../input/text";
import { EXPORT_HEADERS } from "../../../text/export-headers";

// The pane's first guess at the roles of an export's columns. The user sees it and may change it.

type Meaning = (typeof EXPORT_HEADERS.meanings)[number];

export interface ExportColumn {
  /** As a role names it. */
  readonly name: string;
  readonly header: string;
  /** Its different cells, but for empty ones. */
  readonly values: readonly Cell[];
  readonly hasBlanks: boolean;
  /** What a list that is given directly would take it for. */
  readonly direct?: keyof typeof PRICE_LIST_COLUMNS;
}

export interface ExportTable {
  readonly titles: readonly string[];
  readonly columns: readonly ExportColumn[];
}

const LANGUAGES = ["en", "de", "fr", "it"] as const;
const VALUES_TRIED = 40;
const UNKNOWN = 100;
const LEAST_BREAK = 5;
/** A shorter length is a nut's or a parcel's. */
const SHORTEST_BAR_MM = 300;

/** The header's place in its language's list, where 0 is the likeliest. */
function rankOf(header: string, meaning: Meaning): number {
  const keys = [header, splitNameAndUnit(header).name].map(nameKey);
  const places = LANGUAGES.map((language) =>
    EXPORT_HEADERS.inLanguage(language)
      .entries(meaning)
      .findIndex((entry) => keys.includes(nameKey(entry))),
  );
  return Math.min(UNKNOWN, ...places.filter((place) => place >= 0));
}

function headerIndexIn(table: Grid): number {
  const known = new Set(EXPORT_HEADERS.entries(...EXPORT_HEADERS.meanings).map(nameKey));
  const scores = table.slice(0, ROWS_ABOVE_HEADER).map((cells) => {
    const texts = cells.filter(isText);
    return texts.length + 5 * texts.filter((text) => known.has(nameKey(text))).length;
  });
  return scores.indexOf(Math.max(...scores));
}

/** The name by which a role asks for each column. Two with one header are `Unit #1` and `Unit #2`. */
function headerNames(cells: readonly Cell[]): string[] {
  const texts = cells.map(cellText);
  const keys = texts.map(wordsOf);
  return texts.map((text, index) => {
    const places = keys.flatMap((key, at) => (key === keys[index] ? at : []));
    return places.length > 1 && text !== "" ? `${text} #${places.indexOf(index) + 1}` : text;
  });
}

/** The columns that have a header, and the titles above them. */
export function exportTable(table: Grid): ExportTable {
  const headerIndex = headerIndexIn(table);
  const cells = table[headerIndex] ?? [];
  const rows = table.slice(headerIndex + 1).filter((row) => row.filter((cell) => !isEmpty(cell)).length > 1);
  const direct = guessHeader([cells], PRICE_LIST_COLUMNS)?.headings;
  const columns = headerNames(cells).map((name, index) => {
    const all = [...new Set(rows.map((row) => row[index]!))];
    const values = all.filter((cell) => !isEmpty(cell));
    const header = cellText(cells[index]);
    return { name, header, values, hasBlanks: values.length < all.length, direct: direct?.[index]?.column };
  });
  return {
    titles: table.slice(0, headerIndex).flatMap((row) => row.filter(isText)),
    columns: columns.filter(({ name }) => name !== ""),
  };
}

function shareOf({ values }: ExportColumn, fits: (text: string) => unknown): number {
  const tried = values.slice(0, VALUES_TRIED).map(cellText);
  return tried.filter(fits).length / (tried.length || 1);
}

function holds(column: ExportColumn, fits: (text: string) => unknown): boolean {
  return column.values.length === 0 || shareOf(column, fits) >= 0.5;
}

const hasDigit = (text: string): boolean => /\d/.test(text);
const isUnit = (text: string): boolean =>
  !!findBasis(text)?.unit || EXPORT_HEADERS.alone("pieceCode").test(wordsOf(text));
const isCurrency = (text: string): boolean => readWording(text).currencies.length > 0 && !hasDigit(text);
const namesPart = (text: string): boolean => !isNamed(readItem(text)) || !!readItemWords(text);

function isSellingPrice({ header }: ExportColumn): boolean {
  const { role = "selling", rest } = readWording(header);
  return isPriceHeader(header) && rest === "" && (role === "selling" || role === "list");
}

/** The quantity from which a header such as `VK ab 10` holds. */
function breakOver({ header }: ExportColumn): string | undefined {
  const range = readWording(header).quantityRange;
  if (!range || !isHigher(range)) return undefined;
  return range.inMetres ? `${Number(range.min.toFixed(3))} m` : String(Math.ceil(range.min));
}

/** The 2 of `Staffelmenge 2`, where the rest of the header has that meaning. */
function numberOf({ header }: ExportColumn, meaning: Meaning): string | undefined {
  const number = /\d+/.exec(header)?.[0];
  return number && rankOf(header.replace(number, ""), meaning) < UNKNOWN ? number : undefined;
}

/** From where a column holds that the user makes a break price: a quantity, another column, or "" to ask. */
export function proposedBreakOf(column: ExportColumn, columns: readonly ExportColumn[]): string {
  const number = /\d+/.exec(column.header)?.[0];
  const quantity = columns.find((each) => number && numberOf(each, "breakQuantity") === number);
  // The number of `VK2` more likely counts the columns than the pieces.
  return breakOver(column) ?? quantity?.name ?? (Number(number) >= LEAST_BREAK ? number! : "");
}

class Proposer {
  readonly roles: Role[] = [];
  private readonly free: Set<ExportColumn>;

  constructor(columns: readonly ExportColumn[]) {
    this.free = new Set(columns);
  }

  /** Takes the likeliest free column that `fits`: one with a header of that meaning, or else one that `mayBe` it. */
  take(
    meaning: Meaning | undefined,
    fits: (column: ExportColumn) => boolean = () => true,
    mayBe: (column: ExportColumn) => boolean = () => false,
  ): ExportColumn | undefined {
    const rank = (column: ExportColumn): number => (meaning ? rankOf(column.header, meaning) : UNKNOWN);
    const [best] = [...this.free]
      .filter((column) => (rank(column) < UNKNOWN || mayBe(column)) && fits(column))
      .sort((a, b) => Number(a.values.length === 0) - Number(b.values.length === 0) || rank(a) - rank(b));
    if (best) this.free.delete(best);
    return best;
  }

  give(role: ColumnRole, column: ExportColumn | undefined): void {
    if (column) this.roles.push({ role, header: column.name });
  }

  /** The column that names the most parts is the item, whatever its header. */
  addItems(): void {
    const mayBe = ({ direct }: ExportColumn): boolean => direct === "item";
    const candidates = [...this.free].filter(
      (column) => mayBe(column) || rankOf(column.header, "item") < UNKNOWN,
    );
    const shares = new Map(
      candidates.map((column) => [column, shareOf(column, (text) => /\p{L}/u.test(text) && namesPart(text))]),
    );
    const most = Math.max(...shares.values());
    const isWords = (column: ExportColumn): boolean => holds(column, (text) => /\p{L}/u.test(text));
    const main =
      this.take("item", (column) => shares.get(column) === most && isWords(column), mayBe) ??
      this.take(
        undefined,
        undefined,
        (column) => shareOf(column, (text) => /\p{L}/u.test(text) && namesPart(text)) > 0.2,
      );
    if (!main) return;
    const isFilled = ({ values }: ExportColumn): boolean => values.length > 0;
    this.give(
      "item",
      this.take("maker", (column) => isFilled(column) && isWords(column)),
    );
    this.give("item", main);
    this.give("item", this.take("secondItem", isFilled));
    this.give(
      "item",
      this.take(undefined, isFilled, ({ header }) => hasClass(wordsOf(header), "hand")),
    );
  }

  /** Pairs such as `Staffelmenge 1` and `Staffelpreis 1`, and then headers such as `VK ab 10`. */
  addBreaks(): void {
    for (const quantity of [...this.free]) {
      const number = numberOf(quantity, "breakQuantity");
      // With `VK1`, `Staffel 1` and `Preis 1`, the break's price is the one that follows its quantity.
      const later = [...this.free].slice([...this.free].indexOf(quantity));
      const isItsPrice = (column: ExportColumn): boolean => numberOf(column, "breakPrice") === number;
      const price =
        number &&
        (this.take(undefined, (column) => later.includes(column), isItsPrice) ??
          this.take(undefined, undefined, isItsPrice));
      if (!price) continue;
      this.free.delete(quantity);
      this.roles.push({ role: "price from", header: price.name, from: quantity.name });
    }
    const taken = new Set<string>();
    for (const column of [...this.free].filter(isSellingPrice)) {
      const from = breakOver(column);
      if (!from || taken.has(from)) continue;
      taken.add(from);
      this.free.delete(column);
      this.roles.push({ role: "price from", header: column.name, from });
    }
  }

  /** Rows without a customer hold for everyone. A blocked article is not for sale. */
  addFilters(): void {
    const isCustomer = ({ header }: ExportColumn): boolean => hasClass(wordsOf(header), "customer");
    const isPartlyBlank = ({ values, hasBlanks }: ExportColumn): boolean => hasBlanks && values.length > 0;
    const activeIn = ({ values }: ExportColumn): string | undefined =>
      values.map(cellText).find((text) => EXPORT_HEADERS.alone("active").test(wordsOf(text)));
    for (const column of [
      this.take(undefined, isPartlyBlank, isCustomer),
      this.take("blocked", (each) => isPartlyBlank(each) && each.values.length === 1),
    ])
      if (column) this.roles.push({ role: "only", header: column.name, value: "" });
    const status = this.take(
      "status",
      (column) => !column.hasBlanks && column.values.length <= 2 && activeIn(column) !== undefined,
    );
    if (status) this.roles.push({ role: "only", header: status.name, value: activeIn(status)! });
  }
}

/** Our best guess at the roles. A gross or purchase price is never proposed as the selling price. */
export function proposedRoles({ columns }: ExportTable): Role[] {
  const proposer = new Proposer(columns);
  const give = (
    role: ColumnRole & Meaning,
    ...tests: [fits?: (column: ExportColumn) => boolean, mayBe?: (column: ExportColumn) => boolean]
  ): void => proposer.give(role, proposer.take(role, ...tests));
  const isDirect =
    (role: ExportColumn["direct"]) =>
    ({ direct }: ExportColumn): boolean =>
      direct === role;
  const hasFigures = (column: ExportColumn): boolean => holds(column, hasDigit);
  const isPurchase = ({ header }: ExportColumn): boolean => readWording(header).role === "purchase";
  const isBase = (column: ExportColumn): boolean =>
    hasFigures(column) &&
    !breakOver(column) &&
    !["gross", "purchase", "other"].includes(readWording(column.header).role ?? "");
  const isBarLength = ({ header, values }: ExportColumn): boolean =>
    lengthUnitOf(header) === "m" || values.some((cell) => (numberIn(cell) ?? 0) >= SHORTEST_BAR_MM);

  proposer.addItems();
  give("article", undefined, ({ header }) => isNumberHeader(wordsOf(header)));
  proposer.addBreaks();
  const isNet = (column: ExportColumn): boolean =>
    isSellingPrice(column) && readWording(column.header).role !== "list";
  const isNoListPrice = (column: ExportColumn): boolean =>
    isBase(column) && readWording(column.header).role !== "list";
  proposer.give(
    "price",
    proposer.take("price", isNoListPrice, isNet) ?? proposer.take("price", isBase, isSellingPrice),
  );
  give("cost", hasFigures, (column) => isPurchase(column) && readWording(column.header).rest === "");
  give("currency", undefined, (column) => column.direct === "currency" || shareOf(column, isCurrency) === 1);
  give("unit", (column) => holds(column, isUnit), isDirect("unit"));
  give("per", (column) => holds(column, (text) => findBasis(text)?.count), isDirect("unit"));
  const isBreak = (column: ExportColumn): boolean =>
    column.direct === "min_qty" && !isBareQuantity(column.header);
  give("min_qty", hasFigures, isBreak);
  give("max_qty", hasFigures, isDirect("max_qty"));
  give("length", isBarLength);
  give("delivery", undefined, isDirect("delivery"));
  proposer.give(
    "pack",
    proposer.take(undefined, hasFigures, ({ header }) => !!packUnder(header)),
  );
  proposer.addFilters();
  return proposer.roles;
}

/** The two cells of a role in a range. */
export function roleCells(role: Role): [label: string, header: string] {
  if (role.role === "only") return [`only ${role.header}`, role.value];
  if (role.role === "breaks") return [role.role, role.inMetres ? "metres" : "pieces"];
  return [role.role === "price from" ? `price from ${role.from}` : role.role, role.header];
}
