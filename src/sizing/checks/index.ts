import { mechanismOf, type Part } from "../../catalog/part";
import type { SizingOptions } from "../options";
import { settingsOfUse } from "../uses";
import { ballChecks } from "./ball";
import { assumedBy, type Check } from "./check";
import { ENDS, LENGTH, longestLengthOf, nutFitChecks, nutLengthOf } from "./lengths";
import { polymerChecks } from "./polymer";
import {
  BACKLASH,
  STAINLESS,
  MAX_DIAMETER,
  MAX_RPM,
  MAX_TORQUE,
  SAG,
  SELF_LOCKING,
  SLENDERNESS,
} from "./requested";
import { COMBINED_STRESS, shaftChecks } from "./shaft";
import { supportChecks } from "./support";
import { temperatureCheck } from "./temperature";
import { FLANK_PRESSURE, threadChecks } from "./trap";

const NUT_CHECKS = { ball: ballChecks, polymer: polymerChecks, trap: threadChecks } as const;

/**
 * A part's checks. They depend on which options are given and on their words, never on their numbers.
 * Formulas pick SCREW.CHECK's rows by position, so a new check goes last.
 */
export function checksOf(part: Part, options: SizingOptions): Check[] {
  const mechanism = mechanismOf(part);
  const hasLongest = longestLengthOf(part, options) !== undefined;
  const isGiven = (name: keyof SizingOptions): boolean =>
    options[name] !== undefined && options[name] !== false;
  return [
    ...shaftChecks(part, options),
    hasLongest && LENGTH,
    ...NUT_CHECKS[mechanism](part, options),
    isGiven("temperature") && temperatureCheck(part),
    isGiven("self_locking") && SELF_LOCKING,
    isGiven("max_rpm") && MAX_RPM,
    isGiven("max_torque") && MAX_TORQUE,
    isGiven("max_diameter") && MAX_DIAMETER,
    COMBINED_STRESS,
    mechanism === "trap" && FLANK_PRESSURE,
    ...nutFitChecks(part, options),
    hasLongest && ENDS,
    isGiven("max_slenderness") && SLENDERNESS,
    isGiven("max_sag") && SAG,
    isGiven("max_backlash") && BACKLASH,
    isGiven("stainless") && STAINLESS,
    ...supportChecks(options),
  ].filter((check) => check !== false);
}

/** The defaults and inferences behind all of a part's checks, and what no check covers. */
export function assumedOf(part: Part, options: SizingOptions): string[] {
  const all = [
    settingsOfUse(options),
    ...checksOf(part, options).flatMap((check) => assumedBy(check, part, options)),
    mechanismOf(part) !== "ball" && "wear life not calculated",
    longestLengthOf(part, options) === undefined && "made in this length (no longest length is given)",
    nutLengthOf(part) === undefined && "the nut fits (its length is not given)",
    part.assumed,
    part.note?.includes("Doubtful") && "a doubtful catalog figure (see its note)",
  ];
  return [...new Set(all.filter((text) => typeof text === "string"))];
}
