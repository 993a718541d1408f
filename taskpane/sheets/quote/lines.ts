import { attempt } from "../../../src/errors";
import { words } from "../../../src/format";
import { LANGUAGES } from "../../../src/sales/language";
import { checkOrder } from "../../../src/sales/order/check";
import { orderField } from "../../../src/sales/order/fields";
import { absolute, cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, valueCell } from "../../workbook/cells";
import {
  type Block,
  type CellLayout,
  type Highlight,
  type SheetCell,
  TEXT_FORMAT,
} from "../../workbook/content";
import { linesOf, MONEY_FORMAT, PERCENT_FORMAT, PRICE_FORMAT } from "../document";
import { PRICE_LIST_ARGUMENT } from "../price-list";
import { converted, isNoPercentage, roundedToStep, translated } from "./formulas";
import { columnOf, type Layout, lineCell, placeCell, rateCell } from "./places";
import { type Column, FIRST_COLUMNS, isHeading, isRemark, LISTED_FIELDS, type QuoteLine } from "./quote";
import { ON_REQUEST } from "./wording";

/** In characters. The printed columns fill A4 at a scale that leaves the type above 9 pt. */
export const WIDTHS: Readonly<Record<Column, number>> = {
  position: 4,
  article: 8,
  code: 18,
  description: 31,
  delivery: 9,
  quantity: 6,
  price: 11,
  discount: 8,
  amount: 11,
  gap: 1,
  cost: 10,
  margin: 10,
  marginShare: 10,
  priceBefore: 10,
  listPrice: 10,
  listCost: 10,
  listArticle: 12,
  listDelivery: 12,
  listDescription: 24,
};

const FIRST_DESCRIPTION_WIDTH = 42;

const LOOKS: Readonly<Partial<Record<Column, CellLayout>>> = {
  position: { style: "line", align: "left" },
  article: { style: "line", wrap: true, align: "left" },
  code: { style: "input", wrap: true, format: TEXT_FORMAT },
  description: { style: "line", wrap: true },
  delivery: { style: "line", wrap: true, align: "left" },
  quantity: { style: "input" },
  price: { style: "line", wrap: true, align: "right", format: PRICE_FORMAT },
  discount: { style: "input", format: PERCENT_FORMAT },
  amount: { style: "line", wrap: true, align: "right", format: MONEY_FORMAT },
  cost: { style: "line", format: PRICE_FORMAT },
  margin: { style: "line", format: MONEY_FORMAT },
  marginShare: { style: "line", format: "0.0%" },
  priceBefore: { style: "line", format: PRICE_FORMAT },
  listPrice: { style: "label", format: PRICE_FORMAT },
  listCost: { style: "label", format: PRICE_FORMAT },
  listArticle: { style: "label" },
  listDelivery: { style: "label" },
  listDescription: { style: "label" },
};

type Formulas = Partial<Record<Column, string>>;

export function hasFirstColumns({ columns }: Layout): boolean {
  return columns === FIRST_COLUMNS;
}

function amountFormula(layout: Layout, cell: (column: Column) => string): string {
  const [quantity, price, discount] = [cell("quantity"), cell("price"), cell("discount")];
  const isWrong = `OR(COUNT(${quantity},${price})<2,N(${quantity})<=0,${isNoPercentage(discount)})`;
  const amount = `IF(${isWrong},NA(),${roundedToStep(layout, `${quantity}*${price}*(1-${discount})`)})`;
  if (hasFirstColumns(layout)) return `=IF(${quantity}&${price}="","",${amount})`;
  const isOnRequest = `OR(${ON_REQUEST.map((phrase) => `${price}="${phrase}"`).join(",")})`;
  return `=IF(${quantity}&${price}="","",IF(${isOnRequest},${translated(layout, ON_REQUEST)},${amount}))`;
}

function firstFormulas(layout: Layout, row: number): Formulas {
  const cell = (column: Column): string => lineCell(layout, row, column);
  const [code, quantity] = [cell("code"), cell("quantity")];
  const price = `QUOTE.PRICE(${code},${quantity},${PRICE_LIST_ARGUMENT})`;
  return {
    description: `=IFERROR(ORDER.PARSE(${code}),"")`,
    price: `=IF(${code}&${quantity}="","",${converted(price, placeCell(layout, "exchangeRate"))})`,
    amount: amountFormula(layout, cell),
  };
}

