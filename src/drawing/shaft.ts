import {
  endOf,
  outsideDiameter,
  overallLength,
  type Part,
  type SizingOptions,
  strengthRoot,
  unitName,
} from "../core";
import { badInput, noData } from "../errors";
import type { ShaftEnd } from "../makers/shaft-end";
import type { SupportUnit } from "../makers/support-unit";
import { amount, sentence } from "../sentence";
import { standardClassOf } from "./classes";
import { type RunOuts, runOutsOf } from "./run-out";

/** More would not be legible in the title block. */
const LONGEST_PROJECT = 120;

export interface ShaftRequest {
  readonly part: Part;
  /** The threaded length. */
  readonly spanMm: number;
  readonly drive: SupportUnit;
  /** Without it the far end is cut plain, unless it is open. */
  readonly far?: SupportUnit;
  /** The far end needs a support, but its shape is not known. `unit` is the one meant for it, if any. */
  readonly openEnd?: { readonly unit?: SupportUnit };
  readonly hasKeyway?: boolean;
  /** By default `standardClassOf(part)`. */
  readonly accuracy?: string;
  /** The highest torque on the drive journal. */
  readonly torqueNm?: number;
  /** The options that the screw was sized under. Its verdict counts on their preload, for one. */
  readonly sizedWith?: SizingOptions;
  /** What the sizing found to fail, or could not check. */
  readonly sizingWarnings?: readonly string[];
  readonly project?: string;
  readonly date: Date;
}

export interface Keyway {
  readonly widthMm: number;
  readonly fit: string;
  readonly depthMm: number;
  readonly lengthMm: number;
  /** From the shoulder. */
  readonly startMm: number;
}

export interface MachinedEnd extends ShaftEnd {
  readonly unit: SupportUnit;
  readonly keyway?: Keyway;
}

/** A screw with its ends: all that a drawing shows. */
export interface Shaft extends Omit<ShaftRequest, "drive" | "far" | "hasKeyway"> {
  readonly drive: MachinedEnd;
  readonly far?: MachinedEnd;
  /** Without an open end. */
  readonly overallMm: number;
  readonly outsideMm: number;
  readonly rootMm?: number;
  readonly chamferMm: number;
  readonly runOuts?: RunOuts;
}

/** No table says where a keyway starts, so it is centred on the drive journal. */
function keywayOf(unit: SupportUnit, end: ShaftEnd): Keyway {
  if (end.key_len_mm === undefined)
    throw noData(`The end for ${unitName(unit)} has no keyway in its maker's table. Draw it without one.`);
  return {
    widthMm: end.key_width_mm!,
    fit: end.key_fit!,
    depthMm: end.key_depth_mm!,
    lengthMm: end.key_len_mm,
    startMm: end.total_mm - (end.drive_len_mm! + end.key_len_mm) / 2,
  };
}

/** No table gives one. These are small enough for every step of an end with that seat. */
function chamferFor(seatMm: number): number {
  return seatMm <= 6 ? 0.3 : seatMm <= 20 ? 0.5 : 1;
}

function requireSense({ part, spanMm, project = "" }: ShaftRequest): void {
  const nutMm = part.nut_length_mm ?? 0;
  if (spanMm <= nutMm) {
    throw badInput(
      sentence`The span is ${amount(spanMm, "mm")}, but the nut alone is ${amount(nutMm, "mm")} long.`,
    );
  }
  if (project.length > LONGEST_PROJECT)
    throw badInput(
      `The project has ${project.length} characters, and the title block takes ${LONGEST_PROJECT}.`,
    );
}

/** Throws where an end is not listed, or cannot be turned from the screw. */
export function shaftOf(request: ShaftRequest): Shaft {
  requireSense(request);
  const { part, spanMm, hasKeyway } = request;
  const machined = (unit: SupportUnit): MachinedEnd => ({ ...endOf(unit, part), unit });
  const [drive, far] = [machined(request.drive), request.far && machined(request.far)];
  const accuracy = request.accuracy ?? standardClassOf(part);
  return {
    ...request,
    drive: { ...drive, keyway: hasKeyway ? keywayOf(drive.unit, drive) : undefined },
    far,
    accuracy,
    overallMm: overallLength(spanMm, request.drive, request.far),
    outsideMm: outsideDiameter(part),
    rootMm: strengthRoot(part),
    chamferMm: chamferFor(Math.min(drive.seat_dia_mm, far?.seat_dia_mm ?? Infinity)),
    runOuts: runOutsOf(part.nominal_mm, accuracy),
  };
}

export function machinedEnds({ drive, far }: Shaft): MachinedEnd[] {
  return far ? [drive, far] : [drive];
}
