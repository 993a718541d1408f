import { overallVerdict, unitName } from "../../../src/core";
import type { FixedUnit } from "../../../src/makers/support-unit";
import type { Calculation, Finding } from "../../sheets/sizing/problem";
import { METRIC } from "../../ui/units";
import type { Bearing, Bearings } from "../../../src/sizing/bearings/proposal";
import type { Drive } from "../motor/drive";
import { sizesOf } from "../screw/sizes";
import type { Fit, Solution } from "../solution";
import { checksText } from "../wording";

const MOST_SHORTLISTED = 8;

/** The screw with its bearings and its drive. */
export interface Design {
  readonly solution: Solution;
  readonly fit: Fit;
  readonly bearings: Bearings;
  readonly chosenUnit: FixedUnit | undefined;
  readonly drive: Drive;
}

function bearingFinding(label: string, bearing: Bearing | undefined): Finding[] {
  if (!bearing) return [];
  const { unit, checks, isPaired } = bearing;
  const text = `${unitName(unit)} ${checksText(checks, METRIC)}${isPaired ? "" : " Its maker does not pair it with this size."}`;
  return [{ label, text, verdict: overallVerdict(checks) }];
}

function motorFindings({ shown, idle }: Drive): Finding[] {
  const motor = shown && {
    label: "Motor",
    text: `${shown.motor.name} ${checksText(shown.checks, METRIC)}`,
    verdict: shown.verdict,
  };
  return [...(motor ? [motor] : []), { label: "Idle torque", text: String(idle.text) }];
}

/** The design as the calculation sheet takes it. Its shortlist is the part and the first of each further size. */
export function calculationOf({
  solution,
  fit,
  bearings,
  chosenUnit,
  drive,
}: Design): Omit<Calculation, "kind"> {
  const problem = solution.problemOf(fit);
  const { source, given } = problem;
  const { part } = fit.candidate;
  // The sheet's own checks have the unit that the option `support` names or picks.
  const isFixedInChecks =
    chosenUnit !== undefined || typeof fit.candidate.onUnit(fit.loadCase).options.support === "object";
  const others = sizesOf(solution.passing).map(([first]) => first.candidate.part);
  return {
    problem: {
      ...problem,
      source: source.kind === "motion" ? { ...source, options: drive.options } : source,
      given: chosenUnit ? { ...given, support: unitName(chosenUnit) } : given,
    },
    shortlist: [part, ...others.filter((other) => other.part !== part.part)].slice(0, MOST_SHORTLISTED),
    inclineDeg: solution.request.inclineDeg,
    bearings: [
      ...bearingFinding(
        bearings.fixedCount === 2 ? "Both ends" : "Fixed end",
        isFixedInChecks ? undefined : bearings.fixed,
      ),
      ...bearingFinding("Floating end", bearings.floating),
    ],
    motor: source.kind === "motion" ? motorFindings(drive) : undefined,
  };
}
