import type { Value } from "../../src/cells";
import type { Stock } from "../../src/sales/cutting/stock";
import { cellAddress, sheetReference } from "../workbook/address";
import { blankCell, formulaCell, textCell, valueCell } from "../workbook/cells";
import type { NewSheet, SheetCell } from "../workbook/content";
import type { Position } from "../workbook/port";
import { unlessAddInMissing } from "./add-in-missing";
import { keepingBlanks } from "./blanks";
import { headerCells } from "./document";

/** The quote's lines that are cut from the same bars. */
export interface CuttingJob {
  readonly screw: string;
  readonly stock: readonly Stock[];
  readonly lines: readonly {
    readonly position?: Value;
    readonly code: string;
    readonly lengthMm: number;
    readonly quantity: number;
    readonly codeAt: Position;
    readonly quantityAt: Position;
  }[];
}

export interface Saw {
  readonly kerfMm: number;
  readonly trimMm: number;
}

const WIDTHS = [8, 52, 12, 12, 10];
const SPARE_STOCK_ROWS = 2;
/** A job starts a new page where it would run past this many rows, so that the saw gets it in one piece. */
const PAGE_ROWS = 46;
const [KERF_CELL, TRIM_CELL] = ["$C$3", "$C$4"];

function field(label: string, ...values: SheetCell[]): SheetCell[] {
  return [blankCell(), textCell(label, { style: "label", align: "right" }), ...values];
}

function jobRows({ screw, stock, lines }: CuttingJob, top: number): SheetCell[][] {
  const [firstLine, stockRow] = [top + 2, top + lines.length + 2];
  const stockRows = [...stock, ...Array.from({ length: SPARE_STOCK_ROWS }, () => undefined)];
  const planRow = stockRow + stockRows.length + 2;
  // A plan rarely has more patterns than that, and needs room to grow with the quantities and the stock.
  const room = 2 * lines.length + stock.reduce((sum, { count = 0 }) => sum + Math.min(count, 2), 0) + 3;
  // Without costs there is no column for them, since older Excel would pass its blanks as 0.
  const titles = ["length_mm", "count", ...(stock.some(({ cost }) => cost !== undefined) ? ["cost"] : [])];
  const span = (row: number, count: number, column: number, lastColumn: number = column): string =>
    `${cellAddress(row, column)}:${cellAddress(row + count - 1, lastColumn)}`;
  const inQuote = (at: Position): string => sheetReference({ ...at, rowCount: 1, columnCount: 1 });
  const given = [
    span(firstLine, lines.length, 2),
    span(firstLine, lines.length, 3),
    ...[span(stockRow, stockRows.length + 1, 2, 1 + titles.length), KERF_CELL, TRIM_CELL].map(keepingBlanks),
  ];
  return [
    [textCell(screw, { style: "heading" }), ...WIDTHS.slice(1).map(() => blankCell({ style: "heading" }))],
    headerCells(["pos.", "order code", "length_mm", "quantity"], 2),
    ...lines.map(({ position, code, lengthMm, codeAt, quantityAt }, index) => [
      valueCell(position ?? index + 1, { align: "left" }),
      textCell(code),
      valueCell(lengthMm),
      // A code that was changed in the quote may be another size, so its line must not go on counting.
      formulaCell(`=IF(${inQuote(codeAt)}=B${firstLine + index + 1},${inQuote(quantityAt)},NA())`),
    ]),
    field(
      "Bars and offcuts in stock; without a count, any number",
      ...titles.map((title) => textCell(title, { style: "label", align: "right" })),
    ),
    ...stockRows.map((bar) => [
      blankCell(),
      blankCell(),
      ...[bar?.lengthMm, bar?.count, bar?.cost]
        .slice(0, titles.length)
        .map((value) => valueCell(value, { style: "input" })),
    ]),
    field(
      "Bars needed",
      formulaCell(`=IF(ISERROR(A${planRow + 1}),"no plan",SUM(${span(planRow, room + 1, 0)}))`, {
        style: "strong",
        align: "right",
      }),
      formulaCell(`=${unlessAddInMissing('""')}`, { style: "note", span: 2, align: "right" }),
    ),
    [
      formulaCell(`=QUOTE.CUTSTOCK(${given.join(",")})`, { style: "header", align: "left" }),
      blankCell({ style: "header" }),
      blankCell({ style: "header", align: "right" }),
      blankCell({ style: "header", align: "right" }),
    ],
    ...Array.from({ length: room }, () => [blankCell({ align: "left" }), blankCell({ wrap: true })]),
  ];
}

/** One live plan for each screw, which follows the quote's quantities. */
export function cuttingPlanSheet(
  quoteName: string,
  jobs: readonly CuttingJob[],
  { kerfMm, trimMm }: Saw,
): NewSheet {
  const rows: SheetCell[][] = [
    [textCell(`Cutting plan for ${quoteName}`, { style: "title" })],
    [
      textCell(
        "It follows the quote's quantities. After adding a line or changing a code, insert it again.",
        { style: "label" },
      ),
    ],
    field("Kerf [mm]", valueCell(kerfMm, { style: "input" })),
    field("End trim [mm]", valueCell(trimMm, { style: "input" })),
  ];
  const breaks: number[] = [];
  for (const job of jobs) {
    const added = jobRows(job, rows.length);
    if (rows.length + added.length - (breaks.at(-1) ?? 0) > PAGE_ROWS && job !== jobs[0])
      breaks.push(rows.length);
    rows.push(...added);
  }
  const print = { repeatedRows: { row: 0, rowCount: 1 }, breaks };
  return { name: "Cutting plan", page: "portrait", print, columnWidths: WIDTHS, rowLines: { 0: 2 }, rows };
}
