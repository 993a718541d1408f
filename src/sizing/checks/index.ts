import { mechanismOf, type Part } from "../../catalog/part";
import type { SizingOptions } from "../options";
import { ballChecks } from "./ball";
import type { Check } from "./check";
import { ENDS, LENGTH, listedLengthOf, nutFitChecks, unlistedLengthChecks } from "./lengths";
import { withNamedLength } from "./named-length";
import { polymerChecks } from "./polymer";
import {
  backlashCheck,
  STAINLESS,
  MAX_DIAMETER,
  MAX_RPM,
  MAX_TORQUE,
  SAG,
  SELF_LOCKING,
  SLENDERNESS,
} from "./requested";
import { COMBINED_STRESS, shaftChecks } from "./shaft";
import { lostMotionChecks } from "./stiffness";
import { supportChecks } from "./support";
import { temperatureCheck } from "./temperature";
import { flankPressureCheck, threadChecks } from "./trap";

const NUT_CHECKS = { ball: ballChecks, polymer: polymerChecks, trap: threadChecks } as const;

/**
 * A part's checks. They depend on which options are given and on their words, never on their numbers.
 * Formulas pick SCREW.CHECK's rows by position, so a new check goes last.
 */
export function checksOf(part: Part, options: SizingOptions): Check[] {
  const mechanism = mechanismOf(part);
  const hasLongest = listedLengthOf(part, options) !== undefined;
  const isGiven = (name: keyof SizingOptions): boolean =>
    options[name] !== undefined && options[name] !== false;
  const checks = [
    ...shaftChecks(part, options),
    hasLongest && LENGTH,
    ...NUT_CHECKS[mechanism](part, options),
    isGiven("temperature") && temperatureCheck(part),
    isGiven("self_locking") && SELF_LOCKING,
    isGiven("max_rpm") && MAX_RPM,
    isGiven("max_torque") && MAX_TORQUE,
    isGiven("max_diameter") && MAX_DIAMETER,
    COMBINED_STRESS,
    mechanism === "trap" && flankPressureCheck(part, options),
    ...nutFitChecks(part, options),
    hasLongest && ENDS,
    isGiven("max_slenderness") && SLENDERNESS,
    isGiven("max_sag") && SAG,
    isGiven("max_backlash") && backlashCheck(options),
    isGiven("stainless") && STAINLESS,
    ...supportChecks(part, options),
    ...unlistedLengthChecks(part, options),
    ...lostMotionChecks(part, options),
  ].filter((check) => check !== false);
  return withNamedLength(checks, part, options);
}
