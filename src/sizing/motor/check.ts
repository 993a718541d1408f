import type { Part } from "../../catalog/part";
import { badInput } from "../../errors";
import { numberText } from "../../format";
import { quantityReader } from "../../input/choice";
import type { OptionsOf } from "../../input/options";
import { FACTOR, SAFETY } from "../../input/quantities";
import { amount, sentence } from "../../sentence";
import type { CheckResult, Verdict } from "../candidate";
import { highestUsed, overallVerdict } from "../verdicts";
import { MOTION_OPTIONS, type Move } from "../load/motion";
import { type MotorDemand, motorDemand } from "./demand";
import type { CurvePoint, Motor } from "./table";

export const MOTOR_CHECK_OPTIONS = {
  ...MOTION_OPTIONS,
  screw_length: {
    ...MOTION_OPTIONS.screw_length,
    meaning: "Of a part's shaft, for its inertia",
    whenBlank: "give screw_inertia",
  },
  motor_inertia: {
    ...MOTION_OPTIONS.motor_inertia,
    meaning: "Leave it out: the table gives it",
    whenBlank: "each motor's",
  },
  max_inertia_ratio: {
    label: "Highest inertia ratio",
    read: quantityReader({ ...FACTOR, max: 10_000, small: false }),
    meaning: "Of screw and mass over the rotor",
    whenBlank: "10; a stepper: no limit",
  },
  motor_safety: {
    label: "Torque safety",
    read: quantityReader(SAFETY),
    meaning: "Divides the motor's torques",
    whenBlank: "1; a stepper: 2",
  },
} as const;

export type MotorCheckOptions = OptionsOf<typeof MOTOR_CHECK_OPTIONS>;

export interface MotorAssessment {
  readonly motor: Motor;
  /** With this motor's own inertia. */
  readonly demand: MotorDemand;
  /** What divides its torques. */
  readonly safety: number;
  readonly checks: readonly CheckResult[];
  readonly verdict: Verdict;
  /** The check that is used most, or for a verdict of "not checked" the first that could not be made. */
  readonly governing: CheckResult;
}

/** A stepper that misses a step does not recover, so it needs the reserve that a servo has built in. */
const DEFAULT_SAFETY = { servo: 1, stepper: 2 };
export const DEFAULT_INERTIA_RATIO = 10;

/** A motor's figures are plain numbers from the user's table. Where one is missing, `basis` says why. */
function compared(
  check: string,
  demand: number | undefined,
  limit: number | undefined,
  unit: string,
  basis: string,
): CheckResult {
  const utilization = demand === undefined || limit === undefined ? undefined : demand / limit;
  const verdict = utilization === undefined ? "not checked" : utilization <= 1 ? "pass" : "fail";
  return { check, demand, limit, unit, utilization, verdict, basis };
}

/** Straight between the points, and level below the first. */
function torqueAt(curve: readonly CurvePoint[], rpm: number): number {
  const at = curve.findIndex((point) => point.rpm >= rpm);
  const [before, after] = [curve[at - 1], curve[at]!];
  if (!before) return after.torqueNm;
  return (
    before.torqueNm + ((after.torqueNm - before.torqueNm) * (rpm - before.rpm)) / (after.rpm - before.rpm)
  );
}

/** A ramp runs through every speed up to the top one, so the curve's weakest spot there counts. */
function curveCheck(curve: readonly CurvePoint[], demand: MotorDemand, safety: number): CheckResult {
  const lastRpm = curve.at(-1)!.rpm;
  if (demand.rpm > lastRpm * (1 + 1e-9)) {
    const reason = `The move needs ${numberText(demand.rpm)} rpm, and the curve ends at ${numberText(lastRpm)} rpm.`;
    return compared("torque", demand.peakTorqueNm, undefined, "N·m", reason);
  }
  const topRpm = Math.min(demand.rpm, lastRpm);
  const top = { rpm: topRpm, torqueNm: torqueAt(curve, topRpm) };
  const weakest = curve.reduce(
    (least, point) => (point.rpm < topRpm && point.torqueNm < least.torqueNm ? point : least),
    top,
  );
  const checks = demand.phases.map(({ name, direction, accelerationMmS2, torqueNm }) => {
    const moving = accelerationMmS2 === 0 ? top : weakest;
    const point = direction === 0 ? { rpm: 0, torqueNm: torqueAt(curve, 0) } : moving;
    const basis = `in ${name}; limit = the curve's ${numberText(point.torqueNm)} N·m at ${numberText(point.rpm)} rpm / ${numberText(safety)}`;
    return compared("torque", Math.abs(torqueNm), point.torqueNm / safety, "N·m", basis);
  });
  return highestUsed(checks)!;
}

