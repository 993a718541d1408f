import type { Value } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import {
  numberIn,
  type Heading,
  isText,
  type Table,
  type TableRow,
  type TableSpec,
  wordsOf,
} from "../../../input/table";
import { HEADER_WORDS } from "../../../text/header-classes";
import { LIST_HEADERS } from "../../../text/list-columns";
import { either } from "../../../text/patterns";
import { PRICE_WORDS } from "../../../text/price-wording";
import { bearsOnPrice, hasClass, isAdjustment, isFactor, mayHoldRemarks } from "../headers/classes";
import { COUNT, UNIT } from "../wording/basis";
import { namesHand } from "../headers/hand-columns";
import { includesTax, marksTaxIncluded } from "../wording/included-tax";
import { packUnder } from "../wording/pack-words";
import { showsFactors, showsPriceTerms } from "../headers/unknown-columns";
import { hasEffect, isYes, mayChangePrice } from "../wording/remarks";
import { isPriceHeader, readWording, type PriceWording } from "../wording/wording";

const NUMBER_HEADER = either(
  `^${LIST_HEADERS.pattern("numbered")}\\d*\\W*${LIST_HEADERS.pattern("numberMark")}\\W*$`,
  `^${LIST_HEADERS.pattern("reference")}\\d*\\W*$`,
  LIST_HEADERS.exactly("number"),
);

/** The headers of each meaning in turn. Where a table has several, the earliest is read. */
export function headersFor(...meanings: (typeof LIST_HEADERS.meanings)[number][]): string[] {
  return meanings.flatMap((meaning) => LIST_HEADERS.entries(meaning));
}

export const ITEM_HEADERS = headersFor(
  "article",
  "code",
  "product",
  "partNumber",
  "designation",
  "articleName",
  "name",
  "description",
);
export const UNIT_HEADERS = headersFor(
  "unit",
  "per",
  "unitOfMeasure",
  "priceUnit",
  "pricePer",
  "priceBasis",
  "priceQuantity",
);

export function isNumberHeader(words: string): boolean {
  return NUMBER_HEADER.test(words);
}

function breakHeader(bound: "lowerBound" | "upperBound"): RegExp {
  return new RegExp(
    `^(?=.*${LIST_HEADERS.pattern(bound)})(?:${LIST_HEADERS.pattern(bound, "bounded")}\\W*){2,4}$`,
  );
}

const FROM_HEADER = breakHeader("lowerBound");
const TO_HEADER = breakHeader("upperBound");

const COLUMNS = {
  item: {
    required: true,
    text: true,
    several: true,
    synonyms: ITEM_HEADERS,
    claims: isNumberHeader,
  },
  unit: { several: true, synonyms: UNIT_HEADERS },
  min_qty: {
    synonyms: headersFor("minQuantity", "quantity"),
    claims: (words) => FROM_HEADER.test(words),
  },
  max_qty: { synonyms: headersFor("maxQuantity"), claims: (words) => TO_HEADER.test(words) },
  currency: { several: true, claims: (words) => hasClass(words, "currency") && !hasClass(words, "rate") },
  delivery: {
    text: true,
    several: true,
    synonyms: headersFor("delivery"),
  },
  price: {
    required: true,
    summed: true,
    several: true,
    claims: (words) => isPriceHeader(words) && !hasClass(words, "aboutPrices", "discount"),
  },
} satisfies TableSpec<string>;

export type ListColumn = keyof typeof COLUMNS;
export const PRICE_LIST_COLUMNS: TableSpec<ListColumn> = COLUMNS;

export interface PriceColumn extends Heading<ListColumn> {
  readonly wording: PriceWording;
}

/** How each column of a price list is taken. */
export interface ListColumns {
  /** Where a row fills several for the same quantity, they must agree. */
  readonly selling: readonly PriceColumn[];
  readonly purchase: readonly PriceColumn[];
  /** Columns that may change a price and are not understood. A row that fills one is an error. */
  readonly doubtful: readonly Heading<ListColumn>[];
}

