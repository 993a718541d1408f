import fc from "fast-check";
import { attempt } from "../../src/errors";
import { planCuts } from "../../src/sales/cutting/plan";
import { planStockCuts } from "../../src/sales/cutting/stock";
import { call, column, expectRefusal, records } from "../support/call";
import { table, withZeroBlanks } from "../support/tables";

/** Checks that the plan cuts exactly these pieces from bars that are in stock, and returns what it costs. */
function costOf(plan, pieces, stock, kerf, trim) {
  const open = new Map();
  for (const { lengthMm, quantity } of pieces) open.set(lengthMm, quantity + (open.get(lengthMm) ?? 0));
  const left = new Map<number, number>(stock.map(({ lengthMm, count = Infinity }) => [lengthMm, count]));
  let cost = 0;
  for (const { bars, cuts, offcutMm, barMm } of plan.patterns) {
    const used = cuts.reduce(
      (sum, { lengthMm, quantity }) => sum + quantity * (lengthMm + kerf),
      trim - kerf,
    );
    expect([offcutMm >= 0, used + offcutMm]).toEqual([true, barMm]);
    for (const { lengthMm, quantity } of cuts) open.set(lengthMm, open.get(lengthMm) - bars * quantity);
    left.set(barMm, left.get(barMm)! - bars);
    cost += bars * (stock.find(({ lengthMm }) => lengthMm === barMm).cost ?? barMm);
  }
  expect([...open.values()].filter(Boolean)).toEqual([]);
  expect(Math.min(...left.values())).toBeGreaterThanOrEqual(0);
  return cost;
}

/** Puts each piece on every bar that is begun, and on a new bar of every kind. */
function bruteForce(lengths, stock, kerf, trim, rooms: number[] = []) {
  const [length, ...rest] = lengths;
  if (length === undefined) return 0;
  const onBegun = rooms.map((room, at) =>
    room < length + kerf
      ? Infinity
      : bruteForce(rest, stock, kerf, trim, rooms.with(at, room - length - kerf)),
  );
  const onNew = stock.map((bar, at) => {
    const { lengthMm, count = Infinity, cost = lengthMm } = bar;
    if (count === 0 || lengthMm - trim < length) return Infinity;
    return (
      cost +
      bruteForce(rest, stock.with(at, { ...bar, count: count - 1 }), kerf, trim, [
        ...rooms,
        lengthMm - trim - length,
      ])
    );
  });
  return Math.min(...onBegun, ...onNew);
}

const stocks = fc
  .tuple(
    fc.uniqueArray(
      fc.record({
        lengthMm: fc.integer({ min: 300, max: 3000 }),
        count: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined, freq: 2 }),
        cost: fc.nat(90),
      }),
      { minLength: 1, maxLength: 3, selector: ({ lengthMm }) => lengthMm },
    ),
    fc.boolean(),
  )
  .map(([stock, hasCosts]) => stock.map((bar) => (hasCosts ? bar : { ...bar, cost: undefined })));

