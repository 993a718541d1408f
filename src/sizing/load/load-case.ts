import { mechanismOf } from "../../catalog/part";
import type { Value } from "../../cells";
import { readMounting } from "../../input/mounting";
import type { Mounting } from "../../mechanics/shaft";
import type { SizingOptions } from "../options";

/** What an axis asks of its screw. */
export interface LoadCase {
  /** The axial load's size. */
  readonly loadN: number;
  /** The highest linear speed. */
  readonly speedMmS: number;
  readonly spanMm: number;
  readonly mounting: Mounting;
}

/** A load case's mounting. Where only Tr threads are sized, neither it nor the buckling mounting may be a number. */
export function readCaseMounting(
  cell: Value,
  { buckling_mounting }: SizingOptions,
  isTrap: boolean,
): Mounting {
  if (isTrap && buckling_mounting) readMounting("buckling_mounting", buckling_mounting.cell, isTrap);
  return readMounting("mounting", cell, isTrap);
}

export function selectsOnlyTrap({ family }: SizingOptions): boolean {
  return family?.every((each) => mechanismOf({ family: each }) === "trap") ?? false;
}
