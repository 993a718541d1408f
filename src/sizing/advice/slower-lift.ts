import type { Part } from "../../catalog/part";
import { attempt, ScrewSheetError } from "../../errors";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import { sizerFor } from "../selection/sizer";

/** Our judgement: from this ratio of diameters on, the screw is much thicker than its load needs. */
const MUCH_THICKER = 1.5;

/** A thin screw that fails a lift by pV alone. */
export interface SlowerLift {
  readonly part: Part;
  /** At which it passes, rounded down. */
  readonly speedMmS: number;
  /** The catalog's choice at the full speed, if it has one. */
  readonly atFullSpeed: Part | undefined;
}

function roundedDown(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.floor(value / step) * step).toPrecision(2));
}

/** `undefined` unless pV alone makes the catalog's choice much thicker, or leaves it none. */
export function slowerLift(options: SizingOptions, loadCase: LoadCase): SlowerLift | undefined {
  const candidates = attempt(() => sizerFor(options).candidates);
  if (candidates instanceof ScrewSheetError) return undefined;
  const thin = candidates.find((candidate) => candidate.passesBut("pv", loadCase));
  const pvShare = thin?.measure("pv", loadCase)?.utilization;
  if (!thin || pvShare === undefined) return undefined;
  const atFullSpeed = candidates.find((candidate) => candidate.passes(loadCase))?.part;
  if (atFullSpeed && atFullSpeed.nominal_mm < MUCH_THICKER * thin.part.nominal_mm) return undefined;
  // pV is proportional to the speed.
  return { part: thin.part, speedMmS: roundedDown(loadCase.speedMmS / pvShare), atFullSpeed };
}
