import { noData } from "../errors";
import { frictionAngle, leadAngle } from "./drive";

/** A sliding thread, with the collar that takes its thrust. */
export interface PowerScrew {
  readonly pitchDiameterMm: number;
  readonly leadMm: number;
  /** Half the thread angle. */
  readonly flankAngleDeg: number;
  readonly friction: number;
  /** The mean diameter of the collar's rubbing face; 0 without a collar. */
  readonly collarDiameterMm: number;
  readonly collarFriction: number;
}

/** In N·m: F·d₂/2·tan(ρ ± α) + µ_c·F·d_c/2. */
function torque(screw: PowerScrew, loadN: number, direction: 1 | -1): number {
  const { pitchDiameterMm, leadMm, flankAngleDeg, friction, collarDiameterMm, collarFriction } = screw;
  const angle = frictionAngle(friction, flankAngleDeg) + direction * leadAngle(pitchDiameterMm, leadMm);
  if (angle >= 90)
    throw noData(`With a friction of ${friction}, no torque turns a thread this steep against a load.`);
  return (
    (loadN * (pitchDiameterMm * Math.tan((angle * Math.PI) / 180) + collarFriction * collarDiameterMm)) / 2000
  );
}

/** In N·m, against the load. */
export function raisingTorque(screw: PowerScrew, loadN: number): number {
  return torque(screw, loadN, 1);
}

/** In N·m, with the load; negative where the load drives the screw. */
export function loweringTorque(screw: PowerScrew, loadN: number): number {
  return torque(screw, loadN, -1) + 0;
}

/** Of thread and collar together: η = F·lead / (2000·π·M). */
export function overallEfficiency(screw: PowerScrew): number {
  return screw.leadMm / (2000 * Math.PI * raisingTorque(screw, 1));
}

/** In N/mm², where the threads fill half of the nut's length: τ = 2·F / (π·D·length). */
export function threadShear(diameterMm: number, loadN: number, nutLengthMm: number): number {
  return (2 * loadN) / (Math.PI * diameterMm * nutLengthMm);
}
