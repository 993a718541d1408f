import type { Part } from "../../catalog/part";
import { joined } from "../../sentence";
import { bestUnit } from "../bearings/unit-checks";
import { preferredUnits } from "../bearings/preferred-units";
import { caveatsOfPart } from "../checks/caveats";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import { preloadInForce } from "../options/preload";
import { liftOffLoad } from "../../mechanics/ball-life";
import { requireFixedEnd } from "../../mechanics/shaft";
import { Candidate } from "../candidate";
import { type Accuracy, accuracyOf, type AccuracyFigure } from "./budget";

/** Stands for a speed that is not known, so that no check of a speed or a life decides anything. */
const CREEP_MM_S = 1e-6;

function withRemarks({ value, basis }: AccuracyFigure, ...remarks: (string | false)[]): AccuracyFigure {
  return { value, basis: value === undefined ? basis : joined([basis, ...remarks], "; ") };
}

/** The accuracy under a load alone, as `SCREW.ACCURACY` gives it. Without a unit it takes the one of `support=any`. */
export function accuracyAtRest(
  part: Part,
  given: Omit<LoadCase, "speedMmS">,
  options: SizingOptions,
): Accuracy {
  requireFixedEnd(given.mounting);
  const loadCase = { ...given, speedMmS: options.mean_speed ?? CREEP_MM_S };
  const { support = "any", bearing_stiffness, max_lost_motion } = options;
  const isChosen = support === "any" && bearing_stiffness === undefined;
  const printed = preferredUnits(part).filter(({ stiffnessNUm }) => stiffnessNUm !== undefined);
  const byLostMotion =
    max_lost_motion === undefined ? undefined : new Candidate(part, options).onUnit(loadCase).options.support;
  const unit = isChosen
    ? (byLostMotion ?? bestUnit(part, printed, loadCase, options)?.unit ?? "any")
    : support;
  const accuracy = accuracyOf(part, loadCase, { ...options, support: unit });
  const preloadN = preloadInForce(part, options.preload) ?? 0;
  const isLiftedOff = preloadN > 0 && Math.max(given.loadN, options.peak_load ?? 0) > liftOffLoad(preloadN);
  const caveats = joined(caveatsOfPart(part, options), "; ");
  return {
    ...accuracy,
    nut_N_um: withRemarks(
      accuracy.nut_N_um,
      isLiftedOff && "the load is above lift-off, so the nut is softer than this",
    ),
    bearing_N_um: withRemarks(
      accuracy.bearing_N_um,
      isChosen &&
        `the first paired unit with a printed stiffness that carries the load, or else the nearest${options.mean_speed ? "" : "; its life is not checked"}`,
    ),
    total_N_um: withRemarks(
      accuracy.total_N_um,
      "no housing is in it, so the real axis is softer",
      String(caveats),
    ),
  };
}
