import { LENGTH, LOAD, orZero, ROW_LIMIT, SPEED, TORQUE } from "../../src/input/quantities";
import type { CellArgument } from "../declaration";
import { optional, quantity } from "./plain";

export const LOAD_OR_ZERO = quantity("load", orZero(LOAD), "Axial load.");
export const LOAD_ABOVE_ZERO = quantity("load", LOAD, "Axial load.");
export const SPEED_OR_ZERO = quantity("speed", orZero(SPEED), "Linear speed of the nut.");
export const SPEED_ABOVE_ZERO = quantity("speed", SPEED, "Linear speed of the nut.");
export const TORQUE_OR_ZERO = quantity("torque", orZero(TORQUE), "Torque on the screw.");
export const SPAN = quantity("span", LENGTH, "Longest free length of the shaft between its bearings.");

export function rowLimit(fallback: number): CellArgument<number> {
  return optional(quantity("limit", ROW_LIMIT, "The most rows to return."), fallback);
}
