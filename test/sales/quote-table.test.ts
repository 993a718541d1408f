import fc from "fast-check";
import { call, column, expectRefusal, records } from "../support/call";

const NUT = "SGS 10/50 SFM RH G";
const SCREW = "SGS 10/50 RH 333 G9 O G";
const PRICES = [
  ["item", "unit", "price"],
  ["SGS 10/50", "m", 42],
  ["SGS 10/50 SFM", "piece", 18.55],
];
const LINES = [
  ["code", "quantity", "discount"],
  [NUT, 3, "10%"],
  [SCREW, 7, null],
];
const amounts = (lines, options?) =>
  records("QUOTE.TABLE", lines, PRICES, options).map(({ code, amount }) => [code, amount]);

describe("QUOTE.TABLE", () => {
  test("rounds each line, then takes the discount off the subtotal and puts the tax on the rest", () => {
    // 3 × 18.55 × 0.9 = 50.085; 0.333 × 42 = 13.986 → 13.99; 5 % of 148.02 = 7.401; 19 % of 140.62 = 26.7178
    expect(amounts(LINES, "discount=5%; tax=0.19")).toEqual([
      [NUT, 50.09],
      [SCREW, 97.93],
      ["subtotal", 148.02],
      ["discount", -7.4],
      ["tax", 26.72],
      ["total", 167.34],
    ]);
  });

  test("converts the unit price, and rounds amounts to 0.05", () => {
    // 18.55 × 0.93 = 17.2515; 3 × 17.25 × 0.9 = 46.575
    const [line] = records("QUOTE.TABLE", LINES, PRICES, "exchange_rate=0,93; rounding=0.05");
    expect(line).toMatchObject({ quantity: 3, unit_price: 17.25, discount: 0.1, amount: 46.6 });
  });

  test("prints amounts that add up to its total, to the cent", () => {
    const share = fc.nat(999).map((permille) => permille / 1000);
    const line = fc.tuple(fc.constantFrom(NUT, SCREW), fc.integer({ min: 1, max: 999 }), share);
    fc.assert(
      fc.property(
        fc.array(line, { minLength: 1 }),
        share,
        share,
        fc.constantFrom(1, 5, 100),
        (lines, discount, tax, step) => {
          const rows = amounts([LINES[0], ...lines], Object.entries({ discount, tax, rounding: step / 100 }));
          const cents = rows
            .filter(([code]) => code !== "subtotal")
            .map(([, amount]) => Number(`${amount}e2`));
          expect(cents.every((amount) => amount % step === 0)).toBe(true);
          expect(cents.pop()).toBe(cents.reduce((sum, amount) => sum + amount));
        },
      ),
      { seed: 3, numRuns: 200 },
    );
  });

  test.each([
    [["SGS 10/50 SBM RH G", 1, null], /no price for SGS 10\/50 SBM/],
    [[NUT, null, null], /quantity in row 4 of lines is blank/],
    [[null, 2, null], /code in row 4/],
    [[NUT, 1.5, null], /whole number/],
    [[NUT, 1, 10], /0\.1 or "10%"/],
  ])("with the line %j keeps the others and shows no total", (line, cause) => {
    const [first, , failed, ...totals] = amounts([...LINES, line], "tax=10%").map(([, amount]) => amount);
    expect(first).toBe(50.09);
    expect(failed.message).toMatch(cause);
    expect(totals).toHaveLength(3);
    for (const total of totals) expectRefusal(total, "#N/A", "No total", cause);
  });

  test.each([
    [
      "under a row of units, with a dash for no discount",
      [LINES[0], [null, "pcs", "%"], LINES[1], [SCREW, 7, "–"]],
    ],
    ["without a header", LINES.slice(1)],
    [
      "with percentages as numbers",
      [
        ["Rabatt %", "Menge", "Artikel"],
        [10, "3", NUT],
        [null, "7 Stk", SCREW],
      ],
    ],
    [
      "with cells formatted as percent",
      [
        ["Code", "Qty (pcs)", "Discount (%)"],
        [NUT, 3, 0.1],
        [SCREW, 7, 0],
      ],
    ],
    ["under a title and over a total", [["Offer 17", null, null], ...LINES, [0, 0, 0], ["Total", 10, null]]],
  ])("reads lines %s", (_, lines) => {
    expect(amounts(lines).at(-1)).toEqual(["total", 148.02]);
  });
});

describe("QUOTE.CUT", () => {
  test("takes rows or columns, units, a header, blank rows and one quantity for all", () => {
    const plan = [{ bars: 2, cuts: "1 × 1500 + 1 × 1400", offcut_mm: 97 }];
    expect(records("QUOTE.CUT", column("length", "1,5 m", null, 1400), [["qty", 2, null, "2"]])).toEqual(
      plan,
    );
    expect(records("QUOTE.CUT", [[1500, 1400, null]], 2, "3 m", 3)).toEqual(plan);
  });

  test("gives the bound in a last row of text where the plan is not proven best", () => {
    // Too many lengths to relax, and all between a quarter and a half of the bar.
    const lengths = Array.from({ length: 300 }, (_, at) => 760 + ((at * at * 37) % 6900) / 10);
    const rows = records("QUOTE.CUT", column(...lengths), 20);
    const bars = rows.slice(0, -1).reduce((sum, row) => sum + row.bars, 0);
    expect(rows.at(-1)).toEqual({
      bars: "",
      cuts: expect.stringMatching(`lower bound is \\d+ bars.* ${bars}\\.`),
      offcut_mm: "",
    });
  });

  test.each([
    [[column(500, 3200), column(1, 1)], /3200 mm piece/],
    [[column(500, 600), column(1, null)], /Cell 2 of quantities is blank/],
    [[column(500, null), column(1, 2)], /Cell 2 of lengths is blank/],
    [[column(500, 600, 700), column(1, 2)], /3 cells and quantities 2/],
    [[500, 0], /no piece/],
  ])("refuses %j", (args, message) => {
    expectRefusal(call("QUOTE.CUT", ...args), "#VALUE!", message);
  });
});
