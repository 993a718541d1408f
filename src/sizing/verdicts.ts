import type { CheckResult, Verdict } from "./candidate";

export function overallVerdict(checks: readonly CheckResult[]): Verdict {
  const has = (verdict: Verdict): boolean => checks.some((check) => check.verdict === verdict);
  return has("fail") ? "fail" : has("not checked") ? "not checked" : "pass";
}

/** The first check with the highest utilization. */
export function highestUsed(checks: readonly CheckResult[]): CheckResult | undefined {
  return [...checks].sort((a, b) => (b.utilization ?? -1) - (a.utilization ?? -1))[0];
}