function formulas(layout: Layout, row: number): Formulas {
  const cell = (column: Column): string => lineCell(layout, row, column);
  const [code, quantity, listPrice] = [cell("code"), cell("quantity"), cell("listPrice")];
  const rate = placeCell(layout, "rateInUse");
  const header = absolute(lineCell(layout, layout.places.table.row, "quantity"));
  const fields = Object.values(LISTED_FIELDS).map((field) => `"${field}"`);
  const listed = (column: Column): string => `IFERROR(${cell(column)}&"","")`;
  const mark = `IF(LEFT(ORDER.CHECK(${code}),10)="On request"," – "&${translated(layout, ON_REQUEST)},"")`;
  const described = `ORDER.PARSE(${code},"description",${placeCell(layout, "language")}&"")&IFERROR(${mark},"")`;
  const net = `${cell("amount")}*(1-N(${rateCell(layout, "overallDiscount")}))`;
  return {
    position: `=IF(${quantity}="","",COUNTA(${header}:${quantity})-1)`,
    article: `=${listed("listArticle")}`,
    description: `=IF(${code}="","",IF(${listed("listDescription")}<>"",${cell("listDescription")},IFERROR(${described},"")))`,
    delivery: `=${listed("listDelivery")}`,
    // Words without a quantity are a remark, but an item that lacks its quantity must stop the total.
    price: `=IF(OR(${code}="",AND(${quantity}="",ISERROR(${listPrice}))),"",IF(ISNUMBER(${rate}),${converted(listPrice, rate)},NA()))`,
    amount: amountFormula(layout, cell),
    cost: `=IF(AND(ISNUMBER(${cell("listCost")}),ISNUMBER(${rate})),${converted(cell("listCost"), rate)},"")`,
    margin: `=IF(AND(ISNUMBER(${cell("amount")}),ISNUMBER(${cell("cost")})),ROUND(${net}-${quantity}*${cell("cost")},2),"")`,
    marginShare: `=IF(ISNUMBER(${cell("margin")}),IF(${net}>0,${cell("margin")}/(${net}),""),"")`,
    listPrice: `=IF(${code}="","",QUOTE.GET(${code},IF(${quantity}="",1,${quantity}),${PRICE_LIST_ARGUMENT},{${fields.join(",")}}))`,
  };
}

function itemCells(layout: Layout, line: QuoteLine, row: number): SheetCell[] {
  const calculated = hasFirstColumns(layout) ? firstFormulas(layout, row) : formulas(layout, row);
  // A free line has no list to ask, so these are for the user to fill in.
  const own: Column[] = line.code === undefined ? ["description", "price", "cost"] : [];
  return layout.columns.map((column) => {
    const [value, formula, look] = [
      line[column],
      calculated[column],
      { ...LOOKS[column], valign: "top" as const },
    ];
    if (formula === undefined) return valueCell(value, look);
    if (value === undefined && !own.includes(column)) return formulaCell(formula, look);
    return valueCell(value, column === "position" ? look : { ...look, style: "input" });
  });
}

/** Our estimate has about a line to spare, which the longest language may take when the sheet is switched to it. */
function itemHeight(
  layout: Layout,
  { code = "", description, article = "", delivery = "" }: QuoteLine,
): number {
  const isMarked = attempt(() => checkOrder(String(code)).verdict) === "On request";
  const descriptions = LANGUAGES.map((language, index) => {
    const described = description ?? attempt(() => orderField(String(code), "description", language));
    return described instanceof Error ? "" : words(described, isMarked && `– ${ON_REQUEST[index]}`);
  });
  if (hasFirstColumns(layout)) return Math.max(2, linesOf(descriptions[0]!, FIRST_DESCRIPTION_WIDTH));
  return Math.max(
    2,
    linesOf(String(code), WIDTHS.code),
    linesOf(String(article), WIDTHS.article),
    linesOf(String(delivery), WIDTHS.delivery),
    linesOf(descriptions[0]!, WIDTHS.description),
    ...descriptions.map((text) => linesOf(text, WIDTHS.description) - Number(description === undefined)),
  );
}

function remarkRow(layout: Layout, text: string): { cells: SheetCell[]; height: number } {
  const first = layout.columns.indexOf("description");
  const span = layout.columns.indexOf("amount") - first + 1;
  const width = layout.columns.slice(first, first + span).reduce((sum, column) => sum + WIDTHS[column], 0);
  const remark = valueCell(text, { style: isHeading(text) ? "strong" : undefined, span, wrap: true });
  return {
    cells: [...Array.from({ length: first }, () => blankCell()), remark],
    height: linesOf(text, width),
  };
}

function highlights(layout: Layout, row: number, rowCount: number): Highlight[] {
  const cell = (column: Column): string => `$${cellAddress(row, columnOf(layout, column))}`;
  // One column each, since Univer finds circular references in a rule over several rows and columns.
  const over = (column: Column, formula: string, tone: Highlight["tone"]): Highlight => ({
    cells: { row: 0, column: layout.columns.indexOf(column), rowCount, columnCount: 1 },
    formula,
    tone,
  });
  const unpriced = over("amount", `=ISERROR(${cell("amount")})`, "fail");
  if (hasFirstColumns(layout)) return [unpriced];
  const before = cell("priceBefore");
  return [
    unpriced,
    over("margin", `=N(${cell("margin")})<0`, "fail"),
    over("priceBefore", `=AND(${before}<>"",IFERROR(${before}<>${cell("price")},TRUE))`, "unknown"),
  ];
}

/** The rows of these lines, from `firstRow` of the sheet on. */
export function linesBlock(
  layout: Layout,
  lines: readonly QuoteLine[],
  firstRow: number,
): Required<Pick<Block, "rows" | "rowLines" | "highlights">> {
  const rows = lines.map((line, index) =>
    isRemark(line)
      ? remarkRow(layout, String(line.description ?? ""))
      : { cells: itemCells(layout, line, firstRow + index), height: itemHeight(layout, line) },
  );
  return {
    rows: rows.map(({ cells }) => cells),
    rowLines: Object.fromEntries(rows.map(({ height }, index) => [index, height])),
    highlights: lines.length > 0 ? highlights(layout, firstRow, lines.length) : [],
  };
}
