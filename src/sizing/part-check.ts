import type { Part } from "../catalog/part";
import { numberText } from "../format";
import { amount, type Sentence, sentence, type Wording } from "../sentence";
import { assumedBy, type Check, shareOf } from "./checks/check";
import { CHECK_NAMES } from "./checks/names";
import { Program } from "./expression/program";
import { type Calculated, reasonOf, workingOf } from "./expression/working";
import type { LoadCase } from "./load/load-case";
import type { SizingOptions } from "./options";

export type Verdict = "pass" | "fail" | "not checked";

/** A figure that could not be had is `undefined`. */
export interface CheckFigures {
  readonly check: string;
  readonly demand: number | undefined;
  readonly limit: number | undefined;
  readonly unit: string;
  readonly utilization: number | undefined;
  readonly verdict: Verdict;
}

export interface CheckResult extends CheckFigures {
  /** The working with its numbers put in and what was assumed, or why the check could not be made. */
  readonly basis: string;
  /** Where it could not be made, `basis` with its amounts. */
  readonly whyNot?: Wording;
}

/** `whirling by 12 %: 3000 rpm against a limit of 2680 rpm` */
export function failureText({ check, demand, limit, unit, utilization }: CheckFigures): Sentence {
  const excess = numberText(Number(((utilization! - 1) * 100).toPrecision(3)));
  return sentence`${check} by ${excess} %: ${amount(demand!, unit)} against a limit of ${amount(limit!, unit)}`;
}

const programs = new WeakMap<Check, Program>();

function programOf(check: Check): Program {
  if (!programs.has(check)) programs.set(check, new Program(shareOf(check)));
  return programs.get(check)!;
}

function known(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** A check with one part's figures. It serves all options that differ only in their numbers. */
export class PartCheck {
  private readonly program: Program;
  private readonly figures: readonly number[];
  private readonly isCondition: boolean;
  private readonly isByStep: boolean;
  private simpler: PartCheck | undefined;

  constructor(
    readonly check: Check,
    readonly part: Part,
    /** The options whose words its figures were read under. */
    readonly madeWith: SizingOptions,
  ) {
    this.program = programOf(check);
    this.figures = this.program.figuresOf(part, madeWith);
    this.isCondition = check.isCondition ?? false;
    this.isByStep = check.byStep === true && madeWith.steps !== undefined;
  }

  /** The part under the check's `atLeast`, if it has one. */
  atLeast(): PartCheck | undefined {
    const { atLeast } = this.check;
    return atLeast && (this.simpler ??= new PartCheck(atLeast, this.part, this.madeWith));
  }

  /** Demand over limit: NaN where the check cannot be made, and 0 for a condition that is met. */
  usedShare(loadCase: LoadCase, options: SizingOptions): number {
    const share = this.share(loadCase, options);
    return this.isCondition && share <= 1 ? 0 : share;
  }

  figuresAt(loadCase: LoadCase, options: SizingOptions): CheckFigures {
    const { check, program } = this;
    const share = known(this.share(loadCase, options));
    const demand = known(program.valueOf(check.demand));
    const verdict = share === undefined ? "not checked" : share <= 1 ? "pass" : "fail";
    return {
      check: CHECK_NAMES[check.id],
      demand,
      limit: share === undefined ? undefined : program.valueOf(check.limit),
      unit: check.unit,
      utilization: this.isCondition && verdict === "pass" ? undefined : share,
      verdict,
    };
  }

  /** Why it cannot be made, or `undefined` where it can. */
  whyNot(loadCase: LoadCase, options: SizingOptions): Wording | undefined {
    const { demand, limit } = this.check;
    return Number.isNaN(this.share(loadCase, options))
      ? reasonOf([demand, limit], this.calculated(options))
      : undefined;
  }

  resultAt(loadCase: LoadCase, options: SizingOptions): CheckResult {
    const [figures, whyNot] = [this.figuresAt(loadCase, options), this.whyNot(loadCase, options)];
    return whyNot
      ? { ...figures, basis: String(whyNot), whyNot }
      : { ...figures, basis: this.working(options) };
  }

  private calculated(options: SizingOptions): Calculated {
    return { part: this.part, options, valueOf: (piece) => this.program.valueOf(piece) };
  }

  /** Of the latest calculation. */
  private working(options: SizingOptions): string {
    const { check, part } = this;
    const assumed = assumedBy(check, part, options);
    return [
      ...workingOf([check.demand, check.limit], this.calculated(options)),
      check.remark?.(part, options),
      this.isByStep && "in the cycle's hardest step",
      check.method,
      assumed.length > 0 && `assumed: ${assumed.join("; ")}`,
    ]
      .filter(Boolean)
      .join("; ");
  }

  /** It leaves the program with the values behind the result. */
  private share(loadCase: LoadCase, options: SizingOptions): number {
    return this.program.run(
      this.figures,
      options,
      this.isByStep ? this.hardestStep(loadCase, options) : loadCase,
    );
  }

  /** A step that cannot be checked is the hardest. */
  private hardestStep(loadCase: LoadCase, options: SizingOptions): LoadCase {
    const { loadN, speedMmS, spanMm, mounting } = loadCase;
    let [hardest, highest] = [loadCase, -1];
    for (const { load, speed } of options.steps!) {
      const step = { loadN: load * loadN, speedMmS: speed * speedMmS, spanMm, mounting };
      const share = this.program.run(this.figures, options, step);
      if (Number.isNaN(share)) return step;
      if (share > highest) [hardest, highest] = [step, share];
    }
    return hardest;
  }
}
