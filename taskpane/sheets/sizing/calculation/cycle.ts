import { type DutyStep, LOAD, SPEED, summarizeCycle } from "../../../../src/core";
import { textCell } from "../../../workbook/cells";
import { inputCell, labelCell } from "../problem";
import { cellNamed, firstOf, isAbout, NO_NUMBER, NOTHING } from "./formula";
import { STEP_LOAD, STEP_SPEED } from "./hardest-step";
import { fault } from "./input";
import {
  calculatedLine,
  CYCLE_OPTIONS,
  largestSize,
  type Load,
  type StepColumns,
  summaryLines,
} from "./load";
import { calculated, NUMBER_FORMAT, type Page, PERCENT_FORMAT, resultCell } from "./page";
import { cellOf } from "./shortlist";

/** The formula for a sliding nut's utilization in one step, from those for the step's load and speed. */
export type StepUtilization = (load: string, speed: string) => string;

type CycleColumn = keyof StepColumns | "utilization";

const SPARE_STEPS = 2;
const HARDEST = cellNamed("hardest step");

/** Row 0 is the header. */
function cell(column: CycleColumn, row: number): string {
  return cellNamed(`cycle ${column} ${row}`);
}

/** The table with its header, as SCREW.CYCLECASE takes it. */
export function cycleTable(steps: readonly DutyStep[]): string {
  return `${cell("load", 0)}:${cell("time", steps.length + SPARE_STEPS)}`;
}

function stepRow(page: Page, row: number, step: DutyStep | undefined, utilization?: StepUtilization): void {
  const [load, speed, time, weight] = [
    cell("load", row),
    cell("speed", row),
    cell("time", row),
    cell("weight", row),
  ];
  const entries = `${load}:${time}`;
  const note = firstOf(
    [
      [`COUNTA(${entries})=0`, NOTHING],
      [`COUNT(${entries})<3`, fault("Needs 3 numbers")],
      [`${time}<0`, fault("Time below 0")],
    ],
    NOTHING,
  );
  const used = utilization ? `IF(${weight}="","",${utilization(`ABS(${load})`, `ABS(${speed})`)})` : NOTHING;
  page.row([
    labelCell(`Step ${row}`),
    { ...inputCell(step?.loadN), as: load },
    { ...inputCell(step?.speedMmS), as: speed },
    { ...inputCell(step?.share), as: time },
    resultCell(`IF(COUNT(${entries})=3,ABS(${speed})*${time},"")`, NUMBER_FORMAT, weight),
    resultCell(used, PERCENT_FORMAT, cell("utilization", row)),
    calculated(note, { style: "remark" }),
  ]);
}

/** A row that was inserted without its formulas is a fault too. */
function tableNote({ load, time, weight }: StepColumns): string {
  const entries = `${load.split(":")[0]}:${time.split(":")[1]}`;
  return firstOf(
    [
      [
        `COUNTA(${entries})<>3*COUNT(${weight})`,
        fault("A step is incomplete. To add one, fill an empty row or copy a whole row."),
      ],
      [`SUM(${weight})=0`, fault("The screw never turns: no step has both a speed and a time.")],
      [`SUMPRODUCT(ABS(${load}),${weight})=0`, fault("The screw carries no load while it turns.")],
    ],
    '"A load\'s sign is its direction, and a step at speed 0 is a pause. Times may be in any one unit."',
  );
}

export function cycleLoad(steps: readonly DutyStep[], utilization?: StepUtilization): Load {
  const rowCount = steps.length + SPARE_STEPS;
  const range = (column: CycleColumn): string => `${cell(column, 1)}:${cell(column, rowCount)}`;
  const columns = {
    load: range("load"),
    speed: range("speed"),
    time: range("time"),
    weight: range("weight"),
  };
  const summary = summarizeCycle(steps);
  const titles: Record<CycleColumn, string> = {
    load: "Load [N]",
    speed: "Speed [mm/s]",
    time: "Time",
    weight: "Speed · time",
    utilization: utilization ? "Nut used" : "",
  };
  return {
    inputs: [],
    derived: CYCLE_OPTIONS,
    isUnchanged: [
      isAbout(cellOf(LOAD), summary.peakLoadN),
      isAbout(cellOf(SPEED), summary.topSpeedMmS),
      isAbout(CYCLE_OPTIONS.life_load, summary.lifeLoadN),
      isAbout(CYCLE_OPTIONS.mean_speed, summary.meanSpeedMmS),
      isAbout(CYCLE_OPTIONS.duty, summary.duty),
    ],
    table(page) {
      page.row([
        textCell("Duty cycle", { style: "strong" }),
        ...Object.entries(titles).map(([column, title]) => ({
          ...textCell(title, { style: "aside", align: "right" }),
          as: cell(column as CycleColumn, 0),
        })),
      ]);
      for (let row = 1; row <= rowCount; row++) stepRow(page, row, steps[row - 1], utilization);
      page.paragraph("", calculated(tableNote(columns)));
    },
    working(page) {
      calculatedLine(
        page,
        "Highest speed of all steps [mm/s]",
        cellOf(SPEED),
        largestSize(columns.speed),
        "v = max |speed|",
      );
      summaryLines(page, columns);
      if (!utilization) return;
      const used = range("utilization");
      const hardest = `IFERROR(MATCH(${NO_NUMBER},${used},0),MATCH(MAX(${used}),${used},0))`;
      calculatedLine(
        page,
        "Hardest step for a sliding nut",
        HARDEST,
        hardest,
        "the first that is open, or else the most used",
        "0",
      );
      for (const [quantity, column] of [
        [STEP_LOAD, columns.load],
        [STEP_SPEED, columns.speed],
      ] as const)
        calculatedLine(
          page,
          `${quantity.label} [${quantity.unit}]`,
          cellOf(quantity),
          `ABS(INDEX(${column},${HARDEST}))`,
          `${quantity.symbol}, from that step's row`,
        );
    },
  };
}
