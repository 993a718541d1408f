/** A sliding thread's size. The lead is the pitch times the number of starts. */
export interface Thread {
  readonly nominalMm: number;
  readonly leadMm: number;
  readonly pitchMm: number;
  /** H₁, the depth over which the flanks bear: half the pitch, unless given. */
  readonly depthMm?: number;
}

/** ISO 2904's crest clearance a_c, or `undefined` for a pitch that the standard does not cover. */
export function crestClearance(pitchMm: number): number | undefined {
  if (pitchMm === 1.5) return 0.15;
  if (pitchMm >= 2 && pitchMm <= 5) return 0.25;
  if (pitchMm >= 6 && pitchMm <= 12) return 0.5;
  return pitchMm >= 14 && pitchMm <= 44 ? 1 : undefined;
}

/** d₂ = d − H₁ */
export function pitchDiameter({ nominalMm, pitchMm, depthMm = pitchMm / 2 }: Thread): number {
  return nominalMm - depthMm;
}

/** In mm²: π · d₂ · H₁ · nut length / P. */
export function bearingArea(thread: Thread, nutLengthMm: number): number {
  const { pitchMm, depthMm = pitchMm / 2 } = thread;
  return Math.PI * pitchDiameter(thread) * nutLengthMm * (depthMm / pitchMm);
}

/** In m/min: V_st = v / sin α. */
export function slidingSpeed(thread: Thread, speedMmS: number): number {
  const turnOverLead = (Math.PI * pitchDiameter(thread)) / thread.leadMm;
  return 0.06 * speedMmS * Math.sqrt(1 + turnOverLead * turnOverLead);
}
