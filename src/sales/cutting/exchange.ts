import {
  type Batch,
  type Budget,
  type Job,
  type Packing,
  barCount,
  patternOf,
  piecesOf,
  seededRandom,
} from "./packing";

/** Some of a bar's pieces. It is a linked list, to save memory: a large job has a million groups. */
interface Group {
  readonly rest: Group | undefined;
  /** The index of the group's last piece in `Bar.pieces`. */
  readonly at: number;
  readonly size: number;
}

interface Bar {
  /** In rising order of index. */
  readonly pieces: readonly number[];
  readonly size: number;
  /** The groups of its pieces that can be swapped out, shortest first. */
  readonly groups: readonly Group[];
}

const NO_PIECES: Group = { rest: undefined, at: -1, size: 0 };
const MOST_GROUPS = 120;
/** About this many bars take part in the search. Further bars of the same patterns stay as they are. */
const OPEN_BARS = 400;
/** The most that the worth of a piece in the pool grows in a round, as a share of its size. */
const BONUS_STEP = 3e-4;
/** The share of that added worth that lasts into the next round. */
const BONUS_KEPT = 0.999;

function barOf(pieces: readonly number[], { sizes, capacity }: Job, budget: Budget): Bar {
  const groups = [NO_PIECES];
  for (let at = 0; at < groups.length && groups.length < MOST_GROUPS; at++) {
    const group = groups[at]!;
    for (let next = group.at + 1; next < pieces.length; next++) {
      const piece = pieces[next]!;
      const size = group.size + sizes[piece]!;
      if (size > capacity || (next > group.at + 1 && piece === pieces[next - 1])) continue;
      groups.push({ rest: group, at: next, size });
    }
  }
  budget.steps -= 150 * (groups.length + pieces.length);
  const size = pieces.reduce((sum, piece) => sum + sizes[piece]!, 0);
  return { pieces, size, groups: groups.sort((a, b) => a.size - b.size) };
}

function piecesIn({ rest, at }: Group, bar: Bar): number[] {
  return rest ? [...piecesIn(rest, bar), bar.pieces[at]!] : [];
}

function exchanged(pieces: readonly number[], out: readonly number[], into: readonly number[]): number[] {
  const result = [...pieces, ...into];
  for (const piece of out) result.splice(result.indexOf(piece), 1);
  return result.sort((a, b) => a - b);
}

/**
 * Empties the three least filled bars into a pool, and swaps groups of pieces between the pool and
 * the other bars until two bars hold it. A piece gains worth while it is in the pool, so that the search does not stall.
 */
function withOneBarLess(
  start: readonly Bar[],
  job: Job,
  worth: Float64Array,
  budget: Budget,
): Bar[] | undefined {
  const { sizes, capacity } = job;
  const random = seededRandom();
  const worthOf = ({ rest, at }: Group, bar: Bar): number =>
    rest ? worthOf(rest, bar) + worth[bar.pieces[at]!]! : 0;
  const bars = [...start].sort((a, b) => b.size - a.size);
  let pool = barOf(
    exchanged(
      bars.splice(-3).flatMap(({ pieces }) => pieces),
      [],
      [],
    ),
    job,
    budget,
  );
  /** The pool's groups that are worth more than every shorter one. */
  let candidates: { group: Group; worth: number }[] = [];
  const rankCandidates = (): void => {
    candidates = [];
    for (const group of pool.groups) {
      const groupWorth = worthOf(group, pool);
      if (groupWorth > (candidates.at(-1)?.worth ?? -1)) candidates.push({ group, worth: groupWorth });
    }
    budget.steps -= 30 * pool.groups.length;
  };

  while (budget.steps > 0) {
    rankCandidates();
    for (let at = 0; at <= bars.length && budget.steps > 0; at++) {
      const largest = pool.groups.at(-1)!;
      if (pool.size - largest.size <= capacity) {
        const half = piecesIn(largest, pool);
        const halves = [half, exchanged(pool.pieces, half, [])].filter((pieces) => pieces.length > 0);
        return [...bars, ...halves.map((pieces) => barOf(pieces, job, budget))];
      }
      const bar = bars[at];
      if (!bar) break;
      let swap: [out: Group, into: Group] | undefined;
      let gain = capacity * 1e-12;
      let fit = 0;
      for (const group of bar.groups) {
        const room = capacity - bar.size + group.size;
        while (fit + 1 < candidates.length && candidates[fit + 1]!.group.size <= room) fit++;
        const candidate = candidates[fit]!;
        if (candidate.worth - group.size <= gain || candidate.worth - worthOf(group, bar) <= gain) continue;
        gain = candidate.worth - worthOf(group, bar);
        swap = [group, candidate.group];
      }
      budget.steps -= 10 * bar.groups.length + 3 * fit;
      if (!swap) continue;
      const [out, into] = [piecesIn(swap[0], bar), piecesIn(swap[1], pool)];
      bars[at] = barOf(exchanged(bar.pieces, out, into), job, budget);
      pool = barOf(exchanged(pool.pieces, into, out), job, budget);
      rankCandidates();
    }
    sizes.forEach((size, piece) => (worth[piece] = size + (worth[piece]! - size) * BONUS_KEPT));
    for (const piece of pool.pieces) worth[piece]! += BONUS_STEP * sizes[piece]! * random();
    budget.steps -= 3 * sizes.length + 10 * pool.pieces.length;
  }
  return undefined;
}

/** Saves one bar after another by local search, until the bound or the budget is reached. */
export function exchangePieces(job: Job, { plan, bound }: Packing, budget: Budget): Batch[] {
  const copies = Math.ceil(OPEN_BARS / plan.length);
  const kept = plan
    .map(({ pattern, bars }) => ({ pattern, bars: bars - copies }))
    .filter(({ bars }) => bars > 0);
  let open = plan.flatMap(({ pattern, bars }) =>
    Array<Bar>(Math.min(bars, copies)).fill(barOf(exchanged(piecesOf(pattern), [], []), job, budget)),
  );
  const worth = Float64Array.from(job.sizes);
  while (open.length >= 3 && open.length + barCount(kept) > bound) {
    const fewer = withOneBarLess(open, job, worth, budget);
    if (!fewer) break;
    open = fewer;
  }
  return [...kept, ...open.map(({ pieces }) => ({ pattern: patternOf(pieces), bars: 1 }))];
}
