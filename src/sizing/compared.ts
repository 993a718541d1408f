import type { CheckResult, Verdict } from "./candidate";

/** A check on plain numbers. Where one is missing, `basis` says why. */
export function compared(
  check: string,
  demand: number | undefined,
  limit: number | undefined,
  unit: string,
  basis: string,
): CheckResult {
  const utilization = demand === undefined || limit === undefined ? undefined : demand / limit;
  const verdict = utilization === undefined ? "not checked" : utilization <= 1 ? "pass" : "fail";
  return { check, demand, limit, unit, utilization, verdict, basis };
}

export function overallVerdict(checks: readonly CheckResult[]): Verdict {
  const has = (verdict: Verdict): boolean => checks.some((check) => check.verdict === verdict);
  return has("fail") ? "fail" : has("not checked") ? "not checked" : "pass";
}

/** The first check with the highest utilization. */
export function highestUsed(checks: readonly CheckResult[]): CheckResult | undefined {
  return [...checks].sort((a, b) => (b.utilization ?? -1) - (a.utilization ?? -1))[0];
}