/** Where a figure is missing that could only make it worse, a failure stands, but a pass does not. */
function atBest(check: CheckResult, reason: string | false): CheckResult {
  return reason && check.verdict === "pass"
    ? compared(check.check, check.demand, undefined, check.unit, reason)
    : check;
}

function servoTorque(
  name: string,
  demandNm: number,
  ratingNm: number | undefined,
  column: string,
  safety: number,
): CheckResult {
  const basis =
    ratingNm === undefined
      ? `The table gives no ${column}, and no curve.`
      : `limit = ${column} / ${numberText(safety)}`;
  return compared(name, demandNm, ratingNm && ratingNm / safety, "N·m", basis);
}

/** A stepper gives less than its holding torque at every speed, so that can only fail it. */
function holdingCheck(holdingNm: number, { peakTorqueNm, rpm }: MotorDemand, safety: number): CheckResult {
  const check = compared(
    "torque",
    peakTorqueNm,
    holdingNm / safety,
    "N·m",
    `limit = holding_torque_Nm / ${numberText(safety)}, and less once it turns`,
  );
  if (check.verdict === "fail") return check;
  const needed = amount(Number((safety * peakTorqueNm).toPrecision(3)), "N·m");
  const whyNot = sentence`Its holding torque says little once it turns. Look in its curve for at least ${needed} up to ${Math.ceil(rpm)} rpm.`;
  return { ...compared("torque", peakTorqueNm, undefined, "N·m", String(whyNot)), whyNot };
}

export function isStepper({ curve, holdingTorqueNm }: Motor): boolean {
  return curve.length > 0 || holdingTorqueNm !== undefined;
}

function torqueChecks(motor: Motor, demand: MotorDemand, safety: number): CheckResult[] {
  if (motor.curve.length > 0) return [curveCheck(motor.curve, demand, safety)];
  if (motor.holdingTorqueNm !== undefined) return [holdingCheck(motor.holdingTorqueNm, demand, safety)];
  const { peakTorqueNm, ratedTorqueNm, ratedRpm = Infinity } = motor;
  const tooFast =
    demand.rpm > ratedRpm * (1 + 1e-9) &&
    `The move needs ${numberText(demand.rpm)} rpm, and above its rated ${numberText(ratedRpm)} rpm a servo gives less torque. See its curve.`;
  return [
    servoTorque("peak torque", demand.peakTorqueNm, peakTorqueNm, "peak_torque_Nm", safety),
    servoTorque("RMS torque", demand.rmsTorqueNm, ratedTorqueNm, "rated_torque_Nm", safety),
  ].map((check) => atBest(check, tooFast));
}

/** One motor on a move. `screw` is a part or a bare lead in mm. */
export function checkMotor(
  screw: Part | number,
  move: Move,
  motor: Motor,
  options: MotorCheckOptions,
): MotorAssessment {
  const namedLengthMm = typeof screw === "number" ? undefined : screw.named_length_mm;
  if ((options.screw_length ?? options.screw_inertia ?? namedLengthMm) === undefined) {
    throw badInput(
      "Option screw_length (with a part) or screw_inertia is required: the shaft is often most of the inertia.",
    );
  }
  if (options.motor_inertia) {
    throw badInput(
      "Option motor_inertia is given, but each motor's inertia comes from the table. Leave it out, and add a coupling to screw_inertia.",
    );
  }
  const { inertiaKgM2, maxRpm } = motor;
  const isServo = !isStepper(motor);
  const { motor_safety: safety = DEFAULT_SAFETY[isServo ? "servo" : "stepper"] } = options;
  const { max_inertia_ratio: maxRatio = isServo ? DEFAULT_INERTIA_RATIO : undefined } = options;
  const demand = motorDemand(screw, move, { ...options, motor_inertia: inertiaKgM2 });
  const noInertia = inertiaKgM2 === undefined && "The table gives no inertia_kgm2.";
  const checks = torqueChecks(motor, demand, safety).map((check) => atBest(check, noInertia));
  if (isServo || maxRpm !== undefined) {
    checks.push(
      compared(
        "speed",
        demand.rpm,
        maxRpm,
        "rpm",
        maxRpm ? "limit = max_rpm" : "The table gives no max_rpm.",
      ),
    );
  }
  if (maxRatio !== undefined) {
    checks.push(
      compared(
        "inertia ratio",
        demand.inertiaRatio,
        maxRatio,
        "",
        noInertia || "screw and mass at the motor, over its rotor",
      ),
    );
  }
  const verdict = overallVerdict(checks);
  const governing =
    verdict === "not checked" ? checks.find((check) => check.verdict === verdict) : highestUsed(checks);
  return { motor, demand, safety, checks, verdict, governing: governing! };
}
