import type { Part } from "../../src/catalog/part";
import { attempt } from "../../src/errors";
import type { Candidate } from "../../src/sizing/candidate";
import type { LoadCase } from "../../src/sizing/load/load-case";
import { type Fit, nearestOf, noneChecked } from "../../src/sizing/selection/nearest";
import { DEFAULT_LIFE_H } from "../../src/sizing/options";
import { NO_OWN_PARTS } from "../../src/sizing/selection/own-parts";
import { inOrderOfLife } from "../../src/sizing/selection/ranking";
import { type Sizer, sizerFor } from "../../src/sizing/selection/sizer";
import type { AxisFacts } from "../pane";
import type { Problem } from "../sheets/sizing/problem";
import type { Request } from "./read-form";

export type { Fit };

export const SPAN_STEP_MM = 10;

/** The parts for one request. */
export class Solution {
  readonly sizer: Sizer;
  /** Ranked. */
  readonly passing: readonly Fit[];
  /** The recommendation, or where no part passes the nearest. */
  readonly leader: Fit;

  /** Throws where no part competes, or none can be checked. */
  constructor(
    readonly request: Request,
    private readonly ownParts: readonly Part[] = NO_OWN_PARTS,
  ) {
    this.sizer = sizerFor(request.options, ownParts);
    const fits = this.sizer.candidates.map((candidate) => this.fitOf(candidate));
    this.passing = inOrderOfLife(fits.filter(passes), (fit) => fit);
    const leader = this.passing[0] ?? nearestOf(fits);
    if (!leader) throw noneChecked(fits[0]!);
    this.leader = leader;
  }

  fitOf(candidate: Candidate): Fit {
    const { overrunMm, options, problem } = this.request;
    const { loadCase } = problem;
    if (overrunMm === undefined) return { candidate, loadCase };
    const least = candidate.leastSpanMm(options.stroke!) + 2 * overrunMm;
    return { candidate, loadCase: { ...loadCase, spanMm: SPAN_STEP_MM * Math.ceil(least / SPAN_STEP_MM) } };
  }

  /** Any part, whether it competes or not. Throws where the name is not one part's. */
  named(name: string): Fit {
    return this.fitOf(this.sizer.representative(name, this.leader.loadCase));
  }

  /** The recommendation under another, steady load case. */
  bestFor(loadCase: LoadCase): Fit | undefined {
    const { request } = this;
    const options = { ...request.options, life_load: undefined, mean_speed: undefined };
    const other = attempt(
      () => new Solution({ ...request, options, problem: { ...request.problem, loadCase } }, this.ownParts),
    );
    return other instanceof Solution ? other.passing[0] : undefined;
  }

  problemOf({ loadCase }: Fit): Problem {
    return { ...this.request.problem, loadCase };
  }
}

export function passes({ candidate, loadCase }: Fit): boolean {
  return candidate.passes(loadCase);
}

export function axisFacts({ request }: Solution, fit: Fit, isChosen: boolean): AxisFacts {
  const { candidate, loadCase } = fit;
  const { peak_load = 0, life, temperature, stroke } = candidate.options;
  return {
    ...loadCase,
    loadN: Math.max(loadCase.loadN, peak_load),
    lifeH: (typeof life === "object" ? candidate.requiredLifeH(loadCase) : life) ?? DEFAULT_LIFE_H,
    hasLoadSpectrum: request.cycle !== undefined,
    temperatureC: temperature,
    strokeMm: stroke,
    inclineDeg: request.inclineDeg,
    part: isChosen || passes(fit) ? candidate.part : undefined,
  };
}
