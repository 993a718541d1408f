import { LANGUAGES } from "../../../src/core";
import { words } from "../../../src/format";
import { formulaCell, textCell, valueCell } from "../../workbook/cells";
import {
  type CellLayout,
  type NewSheet,
  type Rectangle,
  type SheetCell,
  TEXT_FORMAT,
} from "../../workbook/content";
import { DATE_FORMAT, linesOf, type PlacedCell, rowsOf } from "../document";
import { PRICE_LIST_ARGUMENT } from "../price-list";
import { linesBlock, WIDTHS } from "./lines";
import { notationOf } from "./notation";
import { type Layout, type Place, placeCell, placesFormula } from "./places";
import {
  type QuoteColumn,
  COLUMNS,
  FACTS,
  PRINTED_COLUMNS,
  type QuoteHead,
  type QuoteLine,
  SETTINGS,
  TERMS,
  TOTALS,
} from "./quote";
import { labelCell, totalCells } from "./totals";

export const RATE_FORMAT = "0.0000##";
const HEAD_ROW = 2;
const ADDRESS_ROWS = 5;
const PAGE_WIDTH = PRINTED_COLUMNS.reduce((sum, column) => sum + WIDTHS[column], 0);
const TERM_WIDTH = PAGE_WIDTH - WIDTHS.position - WIDTHS.article;
const TEXT_INPUT: CellLayout = { style: "input", format: TEXT_FORMAT, wrap: true, align: "left" };

const INTERNAL_TITLES: Partial<Record<QuoteColumn, string>> = {
  cost: "Unit cost",
  margin: "Margin",
  marginShare: "Margin %",
  priceBefore: "Price before",
  alternative: "Alternative (x)",
  wishes: "Added to the description",
  listPrice: "List price",
  listCost: "List cost",
  listArticle: "List article",
  listDelivery: "List delivery",
  listDescription: "List description",
};

function indexOf(column: QuoteColumn): number {
  return COLUMNS.indexOf(column);
}

function layoutFor({ customer, sender, opening = [] }: QuoteHead, lineCount: number): Layout {
  const at = (row: number, column: QuoteColumn, rowCount: number = 1): Rectangle => ({
    row,
    column: indexOf(column),
    rowCount,
    columnCount: 1,
  });
  const down = (places: readonly Place[], row: number, column: QuoteColumn): object =>
    Object.fromEntries(places.map((place, index) => [place, at(row + index, column)]));
  const addressRows = Math.max(ADDRESS_ROWS, customer.length, sender.length);
  const headerRow = HEAD_ROW + addressRows + Math.max(1, opening.length) + 3;
  const totalsRow = headerRow + lineCount + 2;
  return {
    columns: COLUMNS,
    places: {
      table: { ...at(headerRow, "position", lineCount + 2), columnCount: COLUMNS.length },
      title: at(0, "position"),
      customer: at(HEAD_ROW + 1, "position", addressRows),
      sender: at(HEAD_ROW + 1, "description", addressRows),
      deliveryWish: at(HEAD_ROW + 1 + addressRows, "description"),
      ...down(FACTS, HEAD_ROW + 1, "discount"),
      ...down(SETTINGS, HEAD_ROW, "marginShare"),
      ...down(TOTALS, totalsRow, "amount"),
      ...down(TERMS, totalsRow + TOTALS.length + 1, "code"),
    },
  };
}

function headCells(layout: Layout, head: QuoteHead): PlacedCell[] {
  const { places } = layout;
  const address = (name: "customer" | "sender", span: number): PlacedCell[] => {
    const { row, column, rowCount } = places[name]!;
    const line = (index: number): SheetCell =>
      valueCell(head[name][index], { ...TEXT_INPUT, wrap: false, span });
    return [
      [row - 1, column, labelCell(layout, head, name, { style: "label" })],
      ...Array.from({ length: rowCount }, (_, index): PlacedCell => [row + index, column, line(index)]),
    ];
  };
  const facts = FACTS.flatMap((name): PlacedCell[] => {
    const { row, column } = places[name]!;
    const format = name === "date" || name === "validUntil" ? notationOf(head).dateFormat : TEXT_FORMAT;
    return [
      [row, column - 2, labelCell(layout, head, name, { style: "label", align: "right", span: 2 })],
      [row, column, valueCell(head[name], { style: "input", format, align: "right", span: 2 })],
    ];
  });
  const header = COLUMNS.flatMap((name, column): PlacedCell[] => {
    const isText = column < indexOf("quantity") || column > indexOf("listCost") || name === "wishes";
    const look: CellLayout = {
      style: "header",
      wrap: true,
      align: name === "unit" ? "center" : isText ? "left" : "right",
    };
    const [label, title] = [PRINTED_COLUMNS[column], INTERNAL_TITLES[name]];
    if (label) return [[places.table.row, column, labelCell(layout, head, label, look)]];
    return title ? [[places.table.row, column, textCell(title, look)]] : [];
  });
  return [
    [0, 0, labelCell(layout, head, "title", { style: "title" })],
    ...address("customer", 3),
    ...address("sender", 2),
    ...facts,
    ...header,
  ];
}

