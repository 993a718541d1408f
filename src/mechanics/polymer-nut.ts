import { noData } from "../errors";
import { numberText } from "../format";
import { type Amount, amount, type Sentence, sentence } from "../sentence";
import { rpmAt, speedAt } from "./drive";

/** Eichenberger's load factor f_L against circumferential speed in m/min. Below the first point it stays level. */
export const LOAD_FACTORS = [
  { speed: 5, factor: 0.95 },
  { speed: 10, factor: 0.75 },
  { speed: 20, factor: 0.45 },
  { speed: 30, factor: 0.37 },
  { speed: 40, factor: 0.12 },
  { speed: 50, factor: 0.08 },
] as const;

export const HIGHEST_LOAD_FACTOR = LOAD_FACTORS[0].factor;
const HIGHEST_CIRCUMFERENTIAL_SPEED = LOAD_FACTORS[5].speed;
/** The duty cycle, as a share of the time, for which the load factors hold. */
export const RATED_DUTY = 0.1;
export const BRONZE_RATING_FACTOR = 1.3;

/** A tolerance for floating-point error, so that a value calculated to lie exactly on a limit does not exceed it. */
export const ROUNDING = 1 + 1e-12;

/** In m/min: v_c = π · d₀ · n / 1000. */
export function circumferentialSpeed(diameterMm: number, leadMm: number, speedMmS: number): number {
  return (Math.PI * diameterMm * rpmAt(leadMm, speedMmS)) / 1000;
}

/** f_L, interpolated linearly, or `undefined` beyond the maker's table. */
function tabulatedLoadFactor(circumferential: number): number | undefined {
  if (circumferential <= LOAD_FACTORS[0].speed) return HIGHEST_LOAD_FACTOR;
  for (let index = 1; index < LOAD_FACTORS.length; index++) {
    const high = LOAD_FACTORS[index]!;
    if (circumferential > high.speed * ROUNDING) continue;
    const low = LOAD_FACTORS[index - 1]!;
    return (
      low.factor + ((high.factor - low.factor) * (circumferential - low.speed)) / (high.speed - low.speed)
    );
  }
  return undefined;
}

export function beyondTableText<Speed extends Amount>(circumferential: Speed): Sentence<Speed | Amount> {
  const highest = amount(HIGHEST_CIRCUMFERENTIAL_SPEED, "m/min");
  return sentence<
    Speed | Amount
  >`The circumferential speed is ${circumferential}, but Eichenberger gives load factors only up to ${highest}. Lower the speed or take a longer lead.`;
}

/** f_L. Beyond the maker's table it is an error. */
export function loadFactor(circumferential: number): number {
  const factor = tabulatedLoadFactor(circumferential);
  if (factor === undefined) throw noData(beyondTableText(amount(circumferential, "m/min")));
  return factor;
}

/** In N: F = C₀ · f_L. */
export function permissibleLoad(
  diameterMm: number,
  leadMm: number,
  staticRatingN: number,
  speedMmS: number,
): number {
  return staticRatingN * loadFactor(circumferentialSpeed(diameterMm, leadMm, speedMmS));
}

function circumferentialSpeedFor(factor: number): number {
  const index = LOAD_FACTORS.findIndex((point, at) => at > 0 && point.factor <= factor);
  const [low, high] = [LOAD_FACTORS[index - 1], LOAD_FACTORS[index]];
  if (!low || !high) return HIGHEST_CIRCUMFERENTIAL_SPEED;
  return low.speed + ((high.speed - low.speed) * (factor - low.factor)) / (high.factor - low.factor);
}

/** The highest speed in mm/s that carries the load, at most the speed at which the maker's table ends. */
export function highestSpeed(
  diameterMm: number,
  leadMm: number,
  staticRatingN: number,
  loadN: number,
): number {
  const highestLoad = HIGHEST_LOAD_FACTOR * staticRatingN;
  if (loadN > highestLoad * ROUNDING) {
    throw noData(
      `load is ${numberText(loadN)} N, but this nut carries at most ${numberText(highestLoad)} N (${HIGHEST_LOAD_FACTOR} · C₀) at any speed.`,
    );
  }
  return speedAt(leadMm, (1000 * circumferentialSpeedFor(loadN / staticRatingN)) / (Math.PI * diameterMm));
}
