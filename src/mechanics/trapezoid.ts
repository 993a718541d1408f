/** A trapezoidal thread's size. The lead is the pitch times the number of starts. */
export interface Thread {
  readonly nominalMm: number;
  readonly leadMm: number;
  readonly pitchMm: number;
}

/** ISO 2904's crest clearance a_c, or `undefined` for a pitch that the standard does not cover. */
export function crestClearance(pitchMm: number): number | undefined {
  if (pitchMm === 1.5) return 0.15;
  if (pitchMm >= 2 && pitchMm <= 5) return 0.25;
  if (pitchMm >= 6 && pitchMm <= 12) return 0.5;
  return pitchMm >= 14 && pitchMm <= 44 ? 1 : undefined;
}

/** d₂ = d − P / 2 */
export function pitchDiameter({ nominalMm, pitchMm }: Thread): number {
  return nominalMm - pitchMm / 2;
}

/** In mm²: π · d₂ · H₁ · nut length / P, where H₁ = P / 2 cancels the pitch. */
export function bearingArea(thread: Thread, nutLengthMm: number): number {
  return (Math.PI * pitchDiameter(thread) * nutLengthMm) / 2;
}

/** In m/min: V_st = v / sin α. */
export function slidingSpeed(thread: Thread, speedMmS: number): number {
  const turnOverLead = (Math.PI * pitchDiameter(thread)) / thread.leadMm;
  return 0.06 * speedMmS * Math.sqrt(1 + turnOverLead * turnOverLead);
}
