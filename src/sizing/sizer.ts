import { BoundedCache, once } from "../cache";
import { agreed, findParts } from "../catalog/lookup";
import type { Part } from "../catalog/part";
import { attempt, noData, orThrow, type ScrewSheetError } from "../errors";
import { figure, withUnit } from "../format";
import { Candidate } from "./candidate";
import { type CheckedPart, nearestOf } from "./checked-part";
import { lineupFor } from "./lineup";
import type { LoadCase } from "./load-case";
import { withNutOption } from "./nut-option";
import type { SizingOptions } from "./options";
import { findOwnPart, NO_OWN_PARTS } from "./own-parts";
import type { CheckFigures } from "./part-check";
import { Shortlists } from "./shortlists";
import { withUse } from "./uses";

/** `whirling by 12 %: 3000 rpm against a limit of 2680 rpm` */
export function failureText({ check, demand, limit, unit, utilization }: CheckFigures): string {
  const excess = figure(Number(((utilization! - 1) * 100).toPrecision(3)));
  return `${check} by ${excess} %: ${withUnit(demand!, unit)} against a limit of ${withUnit(limit!, unit)}`;
}

/** A name may leave the wipers open, which change a nut's length but not its ratings. */
function withLongestNut(parts: readonly Part[]): readonly Part[] {
  const lengths = new Set(parts.map(({ nut_length_mm }) => nut_length_mm ?? NaN));
  const nut_length_mm = Math.max(...lengths);
  if (lengths.size === 1 || Number.isNaN(nut_length_mm)) return parts;
  return parts.map((part) => ({ ...part, nut_length_mm, assumed: "the longest nut of that name" }));
}

/** Checks and selects parts under one set of options. */
export class Sizer {
  private readonly named = new BoundedCache<string, readonly Candidate[] | ScrewSheetError>(2000);
  private readonly lineup = once(() => lineupFor(this.options, this.ownParts));
  private readonly shortlists = once(() => new Shortlists(this.lineup(), this.options));

  constructor(
    readonly options: SizingOptions,
    private readonly ownParts: readonly Part[],
  ) {}

  /** The answer for the part with this name. Where it fits several parts they must agree. */
  about<Answer>(name: string, answer: (candidate: Candidate) => Answer): Answer {
    const candidates = this.named.get(name, () => attempt(() => this.candidatesNamed(name)));
    return agreed(name, orThrow(candidates), answer);
  }

  /** The first part that a name fits, provided that the others give the same checks. */
  representative(name: string, loadCase: LoadCase): Candidate {
    let first: Candidate | undefined;
    this.about(name, (candidate) => {
      first ??= candidate;
      return candidate.assess(loadCase).checks;
    });
    return first!;
  }

  /** The parts that pass, ranked. None is an error that names the nearest. */
  select(loadCase: LoadCase): Candidate[] {
    const passing = this.lineup().filter((part) => part.passes(loadCase, this.options));
    if (passing.length === 0) throw this.nothingPasses(this.lineup(), loadCase);
    return passing.map((part) => this.candidateOf(part));
  }

  /** The first part of `select`, or its refusal. It is returned, since throwing would cost more than the search. */
  best(loadCase: LoadCase): Part | ScrewSheetError {
    const shortlist = this.shortlists().for(loadCase);
    for (const checked of shortlist) if (checked.passes(loadCase, this.options)) return checked.part;
    return this.nothingPasses(shortlist, loadCase);
  }

  /** Where no part passes: of those that can be checked in full, the one with the lowest utilization. */
  nearest(loadCase: LoadCase): Candidate | undefined {
    const nearest = nearestOf(this.lineup(), loadCase, this.options);
    return nearest && this.candidateOf(nearest);
  }

  /** The most promising part of the same family with the next smaller diameter, if there is one. */
  nextSmaller({ family, maker, nominal_mm }: Part, loadCase: LoadCase): Candidate | undefined {
    const smaller = this.lineup().filter(
      ({ part }) => part.family === family && part.maker === maker && part.nominal_mm < nominal_mm,
    );
    const diameter = Math.max(...smaller.map(({ part }) => part.nominal_mm));
    const ofThatSize = smaller.filter(({ part }) => part.nominal_mm === diameter);
    const next = nearestOf(ofThatSize, loadCase, this.options) ?? ofThatSize[0];
    return next && this.candidateOf(next);
  }

  private candidateOf(checked: CheckedPart): Candidate {
    return new Candidate(checked.part, this.options, checked);
  }

  private candidatesNamed(name: string): Candidate[] {
    const own = findOwnPart(name, this.ownParts);
    return (own ? [own] : withLongestNut(findParts(name))).map(
      (part) => new Candidate(withNutOption(part, this.options.nut), this.options),
    );
  }

  private nothingPasses(parts: readonly CheckedPart[], loadCase: LoadCase): ScrewSheetError {
    const nearest = nearestOf(parts, loadCase, this.options);
    if (nearest) {
      const failure = failureText(this.candidateOf(nearest).governing(loadCase)!);
      return noData(`No part passes. The nearest is ${nearest.part.part}, which fails ${failure}.`);
    }
    const first = this.candidateOf(this.lineup()[0]!);
    const reason = attempt(() => first.utilization(loadCase)) as ScrewSheetError;
    return noData(`No part could be checked in full. ${first.part.part}: ${reason.message}`);
  }
}

const sizers = new WeakMap<readonly Part[], BoundedCache<string, Sizer>>();
let latest: { options: SizingOptions; ownParts: readonly Part[]; sizer: Sizer } | undefined;

/** A sizer that is shared with earlier calls of the same options, with the names and shortlists that it has learnt. */
export function sizerFor(options: SizingOptions, ownParts: readonly Part[] = NO_OWN_PARTS): Sizer {
  if (latest?.options !== options || latest.ownParts !== ownParts) {
    if (!sizers.has(ownParts)) sizers.set(ownParts, new BoundedCache(32));
    const sizer = sizers
      .get(ownParts)!
      .get(JSON.stringify(options), () => new Sizer(withUse(options), ownParts));
    latest = { options, ownParts, sizer };
  }
  return latest.sizer;
}
