import { Candidate, overallVerdict, unitName } from "../../../src/core";
import type { Bearing, Bearings } from "../../../src/sizing/bearings/proposal";
import type { Units } from "../../ui/units";
import { type Fit, passes } from "../solution";
import { checksText, outcomeText } from "../wording";

function ownWarning(role: string, bearing: Bearing | undefined, units: Units): string[] {
  if (!bearing || overallVerdict(bearing.checks) === "pass") return [];
  return [`The ${role} unit ${unitName(bearing.unit)} ${checksText(bearing.checks, units)}`];
}

/** A unit that carries the load may still be too soft for the lost motion that the screw passed with on another. */
function softWarning(fit: Fit, { fixed }: Bearings, units: Units): string[] {
  const { part, options } = fit.candidate;
  if (!fixed || options.max_lost_motion === undefined || !passes(fit)) return [];
  const onUnit = { ...fit, candidate: new Candidate(part, { ...options, support: fixed.unit }) };
  return passes(onUnit) ? [] : [`On ${unitName(fixed.unit)} the axis ${outcomeText(onUnit, units)}.`];
}

/** A sentence for each unit that fails or is not checked. */
export function unitWarnings(fit: Fit, bearings: Bearings, units: Units): string[] {
  const ofFixed = ownWarning("fixed", bearings.fixed, units);
  return [
    ...(ofFixed.length > 0 ? ofFixed : softWarning(fit, bearings, units)),
    ...ownWarning("floating", bearings.floating, units),
  ];
}
