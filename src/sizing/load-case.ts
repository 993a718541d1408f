import type { Mounting } from "../mechanics/shaft";

/** What an axis asks of its screw. */
export interface LoadCase {
  /** The axial load's size. */
  readonly loadN: number;
  /** The highest linear speed. */
  readonly speedMmS: number;
  readonly spanMm: number;
  readonly mounting: Mounting;
}
