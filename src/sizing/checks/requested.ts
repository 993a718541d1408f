import { mechanismOf, type Part } from "../../catalog/part";
import { efficiencyOf, frictionOf, helixDiameter, leadAngleOf } from "../../catalog/properties";
import { figure } from "../../format";
import { drivingTorque, frictionAngle, LOCKING_ANGLE_DEG } from "../../mechanics/drive";
import type { SizingOptions } from "../options";
import { type Check, peakLoad } from "./check";
import { rpmDemand } from "./shaft";
import { temperatureCheck } from "./temperature";

/** The friction behind a part's torque. */
export function frictionText(part: Part): string {
  return `friction ${frictionOf(part).forward}${mechanismOf(part) === "polymer" ? " (inferred)" : ""}`;
}

function selfLocking(part: Part): Check {
  const angle = leadAngleOf(part);
  const isBall = mechanismOf(part) === "ball";
  // Rolling friction is far below any lead angle, and a ball screw must fail whatever its size.
  const limit = isBall ? Math.min(frictionAngle(frictionOf(part).back), angle / 2) : LOCKING_ANGLE_DEG;
  const rule = isBall
    ? "a ball screw never locks"
    : `Conti calls a screw irreversible below ${LOCKING_ANGLE_DEG}°`;
  return {
    name: "self-locking",
    unit: "°",
    demand: () => angle,
    limit: () => limit,
    basis: () => `tan α = lead / (π · d) = ${part.lead_mm} / (π · ${helixDiameter(part)}); ${rule}`,
  };
}

function maxTorque(part: Part, limit: number, options: SizingOptions): Check {
  const [load, efficiency] = [peakLoad(options), efficiencyOf(part)];
  return {
    name: "max torque",
    unit: "N·m",
    demand: (loadCase) => drivingTorque(part.lead_mm, load(loadCase), efficiency),
    limit: () => limit,
    basis: (loadCase) =>
      `M = F · lead / (2000 · π · η) = ${figure(load(loadCase))} · ${part.lead_mm} / (2000 · π · ${figure(efficiency)}), ` +
      "without the shaft's own inertia",
    assumed: frictionText(part),
  };
}

function maxRpm(part: Part, limit: number): Check {
  const basis: Check["basis"] = ({ speedMmS }) =>
    `n = 60 · v / lead = 60 · ${figure(speedMmS)} / ${part.lead_mm}`;
  return { name: "max rpm", unit: "rpm", demand: rpmDemand(part), limit: () => limit, basis };
}

function maxDiameter({ nominal_mm }: Part, limit: number): Check {
  const basis = (): string => `the screw's nominal diameter, ${nominal_mm} mm; its nut is larger`;
  return { name: "max diameter", unit: "mm", demand: () => nominal_mm, limit: () => limit, basis };
}

/** The checks that an option asks for. */
export function requestedChecks(part: Part, options: SizingOptions): Check[] {
  const { temperature, self_locking, max_rpm, max_torque, max_diameter } = options;
  return [
    temperature !== undefined && temperatureCheck(part, temperature),
    self_locking === true && selfLocking(part),
    max_rpm !== undefined && maxRpm(part, max_rpm),
    max_torque !== undefined && maxTorque(part, max_torque, options),
    max_diameter !== undefined && maxDiameter(part, max_diameter),
  ].filter((check) => check !== false);
}
