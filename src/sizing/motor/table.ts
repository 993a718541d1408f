import type { Grid } from "../../cells";
import { badInput } from "../../errors";
import { numberText, shown } from "../../format";
import { INERTIA, orZero, RPM, TORQUE } from "../../input/quantities";
import type { Quantity } from "../../input/quantity";
import { isEmpty, readTable, type TableRow } from "../../input/table";
import { DIMENSIONS } from "../../input/units";
import { either } from "../../text/patterns";
import { SIZING_HEADERS } from "../../text/sizing-columns";

export interface CurvePoint {
  readonly rpm: number;
  readonly torqueNm: number;
}

/** A user's motor. A figure that is left out makes its check "not checked". */
export interface Motor {
  readonly name: string;
  readonly inertiaKgM2?: number;
  readonly maxRpm?: number;
  readonly ratedRpm?: number;
  readonly ratedTorqueNm?: number;
  readonly peakTorqueNm?: number;
  readonly holdingTorqueNm?: number;
  /** A stepper's torque, by rising speed. A servo has no points. */
  readonly curve: readonly CurvePoint[];
}

const MOST_MOTORS = 1000;

const COLUMNS = {
  motor: {
    required: true,
    text: true,
    synonyms: SIZING_HEADERS.entries("motor"),
  },
  rated_torque_Nm: {
    synonyms: SIZING_HEADERS.entries("ratedTorque"),
  },
  peak_torque_Nm: {
    synonyms: SIZING_HEADERS.entries("peakTorque"),
  },
  max_rpm: {
    synonyms: SIZING_HEADERS.entries("maxRpm"),
  },
  rated_rpm: {
    synonyms: SIZING_HEADERS.entries("ratedRpm"),
  },
  inertia_kgm2: {
    synonyms: SIZING_HEADERS.entries("inertia"),
  },
  rpm: { synonyms: SIZING_HEADERS.entries("rpm") },
  torque_Nm: { synonyms: SIZING_HEADERS.entries("torque") },
  holding_torque_Nm: { synonyms: SIZING_HEADERS.entries("holdingTorque") },
} as const;

const RULES = {
  doubtful: SIZING_HEADERS.within("changesMotor"),
  dimensions: [DIMENSIONS.torque, DIMENSIONS.inertia, DIMENSIONS.rotation],
  harmless: either(SIZING_HEADERS.within("harmlessInMotor"), /\/ ?k?rpm|\/ ?a\b/),
};

const FIGURES = {
  inertiaKgM2: ["inertia_kgm2", INERTIA],
  maxRpm: ["max_rpm", RPM],
  ratedRpm: ["rated_rpm", RPM],
  ratedTorqueNm: ["rated_torque_Nm", TORQUE],
  peakTorqueNm: ["peak_torque_Nm", TORQUE],
} as const;

type MotorColumn = keyof typeof COLUMNS;
type Row = TableRow<MotorColumn>;

/** None of a motor's figures can be 0, so 0 is the blank that older Excel passes. */
function figureIn(row: Row, column: MotorColumn, quantity: Quantity): number | undefined {
  return isEmpty(row.value(column)) ? undefined : row.quantity(column, quantity);
}

/** The figure that a motor's rows agree on. One of them is enough to give it. */
function sharedFigure(rows: readonly Row[], column: MotorColumn, quantity: Quantity): number | undefined {
  let shared: number | undefined;
  for (const row of rows) {
    const value = figureIn(row, column, quantity);
    if (value !== undefined && shared !== undefined && value !== shared) {
      throw badInput(
        `${row.nameOf(column)} is ${numberText(value)}, but an earlier row of this motor has ${numberText(shared)}. Give each motor its own name.`,
      );
    }
    shared ??= value;
  }
  return shared;
}

function isPoint(row: Row): boolean {
  return !isEmpty(row.value("rpm")) || !isEmpty(row.value("torque_Nm"));
}

function curveOf(rows: readonly Row[]): CurvePoint[] {
  const torques = new Map<number, number>();
  for (const row of rows.filter(isPoint)) {
    const [rpm, torqueNm] = [row.quantity("rpm", orZero(RPM)), figureIn(row, "torque_Nm", TORQUE)];
    if (rpm === undefined || torqueNm === undefined) {
      throw badInput(
        `${row.nameOf(rpm === undefined ? "rpm" : "torque_Nm")} is blank or 0, but a stepper's curve needs rpm and torque_Nm. A servo takes rated_torque_Nm, peak_torque_Nm and max_rpm.`,
      );
    }
    if ((torques.get(rpm) ?? torqueNm) !== torqueNm) {
      throw badInput(
        `${row.nameOf("torque_Nm")} is a second torque at ${numberText(rpm)} rpm. Give each curve its own name.`,
      );
    }
    torques.set(rpm, torqueNm);
  }
  return [...torques].map(([rpm, torqueNm]) => ({ rpm, torqueNm })).sort((a, b) => a.rpm - b.rpm);
}

function motorOf(name: string, rows: readonly Row[]): Motor {
  const figures = Object.entries(FIGURES).map(([key, [column, kind]]) => [
    key,
    sharedFigure(rows, column, kind),
  ]);
  const motor: Motor = { ...Object.fromEntries(figures), name, curve: curveOf(rows) };
  const { curve, ratedTorqueNm, peakTorqueNm, ratedRpm } = motor;
  if (curve.length > 0 && (ratedTorqueNm ?? peakTorqueNm ?? ratedRpm) !== undefined) {
    throw badInput(
      `Motor ${shown(name)} has a servo's rated or peak figures and a stepper's rpm and torque_Nm. Give one kind; a servo's speed goes under max_rpm.`,
    );
  }
  if (ratedTorqueNm! > peakTorqueNm!) {
    throw badInput(`Motor ${shown(name)} has a rated torque above its peak torque. Are the two swapped?`);
  }
  // Beside a curve or a servo's torques no check needs it, and the column may hold anything.
  const hasNoTorque = curve.length === 0 && (ratedTorqueNm ?? peakTorqueNm) === undefined;
  return hasNoTorque ? { ...motor, holdingTorqueNm: sharedFigure(rows, "holding_torque_Nm", TORQUE) } : motor;
}

/** The user's servos and steppers, in the table's order. A curve's further rows may leave the name blank. */
export function readMotors(grid: Grid): Motor[] {
  const named = new Map<string, { name: string; rows: Row[] }>();
  let rows: Row[] | undefined;
  for (const row of readTable("motors", grid, COLUMNS, RULES)) {
    const cell = row.value("motor");
    if (!isEmpty(cell)) {
      const name = String(cell).trim();
      const key = name.toLowerCase().replace(/\s/g, "");
      if (!named.has(key)) named.set(key, { name, rows: [] });
      rows = named.get(key)!.rows;
    } else if (!rows || !isPoint(row) || rows.at(-1)!.rowIndex !== row.rowIndex - 1) {
      throw badInput(
        `${row.nameOf("motor")} is blank. Only the next point of a stepper's curve may go without a name.`,
      );
    }
    rows.push(row);
  }
  if (named.size > MOST_MOTORS)
    throw badInput(`motors has ${named.size} motors; at most ${MOST_MOTORS} are allowed.`);
  return [...named.values()].map((each) => motorOf(each.name, each.rows));
}
