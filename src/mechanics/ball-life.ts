import { badInput } from "../errors";

/** One step of a duty cycle. The load's sign is its direction; shares are in any one unit. */
export interface CycleStep {
  readonly loadN: number;
  readonly rpm: number;
  readonly share: number;
}

export type LoadDirection = "both" | "+" | "-";

export const DEFAULT_STATIC_SAFETY = 2;

export const RELIABILITY_FACTORS = [
  [90, 1],
  [95, 0.62],
  [96, 0.53],
  [97, 0.44],
  [98, 0.33],
  [99, 0.21],
] as const;

const LIFT_OFF_RATIO = 2 ** 1.5;

/** f_a1 for a reliability in percent. Between two rows the higher reliability's factor holds. */
export function reliabilityFactor(percent: number): number {
  const row = RELIABILITY_FACTORS.find(([reliability]) => percent <= reliability);
  if (!row) throw badInput(`reliability is ${percent} %, but the factors end at 99 %.`);
  return row[1];
}

/** Rating life in revolutions, L10 = (C / F)³ · 10⁶. ISO 3408-5. */
export function ratingLife(dynamicRatingN: number, meanLoadN: number): number {
  const ratio = dynamicRatingN / meanLoadN;
  return ratio * ratio * ratio * 1e6;
}

export function revolutionsToHours(revolutions: number, rpm: number): number {
  return revolutions / (60 * rpm);
}

/** C / F for a life in hours: the inverse of the rating life. */
export function ratingOverLoad(rpm: number, hours: number, reliabilityPercent: number): number {
  return Math.cbrt((60 * rpm * hours) / (reliabilityFactor(reliabilityPercent) * 1e6));
}

function sum(steps: readonly CycleStep[], term: (step: CycleStep) => number): number {
  return steps.reduce((total, step) => total + term(step), 0);
}

function turns({ rpm, share }: CycleStep): number {
  return share * Math.abs(rpm);
}

/** n_m = Σ q · |n|, with the shares scaled to their sum. */
export function meanRpm(steps: readonly CycleStep[]): number {
  const total = sum(steps, ({ share }) => share);
  if (total === 0) throw badInput("shares are all 0, but at least one step must take time.");
  return sum(steps, turns) / total;
}

function cubicMean(steps: readonly CycleStep[], load: (loadN: number) => number): number {
  if (meanRpm(steps) === 0)
    throw badInput("rpms are 0 in every step that takes time, so the screw never turns.");
  return Math.cbrt(sum(steps, (step) => load(step.loadN) ** 3 * turns(step)) / sum(steps, turns));
}

/** F_m = ∛(Σ |F|³ · q · |n| / n_m), over the whole cycle, counting the loads of one direction or all. */
export function meanLoad(steps: readonly CycleStep[], direction: LoadDirection = "both"): number {
  if (direction === "both") return cubicMean(steps, Math.abs);
  return cubicMean(steps, (load) => Math.max(0, direction === "+" ? load : -load));
}

/** The external load at which a preloaded nut gets backlash again. */
export function liftOffLoad(preloadN: number): number {
  return LIFT_OFF_RATIO * preloadN;
}

/** The load on the side of the nut that a positive external load presses. */
function innerLoad(loadN: number, preloadN: number): number {
  const size = Math.abs(loadN);
  if (size >= liftOffLoad(preloadN)) return Math.max(0, loadN);
  const loadedSide = preloadN * (1 + size / liftOffLoad(preloadN)) ** 1.5;
  return loadN >= 0 ? loadedSide : loadedSide - size;
}

/** The steady load with the cycle's life, where the two directions combine as (L₁^(−10/9) + L₂^(−10/9))^(−9/10). */
export function equivalentLoad(steps: readonly CycleStep[], preloadN: number = 0): number {
  const forward = cubicMean(steps, (load) => innerLoad(load, preloadN));
  const backward = cubicMean(steps, (load) => innerLoad(-load, preloadN));
  return (forward ** (10 / 3) + backward ** (10 / 3)) ** 0.3;
}

/** A rating per million inches of travel on the basis of a million turns. */
export function isoRating(ansiRatingN: number, leadMm: number): number {
  return ansiRatingN * Math.cbrt(25.4 / leadMm);
}