/** Words for a count, a pack, a unit or a scale, and for what a price includes or is compared with. */
const ALTERS_PRICE = either(`[%‰\\d]|\\b(?:${COUNT}|${UNIT})`, PRICE_WORDS.within("per", "altersPrice"));
const UP_TO_PRICE = new RegExp(`^.*?(?:${PRICE_WORDS.pattern("priceStem")}|^vk)[a-z]*`);
const GROSS_MARK = either(`^${PRICE_WORDS.pattern("grossMark")}`, PRICE_WORDS.exactly("grossLetters"));

/** `Price (shop)` is a price: unknown words after the name are a label. */
function isLabelled({ text, wording }: PriceColumn): boolean {
  const words = wordsOf(text);
  const name = UP_TO_PRICE.exec(words)?.[0];
  return (
    !!name &&
    readWording(name).rest === "" &&
    !ALTERS_PRICE.test(wording.rest) &&
    !(words.includes("/") && wording.bases.length === 0) &&
    !isAdjustment(words) &&
    !includesTax(words) &&
    !namesHand(wording.rest) &&
    !hasClass(wording.rest, "rate", "tax")
  );
}

const MARKUP = HEADER_WORDS.anywhere("markup");
const PIECES_HEADER = HEADER_WORDS.alone("pieces");

/** Whether a factor leads from the purchase price to the selling price, give or take rounding, in most rows. */
function isMarkup(
  table: Table<ListColumn>,
  factor: Heading<ListColumn>,
  from: PriceColumn,
  to: PriceColumn,
): boolean {
  const figures = table.rows
    .map(
      ({ cells }) =>
        [factor, from, to].map(({ index }) => numberIn(cells[index]) ?? 0) as [number, number, number],
    )
    .filter((row) => row.every(Boolean));
  const fitting = figures.filter(([by, cost, price]) =>
    [by, 1 + by, 1 + by / 100].some((times) => Math.abs((cost * times) / price - 1) < 0.03),
  );
  return MARKUP.test(wordsOf(factor.text)) || (fitting.length > 0 && fitting.length * 2 >= figures.length);
}

/** Whether a header may stand over the quantity that a price is for, or from which it holds. */
function mayCountPieces(header: string): boolean {
  return (
    PIECES_HEADER.test(header) || (HEADER_WORDS.within("quantity").test(header) && !isAdjustment(header))
  );
}

