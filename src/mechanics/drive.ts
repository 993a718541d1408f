const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Below this lead angle Conti calls a screw fully irreversible. */
export const LOCKING_ANGLE_DEG = 2.5;

export type SelfLocking = "yes" | "at rest" | "no";

/** n = 60 · v / lead */
export function rpmAt(leadMm: number, speedMmS: number): number {
  return (60 * speedMmS) / leadMm;
}

/** v = n · lead / 60 */
export function speedAt(leadMm: number, rpm: number): number {
  return (rpm * leadMm) / 60;
}

/** Motor steps for 1 mm of travel. */
export function stepsPerMm(
  leadMm: number,
  stepsPerTurn: number,
  microsteps: number,
  gearRatio: number,
): number {
  return (stepsPerTurn * microsteps * gearRatio) / leadMm;
}

/** In degrees: tan α = lead / (π · d). */
export function leadAngle(diameterMm: number, leadMm: number): number {
  return Math.atan(leadMm / (Math.PI * diameterMm)) * DEGREES_PER_RADIAN;
}

/** In degrees: tan ρ = µ / cos(flank half angle). */
export function frictionAngle(friction: number, flankAngleDeg: number = 0): number {
  return Math.atan(friction / Math.cos(flankAngleDeg / DEGREES_PER_RADIAN)) * DEGREES_PER_RADIAN;
}

function tan(degrees: number): number {
  return Math.tan(degrees / DEGREES_PER_RADIAN);
}

/** Torque into thrust, η = tan α / tan(α + ρ); 0 where torque cannot move the nut. */
export function forwardEfficiency(leadAngleDeg: number, frictionAngleDeg: number): number {
  return Math.max(0, tan(leadAngleDeg) / tan(leadAngleDeg + frictionAngleDeg));
}

/** Thrust into torque, η′ = tan(α − ρ) / tan α; 0 where the screw locks. */
export function backEfficiency(leadAngleDeg: number, frictionAngleDeg: number): number {
  return Math.max(0, tan(leadAngleDeg - frictionAngleDeg) / tan(leadAngleDeg));
}

/** Between 2.5° and the friction angle a screw holds at rest, but vibration may loosen it. */
export function selfLocking(leadAngleDeg: number, frictionAngleDeg: number): SelfLocking {
  if (leadAngleDeg > frictionAngleDeg) return "no";
  return leadAngleDeg < LOCKING_ANGLE_DEG ? "yes" : "at rest";
}

/** In N·m: M = F · lead / (2000 · π · η). */
export function drivingTorque(leadMm: number, loadN: number, efficiency: number): number {
  return (loadN * leadMm) / (2000 * Math.PI * efficiency);
}

/** The torque that a load produces, in N·m: M = F · lead · η′ / (2000 · π). */
export function backTorque(leadMm: number, loadN: number, efficiencyBack: number): number {
  return (loadN * leadMm * efficiencyBack) / (2000 * Math.PI);
}

/** Signed η′ of a screw whose forward efficiency is known: below 0 the motor must drive the load down. */
export function loweringEfficiency(leadAngleDeg: number, efficiency: number): number {
  const frictionAngleDeg = Math.atan(tan(leadAngleDeg) / efficiency) * DEGREES_PER_RADIAN - leadAngleDeg;
  return tan(leadAngleDeg - frictionAngleDeg) / tan(leadAngleDeg);
}

/** Of a preloaded ball nut, in N·m: M = 0.05 · (tan α)^−0.5 · F · lead / (2000 · π). THK, p. A-688. */
export function preloadDrag(diameterMm: number, preloadN: number, leadMm: number): number {
  return (0.05 / Math.sqrt(tan(leadAngle(diameterMm, leadMm)))) * drivingTorque(leadMm, preloadN, 1);
}

/** In N: F = 2000 · π · η · M / lead. */
export function thrust(leadMm: number, torqueNm: number, efficiency: number): number {
  return (2000 * Math.PI * efficiency * torqueNm) / leadMm;
}

/** In kW: P = M · n / 9550, with the makers' rounded constant. */
export function power(torqueNm: number, rpm: number): number {
  return (torqueNm * rpm) / 9550;
}
