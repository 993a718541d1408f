import type { Value } from "../../cells";
import { badInput, noData } from "../../errors";
import { shown } from "../../format";
import { AREA, LENGTH } from "../../input/quantities";
import { readQuantity, splitQuantity } from "../../input/quantity";
import { dimensionOf, DIMENSIONS } from "../../input/units";
import { lineOf } from "../../makers";
import { bearingArea } from "../../mechanics/trapezoid";
import { parseDesignation } from "../names/designation";
import { findParts, TRAP_SCOPE } from "../lookup";
import type { Part } from "../part";
import { threadName, threadOf } from "../threads";

const NUTS = lineOf("trap")!.nuts!;

/** A trapezoidal nut as a user gives it. `threadName` is set where a nut code fixes the thread. */
export type TrapNut =
  | { readonly lengthMm: number }
  | { readonly areaMm2: number }
  | { readonly type: string; readonly threadName?: string };

/** `undefined` where the cell is no length, area, Conti nut type or Conti nut code. */
export function findTrapNut(name: string, cell: Value): TrapNut | undefined {
  if (typeof cell === "boolean") return undefined;
  const unit = typeof cell === "number" ? "" : splitQuantity(cell)?.rest;
  if (unit !== undefined) {
    const isArea = dimensionOf(unit) === DIMENSIONS.area;
    return isArea
      ? { areaMm2: readQuantity(name, cell, AREA) }
      : { lengthMm: readQuantity(name, cell, LENGTH) };
  }
  const text = String(cell).trim().toUpperCase();
  if (NUTS.find(text)) return { type: text };
  const type = parseDesignation(text)?.nut;
  if (type === undefined || !NUTS.find(type)) return undefined;
  return { type, threadName: threadName(threadOf(findParts(text, TRAP_SCOPE)[0]!)) };
}

export function readTrapNut(name: string, cell: Value): TrapNut {
  const nut = findTrapNut(name, cell);
  if (nut) return nut;
  throw badInput(
    `${name} is ${shown(cell)}, but it must be a length, an area ("2120 mm2"), or a Conti nut type or code (HDL, FTN 30 AR).`,
  );
}

/** The thread with that nut. A length or an area completes or overrides what a nut code brought. */
export function withTrapNut(thread: Part, nut: TrapNut): Part {
  if ("areaMm2" in nut) return { ...thread, nut_length_mm: undefined, bearing_area_mm2: nut.areaMm2 };
  if ("lengthMm" in nut) {
    return {
      ...thread,
      nut_length_mm: nut.lengthMm,
      bearing_area_mm2: bearingArea(threadOf(thread), nut.lengthMm),
    };
  }
  if (thread.family !== "trap")
    throw badInput(`nut ${nut.type} is made for Tr threads, not for ${thread.part}. Give a length.`);
  const size = threadName(threadOf(thread));
  if (nut.threadName !== undefined && nut.threadName !== size) {
    throw badInput(`nut ${nut.type} is given for ${nut.threadName}, but the thread is ${size}.`);
  }
  if (thread.nut_type !== undefined && thread.nut_type !== nut.type) {
    throw badInput(`nut is ${nut.type}, but ${thread.part} already names another nut.`);
  }
  return NUTS.fit(thread, nut.type);
}

export function unknownAreaText(part: Part): string {
  return `The bearing area of ${part.part} is not in our data. Give nut as its length or its area ("2120 mm2").`;
}

/** In mm², of the given nut or else of the part's own. */
export function bearingAreaOf(thread: Part, nut: TrapNut | undefined): number {
  // A column of lengths is common in what-if work, and needs no part to be built for each.
  if (nut && "lengthMm" in nut) return bearingArea(threadOf(thread), nut.lengthMm);
  const part = nut ? withTrapNut(thread, nut) : thread;
  if (part.bearing_area_mm2 !== undefined) return part.bearing_area_mm2;
  if (part.nut_type !== undefined) throw noData(unknownAreaText(part));
  const type = part.family === "trap" ? " or a Conti nut type (HDL)" : "";
  throw badInput(`nut is required with ${part.part}: give a length or an area ("2120 mm2")${type}.`);
}
