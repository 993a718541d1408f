import { BoundedCache, once } from "../../cache";
import { agreed, partsAsNamed } from "../../catalog/lookup";
import type { Part } from "../../catalog/part";
import { attempt, noData, orThrow, type ScrewSheetError } from "../../errors";
import { Candidate } from "../candidate";
import { shortStrokeCause } from "../short-stroke";
import { type Lineup, lineupFor } from "./lineup";
import type { LoadCase } from "../load/load-case";
import { nearestOf, noneChecked } from "./nearest";
import { withNutOption } from "../options/nut";
import type { SizingOptions } from "../options";
import { findOwnPart, NO_OWN_PARTS } from "./own-parts";
import type { CheckedPart } from "../checked-part";
import { type CheckFigures, failureText } from "../part-check";
import { inOrderOfLife, isLonger } from "./ranking";
import { withUse } from "../options/uses";

/** A name may not say whether the nut has wipers. They change its length but not its ratings, so the longest counts. */
function withLongestNut(parts: readonly Part[]): readonly Part[] {
  const lengths = new Set(parts.map(({ nut_length_mm }) => nut_length_mm ?? NaN));
  const longest_nut_mm = Math.max(...lengths);
  if (lengths.size === 1 || Number.isNaN(longest_nut_mm)) return parts;
  return parts.map((part) => ({
    ...part,
    longest_nut_mm,
    assumed: [part.assumed, "the longest nut of that name"].filter(Boolean).join("; "),
  }));
}

/** The part with the lowest utilization, and the check that governs it. */
interface Miss {
  readonly candidate: Candidate;
  readonly governing: CheckFigures;
}

/** A utilization that no rounding error could bring down to 1. */
const CLEARLY_FAILS = 1 + 1e-9;

/** Checks and selects parts under one set of options. */
export class Sizer {
  private readonly named = new BoundedCache<string, readonly Candidate[] | ScrewSheetError>(2000);
  private readonly lineupOrRefusal = once(() => lineupFor(this.options, this.ownParts));
  private failuresInARow = 0;

  constructor(
    readonly options: SizingOptions,
    private readonly ownParts: readonly Part[],
  ) {}

  /** Every part that competes, ranked. */
  get candidates(): Candidate[] {
    return this.lineup.parts.map((part) => this.candidateOf(part));
  }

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
    const passing = this.candidates.filter((candidate) => candidate.passes(loadCase));
    if (passing.length === 0) throw this.nothingPasses(loadCase);
    return inOrderOfLife(passing, (candidate) => ({ candidate, loadCase }));
  }

  /** The first part of `select`, or its refusal, which is returned since throwing would cost more than the search. */
  best(loadCase: LoadCase): Part | ScrewSheetError {
    const { lineup, options } = this;
    // Rows that nothing passes come in runs. Where even the nearest part clearly fails, one search serves for both.
    const miss = this.failuresInARow > 1 ? this.nearestMiss(loadCase) : undefined;
    const isHopeless = (miss?.governing.utilization ?? 0) > CLEARLY_FAILS;
    const at = isHopeless ? lineup.parts.length : lineup.nextPassing(0, loadCase, options);
    this.failuresInARow = at < lineup.parts.length ? 0 : this.failuresInARow + 1;
    if (at >= lineup.parts.length) return this.nothingPasses(loadCase, miss);
    return options.rank === "life" ? this.longestLived(at, loadCase) : lineup.parts[at]!.part;
  }

  /** The most promising part of the same family with the next smaller diameter, if there is one. */
  nextSmaller({ family, maker, nominal_mm }: Part, loadCase: LoadCase): Candidate | undefined {
    const smaller = this.lineup.parts.filter(
      ({ part }) => part.family === family && part.maker === maker && part.nominal_mm < nominal_mm,
    );
    const diameter = Math.max(...smaller.map(({ part }) => part.nominal_mm));
    const fits = smaller
      .filter(({ part }) => part.nominal_mm === diameter)
      .map((each) => ({ candidate: this.candidateOf(each), loadCase }));
    return (nearestOf(fits) ?? fits[0])?.candidate;
  }

  private get lineup(): Lineup {
    return orThrow(this.lineupOrRefusal());
  }

  /** The ranking leaves preload and a short stroke out. They only shorten a life, so the search can end early. */
  private longestLived(first: number, loadCase: LoadCase): Part {
    const { lineup, options } = this;
    let [best, longest] = [lineup.parts[first]!.part, 0];
    for (let at = first; at < lineup.parts.length; at = lineup.nextPassing(at + 1, loadCase, options)) {
      const candidate = this.candidateOf(lineup.parts[at]!);
      if (!isLonger(candidate.longestLifeH(loadCase) ?? 0, longest)) break;
      const lifeH = candidate.lifeH(loadCase)!;
      if (isLonger(lifeH, longest)) [best, longest] = [candidate.part, lifeH];
    }
    return best;
  }

  private candidateOf(checked: CheckedPart): Candidate {
    return new Candidate(checked.part, this.options, checked);
  }

  private candidatesNamed(name: string): Candidate[] {
    const own = findOwnPart(name, this.ownParts);
    return (own ? [own] : withLongestNut(partsAsNamed(name))).map(
      (part) => new Candidate(withNutOption(part, this.options.nut), this.options),
    );
  }

  private nearestMiss(loadCase: LoadCase): Miss | undefined {
    const nearest = this.lineup.screen().nearest(loadCase, this.options);
    const candidate = nearest && this.candidateOf(nearest);
    return candidate && { candidate, governing: candidate.governing(loadCase)! };
  }

  private nothingPasses(loadCase: LoadCase, miss = this.nearestMiss(loadCase)): ScrewSheetError {
    if (!miss) return noneChecked({ candidate: this.candidateOf(this.lineup.parts[0]!), loadCase });
    const { candidate, governing } = miss;
    const failure = failureText(governing).toString();
    const cause = shortStrokeCause(candidate, loadCase);
    // Joining gives one flat string, where a template keeps its pieces. A spill may hold 100,000 of these.
    return noData(
      ["No part passes. The nearest is ", candidate.part.part, ", which fails ", failure, ".", cause].join(
        "",
      ),
    );
  }
}

const sizers = new WeakMap<readonly Part[], BoundedCache<string, Sizer>>();
let latest: { options: SizingOptions; ownParts: readonly Part[]; sizer: Sizer } | undefined;

/** A sizer that is shared with earlier calls of the same options, with the names that it has looked up. */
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
