import type { Part } from "../catalog/part";
import { efficiencyOf } from "../catalog/properties";
import { noData } from "../errors";
import { drivingTorque, power, rpmAt } from "../mechanics/drive";
import { sentence, type Wording } from "../sentence";
import {
  type CheckedPart,
  checkedPart,
  checksUnder,
  highestShareOf,
  passesUnder,
  unitFor,
} from "./checked-part";
import { assumedOf } from "./checks/caveats";
import { quantitiesOf } from "./checks/check";
import { nutLengthOf, overrunOf } from "./checks/lengths";
import { CHECK_NAMES, type CheckId } from "./checks/names";
import type { LoadCase } from "./load/load-case";
import type { SizingOptions } from "./options";
import type { CheckFigures, CheckResult, PartCheck, Verdict } from "./part-check";

export type { CheckResult, Verdict };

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

/** Driving torque for 1 N, which ranks parts alike under every load. */
export function torquePerN(part: Part): number {
  return drivingTorque(part.lead_mm, 1, efficiencyOf(part));
}

/** A part with its checks. Every sizing function and the pane go through here, so they cannot disagree. */
export class Candidate {
  private assumptions: Wording[] | undefined;

  /** `options` are those in force, as `withUse` gives them. */
  constructor(
    readonly part: Part,
    readonly options: SizingOptions,
    private readonly checked: CheckedPart = checkedPart(part, options),
  ) {}

  /** The same part under options that differ only in their numbers, without making its checks again. */
  withNumbers(options: SizingOptions): Candidate {
    return new Candidate(this.part, options, this.checked);
  }

  /** With `support=any`, the part on the unit that it gets under this load case, which `options.support` then is. */
  onUnit(loadCase: LoadCase): Candidate {
    const { part, options } = this;
    const chosen = unitFor(this.checked, loadCase, options);
    return chosen
      ? new Candidate(part, { ...options, support: chosen.unit }, { part, checks: chosen.checks })
      : this;
  }

  passes(loadCase: LoadCase): boolean {
    return passesUnder(this.checked, loadCase, this.options);
  }

  /** Whether it passes every check other than that one. */
  passesBut(id: CheckId, loadCase: LoadCase): boolean {
    return this.checks(loadCase).every(
      (each) => each.check.id === id || each.usedShare(loadCase, this.options) <= 1,
    );
  }

  /** The highest utilization. A check that cannot be made is an error with its reason. */
  utilization(loadCase: LoadCase): number {
    const highest = this.highestShare(loadCase);
    if (!Number.isNaN(highest)) return highest;
    const { checked, options } = this.onUnit(loadCase);
    const open = checked.checks.find((check) => Number.isNaN(check.usedShare(loadCase, options)))!;
    throw noData(sentence`Not checked (${CHECK_NAMES[open.check.id]}): ${open.whyNot(loadCase, options)!}`);
  }

  /** The highest utilization, or NaN where a check cannot be made. */
  highestShare(loadCase: LoadCase): number {
    return highestShareOf(this.checks(loadCase), loadCase, this.options);
  }

  /** The check with the highest utilization. A condition governs only where it fails. */
  governing(loadCase: LoadCase): CheckFigures | undefined {
    let [governing, highest]: [PartCheck | undefined, number] = [undefined, -1];
    for (const check of this.checks(loadCase)) {
      const share = check.usedShare(loadCase, this.options);
      if (share > highest && (share > 1 || !check.check.isCondition)) [governing, highest] = [check, share];
    }
    return governing?.figuresAt(loadCase, this.options);
  }

  /** One check's figures, without the cost of its wording. `undefined` where the part has no such check. */
  measure(id: CheckId, loadCase: LoadCase): CheckFigures | undefined {
    return this.checks(loadCase)
      .find(({ check }) => check.id === id)
      ?.figuresAt(loadCase, this.options);
  }

  rpm({ speedMmS }: LoadCase): number {
    return rpmAt(this.part.lead_mm, speedMmS);
  }

  /** At the peak load, which is never below the load itself. */
  torqueNm({ loadN }: LoadCase): number {
    return torquePerN(this.part) * Math.max(loadN, this.options.peak_load ?? 0);
  }

  powerKw(loadCase: LoadCase): number {
    return power(this.torqueNm(loadCase), this.rpm(loadCase));
  }

  lifeH(loadCase: LoadCase): number | undefined {
    return this.measure("life", loadCase)?.limit;
  }

  /** What the life would be without preload and a short stroke. */
  longestLifeH(loadCase: LoadCase): number | undefined {
    const life = this.checked.checks.find(({ check }) => check.id === "life");
    return (life?.atLeast() ?? life)?.figuresAt(loadCase, this.options).limit;
  }

  /** In running hours, whichever unit the option has. Only a ball screw has one. */
  requiredLifeH(loadCase: LoadCase): number | undefined {
    return this.measure("life", loadCase)?.demand;
  }

  /** The shortest span that holds a stroke, this nut and its overrun. A nut of unknown length counts as 0. */
  leastSpanMm(strokeMm: number): number {
    return strokeMm + (nutLengthOf(this.part) ?? 0) + overrunOf(this.part);
  }

  verdict(loadCase: LoadCase): Verdict {
    if (this.passes(loadCase)) return "pass";
    return this.checks(loadCase).some((check) => check.usedShare(loadCase, this.options) > 1)
      ? "fail"
      : "not checked";
  }

  /** Whether a check of it takes that option's default, since the option is not given. */
  assumes(name: keyof SizingOptions): boolean {
    const readsIt = ({ check }: PartCheck): boolean =>
      quantitiesOf(check).some((quantity) => quantity.kind === "option" && quantity.name === name);
    return this.options[name] === undefined && this.checked.checks.some(readsIt);
  }

  /** The defaults and inferences that its figures rest on. Those of a unit come with `onUnit`. */
  get assumed(): Wording[] {
    return [...(this.assumptions ??= assumedOf(this.part, this.options))];
  }

  results(loadCase: LoadCase): CheckResult[] {
    const { checked, options } = this.onUnit(loadCase);
    return checked.checks.map((check) => check.resultAt(loadCase, options));
  }

  assess(loadCase: LoadCase): Assessment {
    const checks = this.results(loadCase);
    const governing = this.governing(loadCase)?.check;
    return {
      part: this.part,
      checks,
      verdict: this.verdict(loadCase),
      governing: checks.find(({ check }) => check === governing),
      rpm: this.rpm(loadCase),
      torqueNm: this.torqueNm(loadCase),
      powerKw: this.powerKw(loadCase),
      lifeH: this.lifeH(loadCase),
      assumed: this.onUnit(loadCase).assumed.map(String),
    };
  }

  private checks(loadCase: LoadCase): readonly PartCheck[] {
    return checksUnder(this.checked, loadCase, this.options);
  }
}
