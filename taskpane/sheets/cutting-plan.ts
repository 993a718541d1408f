import { cellAddress, sheetReference } from "../workbook/address";
import { blankCell, formulaCell, textCell, valueCell } from "../workbook/cells";
import type { NewSheet, SheetCell } from "../workbook/content";
import type { Position } from "../workbook/port";
import { headerCells } from "./document";
import { QUOTE_COLUMNS } from "./quote";

/** The quote's lines that are cut from the same bars. */
export interface CuttingJob {
  readonly screw: string;
  readonly barMm: number;
  readonly lines: readonly {
    readonly code: string;
    readonly lengthMm: number;
    readonly quantity: number;
    readonly at: Position;
  }[];
}

const WIDTHS = [8, 64, 13, 10];

function quoteCell(at: Position, offset: number): string {
  return sheetReference({ ...at, column: at.column + offset, rowCount: 1, columnCount: 1 });
}

function jobRows({ screw, barMm, lines }: CuttingJob, kerfMm: number, top: number): SheetCell[][] {
  const [bar, kerf] = [cellAddress(top + 1, 2), cellAddress(top + 2, 2)];
  const [firstLine, planRow] = [top + 5, top + lines.length + 6];
  // A plan rarely has more patterns than twice its lengths, and needs room to grow with the quantities.
  const room = 2 * lines.length + 3;
  const span = (column: number, first: number, count: number): string =>
    `${cellAddress(first, column)}:${cellAddress(first + count - 1, column)}`;
  const field = (label: string, value: SheetCell): SheetCell[] => [
    blankCell(),
    textCell(label, { style: "label", align: "right" }),
    value,
  ];
  const plan = `=QUOTE.CUT(${span(2, firstLine, lines.length)},${span(3, firstLine, lines.length)},${bar},${kerf})`;
  return [
    [textCell(screw, { style: "heading" }), ...WIDTHS.slice(1).map(() => blankCell({ style: "heading" }))],
    field("Bar length [mm]", valueCell(barMm, { style: "input" })),
    field("Kerf [mm]", valueCell(kerfMm, { style: "input" })),
    field(
      "Bars needed",
      formulaCell(`=IF(ISERROR(A${planRow + 1}),"no plan",SUM(${span(0, planRow, room + 1)}))`, {
        style: "total",
        align: "right",
      }),
    ),
    headerCells(["no.", "order code", "length_mm", "quantity"], 2),
    ...lines.map(({ code, lengthMm, at }, index) => [
      valueCell(index + 1, { align: "left" }),
      textCell(code),
      valueCell(lengthMm),
      // A code that was changed in the quote may be another size, so its line must not go on counting.
      formulaCell(
        `=IF(${quoteCell(at, QUOTE_COLUMNS.code)}=B${firstLine + index + 1},${quoteCell(at, QUOTE_COLUMNS.quantity)},NA())`,
      ),
    ]),
    [],
    [
      formulaCell(plan, { style: "header", align: "left" }),
      blankCell({ style: "header" }),
      blankCell({ style: "header", align: "right" }),
    ],
    ...Array.from({ length: room }, () => [blankCell({ align: "left" }), blankCell({ wrap: true })]),
  ];
}

/** One live plan for each screw, which follows the quote's quantities. */
export function cuttingPlanSheet(jobs: readonly CuttingJob[], kerfMm: number): NewSheet {
  const rows: SheetCell[][] = [
    [textCell("Cutting plan", { style: "title" })],
    [
      textCell(
        "It follows the quote's quantities. After adding a line or changing a code, insert it again.",
        { style: "note" },
      ),
    ],
    [],
  ];
  for (const job of jobs) rows.push(...jobRows(job, kerfMm, rows.length));
  return { name: "Cutting plan", page: "portrait", columnWidths: WIDTHS, rowLines: { 0: 2 }, rows };
}
