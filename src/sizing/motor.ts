import type { Part } from "../catalog/part";
import { efficiencyOf } from "../catalog/properties";
import { badInput } from "../errors";
import { drivingTorque, power, rpmAt } from "../mechanics/drive";
import { shaftInertia } from "../mechanics/shaft";
import { axialWeight, type MotionOptions, motionPhases, type Move, topSpeed } from "./motion";

/** All at the motor's shaft. */
export interface MotorDemand {
  readonly rpm: number;
  /** Of the screw and the moving mass, without the motor's own. */
  readonly inertiaKgM2: number;
  /** `undefined` where the motor's inertia is not given. */
  readonly inertiaRatio: number | undefined;
  readonly peakTorqueNm: number;
  readonly rmsTorqueNm: number;
  readonly holdingTorqueNm: number;
  /** Peak torque at top speed. */
  readonly powerKw: number;
}

/** THK's method leaves the losses out of the accelerating torque, which only this efficient a screw can afford. */
const LOSSLESS_ACCELERATION_FROM = 0.9;

function screwFigures(screw: Part | number, move: Move, options: MotionOptions): [number, number, number] {
  const { efficiency, screw_inertia, screw_length } = options;
  if (screw_inertia !== undefined && screw_length !== undefined) {
    throw badInput("Options screw_inertia and screw_length are both given. Give one of them.");
  }
  if (typeof screw !== "number") {
    const inertia = screw_inertia ?? shaftInertia(screw.nominal_mm, screw_length ?? move.strokeMm);
    return [screw.lead_mm, efficiency ?? efficiencyOf(screw), inertia];
  }
  if (efficiency !== undefined && screw_inertia !== undefined) return [screw, efficiency, screw_inertia];
  const missing = efficiency === undefined ? "efficiency" : "screw_inertia (SCREW.INERTIA gives it)";
  throw badInput(`Option ${missing} is required, since lead is a number and not a part.`);
}

/** What a move asks of the motor, by THK's method. `screw` is a part or a bare lead in mm. */
export function motorDemand(screw: Part | number, move: Move, options: MotionOptions = {}): MotorDemand {
  const [leadMm, efficiency, screwInertia] = screwFigures(screw, move, options);
  const { motor_inertia = 0, gear_ratio = 1 } = options;
  const mmPerMotorTurn = leadMm / gear_ratio;
  const mmPerRadian = mmPerMotorTurn / (2 * Math.PI);
  const massInertia = move.massKg * (mmPerRadian / 1000) ** 2;
  const rotorInertia = screwInertia / gear_ratio ** 2;
  const accelerated =
    motor_inertia + rotorInertia + massInertia / (efficiency < LOSSLESS_ACCELERATION_FROM ? efficiency : 1);

  const phases = motionPhases(move, options).map(({ timeS, steadyLoadN, accelerationMmS2 }) => ({
    timeS,
    torque:
      drivingTorque(mmPerMotorTurn, steadyLoadN, efficiency) + (accelerated * accelerationMmS2) / mmPerRadian,
  }));
  const cycleS = phases.reduce((sum, { timeS }) => sum + timeS, 0);
  const peakTorqueNm = Math.max(...phases.map(({ torque }) => Math.abs(torque)));
  const rpm = rpmAt(mmPerMotorTurn, topSpeed(move));
  const inertiaKgM2 = massInertia + rotorInertia;
  return {
    rpm,
    inertiaKgM2,
    inertiaRatio: motor_inertia > 0 ? inertiaKgM2 / motor_inertia : undefined,
    peakTorqueNm,
    rmsTorqueNm: Math.sqrt(phases.reduce((sum, { timeS, torque }) => sum + torque ** 2 * timeS, 0) / cycleS),
    holdingTorqueNm: drivingTorque(mmPerMotorTurn, Math.abs(axialWeight(move, options)), efficiency),
    powerKw: power(peakTorqueNm, rpm),
  };
}
