import { bearingArea, slidingSpeed, type Thread } from "./trapezoid";

/** Conti's pV limits for a lubricated bronze nut: continuous, for limited periods, never continuous. */
export const PV_ZONES = { A: 21, B: 80, C: 250 } as const;
export type PvZone = keyof typeof PV_ZONES;

/** Conti's f_i for each kind of load: the low, safe end of its range. */
export const INERTIA_FACTORS = { ramped: 0.5, "start-stop": 0.33, variable: 0.25, shock: 0.17 } as const;

/** Conti's divisor on the critical speed for each assembly accuracy: the high, safe end of its range. */
export const ASSEMBLY_DIVISORS = { good: 1.6, average: 2.5, low: 4.5 } as const;

/** In mm³·min/(N·m·h). FCS follows from Conti's example; MPH's exponent is illegible and taken to be the same. */
export const WEAR_CONSTANTS = { FCS: 2.5e-5, MPH: 10.5e-5 } as const;

/** In N/mm²: the textbooks' usual flank pressure for a steel screw in a bronze nut. */
export const PRESSURE_LIMIT = 15;

/** In N/mm²·m/min: flank pressure times sliding speed. */
export function pvValue(thread: Thread, loadN: number, speedMmS: number, areaMm2: number): number {
  return (loadN / areaMm2) * slidingSpeed(thread, speedMmS);
}

export function pvZone(pv: number, inertiaFactor: number = 1): PvZone | "over" {
  return (["A", "B", "C"] as const).find((zone) => pv <= PV_ZONES[zone] * inertiaFactor) ?? "over";
}

/** The shortest nut in mm that keeps pV within the admissible value. */
export function shortestNut(thread: Thread, loadN: number, speedMmS: number, admissiblePv: number): number {
  return pvValue(thread, loadN, speedMmS, bearingArea(thread, 1)) / admissiblePv;
}

/** Working hours until a plastic nut's axial play has grown by `playMm`: t = play · f_c / (pV · k). */
export function wearLife(pv: number, playMm: number, wearConstant: number, cycleFactor: number = 1): number {
  return (playMm * cycleFactor) / (pv * wearConstant);
}
