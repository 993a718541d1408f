import { SIZING_OPTION_HELP } from "../../../functions/arguments/option-help";
import { callText } from "../../../functions/formula-text";
import type { Value } from "../../../src/cells";
import { DEFAULT_LIFE_H } from "../../../src/sizing/options";
import { cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { Highlight, NewSheet, Rectangle } from "../../workbook/content";
import { address, Draft, orScientific, repeated } from "./draft";
import {
  CASE_INPUT_NAMES,
  CASE_INPUTS,
  type CaseInput,
  inputCell,
  labelCell,
  noteCell,
  optionLabel,
  type OptionValues,
  ownPartsArgument,
  type Problem,
  withUnitLabel,
} from "./problem";

export interface GridAxis {
  readonly input: CaseInput;
  readonly values: readonly Value[];
}

export type GridResult = keyof typeof RESULTS;

export interface WhatIf {
  readonly down: GridAxis;
  readonly across: GridAxis;
  readonly result: GridResult;
  /** For utilization and life. */
  readonly part: string;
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
    width: 25,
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
    title: "Life [h]",
    format: orScientific("#,##0"),
    width: 20,
    instead: "not checked",
    call: (part, rest) => callText("SCREW.FIGURE", [part, '"life_h"', ...rest]),
    passes: (cell, life) => `AND(ISNUMBER(${cell}), ISNUMBER(${life}), ${cell}>=${life})`,
    fails: (cell, life) => `AND(ISNUMBER(${cell}), ISNUMBER(${life}), ${cell}<${life})`,
  },
} as const satisfies Record<string, ResultKind>;

/** A cycle's mean belongs to its own peak, so it is dropped where the grid varies that peak. */
function gridOptions({ given, derived }: Problem, varied: readonly CaseInput[]): OptionValues {
  const { life_load, mean_speed, duty } = derived;
  return {
    life: DEFAULT_LIFE_H,
    duty,
    life_load: varied.includes("load") ? undefined : life_load,
    mean_speed: varied.includes("speed") ? undefined : mean_speed,
    ...given,
  };
}

function colours(cells: Rectangle, kind: ResultKind, life: string): Highlight[] {
  const cell = cellAddress(cells.row, cells.column);
  return [
    { cells, tone: "pass", formula: `=${kind.passes(cell, life)}` },
    { cells, tone: "fail", formula: `=${kind.fails(cell, life)}` },
    { cells, tone: "unknown", formula: `=${cell}="not checked"` },
  ];
}

function inputLabel(input: CaseInput): string {
  return withUnitLabel(CASE_INPUTS[input].label, CASE_INPUTS[input].unit);
}

/** Two inputs against each other, from one spilling formula. It stands in for Excel's Data Tables. */
export function whatIfSheet(problem: Problem, { down, across, result, part }: WhatIf): NewSheet {
  const kind: ResultKind = RESULTS[result];
  const varied = [down.input, across.input];
  const ownParts = ownPartsArgument(problem);
  const draft = new Draft();
  const cursor = draft.at(0, 0);
  cursor.line(
    textCell(`What if: ${kind.title.replace(/^./, (first) => first.toLowerCase())}`, { style: "title" }),
  );
  const steady =
    problem.source.kind === "direct"
      ? ""
      : " A varied load or speed counts as steady, which is on the safe side.";
  cursor.line(
    noteCell(`Yellow cells are inputs. One formula fills the grid: green passes, red fails.${steady}`),
  );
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
  const fixed = new Map(
    CASE_INPUT_NAMES.filter((input) => !varied.includes(input)).map((input) => [
      input,
      cursor.line(labelCell(inputLabel(input)), inputCell(CASE_INPUTS[input].of(problem.loadCase))),
    ]),
  );
  const set = Object.entries(gridOptions(problem, varied)).filter(([, value]) => value !== undefined);
  const options = cursor.table(
    set.map(([name, value]) => [
      optionLabel(name as keyof OptionValues, SIZING_OPTION_HELP),
      inputCell(value),
    ]),
    2,
  );
  const life = address({ ...options, column: 1, rowCount: 1, columnCount: 1 });

  cursor.row++;
  const width = across.values.length;
  cursor.line(
    blankCell({ style: "header" }),
    textCell(`${inputLabel(across.input)} →`, { style: "header" }),
    ...repeated(width - 1, blankCell({ style: "header" })),
  );
  const heads = cursor.table(
    [
      [
        textCell(`${inputLabel(down.input)} ↓`, { style: "header", align: "right" }),
        ...across.values.map(inputCell),
      ],
    ],
    1,
  );
  const sides = cursor.table(
    down.values.map((value) => [inputCell(value)]),
    1,
  );
  const ranges = {
    [down.input]: address(sides),
    [across.input]: address({ ...heads, column: 1, columnCount: width }),
  };
  const rest = [
    ...CASE_INPUT_NAMES.map((input) => ranges[input] ?? fixed.get(input)!),
    address(options),
    ownParts,
  ];
  const layouts = repeated(
    down.values.length,
    repeated(width, { format: kind.format, align: "right" } as const),
  );
  const grid = draft.at(sides.row, 1).spill(`IFNA(${kind.call(partCell, rest)}, "${kind.instead}")`, layouts);

  return {
    name: "What-if",
    page: "landscape",
    rows: draft.rows,
    columnWidths: [20, 25, ...repeated(width - 1, kind.width)],
    highlights: colours(grid, kind, life),
  };
}
