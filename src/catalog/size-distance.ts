/** How far two sizes are apart, from the logarithms of the ratios of their diameters and leads. The diameter counts double. */
export function sizeDistance(logDiameterRatio: number, logLeadRatio: number): number {
  return 2 * Math.abs(logDiameterRatio) + Math.abs(logLeadRatio);
}
