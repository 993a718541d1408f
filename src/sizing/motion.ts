import { quantityReader } from "../input/choice";
import type { OptionsOf } from "../input/options";
import * as kinds from "../input/quantities";
import { STANDARD_GRAVITY } from "../input/units";

/** A mass that is moved out and back with equal ramps. */
export interface Move {
  readonly massKg: number;
  readonly strokeMm: number;
  readonly speedMmS: number;
  /** The time from rest to full speed. */
  readonly rampS: number;
}

export const MOTION_OPTIONS = {
  incline: quantityReader(kinds.INCLINE),
  guide_friction: quantityReader({
    ...kinds.orZero(kinds.FRICTION),
    hint: "A rolling guide has about 0.003.",
  }),
  guide_drag: quantityReader(kinds.orZero(kinds.FORCE)),
  process_load: quantityReader(kinds.signed(kinds.FORCE)),
  dwell: quantityReader(kinds.orZero(kinds.SECONDS)),
  efficiency: quantityReader(kinds.SHARE),
  screw_inertia: quantityReader(kinds.orZero(kinds.INERTIA)),
  screw_length: quantityReader(kinds.LENGTH),
  motor_inertia: quantityReader(kinds.orZero(kinds.INERTIA)),
  gear_ratio: quantityReader(kinds.GEAR_RATIO),
  idle_torque: quantityReader(kinds.orZero(kinds.TORQUE)),
  gear_efficiency: quantityReader(kinds.SHARE),
  screws: quantityReader({ ...kinds.STARTS, hint: "It counts the screws on one motor." }),
} as const;

export type MotionOptions = OptionsOf<typeof MOTION_OPTIONS>;

/** Forces are those on one screw. They and accelerations count positive outward, which on an incline is upward. */
export interface Phase {
  readonly name: string;
  /** 0 in a pause. */
  readonly direction: 1 | 0 | -1;
  readonly timeS: number;
  readonly travelMm: number;
  /** The mean over the phase. */
  readonly speedMmS: number;
  readonly accelerationMmS2: number;
  /** Weight, friction and process load, without the force that accelerates the mass. */
  readonly steadyLoadN: number;
  readonly loadN: number;
}

/** Below the set speed where the stroke is too short to reach it. */
export function topSpeed({ strokeMm, speedMmS, rampS }: Move): number {
  return Math.min(speedMmS, Math.sqrt((speedMmS / rampS) * strokeMm));
}

/** The part of the weight that acts along the screw. */
export function axialWeight({ massKg }: Move, { incline = 0 }: MotionOptions): number {
  return massKg * STANDARD_GRAVITY * Math.sin((incline * Math.PI) / 180);
}

/** The phases that take time, out and back. */
export function motionPhases(move: Move, options: MotionOptions = {}): Phase[] {
  const { incline = 0, guide_friction = 0, guide_drag = 0, process_load = 0, dwell = 0 } = options;
  const { screws = 1 } = options;
  const acceleration = move.speedMmS / move.rampS;
  const speed = topSpeed(move);
  const rampS = speed / acceleration;
  const cruiseMm = move.strokeMm - speed * rampS;
  const cruiseS = cruiseMm > 1e-9 * move.strokeMm ? cruiseMm / speed : 0;
  const weight = axialWeight(move, options);
  const friction = guide_friction * axialWeight(move, { incline: 90 - Math.abs(incline) }) + guide_drag;

  function stroke(name: string, direction: 1 | -1, movingLoadN: number): Phase[] {
    const steps = [
      ["accelerate", rampS, speed / 2, direction * acceleration],
      ["constant speed", cruiseS, speed, 0],
      ["decelerate", rampS, speed / 2, -direction * acceleration],
      ["dwell", dwell, 0, 0],
    ] as const;
    return steps.map(([step, timeS, speedMmS, accelerationMmS2]) => {
      const steadyLoadN = step === "dwell" ? weight : movingLoadN;
      return {
        name: `${name}: ${step}`,
        direction: step === "dwell" ? 0 : direction,
        timeS,
        travelMm: timeS * speedMmS,
        speedMmS,
        accelerationMmS2,
        steadyLoadN: steadyLoadN / screws,
        loadN: (steadyLoadN + (move.massKg * accelerationMmS2) / 1000) / screws,
      };
    });
  }

  const phases = [
    ...stroke("out", 1, weight + friction + process_load),
    ...stroke("back", -1, weight - friction),
  ];
  return phases.filter(({ timeS }) => timeS > 0);
}
