import type { Value } from "../../../src/cells";
import { inLanguage, type Phrase } from "../../../src/core";
import { words } from "../../../src/format";
import { textCell, valueCell } from "../../workbook/cells";
import type { CellLayout, NewSheet, SheetCell } from "../../workbook/content";
import { MONEY_FORMAT, PERCENT_FORMAT, PRICE_FORMAT } from "../document";
import { lineTitle } from "./line-title";
import { type Notation, notationOf, numberText, rateText } from "./notation";
import { Pages, type Piece } from "./page";
import {
  isHeading,
  isRemark,
  PRINTED_COLUMNS,
  type OfferLine,
  type PrintedColumn,
  type QuoteHead,
  type QuoteLine,
  TERMS,
} from "./quote";
import {
  ALTERNATIVE,
  ALTERNATIVES_NOT_IN_TOTAL,
  AS_NUMBERS,
  COLON,
  isOnRequest,
  type Label,
  LABELS,
  LESS,
  NOT_IN_TOTAL,
  ON_REQUEST,
  PLUS,
} from "./wording";

export interface TotalRow {
  readonly label: string;
  /** A percentage, or the currency. */
  readonly beside?: Value;
  readonly amount?: Value;
}

/** What the customer may see, as the quote shows it. Cost and margin have no way in here. */
export interface Offer {
  readonly head: QuoteHead;
  readonly lines: readonly OfferLine[];
  /** The last is the total. */
  readonly totals: readonly TotalRow[];
}

/** In characters. The description takes what the other columns leave. */
const PAGE_WIDTH = 105;
const WIDTHS: Partial<Record<PrintedColumn, number>> = {
  position: 5,
  article: 15,
  delivery: 11,
  quantity: 8,
  unit: 8,
  price: 14,
  discount: 9,
  amount: 13,
};
const ALWAYS_SHOWN: readonly PrintedColumn[] = ["description", "quantity", "price", "amount"];
const FIGURES: readonly PrintedColumn[] = ["quantity", "price", "discount", "amount"];
const SHORT_ARTICLE_WIDTH = 13;
const NUMBER_WIDTH = 12;
const FORMATS: Partial<Record<PrintedColumn, string>> = {
  price: PRICE_FORMAT,
  discount: PERCENT_FORMAT,
  amount: MONEY_FORMAT,
};

function alignOf(column: PrintedColumn): CellLayout["align"] {
  return FIGURES.includes(column) ? "right" : column === "unit" || column === "delivery" ? "center" : "left";
}

/** Article numbers take only the room that they need, which leaves more for the titles. */
function widthOf(column: PrintedColumn, lines: Offer["lines"]): number {
  const isShort = column === "article" && lines.every(({ article = "" }) => !/\S{11}/.test(String(article)));
  return isShort ? SHORT_ARTICLE_WIDTH : (WIDTHS[column] ?? 0);
}

function figuresAmong(columns: readonly PrintedColumn[]): PrintedColumn[] {
  return columns.filter((column) => FIGURES.includes(column));
}

function labelOf({ labels, language }: QuoteHead, label: Label): string {
  return labels?.[label] ?? inLanguage(LABELS[label], language);
}

/** A line such as `Payment: 30 days` for each entry that is filled in. */
function labelledTexts(head: QuoteHead, entries: readonly (Label & keyof QuoteHead)[]): string[] {
  return entries.flatMap((entry) =>
    head[entry] === undefined
      ? []
      : `${labelOf(head, entry)}${inLanguage(COLON, head.language)} ${head[entry]}`,
  );
}

/** The sender on top, and the customer beside the quote's facts, which start at the column `right`. */
function addLetterhead(page: Pages, head: QuoteHead, right: number): void {
  const all = page.widths.length;
  const [name, ...address] = head.sender;
  if (name) page.add([0, all, name, { style: "heading" }]);
  if (address.length > 0) page.add([0, all, address.join(" · "), { style: "label" }]);
  if (name) page.add();
  const facts = (["date", "validUntil", "currency"] as const).filter((fact) => head[fact] !== undefined);
  const format = notationOf(head).dateFormat;
  for (let index = 0; index < Math.max(facts.length, head.customer.length); index++) {
    const fact = facts[index];
    page.add(
      [0, right, head.customer[index]],
      [right, all - right - 1, fact && labelOf(head, fact), { style: "label" }],
      [all - 1, 1, fact && head[fact], { format, align: "right" }],
    );
  }
  page.add();
}

/** A cell of an item as the customer reads it. A number stays one where every program shows it alike. */
function shownValue(column: PrintedColumn, value: Value | undefined, notation: Notation): Value | undefined {
  if (typeof value !== "number") return value;
  if (column === "price" || column === "amount") return numberText(value, notation, 2);
  if (column === "discount") return rateText(value, notation);
  const isPlain = Number.isInteger(value) && (column !== "quantity" || value < 1000);
  return isPlain ? value : column === "quantity" ? numberText(value, notation) : String(value);
}

function numberCells(
  line: QuoteLine,
  columns: readonly PrintedColumn[],
  { localeTag }: Notation,
): SheetCell[] {
  return figuresAmong(columns).map((column) => {
    const value = line[column];
    const format = FORMATS[column] ?? (Number.isInteger(value) ? "#,##0" : "#,##0.0#####");
    const look: CellLayout = { style: "note", valign: "top", format: localeTag + format };
    return valueCell(typeof value === "number" ? value : undefined, look);
  });
}

