import type { Part } from "./part";

/** How far a part is from a size, by the ratios of diameter and lead. The diameter counts double. */
export function sizeDistance(part: Part, nominalMm: number, leadMm: number): number {
  return 2 * Math.abs(Math.log(part.nominal_mm / nominalMm)) + Math.abs(Math.log(part.lead_mm / leadMm));
}
