import {
  checkMotor,
  type MotionOptions,
  type Motor,
  MOTOR_CHECK_OPTIONS,
  type MotorAssessment,
  type MotorCheckOptions,
  type MotorDemand,
  motorDemand,
} from "../../../src/core";
import { readMicrosteps, readStepsPerTurn } from "../../../src/input/drive-figures";
import { stepsPerMm } from "../../../src/mechanics/drive";
import type { LoadSource } from "../../sheets/sizing/problem";
import type { Bearings } from "../../../src/sizing/bearings/proposal";
import { type Form, readingOf } from "../form";
import type { FieldName, MotorName } from "../form-fields";
import type { FormResult } from "../read-form";
import type { Fit } from "../solution";
import { type IdleTorque, idleTorqueOf } from "./idle-torque";

/** What turns the screw. */
export interface Drive {
  readonly idle: IdleTorque;
  readonly stepsPerMm: number;
  /** The move's options with the gear, the idle torque and the shown motor's inertia. */
  readonly options: MotionOptions;
  /** Only a move has one. */
  readonly demand?: MotorDemand;
  readonly motors: readonly MotorAssessment[];
  /** The one that the user chose, or else the first that passes, or the first. */
  readonly shown?: MotorAssessment;
}

export interface DriveInputs {
  readonly form: Form;
  readonly fit: Fit;
  readonly source: LoadSource;
  readonly bearings: Bearings;
  readonly motors: readonly Motor[];
  readonly chosenMotor?: string;
}

export interface DriveResult {
  /** The form's fields that bear on this drive. */
  readonly fields: readonly FieldName[];
  readonly errors: FormResult["errors"];
  /** `undefined` while a field is wrong. */
  readonly drive?: Drive;
}

function optionNames(source: LoadSource, hasMotors: boolean): MotorName[] {
  if (source.kind !== "motion") return ["idle_torque", "gear_ratio", "gear_efficiency"];
  const ofMotors: MotorName[] = hasMotors ? ["motor_safety", "max_inertia_ratio"] : ["motor_inertia"];
  return ["idle_torque", "gear_ratio", "gear_efficiency", ...ofMotors];
}

export function driveOf({ form, fit, source, bearings, motors, chosenMotor }: DriveInputs): DriveResult {
  const { part } = fit.candidate;
  const reading = readingOf(form);
  const names = optionNames(source, motors.length > 0);
  const given: MotorCheckOptions = Object.fromEntries(
    names.map((name) => [name, reading.optional(name, MOTOR_CHECK_OPTIONS[name].read)]),
  );
  const steps = reading.required("steps_per_turn", readStepsPerTurn);
  const microsteps = reading.required("microsteps", readMicrosteps);
  const fields: FieldName[] = [...names, "steps_per_turn", "microsteps"];
  const { errors } = reading;
  if (!reading.isValid) return { fields, errors };

  const idle = idleTorqueOf(part, bearings, fit.candidate.options.preload, given.idle_torque);
  const { motor_safety, max_inertia_ratio, ...gear } = given;
  const steady = { idle, stepsPerMm: stepsPerMm(part.lead_mm, steps!, microsteps!, gear.gear_ratio ?? 1) };
  const losses = { ...gear, idle_torque: idle.torqueNm };
  if (source.kind !== "motion") return { fields, errors, drive: { ...steady, options: losses, motors: [] } };

  const options = { ...source.options, ...losses };
  const withShaft = { ...options, screw_length: Math.max(fit.loadCase.spanMm, part.named_length_mm ?? 0) };
  const assessed = motors.map((motor) =>
    checkMotor(part, source.move, motor, { ...withShaft, motor_safety, max_inertia_ratio }),
  );
  const shown =
    assessed.find(({ motor }) => motor.name === chosenMotor) ??
    assessed.find(({ verdict }) => verdict === "pass") ??
    assessed[0];
  const drive = {
    ...steady,
    options: { ...options, motor_inertia: shown?.motor.inertiaKgM2 ?? options.motor_inertia },
    demand: shown?.demand ?? motorDemand(part, source.move, withShaft),
    motors: assessed,
    shown,
  };
  return { fields, errors, drive };
}
