import { noData } from "../../errors";
import { limitsOf, lineOf } from "../../makers";
import {
  backEfficiency,
  forwardEfficiency,
  frictionAngle,
  leadAngle,
  type SelfLocking,
  selfLocking,
} from "../../mechanics/drive";
import { type Field, FIELD_LABELS } from "../../makers/field-labels";
import { type Mechanism, mechanismOf, type Part } from "../part";

/** Back-driving is worst with low friction, so it has its own, lower figure. */
export interface Friction {
  readonly forward: number;
  readonly back: number;
  /** A cap on the forward efficiency. */
  readonly bestEfficiency: number;
}

/** Ball screws after Eichenberger, Tr after Conti. The polymer figure is our fit to Eichenberger's printed ranges. */
export const DEFAULT_FRICTION: Readonly<Record<Mechanism, Friction>> = {
  ball: { forward: 0.01, back: 0.005, bestEfficiency: 0.95 },
  polymer: { forward: 0.15, back: 0.1, bestEfficiency: 1 },
  trap: { forward: 0.2, back: 0.1, bestEfficiency: 1 },
};

/** A table's row is marked so by a note that has this word. */
export function isDoubtful({ note }: Part): boolean {
  return note?.includes("Doubtful") ?? false;
}

export function notGivenText(part: Part, field: Field): string {
  const nuts = lineOf(lineOf(part.family)?.shaftsOf);
  const advice = nuts ? ` It is a bare shaft: name a nut, such as ${nuts.example}.` : "";
  return `No ${FIELD_LABELS[field].toLowerCase()} (${field}) is given for ${part.part}.${advice}`;
}

/** A figure that a calculation cannot do without. */
export function figureOf(part: Part, field: Field): number {
  const value = part[field];
  if (typeof value !== "number") throw noData(notGivenText(part, field));
  return value;
}

/** The diameter that carries load: for a Tr thread the minor diameter's lower limit, where that is listed. */
export function strengthRoot(part: Part): number | undefined {
  return part.root_min_mm ?? part.root_mm;
}

/** A threaded shaft weighs as a bar with the mean of its outside and root diameters. */
export function weighingDiameter(part: Part): number {
  const outside = part.outer_mm ?? part.nominal_mm;
  return (outside + (strengthRoot(part) ?? outside)) / 2;
}

/** The diameter that the lead angle is taken on. */
export function helixDiameter(part: Part): number {
  return part.pitch_diameter_mm ?? part.nominal_mm;
}

/** The diameter in the ball return's limit, on which makers differ. */
export function ballReturnDiameter(part: Part): number {
  return limitsOf(part).ballReturnMm ?? part.nominal_mm;
}

/** Half the thread angle of a Tr, Acme or square thread, in degrees. */
export function flankAngleOf(part: Part): number {
  return lineOf(part.family)?.flankAngleDeg ?? 15;
}

/** The solid cylinder that stands for the shaft. Some high-helix screws are thicker than their name says. */
export function inertiaDiameter(part: Part): number {
  return part.outer_mm ? Math.max(part.nominal_mm, weighingDiameter(part)) : part.nominal_mm;
}

export function leadAngleOf(part: Part): number {
  return leadAngle(helixDiameter(part), part.lead_mm);
}

export function frictionOf(part: Part): Friction {
  return DEFAULT_FRICTION[mechanismOf(part)];
}

export function efficiencyOf(part: Part): number {
  const { forward, bestEfficiency } = frictionOf(part);
  return Math.min(bestEfficiency, forwardEfficiency(leadAngleOf(part), frictionAngle(forward)));
}

export function backEfficiencyOf(part: Part): number {
  return backEfficiency(leadAngleOf(part), frictionAngle(frictionOf(part).back));
}

export function selfLockingOf(part: Part): SelfLocking {
  return mechanismOf(part) === "ball"
    ? "no"
    : selfLocking(leadAngleOf(part), frictionAngle(frictionOf(part).back));
}

export type NutStyle = "flange" | "cylindrical" | "threaded" | "block";

/** `undefined` for a bare shaft or thread. */
export function nutStyleOf(part: Part): NutStyle | undefined {
  if (part.flange_mm !== undefined) return "flange";
  if (part.mounting_thread !== undefined || part.nut_form === "threaded nut") return "threaded";
  if (part.block_width_mm !== undefined || part.nut_form === "block nut") return "block";
  return part.nut_diameter_mm === undefined ? undefined : "cylindrical";
}

/** `flange nut`, or `undefined` for a bare shaft or thread. */
export function nutText(part: Part): string | undefined {
  if (part.nut_form) return part.nut_form;
  const style = nutStyleOf(part);
  return style && (style === "threaded" ? "nut with mounting thread" : `${style} nut`);
}
