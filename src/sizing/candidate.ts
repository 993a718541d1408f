import { mechanismOf, type Part } from "../catalog/part";
import { efficiencyOf } from "../catalog/properties";
import { noData } from "../errors";
import { drivingTorque, power, rpmAt } from "../mechanics/drive";
import { ballChecks, LIFE_CHECK } from "./checks/ball";
import { type Check, peakLoad } from "./checks/check";
import { polymerChecks } from "./checks/polymer";
import { frictionText, requestedChecks } from "./checks/requested";
import { shaftChecks } from "./checks/shaft";
import { pvCheck } from "./checks/trap";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";

export type Verdict = "pass" | "fail" | "not checked";

/** A figure that could not be had is `undefined`. */
export interface CheckResult {
  readonly check: string;
  readonly demand: number | undefined;
  readonly limit: number | undefined;
  readonly unit: string;
  readonly utilization: number | undefined;
  readonly verdict: Verdict;
  readonly basis: string;
}

/** One part under one load case. */
export interface Assessment {
  readonly part: Part;
  readonly checks: readonly CheckResult[];
  /** `fail` where any check fails; else `not checked` where any could not be made. */
  readonly verdict: Verdict;
  /** The check with the highest utilization among those that were made, if any was. */
  readonly governing: CheckResult | undefined;
  readonly rpm: number;
  /** At the peak load. */
  readonly torqueNm: number;
  readonly powerKw: number;
  /** Only a ball screw has a calculated life. */
  readonly lifeH: number | undefined;
  readonly assumed: readonly string[];
}

const NUT_CHECKS = {
  ball: ballChecks,
  polymer: polymerChecks,
  trap: (part: Part, options: SizingOptions): Check[] => [pvCheck(part, options)],
} as const;

function known(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** NaN where the check cannot be made, and 0 for a condition that is met. */
function usedShare(check: Check, loadCase: LoadCase): number {
  const share = check.demand(loadCase) / check.limit(loadCase);
  return check.isCondition && share <= 1 ? 0 : share;
}

function resultOf(check: Check, loadCase: LoadCase): CheckResult {
  const [demand, limit] = [check.demand(loadCase), check.limit(loadCase)];
  const utilization = known(demand / limit);
  const verdict = utilization === undefined ? "not checked" : utilization <= 1 ? "pass" : "fail";
  const assumption = check.assumed && verdict !== "not checked" ? `; assumed: ${check.assumed}` : "";
  return {
    check: check.name,
    demand: known(demand),
    limit: known(limit),
    unit: check.unit,
    utilization: check.isCondition ? undefined : utilization,
    verdict,
    basis: check.basis(loadCase) + assumption,
  };
}

/** A part with its checks. Every sizing function and the pane go through here, so they cannot disagree. */
export class Candidate {
  readonly checks: readonly Check[];
  /** Driving torque for 1 N, which ranks parts alike under every load. */
  readonly torquePerN: number;

  constructor(
    readonly part: Part,
    private readonly options: SizingOptions,
  ) {
    const nutChecks = NUT_CHECKS[mechanismOf(part)](part, options);
    this.checks = [...shaftChecks(part, options), ...nutChecks, ...requestedChecks(part, options)];
    this.torquePerN = drivingTorque(part.lead_mm, 1, efficiencyOf(part));
  }

  /** Whether every check can be made and has a utilization of at most `bound`. */
  isWithin(loadCase: LoadCase, bound: number): boolean {
    for (const check of this.checks) if (!(usedShare(check, loadCase) <= bound)) return false;
    return true;
  }

  passes(loadCase: LoadCase): boolean {
    return this.isWithin(loadCase, 1);
  }

  /** The highest utilization. A check that cannot be made is an error with its reason. */
  utilization(loadCase: LoadCase): number {
    const highest = this.checks.reduce((most, check) => Math.max(most, usedShare(check, loadCase)), 0);
    if (!Number.isNaN(highest)) return highest;
    const open = this.checks.find((check) => Number.isNaN(usedShare(check, loadCase)))!;
    throw noData(`Not checked (${open.name}): ${open.basis(loadCase)}`);
  }

  /** The check with the highest utilization, without the cost of wording the others. */
  governing(loadCase: LoadCase): CheckResult | undefined {
    let [governing, highest]: [Check | undefined, number] = [undefined, -1];
    for (const check of this.checks) {
      const utilization = usedShare(check, loadCase);
      if (!check.isCondition && utilization > highest) [governing, highest] = [check, utilization];
    }
    return governing && resultOf(governing, loadCase);
  }

  rpm({ speedMmS }: LoadCase): number {
    return rpmAt(this.part.lead_mm, speedMmS);
  }

  torqueNm(loadCase: LoadCase): number {
    return this.torquePerN * peakLoad(this.options)(loadCase);
  }

  powerKw(loadCase: LoadCase): number {
    return power(this.torqueNm(loadCase), this.rpm(loadCase));
  }

  lifeH(loadCase: LoadCase): number | undefined {
    return known(this.checks.find(({ name }) => name === LIFE_CHECK)?.limit(loadCase) ?? NaN);
  }

  verdict(loadCase: LoadCase): Verdict {
    if (this.passes(loadCase)) return "pass";
    return this.checks.some((check) => usedShare(check, loadCase) > 1) ? "fail" : "not checked";
  }

  /** The defaults and inferences that its figures rest on. */
  get assumed(): string[] {
    const doubt = this.part.note?.includes("Doubtful")
      ? "a doubtful catalog figure (see its note)"
      : undefined;
    const all = [...this.checks.map(({ assumed }) => assumed), frictionText(this.part), doubt];
    return [...new Set(all.filter((text) => text !== undefined))];
  }

  assess(loadCase: LoadCase): Assessment {
    return {
      part: this.part,
      checks: this.checks.map((check) => resultOf(check, loadCase)),
      verdict: this.verdict(loadCase),
      governing: this.governing(loadCase),
      rpm: this.rpm(loadCase),
      torqueNm: this.torqueNm(loadCase),
      powerKw: this.powerKw(loadCase),
      lifeH: this.lifeH(loadCase),
      assumed: this.assumed,
    };
  }
}
