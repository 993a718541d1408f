import { MOTION_OPTIONS, type MotionOptions, type Move, SPEED } from "../../../../src/core";
import type { Option } from "../../../../src/input/options";
import { LENGTH, MASS, SECONDS, SPEED as SPEEDS } from "../../../../src/input/quantities";
import type { Quantity } from "../../../../src/input/quantity";
import { STANDARD_GRAVITY } from "../../../../src/input/units";
import { textCell } from "../../../workbook/cells";
import { labelCell, optionLabel, withUnitLabel } from "../problem";
import { cellNamed, orNoNumber } from "./formula";
import { type Input, input } from "./input";
import { calculatedLine, CYCLE_OPTIONS, type Load, type StepColumns, summaryLines } from "./load";
import { NUMBER_FORMAT, type Page, resultCell, SIGNED_FORMAT } from "./page";
import { cellOf } from "./shortlist";

/** The options that shape the load, with their symbols. The others concern the motor alone. */
export const MOVE_OPTIONS = {
  incline: "= β",
  guide_friction: "= µ",
  guide_drag: "",
  process_load: "= F_proc",
  dwell: "per stroke",
  screws: "share the load",
} as const;

export function motionCell(name: keyof Move | keyof typeof MOVE_OPTIONS): string {
  return cellNamed(`motion ${name}`);
}

const [ACCELERATION, WEIGHT, FRICTION] = ["acceleration", "weight", "friction"].map(cellNamed) as [
  string,
  string,
  string,
];
const TOP_SPEED = cellOf(SPEED);

function moveInputs(move: Move): Input[] {
  const of = (name: keyof Move, label: string, symbol: string, range: Quantity): Input =>
    input({
      cell: motionCell(name),
      label: labelCell(withUnitLabel(label, range.dimension.unit)),
      content: move[name],
      symbol,
      range,
    });
  return [
    of("massKg", "Mass", "= m", MASS),
    of("strokeMm", "Stroke", "", LENGTH),
    of("speedMmS", "Speed", "", SPEEDS),
    of("rampS", "Ramp time", "", SECONDS),
  ];
}

function optionInputs(options: MotionOptions): Input[] {
  return (Object.keys(MOVE_OPTIONS) as (keyof typeof MOVE_OPTIONS)[])
    .filter((name) => name !== "screws" || options.screws !== undefined)
    .map((name) =>
      input({
        cell: motionCell(name),
        label: optionLabel(name, (MOTION_OPTIONS[name] as Option).unit),
        content: options[name] ?? 0,
        symbol: MOVE_OPTIONS[name],
        range: MOTION_OPTIONS[name].read.quantity,
      }),
    );
}

/** Each phase's name, and the formulas of its load, mean speed and time. */
function phases(): [string, string, string, string][] {
  const inertia = `${motionCell("massKg")}*${ACCELERATION}/1000`;
  const ramp = `${TOP_SPEED}/${ACCELERATION}`;
  const cruise = `MAX(0,${motionCell("strokeMm")}/${TOP_SPEED}-${ramp})`;
  const stroke = (
    name: string,
    steady: string,
    first: string,
    last: string,
  ): [string, string, string, string][] => [
    [`${name}: accelerate`, steady + first + inertia, `${TOP_SPEED}/2`, ramp],
    [`${name}: constant speed`, steady, TOP_SPEED, cruise],
    [`${name}: decelerate`, steady + last + inertia, `${TOP_SPEED}/2`, ramp],
  ];
  return [
    ...stroke("Out", `${WEIGHT}+${FRICTION}+${motionCell("process_load")}`, "+", "-"),
    ...stroke("Back", `${WEIGHT}-${FRICTION}`, "-", "+"),
    ["Both dwells", `IF(${motionCell("dwell")}>0,${WEIGHT},0)`, "0", `2*${motionCell("dwell")}`],
  ];
}

function cell(column: keyof StepColumns, row: number): string {
  return cellNamed(`phase ${column} ${row}`);
}

function phaseColumns(): StepColumns {
  const range = (column: keyof StepColumns): string =>
    `${cell(column, 0)}:${cell(column, phases().length - 1)}`;
  return { load: range("load"), speed: range("speed"), time: range("time"), weight: range("weight") };
}

function phaseTable(page: Page, hasScrews: boolean): void {
  page.row([
    textCell("F_g ± F_f ± m · a, F_proc out", { style: "aside" }),
    ...["Load [N]", "Mean [mm/s]", "Time [s]", "Travel [mm]"].map((title) =>
      textCell(title, { style: "aside", align: "right" }),
    ),
  ]);
  for (const [row, [name, load, speed, time]] of phases().entries()) {
    const formulas = {
      load: hasScrews ? `(${load})/${motionCell("screws")}` : load,
      speed,
      time,
      weight: `${cell("speed", row)}*${cell("time", row)}`,
    };
    const columns = Object.keys(formulas) as (keyof StepColumns)[];
    page.row([
      labelCell(name),
      ...columns.map((column) =>
        resultCell(
          orNoNumber(formulas[column]),
          column === "load" ? SIGNED_FORMAT : NUMBER_FORMAT,
          cell(column, row),
        ),
      ),
    ]);
  }
}

/** A move out and back, as `motionPhases` has it. */
export function motionLoad(move: Move, options: MotionOptions): Load {
  const [speed, gravity] = [motionCell("speedMmS"), `${motionCell("massKg")}*${STANDARD_GRAVITY}`];
  const incline = `RADIANS(${motionCell("incline")})`;
  return {
    inputs: [...moveInputs(move), ...optionInputs(options)],
    derived: { ...CYCLE_OPTIONS, stroke: motionCell("strokeMm") },
    working: (page) => summaryLines(page, phaseColumns()),
    details(page) {
      page.heading("Phases of the move");
      calculatedLine(
        page,
        "Acceleration [mm/s²]",
        ACCELERATION,
        `${speed}/${motionCell("rampS")}`,
        "a = speed / ramp",
      );
      calculatedLine(
        page,
        "Top speed [mm/s]",
        TOP_SPEED,
        `MIN(${speed},SQRT(${ACCELERATION}*${motionCell("strokeMm")}))`,
        "v = min(speed, √(a · stroke))",
      );
      calculatedLine(
        page,
        "Weight along the screw [N]",
        WEIGHT,
        `${gravity}*SIN(${incline})`,
        "F_g = m · g · sin β",
        SIGNED_FORMAT,
      );
      calculatedLine(
        page,
        "Friction of the guides [N]",
        FRICTION,
        `${motionCell("guide_friction")}*${gravity}*COS(${incline})+${motionCell("guide_drag")}`,
        "F_f = µ · m · g · cos β + drag",
      );
      phaseTable(page, options.screws !== undefined);
    },
  };
}
