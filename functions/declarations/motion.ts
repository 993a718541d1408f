import type { Value } from "../../src/cells";
import {
  checkMotor,
  type CycleSummary,
  type DutyStep,
  MOTION_OPTIONS,
  motionPhases,
  type Motor,
  MOTOR_CHECK_OPTIONS,
  motorDemand,
  type Move,
  type Part,
  readDutyCycle,
  readMotors,
  stepsText,
  summarizeCycle,
  summarizeMove,
} from "../../src/core";
import { badInput } from "../../src/errors";
import { readFlag } from "../../src/input/choice";
import { type Ramp, rampTime, readRamp } from "../../src/input/drive-figures";
import { LENGTH, MASS, SECONDS, SPEED } from "../../src/input/quantities";
import { drivenScrew, withGearing } from "../arguments/gearing";
import { LEAD_OR_PART, numberOrPart } from "../arguments/parts";
import { cellArgument, optional, options, quantity } from "../arguments/plain";
import { type CellArgument, type TableArgument, tableFunction } from "../declaration";

const RAMP: CellArgument<Ramp> = {
  ...quantity("ramp_time", SECONDS),
  read: (cell) => readRamp("ramp_time", cell!),
};

function moveOf(massKg: number, strokeMm: number, speedMmS: number, ramp: Ramp): Move {
  return { massKg, strokeMm, speedMmS, rampS: rampTime(ramp, speedMmS) };
}

const MOVE = [quantity("mass", MASS), quantity("stroke", LENGTH), quantity("speed", SPEED), RAMP] as const;
const MOVE_ARGUMENTS = [...MOVE, options(MOTION_OPTIONS)] as const;

const LEAD = numberOrPart(LEAD_OR_PART);
const SCREW = withGearing<Part | number>({ ...LEAD, read: (cell, part) => part ?? LEAD.read(cell, part) });

const CYCLE: TableArgument<DutyStep[]> = {
  kind: "table",
  name: "cycle",
  label: "cycle",
  read: (grid) => readDutyCycle(grid!),
};

const WITH_STEPS = optional(cellArgument("with_steps", readFlag), false, "FALSE");

const MOTORS: TableArgument<Motor[]> = {
  kind: "table",
  name: "motors",
  label: "motors",
  read(grid) {
    const motors = readMotors(grid!);
    if (motors.length === 0) throw badInput("motors has a header, but no motor with figures under it.");
    return motors;
  },
};

function caseRows({ peakLoadN, topSpeedMmS, lifeLoadN, meanSpeedMmS, duty }: CycleSummary): Value[][] {
  return Object.entries({
    load_N: peakLoadN,
    speed_mm_s: topSpeedMmS,
    life_load_N: lifeLoadN,
    mean_speed_mm_s: meanSpeedMmS,
    duty,
  });
}

export const MOTION_FUNCTIONS = [
  tableFunction({
    name: "SCREW.MOTION",
    args: MOVE_ARGUMENTS,
    calculate: (massKg, strokeMm, speedMmS, ramp, given) => [
      ["phase", "time_s", "travel_mm", "speed_mm_s", "load_N"],
      ...motionPhases(moveOf(massKg, strokeMm, speedMmS, ramp), given).map((phase) => [
        phase.name,
        phase.timeS,
        phase.travelMm,
        phase.speedMmS,
        phase.loadN,
      ]),
    ],
  }),
  tableFunction({
    name: "SCREW.MOTOR",
    args: [SCREW, ...MOVE_ARGUMENTS],
    calculate(screw, massKg, strokeMm, speedMmS, ramp, given) {
      const motor = motorDemand(
        drivenScrew(screw, given.gear_ratio),
        moveOf(massKg, strokeMm, speedMmS, ramp),
        given,
      );
      return Object.entries({
        rpm: motor.rpm,
        inertia_kgm2: motor.inertiaKgM2,
        inertia_ratio: motor.inertiaRatio ?? "",
        peak_torque_Nm: motor.peakTorqueNm,
        rms_torque_Nm: motor.rmsTorqueNm,
        holding_torque_Nm: motor.holdingTorqueNm,
        power_kW: motor.powerKw,
      });
    },
  }),
  tableFunction({
    name: "SCREW.MOTORCHECK",
    args: [SCREW, ...MOVE, MOTORS, options(MOTOR_CHECK_OPTIONS)],
    calculate: (screw, massKg, strokeMm, speedMmS, ramp, motors, given) => [
      ["motor", "verdict", "utilization", "governing", "inertia_ratio"],
      ...motors.map((motor) => {
        const { verdict, governing, demand } = checkMotor(
          drivenScrew(screw, given.gear_ratio),
          moveOf(massKg, strokeMm, speedMmS, ramp),
          motor,
          given,
        );
        return [motor.name, verdict, governing.utilization ?? "", governing.check, demand.inertiaRatio ?? ""];
      }),
    ],
  }),
  tableFunction({
    name: "SCREW.MOTIONCASE",
    args: MOVE_ARGUMENTS,
    calculate: (massKg, strokeMm, speedMmS, ramp, given) =>
      caseRows(summarizeMove(moveOf(massKg, strokeMm, speedMmS, ramp), given)),
  }),
  tableFunction({
    name: "SCREW.CYCLECASE",
    args: [CYCLE, WITH_STEPS],
    calculate: (steps, withSteps) => [
      ...caseRows(summarizeCycle(steps)),
      ...(withSteps ? [["steps", stepsText(steps)]] : []),
    ],
  }),
];
