import { callText, literalText } from "../../../functions/formula-text";
import type { Value } from "../../../src/cells";
import { type Dimension, DIMENSIONS, unitKey } from "../../../src/input/units";
import { cellAddress, rangeAddress, sheetReference } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { Block, CellLayout, SheetCell } from "../../workbook/content";
import type { Area, Position } from "../../workbook/port";
import { keepingBlanks } from "../blanks";
import { CASE_INPUT_NAMES, CASE_INPUTS, type CaseInput, ownPartsArgument, type Problem } from "./problem";

/** A column of the user's table, counted from its left edge, and the unit that its numbers are in. */
export interface ColumnChoice {
  readonly index: number;
  readonly unit: string;
}

export interface RowsToSize {
  /** The rows under the header. */
  readonly body: Area;
  readonly hasHeader: boolean;
  /** For each row of the body, whether it is a load case rather than blank or a total. */
  readonly isCase: readonly boolean[];
  /** An input without a column takes the Size tab's value. */
  readonly columns: Readonly<Partial<Record<CaseInput, ColumnChoice>>>;
}

export const INPUT_DIMENSIONS: Readonly<Partial<Record<CaseInput, Dimension>>> = {
  load: DIMENSIONS.force,
  speed: DIMENSIONS.speed,
  span: DIMENSIONS.length,
};

/** Up to here each row gets its own formulas, which survive sorting and work inside a table. Beyond, one spill is far quicker. */
export const MOST_SINGLE_FORMULAS = 500;

export function spills({ isCase }: RowsToSize): boolean {
  return isCase.lastIndexOf(true) >= MOST_SINGLE_FORMULAS;
}

const PERCENT: CellLayout = { format: "0.0%" };

/** The cells in the base unit. A blank stays blank, and text gets the column's unit. */
function inBaseUnit(cells: string, input: CaseInput, unit: string): string {
  const factor = INPUT_DIMENSIONS[input]?.converters.get(unitKey(unit))?.(1) ?? 1;
  if (factor === 1) return cells.includes(":") ? keepingBlanks(cells) : cells;
  const asText = `IF(ISNUMBER(--RIGHT(${cells})), ${cells}&${literalText(` ${unit}`)}, ${cells}&"")`;
  return `IF(ISNUMBER(${cells}), ${cells}*${Number(factor.toPrecision(15))}, ${asText})`;
}

/** Each row is its own load case, so nothing that belongs to the form's load carries over. */
function optionsText({ given }: Problem): string {
  const pairs = Object.entries(given).filter(([name]) => name !== "peak_load") as [string, Value][];
  return pairs.length === 0 ? "" : literalText(pairs);
}

/** The best part and its utilization for each row, for the place whose top left cell is `at`. */
export function sizedRows(problem: Problem, table: RowsToSize, at: Position): Block {
  const { body, hasHeader, isCase, columns } = table;
  const isBeside = at.sheet === body.sheet;
  const firstRow = at.row + Number(hasHeader);

  function formulas(offset: number, rowCount: number): SheetCell[] {
    const rest = CASE_INPUT_NAMES.map((input) => {
      const choice = columns[input];
      if (!choice) return literalText(CASE_INPUTS[input].of(problem.loadCase));
      const cells = {
        ...body,
        row: body.row + offset,
        column: body.column + choice.index,
        rowCount,
        columnCount: 1,
      };
      return inBaseUnit(isBeside ? rangeAddress(cells) : sheetReference(cells), input, choice.unit);
    });
    const args = [...rest, optionsText(problem), ownPartsArgument(problem)];
    const best = rangeAddress({ row: firstRow + offset, column: at.column, rowCount, columnCount: 1 });
    return [
      formulaCell(`=${callText("SCREW.BEST", args)}`),
      formulaCell(`=${callText("SCREW.UTILIZATION", [best, ...args])}`, PERCENT),
    ];
  }

  const rowCount = isCase.lastIndexOf(true) + 1;
  const isSpill = spills(table);
  const rows = isCase.slice(0, rowCount).map((isLoadCase, offset) => {
    if (isSpill ? offset === 0 : isLoadCase) return formulas(offset, isSpill ? rowCount : 1);
    return [blankCell(), blankCell(PERCENT)];
  });
  const header = [
    textCell("Best part", { style: "header" }),
    textCell("Utilization", { style: "header", align: "right" }),
  ];
  const cells = { row: Number(hasHeader), column: 0, rowCount, columnCount: 1 };
  return {
    rows: hasHeader ? [header, ...rows] : rows,
    columnWidths: [26, 12],
    highlights: [{ cells, tone: "fail", formula: `=ISERROR(${cellAddress(firstRow, at.column)})` }],
  };
}
