import { checkOrder, type Language, LANGUAGES, orderField } from "../../../src/core";
import { attempt } from "../../../src/errors";
import { words } from "../../../src/format";
import { cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, valueCell } from "../../workbook/cells";
import {
  type Block,
  type CellLayout,
  type Highlight,
  type SheetCell,
  TEXT_FORMAT,
} from "../../workbook/content";
import { linesOf, MONEY_FORMAT, PERCENT_FORMAT, PRICE_FORMAT } from "../document";
import { lineFormulas } from "./line-formulas";
import { alternativeFormat, unitFormat } from "./older-columns";
import { columnOf, isV1Layout, type Layout } from "./places";
import { type QuoteColumn, isHeading, isRemark, type QuoteLine } from "./quote";
import { AS_INQUIRED, ON_REQUEST } from "./wording";

/** In characters. The printed columns fill A4 at a scale that leaves the type above 9 pt. */
export const WIDTHS: Readonly<Record<QuoteColumn, number>> = {
  position: 4,
  article: 9,
  code: 16,
  description: 25,
  delivery: 9,
  quantity: 7,
  unit: 7,
  price: 11,
  discount: 8,
  amount: 11,
  gap: 1,
  cost: 10,
  margin: 10,
  marginShare: 10,
  priceBefore: 10,
  alternative: 11,
  wishes: 31,
  listPrice: 10,
  listCost: 10,
  listArticle: 12,
  listDelivery: 12,
  listDescription: 24,
};

const V1_DESCRIPTION_WIDTH = 42;

const ALTERNATIVE_MARK = "x";

const LOOKS: Readonly<Partial<Record<QuoteColumn, CellLayout>>> = {
  position: { style: "line", align: "left" },
  article: { style: "line", wrap: true, align: "left" },
  code: { style: "input", wrap: true, format: TEXT_FORMAT },
  description: { style: "line", wrap: true },
  delivery: { style: "line", wrap: true, align: "left" },
  quantity: { style: "input" },
  unit: { style: "line", align: "center" },
  price: { style: "line", wrap: true, align: "right", format: PRICE_FORMAT },
  discount: { style: "input", format: PERCENT_FORMAT },
  amount: { style: "line", wrap: true, align: "right", format: MONEY_FORMAT },
  cost: { style: "line", format: PRICE_FORMAT },
  margin: { style: "line", format: MONEY_FORMAT },
  marginShare: { style: "line", format: "0.0%" },
  priceBefore: { style: "line", format: PRICE_FORMAT },
  alternative: { style: "input", align: "center", choices: [ALTERNATIVE_MARK] },
  wishes: { style: "input", wrap: true, format: TEXT_FORMAT },
  listPrice: { style: "label", format: PRICE_FORMAT },
  listCost: { style: "label", format: PRICE_FORMAT },
  listArticle: { style: "label" },
  listDelivery: { style: "label" },
  listDescription: { style: "label" },
};

function itemCells(layout: Layout, given: QuoteLine, row: number, language: Language): SheetCell[] {
  const line: QuoteLine = {
    ...given,
    unit: given.unit === "piece" ? undefined : given.unit,
    alternative: given.alternative ? ALTERNATIVE_MARK : undefined,
  };
  const isOlder = !layout.columns.includes("unit");
  const olderLooks: typeof LOOKS = {
    quantity: line.unit === undefined ? {} : { format: unitFormat(String(line.unit)) },
    amount: line.alternative ? { format: alternativeFormat(language) } : {},
  };
  const calculated = lineFormulas(layout, row, isOlder && !!line.alternative);
  // A line without a code is not in the price list, so the user fills these in.
  const own: QuoteColumn[] = line.code === undefined ? ["description", "price", "cost"] : [];
  // A version 1.0 quote has no cell for wishes, so its description is written as text.
  const isWrittenOut = isV1Layout(layout) && line.wishes !== undefined;
  return layout.columns.map((column) => {
    const [value, formula, look] = [
      isWrittenOut && column === "description" ? descriptionsOf(line)[0] : line[column],
      calculated[column],
      { ...LOOKS[column], ...(isOlder && olderLooks[column]), valign: "top" as const },
    ];
    if (formula === undefined) return valueCell(value, look);
    if (value === undefined && !own.includes(column)) return formulaCell(formula, look);
    return valueCell(value, column === "position" ? look : { ...look, style: "input" });
  });
}

/** As the sheet's formula gives it, in each language. */
function descriptionsOf({ code = "", description, listText, wishes }: QuoteLine): string[] {
  const isMarked = attempt(() => checkOrder(String(code)).verdict) === "On request";
  return LANGUAGES.map((language, index) => {
    const described =
      description ?? listText ?? attempt(() => orderField(String(code), "description", language));
    const text = described instanceof Error ? "" : words(described, isMarked && `– ${ON_REQUEST[index]}`);
    return wishes === undefined ? text : `${text}. ${AS_INQUIRED[index]} ${wishes}`;
  });
}

/** Room for the longest language, since the sheet's language can be switched. */
function itemHeight(layout: Layout, line: QuoteLine): number {
  const { code = "", article = "", delivery = "" } = line;
  const descriptions = descriptionsOf(line);
  if (isV1Layout(layout)) return Math.max(2, linesOf(descriptions[0]!, V1_DESCRIPTION_WIDTH));
  return Math.max(
    2,
    linesOf(String(code), WIDTHS.code),
    linesOf(String(article), WIDTHS.article),
    linesOf(String(delivery), WIDTHS.delivery),
    ...descriptions.map((text) => linesOf(text, WIDTHS.description)),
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
  const cell = (column: QuoteColumn): string => `$${cellAddress(row, columnOf(layout, column))}`;
  const over = (column: QuoteColumn, formula: string, tone: Highlight["tone"]): Highlight => ({
    cells: { row: 0, column: layout.columns.indexOf(column), rowCount, columnCount: 1 },
    formula,
    tone,
  });
  const unpriced = over("amount", `=ISERROR(${cell("amount")})`, "fail");
  if (isV1Layout(layout)) return [unpriced];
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
  language: Language,
): Required<Pick<Block, "rows" | "rowLines" | "highlights">> {
  const rows = lines.map((line, index) =>
    isRemark(line)
      ? remarkRow(layout, String(line.description ?? ""))
      : { cells: itemCells(layout, line, firstRow + index, language), height: itemHeight(layout, line) },
  );
  return {
    rows: rows.map(({ cells }) => cells),
    rowLines: Object.fromEntries(rows.map(({ height }, index) => [index, height])),
    highlights: lines.length > 0 ? highlights(layout, firstRow, lines.length) : [],
  };
}
