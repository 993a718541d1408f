import { MOUNTINGS } from "../mechanics/shaft";
import type { Candidate } from "./candidate";
import type { LoadCase } from "./load-case";

const MOST_SHORTLISTS = 2000;

function octave(value: number): number {
  const exponent = Math.floor(Math.log2(value));
  return 2 ** exponent > value ? exponent - 1 : exponent;
}

/**
 * Spares bulk sizing most of its checks. No utilization falls as load, speed or span grow, so all load cases
 * within the same octaves share a shortlist, and a part that is not on it can neither pass nor come nearest.
 */
export class Shortlists {
  private readonly byOctaves = new Map<number, readonly Candidate[]>();

  constructor(private readonly candidates: readonly Candidate[]) {}

  /** In the candidates' own order. */
  for({ loadN, speedMmS, spanMm, mounting }: LoadCase): readonly Candidate[] {
    const [load, speed, span] = [octave(loadN), octave(speedMmS), octave(spanMm)];
    const key = ((load * 256 + speed) * 256 + span) * MOUNTINGS.length + MOUNTINGS.indexOf(mounting);
    const known = this.byOctaves.get(key);
    if (known || this.byOctaves.size >= MOST_SHORTLISTS) return known ?? this.candidates;

    const corner = (step: number): LoadCase => ({
      loadN: 2 ** (load + step),
      speedMmS: 2 ** (speed + step),
      spanMm: 2 ** (span + step),
      mounting,
    });
    const [lightest, heaviest] = [corner(0), corner(1)];
    const nearest = nearestOf(this.candidates, heaviest);
    const bound = nearest
      ? Math.max(1, nearest.utilization(heaviest), nearest.utilization(lightest))
      : Infinity;
    const shortlist = this.candidates.filter((candidate) => candidate.mayBeWithin(lightest, heaviest, bound));
    this.byOctaves.set(key, shortlist);
    return shortlist;
  }
}

/** Of the parts that can be checked in full, the first with the lowest utilization. */
export function nearestOf(candidates: readonly Candidate[], loadCase: LoadCase): Candidate | undefined {
  let [nearest, lowest]: [Candidate | undefined, number] = [undefined, Infinity];
  // The largest parts are usually the nearest, and starting with them lets the others stop early.
  for (let index = candidates.length - 1; index >= 0; index--) {
    const candidate = candidates[index]!;
    if (candidate.isWithin(loadCase, lowest))
      [nearest, lowest] = [candidate, candidate.utilization(loadCase)];
  }
  return nearest;
}