/** The currency that the price list names, or else the stated one. */
export function listCurrencyCell(stated: string | undefined): SheetCell {
  const named = `QUOTE.GET("cut",1,${PRICE_LIST_ARGUMENT},"currency")`;
  const currency = stated ? `IF(${named}="","${stated}",${named})` : named;
  return formulaCell(`=IFERROR(${currency},"")`, { align: "right" });
}

function settingCells(layout: Layout, head: QuoteHead): PlacedCell[] {
  const cell = (place: Place): string => placeCell(layout, place);
  const [listed, quoted, rate] = [cell("listCurrency"), cell("currency"), cell("exchangeRate")];
  const input = (format: string): CellLayout => ({ style: "input", format, align: "right" });
  // Two currencies need a rate that someone has typed, and one currency must have none.
  const rateInUse =
    `=IF(${listed}=TRIM(${quoted}),IF(OR(${rate}="",${rate}=1,${listed}=""),1,"conflict"),` +
    `IF(N(${rate})>0,${rate},IF(${listed}&${rate}="",1,"missing")))`;
  const settings: Record<(typeof SETTINGS)[number], [string, SheetCell]> = {
    language: ["Language", textCell(head.language, { ...input(TEXT_FORMAT), choices: LANGUAGES })],
    listCurrency: ["Price list’s currency", listCurrencyCell(head.listCurrency)],
    exchangeRate: ["Exchange rate", valueCell(head.exchangeRate, input(RATE_FORMAT))],
    rateInUse: ["Rate in use", formulaCell(rateInUse, { format: RATE_FORMAT, align: "right" })],
    rounding: [
      "Round amounts to",
      head.rounding === undefined
        ? formulaCell(`=IF(${quoted}="CHF",0.05,0.01)`, input("0.00"))
        : valueCell(head.rounding, input("0.00")),
    ],
    sentOn: ["Sent on", valueCell(undefined, { format: DATE_FORMAT, align: "right" })],
  };
  return [
    [HEAD_ROW - 1, indexOf("cost"), formulaCell(placesFormula(layout), { style: "heading", span: 3 })],
    ...SETTINGS.flatMap((name): PlacedCell[] => {
      const [{ row, column }, [label, value]] = [layout.places[name]!, settings[name]];
      return [
        [row, column - 2, textCell(label, { style: "label" })],
        [row, column, value],
      ];
    }),
  ];
}

/** The quote that the seller works in. Every price and total is a live formula. */
export function quoteSheet(head: QuoteHead, lines: readonly QuoteLine[]): NewSheet {
  const layout = layoutFor(head, lines.length);
  const { table, subtotal, remarks, title, number, deliveryWish } = layout.places;
  const block = linesBlock(layout, lines, table.row + 1, head.language);
  const heights: Record<number, number> = { 0: 2, [table.row]: 2 };
  for (const [index, height] of Object.entries(block.rowLines))
    heights[table.row + 1 + Number(index)] = height;

  const paragraph = (row: number, column: number, text: string, width: number): PlacedCell => {
    heights[row] = linesOf(text, width);
    return [row, column, valueCell(text, { ...TEXT_INPUT, span: PRINTED_COLUMNS.length - column })];
  };
  const paragraphs = (row: number, texts: readonly string[]): PlacedCell[] =>
    texts.map((text, index) => paragraph(row + index, 0, text, PAGE_WIDTH));
  const opening = head.opening?.length ? head.opening : [""];
  const openingRow = table.row - 1 - opening.length;
  const rows = rowsOf([
    ...headCells(layout, head),
    ...settingCells(layout, head),
    [deliveryWish!.row, 0, labelCell(layout, head, "deliveryWish", { style: "label" })],
    paragraph(
      deliveryWish!.row,
      deliveryWish!.column,
      String(head.deliveryWish ?? ""),
      TERM_WIDTH - WIDTHS.code,
    ),
    ...paragraphs(openingRow, opening),
    [openingRow, indexOf("cost"), textCell("← Opening words, if any", { style: "note" })],
    ...block.rows.flatMap((cells, index) =>
      cells.map((cell, column): PlacedCell => [table.row + 1 + index, column, cell]),
    ),
    ...totalCells(layout, head),
    ...TERMS.flatMap((name): PlacedCell[] => {
      const { row, column } = layout.places[name]!;
      return [
        [row, 0, labelCell(layout, head, name, { style: "label" })],
        paragraph(row, column, String(head[name] ?? ""), TERM_WIDTH),
      ];
    }),
    ...paragraphs(remarks!.row + 2, head.closing ?? []),
  ]);
  return {
    name: words("Quote", head.number),
    page: "portrait",
    print: {
      area: { row: 0, column: 0, rowCount: rows.length, columnCount: PRINTED_COLUMNS.length },
      repeatedRows: { row: table.row, rowCount: 1 },
      restIsPrivate: true,
    },
    titleCells: [title!, number!],
    columnWidths: COLUMNS.map((column) => WIDTHS[column]),
    rowLines: heights,
    rows,
    highlights: [
      ...block.highlights.map((each) => ({ ...each, cells: { ...each.cells, row: table.row + 1 } })),
      {
        cells: { ...subtotal!, column: 0 },
        formula: `=$A${subtotal!.row + 1}<>""`,
        tone: "fail",
      },
    ],
  };
}
