import { mechanismOf, type Part } from "../../catalog/part";
import type { SizingOptions } from "../options";
import { settingsOfUse } from "../uses";
import { ballChecks } from "./ball";
import { assumedBy, type Check, quantitiesOf } from "./check";
import {
  ENDS,
  LENGTH,
  listedLengthOf,
  longestLengthOf,
  nutFitChecks,
  nutLengthOf,
  unlistedLengthChecks,
} from "./lengths";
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
  const hasLongest = listedLengthOf(part, options) !== undefined;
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
    ...unlistedLengthChecks(part, options),
  ].filter((check) => check !== false);
}

/** Safeties and limits that only some kinds of screw have a check for. */
const PARTIAL_OPTIONS = [
  "static_safety",
  "speed_factor",
  "assembly",
  "pv_limit",
  "fi",
  "pressure_limit",
] as const;

/** The given options that a user may take to be at work on this part, and that are not. */
function idleOptions(part: Part, options: SizingOptions): string[] {
  const isRead = (name: string): boolean =>
    checksOf(part, options).some((check) =>
      quantitiesOf(check).some((quantity) => quantity.kind === "option" && quantity.name === name),
    );
  const { duty, nut } = options;
  const isThread = mechanismOf(part) === "trap";
  return [
    ...PARTIAL_OPTIONS.filter((name) => options[name] !== undefined && !isRead(name)),
    ...(isThread && duty !== undefined ? ["duty"] : []),
    ...(!isThread && nut?.trap && !("type" in nut.trap) ? ["nut"] : []),
  ];
}

/** What no check of a part covers. */
export function caveatsOf(part: Part, options: SizingOptions): string[] {
  const idle = idleOptions(part, options);
  return [
    mechanismOf(part) !== "ball" && "wear life not calculated",
    longestLengthOf(part, options) === undefined && "made in this length (no longest length is given)",
    nutLengthOf(part) === undefined && "the nut fits (its length is not given)",
    part.assumed,
    part.note?.includes("Doubtful") && "a doubtful catalog figure (see its note)",
    idle.length > 0 && `without effect on this part: ${idle.join(", ")}`,
  ].filter((text) => typeof text === "string");
}

/** The defaults and inferences behind all of a part's checks, and then its caveats. */
export function assumedOf(part: Part, options: SizingOptions): string[] {
  const defaults = checksOf(part, options).flatMap((check) => assumedBy(check, part, options));
  return [...new Set([settingsOfUse(options) ?? [], defaults, caveatsOf(part, options)].flat())];
}
