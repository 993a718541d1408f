import {
  type CheckFigures,
  type CheckResult,
  failureText,
  highestUsed,
  isOwnPreload,
  isPreloaded,
  type Mechanism,
  mechanismOf,
  overallVerdict,
  type Part,
  preloadInForce,
  selfLockingOf,
} from "../../src/core";
import { attempt, ScrewSheetError } from "../../src/errors";
import { neededRatings } from "../../src/sizing/bearings/proposal";
import { percent, rounded } from "../ui/numbers";
import type { Units } from "../ui/units";
import type { Fit, Solution } from "./solution";

export const INTENTS = { pass: "success", fail: "error", "not checked": "warning" } as const;

export const KINDS: Readonly<Record<Mechanism, string>> = {
  ball: "ball screw",
  polymer: "polymer-nut screw",
  trap: "power screw",
};

/** `16 × 5 mm ball screw` */
export function sizeText(part: Part, units: Units): string {
  return `${rounded(units.value(part.nominal_mm, "mm"))}\u00a0×\u00a0${units.text(part.lead_mm, "mm")} ${KINDS[mechanismOf(part)]}`;
}

/** `life 82 %` */
export function usedText({ check, utilization = 0 }: CheckFigures): string {
  return `${check} ${percent(utilization)}`;
}

/** `is limited by life (82 %)`, `fails …` or `cannot be checked …`, without a full stop. */
export function outcomeText({ candidate, loadCase }: Fit, units: Units): string {
  const governing = candidate.governing(loadCase);
  if (governing?.verdict === "fail") return `fails ${units.sentence(failureText(governing))}`;
  const utilization = attempt(() => candidate.utilization(loadCase));
  if (utilization instanceof ScrewSheetError) {
    return `cannot be checked in full. ${units.sentence(utilization.wording).replace(/\.$/, "")}`;
  }
  return `is limited by ${governing!.check} (${percent(utilization)})`;
}

/** `passes, limited by life (82 %)`, for the checks of a bearing or a motor. */
export function checksText(checks: readonly CheckResult[], units: Units): string {
  const [verdict, governing] = [overallVerdict(checks), highestUsed(checks)!];
  if (verdict === "fail") return `fails ${units.sentence(failureText(governing))}.`;
  if (verdict === "pass" && governing.utilization! < 0.01) return "passes with ease.";
  if (verdict === "pass")
    return `passes, limited by ${governing.check} (${percent(governing.utilization!)}).`;
  const { whyNot, basis } = checks.find((check) => check.verdict === verdict)!;
  return `is not checked. ${units.sentence(whyNot ?? basis)}`;
}

/** `0.62 N·m at 1800 rpm`. A cycle's two peaks need not come together. */
export function driveText({ candidate, loadCase }: Fit, units: Units): string {
  const torque = Number(units.value(candidate.torqueNm(loadCase), "N·m").toPrecision(3));
  const [atPeak, rpm] = [
    `${rounded(torque)}\u00a0${units.unit("N·m")}`,
    units.text(candidate.rpm(loadCase), "rpm"),
  ];
  return (candidate.options.steps?.length ?? 1) > 1
    ? `up to ${atPeak} and up to ${rpm}`
    : `${atPeak} at ${rpm}`;
}

/** How a proposed span comes about. */
export function spanText(
  { request: { options, overrunMm } }: Solution,
  { candidate, loadCase }: Fit,
  { text }: Units,
): string | undefined {
  if (overrunMm === undefined) return undefined;
  const nut = text(candidate.leastSpanMm(0), "mm");
  return `Proposed span: ${text(loadCase.spanMm, "mm")}, for the stroke of ${text(options.stroke!, "mm")}, ${nut} for this nut, and the overrun.`;
}

/** What the screw does with the power off, on an axis that is not level. */
export function holdingText(part: Part, inclineDeg: number): string | undefined {
  const texts = {
    yes: undefined,
    "at rest": "Holds at rest; vibration may loosen it",
    no: "Drops with the power off: needs a brake",
  };
  return inclineDeg === 0 ? undefined : texts[selfLockingOf(part)];
}

function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Math.ceil(value / step) * step;
}

/** `a bearing with a dynamic axial rating of at least …`, for a screw that no listed unit carries. */
export function neededBearingText(fit: Fit, { text }: Units): string {
  const { dynamicN, permissibleN } = neededRatings(fit);
  return `a fixed bearing with an axial rating C of at least ${text(roundedUp(dynamicN), "N")} for the mean load, which permits the peak of ${text(roundedUp(permissibleN), "N")} and ${text(roundedUp(fit.candidate.rpm(fit.loadCase)), "rpm")}`;
}

/** Where the checks count on a preload that the part's name does not bring by itself. */
export function preloadText({ candidate: { part, options } }: Fit, { text }: Units): string | undefined {
  const preloadN = preloadInForce(part, options.preload);
  if (!preloadN || (isPreloaded(part) && isOwnPreload(part, preloadN))) return undefined;
  return `Order it with a preload of ${text(Math.round(preloadN), "N")} (${percent(preloadN / part.dynamic_N!)} of C)`;
}
