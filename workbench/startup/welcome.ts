import { cellAddress } from "../../taskpane/workbook/address";
import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import type { NewSheet, SheetCell } from "../../taskpane/workbook/content";
import type { Workbook } from "../../taskpane/workbook/port";

type Example = readonly [
  what: string,
  formula: string,
  format: string,
  printed: number | null,
  source: string,
];

// prettier-ignore
const EXAMPLES: readonly Example[] = [
  ["Permissible load, N", '=SPEEDY.FPER("10/50", 200)', "0.0", 1060, "Eichenberger, p. 77"],
  ["Ball screw life, turns", '=BALLSCREW.L10("KGT 16x5 FGR", 2000)', "#,##0", null, "Derived: (C / F)³ · 10⁶"],
  ["Nut pV, N/mm²·m/min", '=TRAP.PV("FTN 30 AR", 1200, "2.8 m/min")', "0.0", 22.57, "Conti, bronze nut"],
  ["Screw speed, rpm", '=SCREW.RPM("SGS 10/50", 200)', "0", 240, "Eichenberger, p. 77"],
  ["Sliding speed, m/min", '=TRAP.VST("Tr30x6", "2.8 m/min")', "0.0", 39.6, "Conti, bronze nut"],
  ["Plastic nut life, h", '=TRAP.LIFE(10, 0.1, "FCS", 2)', "0", 800, "Conti, plastic nut life"],
  ["Driving torque, N·m", '=TRAP.TORQUE("Tr30x6", "10 kN")', "0.0", 36.7, "Conti, torque"],
  ["Motor power, kW", "=SCREW.POWER(71.6, 600)", "0.00", 4.5, "Conti, power"],
  ["Whirling limit, rpm", '=SCREW.NPER(17.5, 1100, "fixed-supported")', "#,##0", 2180, "THK, p. A-727"],
  ["Ball screw life, h", "=BALLSCREW.LH(5400, 225, 400, 1.5)", "#,##0", 171000, "THK, p. A-730"],
];

const FIRST_EXAMPLE_ROW = 4;
const RESULT_COLUMN = 4;
const HEADER = { style: "header" } as const;

/** The formula's text runs across three columns, so that rows inserted below get columns of a usual width. */
function exampleRow([what, formula, format, printed, source]: Example, index: number): SheetCell[] {
  return [
    textCell(what),
    formulaCell(`=FORMULATEXT(${cellAddress(FIRST_EXAMPLE_ROW + index, RESULT_COLUMN)})`, { style: "label" }),
    blankCell(),
    blankCell(),
    formulaCell(formula, { format, style: "input" }),
    valueCell(printed, { format: Number.isInteger(printed) ? "#,##0" : undefined }),
    textCell(`  ${source}`, { style: "note" }),
  ];
}

export const WELCOME_NAME = "Welcome";

const WELCOME: NewSheet = {
  name: WELCOME_NAME,
  page: "landscape",
  columnWidths: [22, 13, 15, 12, 12, 8, 18],
  rowLines: { 0: 2 },
  rows: [
    [textCell("ScrewSheet: size, select and quote screw drives", { style: "title" })],
    [
      textCell(
        "Open an example with a button above, or double-click a live result below and change a number.",
      ),
    ],
    [],
    [
      textCell("The makers' examples", HEADER),
      textCell("Formula", HEADER),
      blankCell(HEADER),
      blankCell(HEADER),
      textCell("Live result", { ...HEADER, align: "right" }),
      textCell("Printed", { ...HEADER, align: "right" }),
      textCell("  Source", HEADER),
    ],
    ...EXAMPLES.map(exampleRow),
    [
      textCell(
        "From Eichenberger's Main Catalogue, Conti's trapezoidal screw catalog and THK's General Catalog, which round their steps.",
        { style: "note" },
      ),
    ],
  ],
};

/** Adds the welcome sheet, and selects an empty cell below it, so that a first Insert has room. */
export async function addWelcome(workbook: Workbook): Promise<void> {
  const { sheet, rowCount } = await workbook.addSheet(WELCOME);
  await workbook.select({ sheet, row: rowCount + 1, column: 0, rowCount: 1, columnCount: 1 });
}