test("a small job gets the cheapest plan that brute force finds, or none where there is none", () => {
  const lengths = fc.array(fc.integer({ min: 100, max: 1300 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(lengths, stocks, fc.nat(5), fc.nat(20), (job, stock, kerf, trim) => {
      const pieces = job.map((lengthMm) => ({ lengthMm, quantity: 1 }));
      const plan: any = attempt(() => planStockCuts(pieces, stock, kerf, trim));
      expect(plan instanceof Error ? Infinity : costOf(plan, pieces, stock, kerf, trim)).toBe(
        bruteForce(job, stock, kerf, trim),
      );
      expect(plan.remark).toBeUndefined();
    }),
    { seed: 4, numRuns: 200 },
  );
});

/** Plans the pieces that fill these bars exactly. Each bar is its length, all its cuts but the last, and its count. */
function planOfKnownBars(bars) {
  const pieces = bars.flatMap(([barMm, cuts, quantity]) =>
    [...cuts, cuts.reduce((rest, cut) => rest - cut - 3, barMm - 10)].map((lengthMm) => ({
      lengthMm,
      quantity,
    })),
  );
  const countOf = (length) =>
    bars.reduce((sum, [barMm, , quantity]) => sum + (barMm === length ? quantity : 0), 0);
  const stock = [
    { lengthMm: 3000, cost: 100 },
    { lengthMm: 2000, cost: 70 },
    { lengthMm: 1200, cost: 20, count: countOf(1200) },
  ];
  const plan = planStockCuts(pieces, stock, 3, 10);
  const knownCost = 100 * countOf(3000) + 70 * countOf(2000) + 20 * countOf(1200);
  return { cost: costOf(plan, pieces, stock, 3, 10), knownCost, remark: plan.remark };
}

test("a larger job that was cut from known bars costs no more than those, and its bound is true", () => {
  const bar = fc.tuple(
    fc.constantFrom(3000, 2000, 1200),
    fc.array(fc.integer({ min: 150, max: 390 }), { minLength: 1, maxLength: 2 }),
    fc.integer({ min: 4, max: 12 }),
  );
  fc.assert(
    fc.property(fc.array(bar, { minLength: 4, maxLength: 6 }), (bars) => {
      const { cost, knownCost, remark } = planOfKnownBars(bars);
      // A plan without a remark claims to be the cheapest.
      const lowerBound = remark ? Number(/lower bound is a cost of ([\d.]+)/.exec(remark)![1]) : cost;
      expect(lowerBound).toBeLessThanOrEqual(cost);
      expect(cost).toBeLessThanOrEqual(knownCost);
    }),
    { seed: 8, numRuns: 60 },
  );
});

test.each([
  [
    [
      [3000, [323], 9],
      [2000, [325, 230], 5],
      [1200, [341, 172], 7],
      [1200, [177], 4],
      [1200, [186, 216], 12],
    ],
  ],
  [
    [
      [3000, [150], 8],
      [1200, [150], 4],
      [2000, [150, 345], 7],
    ],
  ],
  [
    [
      [3000, [390, 212], 40],
      [2000, [288], 31],
      [1200, [301], 25],
    ],
  ],
])("a larger job that fills known bars exactly costs no more than those: %j", (bars) => {
  const { cost, knownCost } = planOfKnownBars(bars);
  expect(cost).toBeLessThanOrEqual(knownCost);
});

test("one kind of bar gives QUOTE.CUT's plan", () => {
  const pieces = [1210, 905, 733, 512, 330].map((lengthMm) => ({ lengthMm, quantity: 17 }));
  expect(planStockCuts(pieces, [{ lengthMm: 3020 }], 3, 20).patterns).toEqual(
    planCuts(pieces).patterns.map((pattern) => ({ ...pattern, barMm: 3020 })),
  );
});

describe("QUOTE.CUTSTOCK", () => {
  const stockOf = (text: string) => table(...text.split("//"));
  const barsFor = (stock) =>
    records("QUOTE.CUTSTOCK", 900, 3, stock).map(({ bars, bar_mm }) => `${bars} × ${bar_mm}`);

  test.each([
    ["3000 // 1000 // 950", ["3 × 950"]],
    ["length|count // 3000| // 950|2", ["1 × 3000"]],
    ["Lager // Länge [m]|Anzahl|Preis CHF|Ort // 3|-|60|A // 0.95|3|0|B // Summe|3", ["3 × 950"]],
    ["length|cost per m // 3000|10 // 1000|11", ["1 × 3000"]],
  ])("reads %s", (stock, bars) => expect(barsFor(stockOf(stock))).toEqual(bars));

  test.each([
    ["length|count // 1000|2", "#N/A", /not enough/],
    ["length // 800", "#VALUE!", /900 mm piece is longer/],
    ["length|cost // 3000|60 // 950|", "#VALUE!", /no cost for 950/],
    ["length|cost per kg // 3000|60", "#VALUE!", /cost per kg/],
    ["length|cost // 3000|60 € // 950|CHF 3", "#VALUE!", /EUR and CHF/],
    ["length|Qty left // 3000|1", "#VALUE!", /Qty left/],
    ["Lengths in m // length // 3", "#VALUE!", /row 1/],
  ])("refuses %s", (stock, code, cause) =>
    expectRefusal(call("QUOTE.CUTSTOCK", 900, 3, stockOf(stock)), code, cause),
  );

  test("takes no blank count for none where blanks arrive as 0", () => {
    expectRefusal(
      call("QUOTE.CUTSTOCK", 900, 3, withZeroBlanks(stockOf("length|count // 3000| // 950|9 // "))),
      "#VALUE!",
      "row 2",
    );
  });

  test("takes the unit in the header of the lengths", () => {
    expect(records("QUOTE.CUTSTOCK", column("length [m]", 0.9), column("qty", 1), 1000)[0].cuts).toBe(
      "1 × 900",
    );
  });
});
