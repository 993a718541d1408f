import { callText, literalText } from "../../../functions/formula-text";
import type { Value } from "../../../src/cells";
import { METRIC, type Units } from "../../ui/units";
import { cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { Highlight, NewSheet, Rectangle } from "../../workbook/content";
import { unlessAddInMissing } from "../add-in-missing";
import { keepingBlanks } from "../blanks";
import { inBaseUnit } from "./cell-units";
import { address, Draft, orScientific, repeated } from "./draft";
import {
  CASE_INPUT_NAMES,
  CASE_INPUTS,
  type CaseInput,
  inputCell,
  labelCell,
  noteCell,
  type OptionValues,
  ownPartsArgument,
  type Problem,
  withUnitLabel,
} from "./problem";
import { gridOptions, lifeOf, optionRow, shownValue } from "./what-if-options";

export interface GridAxis {
  readonly input: CaseInput;
  /** In the grid's units. */
  readonly values: readonly Value[];
}

export type GridResult = keyof typeof RESULTS;

export interface WhatIf {
  readonly down: GridAxis;
  readonly across: GridAxis;
  readonly result: GridResult;
  /** For utilization and life. */
  readonly part: string;
  readonly units?: Units;
}

interface ResultKind {
  readonly title: string;
  readonly format?: string;
  readonly width: number;
  /** What stands in a cell that has no result. */
  readonly instead: string;
  readonly call: (part: string, rest: readonly string[]) => string;
  /** Conditions on a cell, given the address of the required life. */
  readonly passes: (cell: string, life: string) => string;
  readonly fails: (cell: string, life: string) => string;
}

const RESULTS = {
  best: {
    title: "Best part",
    width: 29,
    instead: "none passes",
    call: (_, rest) => callText("SCREW.BEST", rest),
    passes: (cell) => `AND(${cell}<>"", ${cell}<>"none passes")`,
    fails: (cell) => `${cell}="none passes"`,
  },
  utilization: {
    title: "Utilization",
    format: "0.0%",
    width: 20,
    instead: "not checked",
    call: (part, rest) => callText("SCREW.UTILIZATION", [part, ...rest]),
    passes: (cell) => `AND(ISNUMBER(${cell}), ${cell}<=1)`,
    fails: (cell) => `AND(ISNUMBER(${cell}), ${cell}>1)`,
  },
  life: {
    title: "Life",
    format: orScientific("#,##0"),
    width: 20,
    instead: "not checked",
    call: (part, rest) => callText("SCREW.FIGURE", [part, '"life_h"', ...rest]),
    passes: (cell, life) => `AND(ISNUMBER(${cell}), ISNUMBER(${life}), ${cell}>=${life})`,
    fails: (cell, life) => `AND(ISNUMBER(${cell}), ISNUMBER(${life}), ${cell}<${life})`,
  },
} as const satisfies Record<string, ResultKind>;

function colours(cells: Rectangle, kind: ResultKind, life: string): Highlight[] {
  const cell = cellAddress(cells.row, cells.column);
  return [
    { cells, tone: "pass", formula: `=${kind.passes(cell, life)}` },
    { cells, tone: "fail", formula: `=${kind.fails(cell, life)}` },
    { cells, tone: "unknown", formula: `=${cell}="not checked"` },
  ];
}

function noteOf({ source, given }: Problem, { result }: WhatIf): string {
  const steady =
    source.kind === "direct"
      ? ""
      : " For life, a varied load or speed counts as steady, which is on the safe side.";
  const fits =
    result === "best" && (given.stroke !== undefined || source.kind === "motion")
      ? " Only nuts that leave the stroke free within the span compete."
      : "";
  const unit =
    given.support === "any"
      ? " A screw passes only with a support unit that passes: clear Support to leave that out."
      : "";
  return `Yellow cells are inputs. One formula fills the grid: green passes, red fails.${steady}${fits}${unit}`;
}

/** Two inputs against each other, from one spilling formula. It stands in for Excel's Data Tables. */
export function whatIfSheet(problem: Problem, whatIf: WhatIf): NewSheet {
  const { down, across, result, part, units = METRIC } = whatIf;
  const kind: ResultKind = RESULTS[result];
  const ownParts = ownPartsArgument(problem);
  const set = Object.entries(gridOptions(problem, [down.input, across.input], result === "life")).filter(
    ([, value]) => value !== undefined,
  ) as [keyof OptionValues, Value][];
  const lifeUnit = result === "life" ? lifeOf(Object.fromEntries(set).life!)[1] : "";
  const unitOf = (input: CaseInput): string => units.unit(CASE_INPUTS[input].unit);
  const inputLabel = (input: CaseInput): string => withUnitLabel(CASE_INPUTS[input].label, unitOf(input));
  const width = across.values.length;
  const draft = new Draft();
  const cursor = draft.at(0, 0);
  cursor.line(textCell(`What if: ${withUnitLabel(kind.title.toLowerCase(), lifeUnit)}`, { style: "title" }));
  cursor.line({ ...noteCell(noteOf(problem, whatIf)), wrap: true, span: Math.min(width + 1, 5) });
  cursor.row++;

  let partCell = "";
  if (result !== "best") {
    partCell = `$B$${cursor.row + 1}`;
    // The grid hushes #N/A, so this cell is where a mistyped part shows.
    const maker = formulaCell(`=${callText("SCREW.DATA", [partCell, '"maker"', ownParts])}`, {
      style: "note",
    });
    cursor.line(labelCell("Part"), inputCell(part), maker);
  }
  const cells: Partial<Record<CaseInput, string>> = {};
  for (const input of CASE_INPUT_NAMES.filter((name) => name !== down.input && name !== across.input)) {
    const value = shownValue(CASE_INPUTS[input].of(problem.loadCase), CASE_INPUTS[input].unit, units);
    cells[input] = cursor.line(labelCell(inputLabel(input)), inputCell(value));
  }
  const options = cursor.table(
    set.map(([name, value]) => optionRow(name, value, units)),
    2,
  );
  const optionCell = (wanted: keyof OptionValues): string | undefined => {
    const at = set.findIndex(([name]) => name === wanted);
    return at < 0 ? undefined : address({ row: options.row + at, column: 1, rowCount: 1, columnCount: 1 });
  };

  cursor.row++;
  cursor.line(
    blankCell({ style: "header" }),
    textCell(`${inputLabel(across.input)} →`, { style: "header" }),
    ...repeated(width - 1, blankCell({ style: "header" })),
  );
  const corner = textCell(`${inputLabel(down.input)} ↓`, { style: "header", align: "right" });
  const heads = cursor.table([[corner, ...across.values.map(inputCell)]], 1);
  const sides = cursor.table(
    down.values.map((value) => [inputCell(value)]),
    1,
  );
  cells[down.input] = address(sides);
  cells[across.input] = address({ ...heads, column: 1, columnCount: width });

  const rest = [
    ...CASE_INPUT_NAMES.map((input) => inBaseUnit(cells[input]!, input, unitOf(input))),
    keepingBlanks(address(options)),
    ownParts,
  ];
  // Speed and stroke are in one unit of length, so cycles need no factor.
  const perHour = `*3600*${optionCell("mean_speed") ?? cells.speed}`;
  const inLifeUnit =
    {
      km: `${perHour}/${literalText(units.value(1e6, "mm"))}`,
      cycles: `${perHour}/(2*${optionCell("stroke")})`,
    }[lifeUnit] ?? "";
  const layouts = repeated(
    down.values.length,
    repeated(width, { format: kind.format, align: "right", wrap: result === "best" } as const),
  );
  const grid = draft
    .at(sides.row, 1)
    .spill(unlessAddInMissing(`IFNA(${kind.call(partCell, rest)}${inLifeUnit}, "${kind.instead}")`), layouts);

  // The longest names take two lines.
  const nameLines = down.values.map((_, index) => [sides.row + index, 2]);

  return {
    name: "What-if",
    page: "landscape",
    rows: draft.rows,
    rowLines: {
      1: (width < 3 ? 3 : 2) + Number(problem.given.support === "any"),
      ...(result === "best" && Object.fromEntries(nameLines)),
    },
    columnWidths: [22, result === "best" ? kind.width : 38, ...repeated(width - 1, kind.width)],
    highlights: colours(grid, kind, optionCell("life") ?? ""),
  };
}
