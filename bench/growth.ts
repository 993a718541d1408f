import { loadCases } from "./best";
import { type Call, type Matrix, scattered } from "./built";
import { compared, type Line, median, medianTimes } from "./timing";

const MOST_GROWTH = 12;

/** The heap that a result, and whatever the call left in caches, still holds. */
function retainedBytes(work: () => Matrix): number {
  globalThis.gc!();
  const before = process.memoryUsage().heapUsed;
  const result = work();
  globalThis.gc!();
  return result.length > 0 ? process.memoryUsage().heapUsed - before : NaN;
}

function lines(name: string, rows: number, workOf: (rows: number) => () => Matrix): Line[] {
  const works = [workOf(10 * rows), workOf(rows)];
  const work = `\`${name}\`, ${(10 * rows).toLocaleString("en-US")} rows; ${rows.toLocaleString("en-US")} rows`;
  const time = compared(`Time of ${work}`, medianTimes(works, 7), MOST_GROWTH);
  const [large = NaN, small = NaN] = works.map((each) => median([1, 2, 3].map(() => retainedBytes(each))));
  const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const ratio = large / small;
  return [
    time,
    {
      ...time,
      work: `Memory of ${work}`,
      ours: mb(large),
      beside: mb(small),
      ratio: `${ratio.toFixed(1)}×`,
      isMet: ratio <= MOST_GROWTH,
    },
  ];
}

export function growthLines(call: Call): Line[] {
  const life = (rows: number): (() => Matrix) => {
    const loads = scattered(rows, 100, 5000);
    return () => call("BALLSCREW_L10", [["KGT 16x5 FGR"]], loads);
  };
  const best = (rows: number): (() => Matrix) => {
    const cases = loadCases(rows);
    return () => call("SCREW_BEST", ...cases, [["fixed-supported"]]);
  };
  return [
    ...lines("BALLSCREW.L10", 10_000, life),
    ...lines("BALLSCREW.L10", 100_000, life),
    ...lines("SCREW.BEST", 10_000, best),
  ];
}
