/** A catalog's stiffness holds at a load or preload that is a share of the dynamic rating. */
export interface StiffnessBasis {
  readonly shareOfRating: number;
  /** For the give of the nut's body and its mounting, which the table leaves out. */
  readonly factor: number;
}

/** As THK, HIWIN and WMH tabulate and reduce it (THK, pp. ). */
export const USUAL_BASES = {
  play: { shareOfRating: 0.3, factor: 0.8 },
  preload: { shareOfRating: 0.1, factor: 0.8 },
} as const satisfies Record<string, StiffnessBasis>;

/** Our fit of Hertz's law to some 650 catalog rows. About 95 % of them are stiffer. */
export const ESTIMATE_FACTORS = { play: 0.052, preload: 0.13 } as const;

export type NutState = keyof typeof USUAL_BASES;

/** In N/µm. `forceN` is the preload of a preloaded nut, and else the load. */
export function nutStiffness(
  tabulated: number,
  forceN: number,
  ratingN: number,
  basis: StiffnessBasis,
): number {
  return basis.factor * tabulated * Math.cbrt(forceN / (basis.shareOfRating * ratingN));
}

/** In N/µm: K = c · C₀^(2/3) · F^(1/3) / ball. */
export function estimatedNutStiffness(
  staticN: number,
  ballMm: number,
  forceN: number,
  state: NutState,
): number {
  return (ESTIMATE_FACTORS[state] * Math.cbrt(staticN * staticN * forceN)) / ballMm;
}
