export interface Line {
  readonly work: string;
  readonly ours: string;
  readonly beside?: string;
  readonly ratio?: string;
  readonly target?: string;
  readonly isMet?: boolean;
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function elapsedMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** What other programs do meanwhile does not count. The threads that compile and collect garbage do. */
export function cpuMs(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Median times in ms. The pieces of work take turns, so that a busy machine slows them alike. */
export function medianTimes(works: readonly (() => unknown)[], rounds: number): number[] {
  const warmUps = Math.ceil(rounds / 4);
  const times = Array.from({ length: warmUps + rounds }, () => works.map(elapsedMs)).slice(warmUps);
  return works.map((_, index) => median(times.map((round) => round[index]!)));
}

/**
 * Mean times in ms of two pieces of work, which take turns to go first. Each gets input made just before, as from
 * Excel. Collecting garbage then costs more than the work, so a median would only show where the collections fell.
 */
export function timesOnFreshInput<Input>(
  inputOf: () => Input,
  works: readonly ((input: Input, round: number) => unknown)[],
  rounds: number,
): number[] {
  const totals = [0, 0];
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const index of round % 2 === 0 ? [0, 1] : [1, 0]) {
      const input = inputOf();
      const time = elapsedMs(() => works[index]!(input, round));
      if (round >= 0) totals[index]! += time;
    }
  }
  return totals.map((total) => total / rounds);
}

export function ms(time: number): string {
  return `${time.toFixed(time < 100 ? 1 : 0)} ms`;
}

/** A line for work that may take at most `most` times as long as the other. */
export function compared(work: string, [ours = NaN, beside = NaN]: readonly number[], most?: number): Line {
  const ratio = ours / beside;
  const goal = most === undefined ? {} : { target: `at most ${most}×`, isMet: ratio <= most };
  return { work, ours: ms(ours), beside: ms(beside), ratio: `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`, ...goal };
}

/** A comparison of times means nothing unless both sides give the same answers. */
export function requireSame(work: string, ours: unknown[][], beside: unknown[][]): void {
  const row = beside.findIndex(([expected], index) => {
    const actual = ours[index]?.[0];
    if (typeof expected === "number") return !(Math.abs(Number(actual) / expected - 1) < 1e-9);
    return expected === null ? typeof actual !== "object" : actual !== expected;
  });
  if (row >= 0) throw new Error(`${work}, row ${row}: ${JSON.stringify([ours[row], beside[row]])}`);
}
