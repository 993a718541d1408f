import type { Value } from "../../../src/cells";
import { words } from "../../../src/format";
import { inLanguage } from "../../../src/sales/language";
import type { CellLayout, NewSheet } from "../../workbook/content";
import { MONEY_FORMAT, PERCENT_FORMAT, percentText, PRICE_FORMAT } from "../document";
import { Pages, type Piece } from "./page";
import {
  isHeading,
  isRemark,
  PRINTED_COLUMNS,
  type PrintedColumn,
  type QuoteHead,
  type QuoteLine,
  TERMS,
} from "./quote";
import { DATE_FORMATS, isOnRequest, type Label, LABELS, NOT_IN_TOTAL } from "./wording";

export interface TotalRow {
  readonly label: string;
  /** A percentage, or the currency. */
  readonly beside?: Value;
  readonly amount?: Value;
}

/** What the customer may see, as the quote shows it. Cost and margin have no way in here. */
export interface Offer {
  readonly head: QuoteHead;
  readonly lines: readonly Pick<QuoteLine, PrintedColumn>[];
  /** The last is the total. */
  readonly totals: readonly TotalRow[];
}

/** In characters. The description takes what the other columns leave. */
const PAGE_WIDTH = 105;
const WIDTHS: Partial<Record<PrintedColumn, number>> = {
  position: 5,
  article: 15,
  delivery: 11,
  quantity: 7,
  price: 12,
  discount: 9,
  amount: 12,
};
const ALWAYS_SHOWN: readonly PrintedColumn[] = ["description", "quantity", "price", "amount"];
/** A description up to this long that holds the item's name stands in its place. */
const SHORT_TEXT = 40;
const FORMATS: Partial<Record<PrintedColumn, string>> = {
  price: PRICE_FORMAT,
  discount: PERCENT_FORMAT,
  amount: MONEY_FORMAT,
};

function alignOf(column: PrintedColumn): CellLayout["align"] {
  return PRINTED_COLUMNS.indexOf(column) < PRINTED_COLUMNS.indexOf("quantity") ? "left" : "right";
}

function labelOf({ labels, language }: QuoteHead, label: Label): string {
  return labels?.[label] ?? inLanguage(LABELS[label], language);
}

/** The sender on top, and the customer beside the quote's facts, which start at the column `right`. */
function addLetterhead(page: Pages, head: QuoteHead, right: number): void {
  const all = page.widths.length;
  const [name, ...address] = head.sender;
  if (name) page.add([0, all, name, { style: "heading" }]);
  if (address.length > 0) page.add([0, all, address.join(" · "), { style: "label" }]);
  if (name) page.add();
  const facts = (["date", "validUntil", "currency"] as const).filter((fact) => head[fact] !== undefined);
  const format = inLanguage(DATE_FORMATS, head.language);
  for (let index = 0; index < Math.max(facts.length, head.customer.length); index++) {
    const fact = facts[index];
    page.add(
      [0, right, head.customer[index]],
      [right, 2, fact && labelOf(head, fact), { style: "label" }],
      [right + 2, all - right - 2, fact && head[fact], { format, align: "right" }],
    );
  }
  page.add();
}

/** An item takes one row for its code, quantity and prices, and a second, as wide as the page, for its description. */
function addLine(page: Pages, columns: readonly PrintedColumn[], line: QuoteLine): void {
  const [all, text] = [columns.length, columns.indexOf("description")];
  const { code, description } = line;
  if (isRemark(line)) {
    const remark = String(description);
    return isHeading(remark)
      ? page.add([0, all, remark, { style: "heading" }])
      : page.add([text, all - text, remark]);
  }
  const isDescribedBelow =
    code !== undefined &&
    description !== undefined &&
    (String(description).length > SHORT_TEXT || !String(description).includes(String(code)));
  const shown = {
    ...line,
    description: isDescribedBelow ? code : (description ?? code),
    price: isOnRequest(line.price) ? undefined : line.price,
    discount: line.discount || undefined,
  };
  page.add(
    ...columns.map((column, index): Piece => {
      const style = column === "description" ? "total" : "item";
      return [index, 1, shown[column], { style, align: alignOf(column), format: FORMATS[column] }];
    }),
  );
  if (isDescribedBelow) page.add([text, all - text, description, { style: "label" }]);
}

function addTotals(page: Pages, { head, lines, totals }: Offer, first: number): void {
  const all = page.widths.length;
  page.add([0, all, undefined, { style: "item" }]);
  totals.forEach(({ label, beside, amount }, index) => {
    const style = index === totals.length - 1 ? "total" : undefined;
    const rate = typeof beside === "number" ? percentText(beside) : beside;
    page.add(
      [first, all - first - 1, words(label, rate), { style }],
      [all - 1, 1, amount, { style, format: MONEY_FORMAT }],
    );
  });
  if (lines.some(({ amount }) => isOnRequest(amount))) {
    page.add([0, all, inLanguage(NOT_IN_TOTAL, head.language), { style: "label", align: "right" }]);
  }
}

/** The quote as plain values, which need no add-in. A column that no line fills is left out. */
export function customerCopy(offer: Offer): NewSheet {
  const { head, lines } = offer;
  const columns = PRINTED_COLUMNS.filter(
    (column) =>
      ALWAYS_SHOWN.includes(column) || (column !== "code" && lines.some((line) => (line[column] ?? 0) !== 0)),
  );
  const fixedWidths = columns.map((column) => WIDTHS[column] ?? 0);
  const page = new Pages(
    fixedWidths.map((width) => width || fixedWidths.reduce((rest, each) => rest - each, PAGE_WIDTH)),
  );
  const title = words(labelOf(head, "title"), head.number);

  addLetterhead(page, head, columns.indexOf("quantity"));
  page.add([0, columns.length, title, { style: "title" }]);
  if (head.reference !== undefined)
    page.add([0, columns.length, `${labelOf(head, "reference")}: ${head.reference}`]);
  for (const text of head.opening ?? []) page.add([0, columns.length, text]);
  if (head.opening?.length || head.reference !== undefined) page.add();
  page.headerRow = page.rows.length;
  page.add(
    ...columns.map((column, index): Piece => [
      index,
      1,
      labelOf(head, column),
      { style: "header", align: alignOf(column) },
    ]),
  );
  // A heading stays with the line under it, and the totals with the last line.
  let first = page.rows.length;
  lines.forEach((line, index) => {
    addLine(page, columns, line);
    if (isRemark(line) || lines.slice(index + 1).every(isRemark)) return;
    page.keepTogether(first);
    first = page.rows.length;
  });
  addTotals(page, offer, columns.indexOf("quantity"));
  page.keepTogether(first);
  first = page.rows.length;
  page.addParagraphs(
    TERMS.flatMap((term) => (head[term] === undefined ? [] : `${labelOf(head, term)}: ${head[term]}`)),
  );
  page.keepTogether(first);
  page.addParagraphs(head.closing);
  return {
    name: title,
    page: "portrait",
    print: { repeatedRows: { row: page.headerRow, rowCount: 1 }, breaks: page.breaks, footer: title },
    columnWidths: page.widths,
    rows: page.rows,
    rowLines: page.rowLines,
  };
}
