import { blankCell, formulaCell, textCell, valueCell } from "../workbook/cells";
import { absolute, cellAddress } from "../workbook/address";
import {
  type Block,
  type CellLayout,
  type NewSheet,
  type Rectangle,
  type SheetCell,
  TEXT_FORMAT,
} from "../workbook/content";
import { DATE_FORMAT, dateSerial, headerCells, linesOf, MONEY_FORMAT } from "./document";
import { PRICE_LIST_NAME } from "./price-list";

/** Names the current quote's table, from its header to its total. */
export const QUOTE_NAME = "ScrewSheet_Quote";
/** Names its exchange rate and, in the cell below, its rounding step. */
export const QUOTE_RATES_NAME = "ScrewSheet_QuoteRates";

export interface QuoteLine {
  readonly code: string;
  /** Only its length counts, for the row's height: the sheet describes the code by formula. */
  readonly description: string;
  readonly quantity: number;
  readonly discount?: number;
}

export interface QuoteHead {
  readonly customer: string;
  readonly currency: string;
  readonly tax: number;
  readonly date: Date;
}

export const QUOTE_COLUMNS = { code: 0, description: 1, quantity: 2, unitPrice: 3, discount: 4, amount: 5 };
export const QUOTE_WIDTHS = [35, 42, 6, 11, 10, 14];
/** Under the lines come a blank row, before which new lines go, and then subtotal, tax and total. */
export const ROWS_UNDER_LINES = 4;

export const ADDRESS_LABELS = ["Customer", "From"];
export const FIELD_LABELS = [
  "Quote no.",
  "Date",
  "Currency",
  "Valid until",
  "Exchange rate",
  "Round to",
] as const;
export const TERM_LABELS = ["Delivery", "Payment", "Remarks"];

const TITLES = ["Order code", "Description", "Qty", "Unit price", "Discount", "Amount"];
const PERCENT_FORMAT = "0.0#%";
const FIELDS_ROW = 2;
const HEADER_ROW = FIELDS_ROW + FIELD_LABELS.length + 1;

const CURRENCY_CELL = cellAddress(FIELDS_ROW + FIELD_LABELS.indexOf("Currency"), QUOTE_COLUMNS.amount);

const TEXT_INPUT: CellLayout = { style: "input", format: TEXT_FORMAT };

export const QUOTE_RATES: Rectangle = {
  row: FIELDS_ROW + FIELD_LABELS.indexOf("Exchange rate"),
  column: QUOTE_COLUMNS.amount,
  rowCount: 2,
  columnCount: 1,
};
/** On a new sheet, which has one line. */
export const QUOTE_TABLE: Rectangle = {
  row: HEADER_ROW,
  column: 0,
  rowCount: 2 + ROWS_UNDER_LINES,
  columnCount: TITLES.length,
};

type Corner = Pick<Rectangle, "row" | "column">;

/** Half up to a step, as in decimal: the inner ROUND drops the binary noise that would tip an exact half. */
function roundedTo(amount: string, rates: Corner): string {
  const step = absolute(cellAddress(rates.row + 1, rates.column));
  return `ROUND(ROUND(ROUND(${amount}/${step},6),0)*${step},2)`;
}

/** One line, with its first cell at `at`. */
export function lineBlock(line: QuoteLine, at: Corner, rates: Corner): Block {
  const [code, , quantity, price, discount] = TITLES.map((_, column) =>
    cellAddress(at.row, at.column + column),
  );
  const rate = absolute(cellAddress(rates.row, rates.column));
  const unlessEmpty = (value: string): string => `=IF(${code}&${quantity}="","",${value})`;
  const amount = roundedTo(`${quantity}*${price}*(1-${discount})`, rates);
  const cells = [
    textCell(line.code, { style: "input", wrap: true }),
    // Freight and other items of the price list are no order codes, and speak for themselves.
    formulaCell(`=IFERROR(ORDER.PARSE(${code}),"")`, { wrap: true }),
    valueCell(line.quantity, { style: "input", format: "#,##0" }),
    formulaCell(
      unlessEmpty(`ROUND(ROUND(QUOTE.PRICE(${code},${quantity},${PRICE_LIST_NAME})*${rate},8),2)`),
      {
        format: MONEY_FORMAT,
      },
    ),
    valueCell(line.discount, { style: "input", format: PERCENT_FORMAT }),
    formulaCell(unlessEmpty(`IF(OR(${discount}<0,${discount}>1),NA(),${amount})`), { format: MONEY_FORMAT }),
  ];
  return {
    rows: [cells],
    rowLines: { 0: Math.max(2, linesOf(line.description, QUOTE_WIDTHS[1]!)) },
    highlights: [
      {
        cells: { row: 0, column: 0, rowCount: 1, columnCount: TITLES.length },
        formula: `=ISERROR($${cellAddress(at.row, at.column + QUOTE_COLUMNS.amount)})`,
        tone: "fail",
      },
    ],
  };
}

