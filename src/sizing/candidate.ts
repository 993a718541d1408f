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

  /** The highest utilization, or NaN where a check cannot be made. It stops at the first one above `enough`. */
  utilizationUpTo(loadCase: LoadCase, enough: number): number {
    const { checks } = this;
    let highest = 0;
    for (let index = 0; index < checks.length; index++) {
      const check = checks[index]!;
      const utilization = check.demand(loadCase) / check.limit(loadCase);
      if (check.isCondition && utilization <= 1) continue;
      if (!(utilization <= enough)) return utilization;
      if (utilization > highest) highest = utilization;
    }
    return highest;
  }

  passes(loadCase: LoadCase): boolean {
    return this.utilizationUpTo(loadCase, 1) <= 1;
  }

  /** The highest utilization. A check that cannot be made is an error with its reason. */
  utilization(loadCase: LoadCase): number {
    const highest = this.utilizationUpTo(loadCase, Infinity);
    if (!Number.isNaN(highest)) return highest;
    const open = this.checks.find((check) => Number.isNaN(check.demand(loadCase) / check.limit(loadCase)))!;
    throw noData(`Not checked (${open.name}): ${open.basis(loadCase)}`);
  }

  /** The check with the highest utilization, without the cost of wording the others. */
  governing(loadCase: LoadCase): CheckResult | undefined {
    let [governing, highest]: [Check | undefined, number] = [undefined, -1];
    for (const check of this.checks) {
      const utilization = check.demand(loadCase) / check.limit(loadCase);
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
    return this.checks.some((check) => check.demand(loadCase) / check.limit(loadCase) > 1)
      ? "fail"
      : "not checked";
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
