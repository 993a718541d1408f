import { LENGTH, LOAD, orZero, ROW_LIMIT, SPEED, TORQUE } from "../../src/input/quantities";
import type { CellArgument } from "../declaration";
import { optional, quantity } from "./plain";

export const LOAD_OR_ZERO = quantity("load", orZero(LOAD));
export const LOAD_ABOVE_ZERO = quantity("load", LOAD);
export const SPEED_OR_ZERO = quantity("speed", orZero(SPEED));
export const SPEED_ABOVE_ZERO = quantity("speed", SPEED);
export const TORQUE_OR_ZERO = quantity("torque", orZero(TORQUE));
export const SPAN = quantity("span", LENGTH);

export function rowLimit(fallback: number): CellArgument<number> {
  return optional(quantity("limit", ROW_LIMIT), fallback);
}