/** A selling price wins over a list price. A purchase price, or one that may include tax, is never quoted. */
export function sortColumns(table: Table<ListColumn>): ListColumns {
  const prices = table
    .headingsOf("price")
    .map((heading) => ({ ...heading, wording: readWording(heading.text) }));
  prices.sort((a, b) => a.index - b.index);
  // Labels are ignored only where all selling prices have the same one.
  const quotable = prices.filter(({ wording }) => [undefined, "selling", "list"].includes(wording.role));
  const hasOneLabel = quotable.every(
    (each) => each.wording.rest === quotable[0]!.wording.rest && isLabelled(each),
  );
  const understood = prices.filter(
    (each) => each.wording.rest === "" || (hasOneLabel && quotable.includes(each)),
  );
  const having = (...roles: PriceWording["role"][]): PriceColumn[] =>
    understood.filter(({ wording }) => roles.includes(wording.role));
  const own = having(undefined, "selling");
  const hasBasePrice = own.some(({ wording }) => !wording.quantityRange || wording.quantityRange.min <= 1);
  const selling = hasBasePrice ? own : having(undefined, "selling", "list");
  const unclear = prices.filter(
    (each) =>
      !understood.includes(each) &&
      (quotable.includes(each) || (each.wording.role === "purchase" && isAdjustment(wordsOf(each.text)))),
  );
  if (selling.length === 0) {
    if (unclear[0])
      throw table.unread(
        unclear[0],
        `What does ${shown(unclear[0].wording.rest)} mean? Give the net selling price under the header price, with its basis, such as "per 100".`,
      );
    const { text, wording } = prices[0]!;
    const kind =
      { purchase: "a purchase price", gross: "a gross price, which may include tax or a discount" }[
        wording.role as string
      ] ?? "no current unit price";
    throw badInput(
      `${table.name} has no selling price: ${shown(text)} is ${kind}. Add a column with the net selling price.`,
    );
  }
  const purchase = prices.filter((column) => column.wording.role === "purchase" && !unclear.includes(column));
  if (table.sourceRowAt >= 0) return { selling, purchase, doubtful: [] };
  // A markup or a discount that leads from one of the list's prices to another is already in the selling price.
  const isFinal = selling.every(({ wording }) => wording.isNet || wording.role === "selling");
  const isInSellingPrice = (extra: Heading<ListColumn>, words: string): boolean =>
    hasClass(words, "discount")
      ? isFinal && having("list", "gross").length > 0
      : (isFactor(words) || (!bearsOnPrice(words) && showsFactors(table, extra))) &&
        purchase.some((cost) => isMarkup(table, extra, cost, selling[0]!));
  const doubtful = table.extras.filter((extra) => {
    const words = wordsOf(extra.text);
    if (packUnder(extra.text)) return false;
    const isAboutPrice = bearsOnPrice(words) || PIECES_HEADER.test(words);
    return (
      (isAboutPrice || showsPriceTerms(table, extra) || showsFactors(table, extra)) &&
      !isInSellingPrice(extra, words)
    );
  });
  const seconds = (["min_qty", "max_qty"] as const).flatMap((column) => table.headingsOf(column).slice(1));
  return { selling, purchase, doubtful: [...unclear, ...doubtful, ...seconds] };
}

/** Whether a cell that mentions tax may mean the selling price. A gross price beside the net one does not. */
function isAboutSellingPrice(
  selling: readonly PriceColumn[],
  { index, column, text }: Heading<ListColumn>,
  { cells }: TableRow<ListColumn>,
): boolean {
  if (selling.every(({ wording }) => wording.isNet) || selling.some((each) => each.index === index))
    return false;
  const [figure, price = 0] = [numberIn(cells[index]), numberIn(cells[selling[0]!.index])];
  if (column === "price") return figure === undefined || (figure === 1 && price > 1);
  const isRate = /%\W*$/.test(text) || String(cells[index]).includes("%");
  return !column && (figure === undefined || figure === 1 || figure < price || isRate);
}

/** What to do about such a cell. Removing it first would leave a wrong price. */
export function adviceOn({ text }: Heading<ListColumn>, cell: Value): string {
  const header = wordsOf(text);
  if (marksTaxIncluded(header, cell)) return "Give the price without tax, and only then empty that cell.";
  if (typeof cell === "number" && mayCountPieces(header))
    return "Head it per if the price is for that many, min_qty if it holds from that many, or stock if it is that.";
  return "Work it into the price, and only then empty that cell.";
}

/** Whether a filled cell that is not read could change its row's price. */
export function cellMayChangePrice(
  { selling, doubtful }: ListColumns,
  heading: Heading<ListColumn>,
  row: TableRow<ListColumn>,
): boolean {
  const { index, column, text } = heading;
  const cell = row.cells[index]!;
  const isDoubtful = doubtful.some((each) => each.index === index);
  if (typeof cell === "object") return isDoubtful;
  const header = wordsOf(text);
  if (marksTaxIncluded(header, cell) && isAboutSellingPrice(selling, heading, row)) return true;
  if (isDoubtful)
    return hasEffect(header, cell) && (!column || column === "price" || cell !== row.value(column));
  const isGross = isText(cell) && GROSS_MARK.test(wordsOf(cell));
  if (column === "price") return !selling.some((each) => each.index === index) && (isYes(cell) || isGross);
  if ((column && column !== "item") || bearsOnPrice(header)) return false;
  if (!mayHoldRemarks(header)) return isGross && cell.length > 1;
  return isText(cell) && mayChangePrice(cell);
}
