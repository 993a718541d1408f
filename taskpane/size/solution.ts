import {
  type Candidate,
  DEFAULT_LIFE_H,
  type Fit,
  inOrderOfLife,
  type LoadCase,
  nearestOf,
  NO_OWN_PARTS,
  noneChecked,
  type Part,
  type Sizer,
  sizerFor,
  type SizingOptions,
  USES,
} from "../../src/core";
import { attempt } from "../../src/errors";
import type { AxisFacts } from "../pane";
import type { Problem } from "../sheets/sizing/problem";
import type { Request } from "./read-form";

export type { Fit };

export const SPAN_STEP_MM = 10;

/** Ball screws are what support units are paired with. A thread takes the unit of the nearest diameter. */
function prefersUnit({ use, support, max_lost_motion }: SizingOptions): boolean {
  const { family, support: setByUse } = use ? USES[use].sets : ({} as SizingOptions);
  return family?.[0] === "ball" && (support ?? setByUse ?? max_lost_motion) === undefined;
}

/** The parts for one request. */
export class Solution {
  /** Under the request's own options. */
  readonly sizer: Sizer;
  /** Ranked. Where any screw has a support unit that passes, only those. */
  readonly passing: readonly Fit[];
  /** The recommendation, or where no part passes the nearest. */
  readonly leader: Fit;
  /** The screw that would lead, if a support unit that is paired with it passed too. */
  readonly withoutUnit: Fit | undefined;

  /** Throws where no part competes, or none can be checked. */
  constructor(
    readonly request: Request,
    private readonly ownParts: readonly Part[] = NO_OWN_PARTS,
  ) {
    const { options } = request;
    this.sizer = sizerFor(options, ownParts);
    const fits = this.fitsOf(this.sizer);
    const ranked = (each: readonly Fit[]): Fit[] => inOrderOfLife(each.filter(passes), (fit) => fit);
    const onUnits = prefersUnit(options)
      ? ranked(this.fitsOf(sizerFor({ ...options, support: "any" }, ownParts)))
      : [];
    this.passing = onUnits.length > 0 ? onUnits : ranked(fits);
    const leader = this.passing[0] ?? nearestOf(fits);
    if (!leader) throw noneChecked(fits[0]!);
    this.leader = leader;
    const first = prefersUnit(options) && options.rank !== "life" ? fits.find(passes) : undefined;
    this.withoutUnit = first?.candidate.part === onUnits[0]?.candidate.part ? undefined : first;
  }

  private fitsOf({ candidates }: Sizer): Fit[] {
    return candidates.map((candidate) => this.fitOf(candidate));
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
    const listed = this.passing.find(({ candidate }) => candidate.part.part === name);
    return listed ?? this.fitOf(this.sizer.representative(name, this.leader.loadCase));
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

  /** With `support=any` where the tab has added that, so that a sheet agrees with it. */
  problemOf({ candidate, loadCase }: Fit): Problem {
    const { problem, options } = this.request;
    const isAdded = prefersUnit(options) && candidate.options.support === "any";
    return { ...problem, loadCase, given: isAdded ? { ...problem.given, support: "any" } : problem.given };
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
