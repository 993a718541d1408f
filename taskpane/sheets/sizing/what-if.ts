import { SIZING_OPTION_HELP } from "../../../functions/arguments/option-help";
import { callText } from "../../../functions/formula-text";
import type { Value } from "../../../src/cells";
import { readLife } from "../../../src/sizing/life-option";
import { DEFAULT_LIFE_H, USE_NAMES } from "../../../src/sizing/options";
import { type UseName, USES } from "../../../src/sizing/uses";
import { METRIC, type Units } from "../../ui/units";
import { cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { Highlight, NewSheet, Rectangle, SheetCell } from "../../workbook/content";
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
  optionLabel,
  type OptionValues,
  ownPartsArgument,
  type Problem,
  withUnitLabel,
} from "./problem";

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
    width: 23,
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

/** A cycle's mean belongs to its own peak, so it is dropped where the grid varies that peak. */
function gridOptions({ given, derived }: Problem, { down, across, result }: WhatIf): OptionValues {
  const varied = [down.input, across.input];
  const life = USES[given.use as UseName]?.sets.life ?? DEFAULT_LIFE_H;
  return {
    use: "",
    life: result === "life" ? (life as number) : undefined,
    ...derived,
    life_load: varied.includes("load") ? undefined : derived.life_load,
    mean_speed: varied.includes("speed") ? undefined : derived.mean_speed,
    ...given,
  };
}

/** A life as its amount and its unit. */
function lifeOf(cell: Value): [amount: number, unit: string] {
  const life = readLife("life", cell);
  return typeof life === "number" ? [life, "h"] : "km" in life ? [life.km, "km"] : [life.cycles, "cycles"];
}

function shownValue(value: Value, unit: string, units: Units): Value {
  return typeof value === "number" ? Number(units.value(value, unit).toPrecision(6)) : value;
}

/** A label carries the unit of its value, as an options range takes it. */
function optionRow(name: keyof OptionValues, value: Value, units: Units): SheetCell[] {
  if (name === "use") return [labelCell("Use"), { ...inputCell(value || undefined), choices: USE_NAMES }];
  const { unit = "" } = SIZING_OPTION_HELP[name];
  const [shown, shownUnit] =
    name === "life" ? lifeOf(value) : [shownValue(value, unit, units), units.unit(unit)];
  const help = { [name]: { ...SIZING_OPTION_HELP[name], unit: shownUnit || undefined } };
  return [
    optionLabel<string>(name, help),
    { ...inputCell(shown), format: name === "duty" ? "0.0%" : undefined },
  ];
}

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
  return `Yellow cells are inputs. One formula fills the grid: green passes, red fails.${steady}${fits}`;
}

/** Two inputs against each other, from one spilling formula. It stands in for Excel's Data Tables. */
export function whatIfSheet(problem: Problem, whatIf: WhatIf): NewSheet {
  const { down, across, result, part, units = METRIC } = whatIf;
  const kind: ResultKind = RESULTS[result];
  const ownParts = ownPartsArgument(problem);
  const set = Object.entries(gridOptions(problem, whatIf)).filter(([, value]) => value !== undefined) as [
    keyof OptionValues,
    Value,
  ][];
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
    { km: `${perHour}/${units.value(1e6, "mm")}`, cycles: `${perHour}/(2*${optionCell("stroke")})` }[
      lifeUnit
    ] ?? "";
  const layouts = repeated(
    down.values.length,
    repeated(width, { format: kind.format, align: "right", wrap: result === "best" } as const),
  );
  const grid = draft
    .at(sides.row, 1)
    .spill(`IFNA(${kind.call(partCell, rest)}${inLifeUnit}, "${kind.instead}")`, layouts);

  // The longest names take two lines.
  const nameLines = down.values.map((_, index) => [sides.row + index, 2]);

  return {
    name: "What-if",
    page: "landscape",
    rows: draft.rows,
    rowLines: { 1: width < 3 ? 3 : 2, ...(result === "best" && Object.fromEntries(nameLines)) },
    columnWidths: [22, result === "best" ? kind.width : 38, ...repeated(width - 1, kind.width)],
    highlights: colours(grid, kind, optionCell("life") ?? ""),
  };
}
