import { badInput } from "../errors";

/** In the order of Eichenberger's numbers 1 to 4. */
export const MOUNTINGS = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"] as const;
export type Mounting = (typeof MOUNTINGS)[number];

/** K_D as Eichenberger prints it. */
export const WHIRLING_CONSTANTS: Readonly<Record<Mounting, number>> = {
  "fixed-fixed": 276,
  "fixed-supported": 190,
  "supported-supported": 122,
  "fixed-free": 43,
};

/** K_B from Euler's formula with E = 210 GPa and end factors 4, 2, 1 and 0.25. */
export const BUCKLING_CONSTANTS: Readonly<Record<Mounting, number>> = {
  "fixed-fixed": 407,
  "fixed-supported": 203.5,
  "supported-supported": 101.7,
  "fixed-free": 25.4,
};

/** 1 / k in a beam's sag under its own weight, k · w · L⁴ / (E · I). */
export const SAG_DIVISORS: Readonly<Record<Mounting, number>> = {
  "fixed-fixed": 384,
  "fixed-supported": 185,
  "supported-supported": 384 / 5,
  "fixed-free": 8,
};

export const DEFAULT_SPEED_FACTOR = 0.8;
export const DEFAULT_BUCKLING_SAFETY = 3;
/** THK's limit on axial stress in the root section, N/mm². */
export const STRESS_LIMIT = 147;
export const STEEL_EXPANSION_PER_K = 12e-6;
/** In N/mm², assumed for the soft steel of Tr, Acme and square threads. */
export const SOFT_STEEL_YIELD = 300;
/** THK, p. A-459. */
export const STEEL_SHEAR_MODULUS_N_MM2 = 79_000;
export const STEEL_MODULUS_N_MM2 = 210_000;
const STEEL_DENSITY_KG_M3 = 7850;
export const STEEL_WEIGHT_N_MM3 = STEEL_DENSITY_KG_M3 * 9.80665e-9;

/** In mm². */
export function sectionArea(diameterMm: number): number {
  return (Math.PI * diameterMm * diameterMm) / 4;
}

/** In mm⁴: I = π · d⁴ / 64. */
export function secondMoment(diameterMm: number): number {
  return (Math.PI * diameterMm ** 4) / 64;
}

/** The first whirling speed in rpm, n = K_D · 10⁶ · root / span². */
export function criticalSpeed(rootMm: number, spanMm: number, mounting: Mounting): number {
  return (WHIRLING_CONSTANTS[mounting] * 1e6 * rootMm) / (spanMm * spanMm);
}

/** The span in mm whose critical speed is `criticalRpm`. */
export function criticalSpan(rootMm: number, criticalRpm: number, mounting: Mounting): number {
  return Math.sqrt((WHIRLING_CONSTANTS[mounting] * 1e6 * rootMm) / criticalRpm);
}

/** Euler's load in N, F = K_B · 10³ · root⁴ / length². */
export function eulerLoad(rootMm: number, lengthMm: number, mounting: Mounting): number {
  const slenderness = (rootMm * rootMm) / lengthMm;
  return BUCKLING_CONSTANTS[mounting] * 1e3 * slenderness * slenderness;
}

/** In N: Johnson's F = A·S_y·(1 − S_y·A / (4·F_Euler)) where Euler's stress exceeds half the yield, else Euler's load. */
export function johnsonLoad(rootMm: number, lengthMm: number, mounting: Mounting, yieldNMm2: number): number {
  const [euler, yieldLoad] = [eulerLoad(rootMm, lengthMm, mounting), yieldNMm2 * sectionArea(rootMm)];
  return euler > yieldLoad / 2 ? yieldLoad * (1 - yieldLoad / (4 * euler)) : euler;
}

/** In N. Euler overrates short shafts, so the stress limit caps it; a safety of 1 gives Euler's load itself. */
export function permissibleCompression(
  rootMm: number,
  lengthMm: number,
  mounting: Mounting,
  safety: number = DEFAULT_BUCKLING_SAFETY,
): number {
  const load = eulerLoad(rootMm, lengthMm, mounting) / safety;
  return safety === 1 ? load : Math.min(load, STRESS_LIMIT * sectionArea(rootMm));
}

export function requireFixedEnd(mounting: Mounting): void {
  if (mounting === "supported-supported") {
    throw badInput(
      'mounting "supported-supported" holds no axial load, so it has no stiffness. Fix one end or both.',
    );
  }
}

/** In N/µm at the softest nut position: A·E / length with one end fixed, four times that with both. */
export function shaftStiffness(rootMm: number, lengthMm: number, mounting: Mounting): number {
  requireFixedEnd(mounting);
  const oneEndFixed = (sectionArea(rootMm) * STEEL_MODULUS_N_MM2) / lengthMm / 1000;
  return mounting === "fixed-fixed" ? 4 * oneEndFixed : oneEndFixed;
}

/**
 * In mm: the sag of a horizontal shaft under its own weight. It weighs as much as a plain bar of diameter
 * `weighingMm`.
 */
export function shaftSag(
  rootMm: number,
  spanMm: number,
  mounting: Mounting,
  weighingMm: number = rootMm,
): number {
  const weightPerMm = STEEL_WEIGHT_N_MM3 * sectionArea(weighingMm);
  return (weightPerMm * spanMm ** 4) / (SAG_DIVISORS[mounting] * STEEL_MODULUS_N_MM2 * secondMoment(rootMm));
}

export function springsInSeries(stiffnesses: readonly number[]): number {
  return 1 / stiffnesses.reduce((compliance, stiffness) => compliance + 1 / stiffness, 0);
}

/** A solid steel cylinder about its axis, in kg·m²: J = π · ρ · d⁴ · length / 32. */
export function shaftInertia(diameterMm: number, lengthMm: number): number {
  return 2 * STEEL_DENSITY_KG_M3 * secondMoment(diameterMm) * lengthMm * 1e-15;
}

/** In mm. */
export function thermalExpansion(
  lengthMm: number,
  warmingK: number,
  perK: number = STEEL_EXPANSION_PER_K,
): number {
  return lengthMm * warmingK * perK;
}
