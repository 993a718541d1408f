import { findPart } from "../../src/catalog/lookup";
import { shaftOf } from "../../src/drawing/shaft";
import { readUnit } from "../../src/sizing/bearings/ends";

/** A shaft of 800 mm threaded length. */
export function shaft(part: string, drive: string, far?: string, more = {}) {
  return shaftOf({
    part: findPart(part),
    spanMm: 800,
    drive: readUnit("drive", drive),
    far: far === undefined ? undefined : readUnit("far", far),
    date: new Date(2026, 0, 5),
    ...more,
  });
}

/** A picture of one pixel. */
export const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
