import { sectionArea } from "./shaft";

/** In N/mm²: σ = F / (π · root² / 4). */
export function axialStress(rootMm: number, loadN: number): number {
  return loadN / sectionArea(rootMm);
}

/** In N/mm²: τ = 16 · M / (π · root³). */
export function torsionStress(rootMm: number, torqueNm: number): number {
  return (16_000 * torqueNm) / (Math.PI * rootMm ** 3);
}

/** In N/mm²: √(σ² + 3·τ²). */
export function vonMisesStress(axial: number, torsion: number): number {
  return Math.sqrt(axial * axial + 3 * torsion * torsion);
}

/** In N/mm², the largest shear stress: √((σ/2)² + τ²). */
export function largestShearStress(axial: number, torsion: number): number {
  return Math.hypot(axial / 2, torsion);
}

/** In N/mm², the size of the larger principal stress: σ/2 + √((σ/2)² + τ²). */
export function principalStress(axial: number, torsion: number): number {
  return axial / 2 + largestShearStress(axial, torsion);
}
