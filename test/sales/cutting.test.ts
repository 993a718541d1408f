import fc from "fast-check";
import { boundRemark, planCuts } from "../../src/sales/cutting/plan";

const SEED = { seed: 20 };

const piecesOf = (lengths, times = 1) => lengths.map((lengthMm) => ({ lengthMm, quantity: times }));

/** Plans the job, and checks from the patterns alone that it cuts just what was asked from bars that hold it. */
function checkedPlan(pieces, bar, kerf) {
  const plan = planCuts(pieces, bar, kerf);
  const missing = new Map();
  for (const { lengthMm, quantity } of pieces) missing.set(lengthMm, (missing.get(lengthMm) ?? 0) + quantity);
  for (const { bars, cuts, offcutMm } of plan.patterns) {
    const used = cuts.reduce((sum, { lengthMm, quantity }) => sum + quantity * (lengthMm + kerf), -kerf);
    expect(offcutMm).toBeGreaterThanOrEqual(0);
    expect(used + offcutMm).toBeCloseTo(bar, 6);
    for (const { lengthMm, quantity } of cuts) missing.set(lengthMm, missing.get(lengthMm) - bars * quantity);
  }
  expect([...missing.values()].filter((count) => count !== 0)).toEqual([]);
  expect(plan.patterns.reduce((sum, { bars }) => sum + bars, 0)).toBe(plan.bars);
  return plan;
}

function firstFitBars(lengths, bar, kerf) {
  const rooms = [];
  for (const length of [...lengths].sort((a, b) => b - a)) {
    const at = rooms.findIndex((room) => room >= length + kerf);
    if (at < 0) rooms.push(bar - length);
    else rooms[at] -= length + kerf;
  }
  return rooms.length;
}

function fewestBarsByTrial([length, ...rest]: number[], bar, kerf, rooms = []) {
  if (length === undefined) return rooms.length;
  const ways = rooms.flatMap((room, at) =>
    room >= length + kerf ? [rooms.with(at, room - length - kerf)] : [],
  );
  return Math.min(
    ...[...ways, [...rooms, bar - length]].map((next) => fewestBarsByTrial(rest, bar, kerf, next)),
  );
}

/** A 3000 mm bar cut into `count` pieces with a 3 mm kerf and nothing left over. */
const fullBar = (count) =>
  fc
    .noBias(fc.array(fc.integer({ min: 100, max: 900 }), { minLength: count, maxLength: count }))
    .map((shares) => {
      const total = shares.reduce((sum, share) => sum + share);
      const lengths = shares.slice(1).map((share) => Math.floor((share / total) * 2900));
      return [...lengths, lengths.reduce((rest, length) => rest - length - 3, 3000)];
    });

describe("jobs built to fill their bars exactly", () => {
  // Johnson's worst case: 6 bars of 1/2 + 1/4 + 1/4 and 3 bars of four quarters, each a little off.
  const elevenForNine = [...Array(6).fill([1530, 780, 690]), ...Array(3).fill([810, 810, 690, 690])].flat();

  test.each([1, 2, 7, 160])("take 9 bars where first-fit decreasing takes 11, times %i", (times) => {
    expect(firstFitBars(elevenForNine, 3000, 0)).toBe(11);
    expect(checkedPlan(piecesOf(elevenForNine, times), 3000, 0).bars).toBe(9 * times);
    const withKerf = elevenForNine.map((length) => length - 3);
    expect(checkedPlan(piecesOf(withKerf, times), 2997, 3).bars).toBe(9 * times);
  });

  test.each([20, 40, 83])("pack %i triplets of 250 to 500 mm into as many bars of 1000 mm", (bars) => {
    const pairs = fc.sample(fc.noBias(fc.tuple(fc.integer({ min: 380, max: 490 }), fc.nat(9999))), {
      ...SEED,
      numRuns: bars,
    });
    const lengths = pairs.flatMap(([first, draw]) => {
      const second = 250 + (draw % Math.floor((500 - first) / 2));
      return [first, second, 1000 - first - second];
    });
    expect(checkedPlan(piecesOf(lengths), 1000, 0).bars).toBe(bars);
  });

  test.each([
    { patterns: 10, count: 5, times: 100 },
    { patterns: 16, count: 3, times: 37 },
    { patterns: 25, count: 4, times: 1 },
    { patterns: 200, count: 5, times: 1 },
  ])("restore $patterns bars cut at random into $count, times $times", ({ patterns, count, times }) => {
    const lengths = fc.sample(fullBar(count), { ...SEED, numRuns: patterns }).flat();
    const plan = checkedPlan(piecesOf(lengths, times), 3000, 3);
    expect(plan.bars).toBe(patterns * times);
    expect(boundRemark(plan)).toBeUndefined();
  });
});

test("n pieces need n − 1 kerfs", () => {
  expect(planCuts(piecesOf([998], 3)).patterns).toEqual([
    { bars: 1, cuts: [{ lengthMm: 998, quantity: 3 }], offcutMm: 0 },
  ]);
  expect(planCuts(piecesOf([998.001], 3)).bars).toBe(2);
  expect(planCuts(piecesOf([3000], 2)).bars).toBe(2);
});

test("decimal lengths fit exactly where binary sums would not", () => {
  expect(planCuts(piecesOf([0.1, 0.2]), 0.3, 0).bars).toBe(1);
  expect(planCuts(piecesOf([299.1], 10), 3001.8, 1.2).patterns[0].offcutMm).toBe(0);
});

test("small jobs get the fewest bars that trying every way finds, and a bound no higher", () => {
  const job = fc.array(fc.integer({ min: 15, max: 70 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(job, fc.nat(4), (lengths, kerf) => {
      const { bars, lowerBound } = checkedPlan(piecesOf(lengths), 100, kerf);
      expect(bars).toBe(fewestBarsByTrial(lengths, 100, kerf));
      expect(lowerBound).toBeLessThanOrEqual(bars);
    }),
    { ...SEED, numRuns: 150 },
  );
});

test("a plan is never worse than first-fit decreasing, nor changed by the order of the rows", () => {
  const row = fc.record({ lengthMm: fc.integer({ min: 200, max: 2000 }), quantity: fc.nat(30) });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 15 }), (pieces) => {
      const plan = checkedPlan(pieces, 3000, 3);
      const lengths = pieces.flatMap(({ lengthMm, quantity }) => Array(quantity).fill(lengthMm));
      expect(plan.bars).toBeLessThanOrEqual(firstFitBars(lengths, 3000, 3));
      expect(planCuts([...pieces].reverse())).toEqual(plan);
    }),
    { ...SEED, numRuns: 40 },
  );
});

test("a plan above its bound says so", () => {
  expect(boundRemark({ patterns: [], bars: 12, lowerBound: 11 })).toMatch(/lower bound is 11 bars.*takes 12/);
});

test.each([
  [piecesOf([500, 3000.5]), 3000, 3, /3000\.5 mm piece is longer than the 3000 mm bar/],
  [piecesOf([0]), 3000, 3, /0 mm is too short/],
  [piecesOf([500], 1.5), 3000, 3, /1\.5 is not a whole number/],
  [piecesOf([500], 1e9), 3000, 3, /up to 100000 pieces/],
  [piecesOf([...Array(5001).keys()].map((step) => 100 + step / 10)), 3000, 3, /in 5000 lengths/],
  [piecesOf([500]), NaN, 3, /^bar is/],
  [piecesOf([500]), 3000, -1, /^kerf is/],
])("job %# is refused by name", (pieces, bar, kerf, message) => {
  expect(() => planCuts(pieces, bar, kerf)).toThrow(message);
});
