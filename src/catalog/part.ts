import type { Value } from "../cells";

export const FAMILIES = ["speedy", "rondo", "carry", "speedline", "wmh", "wmh-shaft", "trap"] as const;
export type Family = (typeof FAMILIES)[number];

/** How a screw carries its load, which decides the methods that apply to it. */
export const MECHANISMS = ["ball", "polymer", "trap"] as const;
export type Mechanism = (typeof MECHANISMS)[number];

export type Hand = "RH" | "LH";

/** A screw with its nut. The keys are the fields of `CATALOG.GET`; a missing one is not given by the maker. */
export interface Part {
  readonly part: string;
  readonly maker: string;
  /** A catalog family, or for a user's own part its mechanism. */
  readonly family: Family | Mechanism;
  readonly nominal_mm: number;
  readonly lead_mm: number;
  readonly outer_mm?: number;
  readonly root_mm?: number;
  readonly hand: Hand;
  readonly on_request: boolean;
  readonly source: string;
  readonly note?: string;
  readonly pitch_mm?: number;
  readonly starts?: number;
  readonly nut_type?: string;
  readonly dynamic_N?: number;
  readonly static_N?: number;
  readonly backlash_mm?: number;
  readonly nut_length_mm?: number;
  readonly nut_diameter_mm?: number;
  readonly flange_mm?: number;
  readonly bolt_circle_mm?: number;
  readonly pitch_diameter_mm?: number;
  readonly root_min_mm?: number;
  readonly length_mm?: number;
  readonly speed_characteristic?: number;
  readonly bearing_area_mm2?: number;
  readonly [field: string]: Value | undefined;
}

const MECHANISM_OF: Readonly<Record<Part["family"], Mechanism>> = {
  speedy: "polymer",
  rondo: "polymer",
  polymer: "polymer",
  carry: "ball",
  speedline: "ball",
  wmh: "ball",
  "wmh-shaft": "ball",
  ball: "ball",
  trap: "trap",
};

export function mechanismOf(part: Part): Mechanism {
  return MECHANISM_OF[part.family];
}

export const FAMILY_TITLES: Readonly<Record<Part["family"], string>> = {
  speedy: "Speedy high-helix lead screw",
  rondo: "Rondo round-thread lead screw",
  carry: "Carry ball screw",
  speedline: "Carry Speedline high-helix ball screw",
  wmh: "WMH ball screw nut",
  "wmh-shaft": "WMH ball screw shaft",
  trap: "trapezoidal screw",
  ball: "ball screw",
  polymer: "lead screw with a polymer nut",
};

export function isEichenbergerBall(family: Part["family"] | undefined): boolean {
  return family === "carry" || family === "speedline";
}
