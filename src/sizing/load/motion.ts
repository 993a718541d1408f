import { quantityReader } from "../../input/choice";
import { readGearRatio } from "../../input/drive-figures";
import type { OptionsOf } from "../../input/options";
import * as kinds from "../../input/quantities";
import { STANDARD_GRAVITY } from "../../input/units";
import { readPreload } from "../../input/preload";

/** A mass that is moved out and back with equal ramps. */
export interface Move {
  readonly massKg: number;
  readonly strokeMm: number;
  readonly speedMmS: number;
  /** The time from rest to full speed. */
  readonly rampS: number;
}

export const MOTION_OPTIONS = {
  incline: {
    label: "Incline (90 is vertical)",
    read: quantityReader(kinds.INCLINE),
    meaning: "Of the outward stroke; 90 is straight up",
    whenBlank: "0",
    unit: "°",
  },
  guide_friction: {
    label: "Guide friction",
    read: quantityReader({
      ...kinds.orZero(kinds.FRICTION),
      hint: "A rolling guide has about 0.003.",
    }),
    meaning: "Friction coefficient of the guides",
    whenBlank: "0",
  },
  guide_drag: {
    label: "Guide drag",
    read: quantityReader(kinds.orZero(kinds.FORCE)),
    meaning: "Constant drag of guides and seals",
    whenBlank: "0",
    unit: "N",
  },
  process_load: {
    label: "Process load",
    read: quantityReader(kinds.signed(kinds.FORCE)),
    meaning: "Force against the outward stroke",
    whenBlank: "0",
    unit: "N",
  },
  dwell: {
    label: "Pause after each stroke",
    read: quantityReader(kinds.orZero(kinds.SECONDS)),
    meaning: "Pause after each stroke",
    whenBlank: "0",
    unit: "s",
  },
  efficiency: { read: quantityReader(kinds.SHARE), meaning: "Of the screw", whenBlank: "the part's" },
  screw_inertia: {
    read: quantityReader(kinds.orZero(kinds.INERTIA)),
    meaning: "Of the shaft; required with a bare lead",
    whenBlank: "from screw_length",
    unit: "kg·m²",
  },
  screw_length: {
    read: quantityReader(kinds.LENGTH),
    meaning: "Of a part's shaft, for its inertia, where its name gives no length",
    whenBlank: "the stroke",
    unit: "mm",
  },
  motor_inertia: {
    label: "Motor inertia",
    read: quantityReader(kinds.orZero(kinds.INERTIA)),
    meaning: "Of the rotor and coupling",
    whenBlank: "0",
    unit: "kg·m²",
  },
  gear_ratio: {
    label: "Gear ratio",
    read: readGearRatio,
    meaning: "Motor turns per screw turn, as 6 or 6:1",
    whenBlank: "1",
  },
  idle_torque: {
    label: "Idle torque",
    read: quantityReader(kinds.orZero(kinds.TORQUE)),
    meaning: "Of one screw's bearings, seals and preload; it replaces a preloaded nut's own drag",
    whenBlank: "0",
    unit: "N·m",
  },
  gear_efficiency: {
    label: "Gear efficiency",
    read: quantityReader(kinds.SHARE),
    meaning: "Of the gear or belt",
    whenBlank: "1",
  },
  screws: {
    label: "Screws on one motor",
    read: quantityReader({ ...kinds.STARTS, hint: "It counts the screws on one motor." }),
    meaning: "On one motor; they share the mass and all loads",
    whenBlank: "1",
  },
  preload: {
    read: readPreload,
    meaning: "Of a ball nut, for its drag: a force, a share of C, or least",
    whenBlank: "only where it is sold so",
    unit: "N",
  },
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