function headRows({ customer, currency, date }: QuoteHead): SheetCell[][] {
  const input = (format: string): CellLayout => ({ style: "input", format, align: "right" });
  const values = [
    blankCell(input(TEXT_FORMAT)),
    valueCell(dateSerial(date), input(DATE_FORMAT)),
    valueCell(currency, input(TEXT_FORMAT)),
    blankCell(input(DATE_FORMAT)),
    valueCell(1, input("0.0000")),
    formulaCell(`=IF(${CURRENCY_CELL}="CHF",0.05,0.01)`, input("0.00")),
  ];
  const addresses = [
    ADDRESS_LABELS.map((label) => textCell(label, { style: "label" })),
    [valueCell(customer, TEXT_INPUT), blankCell(TEXT_INPUT)],
  ];
  return FIELD_LABELS.map((label, index) => [
    ...(addresses[index] ?? [blankCell(TEXT_INPUT), blankCell(TEXT_INPUT)]),
    blankCell(),
    textCell(label, { style: "label" }),
    blankCell(),
    values[index]!,
  ]);
}

function totalRows(tax: number): SheetCell[][] {
  // The ranges run from the header to the blank row, so that they grow with every line inserted between.
  const [header, blank] = [HEADER_ROW + 1, HEADER_ROW + 3];
  const lines = (column: string): string => `${column}${header}:${column}${blank}`;
  const [subtotal, taxRate, taxAmount, problem] = [
    `F${blank + 1}`,
    `E${blank + 2}`,
    `F${blank + 2}`,
    `A${blank + 1}`,
  ];
  const [rate, step] = [0, 1].map((down) => cellAddress(QUOTE_RATES.row + down, QUOTE_RATES.column));
  const isUnpriced = `((${lines("A")}<>"")+(${lines("C")}<>"")>0)*(1-ISNUMBER(${lines("F")}))`;
  const lastUnpriced = `SUMPRODUCT(MAX(${isUnpriced}*ROW(${lines("F")})))`;
  const why =
    `=IF(OR(N(${rate})<=0,N(${step})<0.01),"No total: exchange rate and rounding must be above 0.",` +
    `IF(OR(${taxRate}<0,${taxRate}>1),"No total: the tax must be a percentage from 0 to 100.",` +
    `IF(${lastUnpriced}>ROW(F${header}),"No total: row "&${lastUnpriced}&" has no price. The Quote tab says why.","")))`;
  const money = (value: string, layout?: CellLayout): SheetCell =>
    formulaCell(`=IF(${problem}="",${value},"")`, { format: MONEY_FORMAT, ...layout });
  const gap = [blankCell(), blankCell()];
  return [
    [formulaCell(why), ...gap, textCell("Subtotal"), blankCell(), money(`ROUND(SUM(${lines("F")}),2)`)],
    [
      blankCell(),
      ...gap,
      textCell("Tax"),
      valueCell(tax, { style: "input", format: PERCENT_FORMAT }),
      money(roundedTo(`${subtotal}*${taxRate}`, QUOTE_RATES)),
    ],
    [
      blankCell(),
      ...gap,
      textCell("Total", { style: "total" }),
      formulaCell(`=${CURRENCY_CELL}&""`, { style: "total", align: "right" }),
      money(`ROUND(${subtotal}+${taxAmount},2)`, { style: "total" }),
    ],
  ];
}

/** A quote with its first line. Every price and total is a live formula. */
export function quoteSheet(head: QuoteHead, first: QuoteLine): NewSheet {
  const lineRow = HEADER_ROW + 1;
  const line = lineBlock(first, { row: lineRow, column: 0 }, QUOTE_RATES);
  const problem = { row: lineRow + 2, column: 0, rowCount: 1, columnCount: 2 };
  return {
    name: "Quote",
    page: "portrait",
    columnWidths: QUOTE_WIDTHS,
    rowLines: { 0: 2, [lineRow]: line.rowLines![0]! },
    rows: [
      [textCell("Quotation", { style: "title" })],
      [],
      ...headRows(head),
      [],
      headerCells(TITLES, QUOTE_COLUMNS.quantity),
      ...line.rows,
      [],
      ...totalRows(head.tax),
      [],
      ...TERM_LABELS.map((label) => [
        textCell(label, { style: "label" }),
        blankCell({ ...TEXT_INPUT, wrap: true }),
      ]),
    ],
    highlights: [
      ...line.highlights!.map((highlight) => ({ ...highlight, cells: { ...highlight.cells, row: lineRow } })),
      { cells: problem, formula: `=$A${problem.row + 1}<>""`, tone: "fail" },
    ],
  };
}