/** An item takes one row for its title, quantity and prices, and further rows, as wide as the page, for its details. */
function addLine(page: Pages, columns: readonly PrintedColumn[], line: OfferLine, head: QuoteHead): void {
  const [all, text] = [columns.length, columns.indexOf("description")];
  if (isRemark(line)) {
    const remark = String(line.description);
    return isHeading(remark)
      ? page.add([0, all, remark, { style: "heading" }])
      : // The rule above it parts it from the item before.
        page.add([0, text, undefined, { style: "item" }], [text, all - text, remark, { style: "item" }]);
  }
  const [{ language }, notation] = [head, notationOf(head)];
  const { title, details } = lineTitle(line, language, notation);
  const openPrice = line.alternative ? inLanguage(ON_REQUEST, language) : undefined;
  const shown = {
    ...line,
    description: title,
    price: isOnRequest(line.price) ? openPrice : line.price,
    discount: line.discount || undefined,
    amount: line.alternative ? inLanguage(ALTERNATIVE, language) : line.amount,
  };
  page.add(
    ...columns.map((column, index): Piece => {
      const style = column === "description" ? "total" : "item";
      return [index, 1, shownValue(column, shown[column], notation), { style, align: alignOf(column) }];
    }),
  );
  page.addBeside(numberCells(shown, columns, notation));
  for (const detail of details) page.add([text, all - text, detail, { style: "label" }]);
}

function addTotals(page: Pages, { head, lines, totals }: Offer, columns: readonly PrintedColumn[]): void {
  const [all, first, notation] = [columns.length, columns.indexOf("quantity"), notationOf(head)];
  const say = (phrase: Phrase): string => inLanguage(phrase, head.language);
  const addNote = (text: string): void => page.add([0, all, text, { style: "label", align: "right" }]);
  page.add([0, all, undefined, { style: "item" }]);
  // Alternatives alone have no total, and one of 0.00 would read as a price.
  if (lines.every((line) => isRemark(line) || line.alternative) && totals.every(({ amount }) => !amount)) {
    for (const [sign, rate] of [
      [LESS, "overallDiscount"],
      [PLUS, "tax"],
    ] as const) {
      if (head[rate]) addNote(words(say(sign), labelOf(head, rate), rateText(Number(head[rate]), notation)));
    }
    return;
  }
  totals.forEach(({ label, beside, amount }, index) => {
    const style = index === totals.length - 1 ? "total" : undefined;
    const rate = typeof beside === "number" ? rateText(beside, notation) : beside;
    page.add(
      [first, all - first - 1, words(label, rate), { style }],
      [all - 1, 1, shownValue("amount", amount, notation), { style, align: "right" }],
    );
    page.addBeside(numberCells({ amount }, columns, notation));
  });
  if (lines.some(({ alternative }) => alternative)) addNote(say(ALTERNATIVES_NOT_IN_TOTAL));
  if (lines.some(({ amount }) => isOnRequest(amount))) addNote(say(NOT_IN_TOTAL));
}

/**
 * The quote as plain values, which need no add-in. A column that no line fills is left out. No number format can
 * choose Excel's decimal mark, so the page has its figures as text, and they stand beside it as numbers.
 */
export function customerCopy(offer: Offer): NewSheet {
  const { head, lines } = offer;
  const columns = PRINTED_COLUMNS.filter(
    (column) =>
      ALWAYS_SHOWN.includes(column) || (column !== "code" && lines.some((line) => (line[column] ?? 0) !== 0)),
  );
  const fixedWidths = columns.map((column) => widthOf(column, lines));
  const page = new Pages(
    fixedWidths.map((width) => width || fixedWidths.reduce((rest, each) => rest - each, PAGE_WIDTH)),
  );
  const title = words(labelOf(head, "title"), head.number);

  addLetterhead(page, head, columns.indexOf("quantity"));
  page.add([0, columns.length, title, { style: "title" }]);
  const opening = [...labelledTexts(head, ["reference", "deliveryWish"]), ...(head.opening ?? [])];
  for (const text of opening) page.add([0, columns.length, text]);
  if (opening.length > 0) page.add();
  page.addBeside([textCell(inLanguage(AS_NUMBERS, head.language), { style: "note" })]);
  page.headerRow = page.rows.length;
  page.add(
    ...columns.map((column, index): Piece => [
      index,
      1,
      labelOf(head, column),
      { style: "header", align: alignOf(column) },
    ]),
  );
  const figures = figuresAmong(columns);
  page.addBeside(
    figures.map((column) => textCell(labelOf(head, column), { style: "aside", align: "right" })),
  );
  // A heading stays with the line under it, and the totals with the last line.
  let first = page.rows.length;
  lines.forEach((line, index) => {
    addLine(page, columns, line, head);
    if (isRemark(line) || lines.slice(index + 1).every(isRemark)) return;
    page.keepTogether(first);
    first = page.rows.length;
  });
  addTotals(page, offer, columns);
  page.keepTogether(first);
  first = page.rows.length;
  page.addParagraphs(labelledTexts(head, TERMS));
  page.keepTogether(first);
  page.addParagraphs(head.closing);
  return {
    name: title,
    page: "portrait",
    print: {
      area: { row: 0, column: 0, rowCount: page.rows.length, columnCount: columns.length },
      repeatedRows: { row: page.headerRow, rowCount: 1 },
      breaks: page.breaks,
      footer: title,
    },
    columnWidths: [...page.widths, 3, ...figures.map(() => NUMBER_WIDTH)],
    rows: page.rows,
    rowLines: page.rowLines,
  };
}
