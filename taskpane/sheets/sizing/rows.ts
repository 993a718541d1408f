import { callText, literalText } from "../../../functions/formula-text";
import type { Value } from "../../../src/cells";
import { readLife } from "../../../src/core";
import { attempt } from "../../../src/errors";
import { cellAddress, rangeAddress, sheetReference } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { Block, CellLayout, SheetCell } from "../../workbook/content";
import type { Area, Position } from "../../workbook/port";
import { asOptionText, inBaseUnit } from "./cell-units";
import {
  CASE_INPUT_NAMES,
  CASE_INPUTS,
  type CaseInput,
  type OptionValues,
  ownPartsArgument,
  type Problem,
} from "./problem";

/** The options that a table may give row by row, with the unit of a bare number. */
export const ROW_OPTIONS = {
  stroke: { label: "Stroke", unit: "mm" },
  life: { label: "Life", unit: "h" },
  use: { label: "Use", unit: "" },
} as const;

type RowOption = keyof typeof ROW_OPTIONS;
export type RowInput = CaseInput | RowOption;
const ROW_OPTION_NAMES = Object.keys(ROW_OPTIONS) as RowOption[];
export const ROW_INPUT_NAMES: readonly RowInput[] = [...CASE_INPUT_NAMES, ...ROW_OPTION_NAMES];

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
  /** An input without a column takes the Size tab's value, and so does a blank stroke, life or use. */
  readonly columns: Readonly<Partial<Record<RowInput, ColumnChoice>>>;
  /** Without a column for the span: what each row's span has beyond its stroke, for nut and overrun. */
  readonly roomMm?: number;
}

/** Up to here each row gets its own formulas, which survive sorting and work inside a table. Beyond, one spill is far quicker. */
export const MOST_SINGLE_FORMULAS = 500;

function hasOwnOptions({ columns }: RowsToSize): boolean {
  return ROW_OPTION_NAMES.some((name) => columns[name]);
}

/** One call has one set of options, so rows with their own cannot spill. */
export function spills(table: RowsToSize): boolean {
  return table.isCase.lastIndexOf(true) >= MOST_SINGLE_FORMULAS && !hasOwnOptions(table);
}

/** Each row is its own load case, so the form's peak does not carry over, nor its stroke to other spans. */
export function optionsForRows({ given, derived }: Problem, columns: RowsToSize["columns"]): OptionValues {
  const life = attempt(() =>
    readLife("life", columns.life?.unit === undefined ? String(given.life) : `1 ${columns.life.unit}`),
  );
  const countsCycles = typeof life === "object" && "cycles" in life;
  const stroke = columns.span && !countsCycles ? undefined : (given.stroke ?? derived.stroke);
  // The tab asks for a unit for its own job, which would shut out the threads of a row that is a lift.
  return { ...given, peak_load: undefined, stroke, support: columns.use ? undefined : given.support };
}

/** Three decimals could be read as thousands. */
function optionText(value: Value = ""): string {
  if (typeof value !== "number") return String(value);
  const text = literalText(value);
  return /\.\d{3}$/.test(text) ? Number(text).toExponential() : text;
}

const PERCENT: CellLayout = { format: "0.0%", align: "right" };

/** The best part and its utilization for each row, for the place whose top left cell is `at`. */
export function sizedRows(problem: Problem, table: RowsToSize, at: Position): Block {
  const { body, hasHeader, isCase, columns, roomMm } = table;
  const isBeside = at.sheet === body.sheet;
  const firstRow = at.row + Number(hasHeader);
  const options = optionsForRows(problem, columns);
  const shared = Object.entries(options).filter(
    ([name, value]) => value !== undefined && !(name in columns),
  ) as [string, Value][];

  function formulas(offset: number, rowCount: number): SheetCell[] {
    function cellsOf({ index }: ColumnChoice): string {
      const cells = {
        ...body,
        row: body.row + offset,
        column: body.column + index,
        rowCount,
        columnCount: 1,
      };
      return isBeside ? rangeAddress(cells) : sheetReference(cells);
    }
    function caseArgument(input: CaseInput): string {
      const [choice, { stroke }] = [columns[input], columns];
      if (choice) return inBaseUnit(cellsOf(choice), input, choice.unit);
      if (input !== "span" || roomMm === undefined)
        return literalText(CASE_INPUTS[input].of(problem.loadCase));
      if (!stroke) return literalText(Number(options.stroke) + roomMm);
      const own = inBaseUnit(cellsOf(stroke), "stroke", stroke.unit);
      return `IF(${cellsOf(stroke)}="", ${literalText(options.stroke ?? "")}, ${own})+${literalText(roomMm)}`;
    }
    function ownOption(name: RowOption): string[] {
      const choice = columns[name];
      if (!choice) return [];
      const cell = cellsOf(choice);
      const own = name === "use" ? cell : asOptionText(cell, choice.unit || ROW_OPTIONS[name].unit);
      return [`"${name}="&IF(${cell}="", ${literalText(optionText(options[name]))}, ${own})&"; "`];
    }
    const sharedTexts = shared.map(([name, value]) => literalText(`${name}=${optionText(value)}; `));
    const optionsArgument = hasOwnOptions(table)
      ? [...ROW_OPTION_NAMES.flatMap(ownOption), ...sharedTexts].join("&")
      : literalText(shared.length === 0 ? null : shared);
    const args = [...CASE_INPUT_NAMES.map(caseArgument), optionsArgument, ownPartsArgument(problem)];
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
    columnWidths: [38, 12],
    highlights: [{ cells, tone: "fail", formula: `=ISERROR(${cellAddress(firstRow, at.column)})` }],
  };
}
