import fc from "fast-check";
import { ScrewSheetError } from "../../src/errors";
import { call, column, expectRefusal } from "../support/call";

const HEADER = ["item", "unit", "price", "min_qty"];
const CODE = "SGS 10/50 SFM RH 350 G9 O G";
const SCREW = ["SGS 10/50", "m", 42, 1];
const NUT = ["SGS 10/50 SFM", "piece", 18.5, null];
const list = (...rows) => [HEADER, ...rows.map((row) => HEADER.map((_, at) => row[at] ?? null))];
const price = (code, quantity, ...rows) => call("QUOTE.PRICE", code, quantity, list(...rows));

test("a unit price is screw + nut + extras, at the highest break that the quantity reaches", () => {
  const rows = [["SGS 10/50", "m", 36, 50], SCREW, NUT, ["cut", "piece", 2.5, 1]];
  // 0.35 × 42 + 18.5 + 2.5, then 0.35 × 36 + 18.5 + 2.5
  expect(price(CODE, column(10, 49, 50, null), ...rows)).toEqual([[35.7], [35.7], [33.6], [""]]);
  expect(price("SGS 10/50 RH 1000 G9 O G", 1, ...rows)).toBe(44.5);
  expect(price("SGS 10/50 SFM RH G", 1, ...rows)).toBe(18.5);
});

test("each extra is charged only where the code asks for it, by the metre or by the piece", () => {
  const rows = [
    ["KGT 16x5", "m", 100],
    ["KGT 16x5 FGR", "piece", 60],
    ["G7", "m", 20],
    ["backlash", "piece", 7],
    ["machining", "piece", 40],
    ["assembly", "piece", 3],
  ];
  expect(price("KGT 16x5 FGR RH 1 S 500 G9 A O G", 1, ...rows)).toBe(110);
  expect(price("KGT 16x5 FGR RH 1 S 500 G7 R E M", 1, ...rows)).toBe(170);
  expect(price("KGT 16x5 FGR RH 1 S 500 G9 A E G", 1, ...rows, ["machining KGT 16x5", "piece", 55])).toBe(
    165,
  );
});

test("the most specific item wins, before any quantity break", () => {
  const rows = [SCREW, ["SGS 10/50", "m", 30, 10], ["SGS 10/50 LH", "m", 50]];
  expect(price(column("SGS 10/50 LH 1000 G9 O G", "SGS 10/50 RH 1000 G9 O G"), 20, ...rows)).toEqual([
    [50],
    [30],
  ]);
  const nuts = [
    ["KGT 16x5 FGR", "piece", 60],
    ["KGT 16x5 FGR RH 1 S", "piece", 66],
  ];
  expect(price(column("KGT 16x5 FGR RH 1 S A G", "KGT 16x5 FGR RH 1 N A G"), 1, ...nuts)).toEqual([
    [66],
    [60],
  ]);
});

test("a whole code in the list is that code's price, and no other's", () => {
  const rows = [SCREW, NUT, [CODE.toLowerCase(), "piece", 29]];
  expect(price(column(CODE, "SGS 10/50 SFM RH 500 G9 O G"), 1, ...rows)).toEqual([[29], [39.5]]);
});

test("WMH's stock shafts are not cut, Conti's screws are, and other items go by name", () => {
  const rows = [
    ["R16-5-1000", "piece", 80],
    ["R16-5", "m", 70],
    ["R16-5T3-FSI", "piece", 55],
    ["Tr30x6", "m", 20],
    ["KTS 30 AR", "m", 35],
    ["FTN 30 AR", "piece", 24],
    ["cut", "piece", 1],
    ["Freight", "piece", 12],
  ];
  const codes = [
    "R16-5-1000 + R16-5T3-FSI",
    "R16-5-2000",
    "KQX 30 AR 500 + FTN 30 AR",
    "KTS 30 AR 2000",
    "freight",
  ];
  expect(price(column(...codes), 1, ...rows).flat()).toEqual([135, 140, 35, 71, 12]);
});

test("twins share a price unless the list tells them apart", () => {
  const [code, both, one] = [
    "SGS 6.35/25.4 RH 1000 G9 O G",
    ["SGS 6.35/25.4", "m", 30],
    ["SGS 6.35/25.4 g10", "m", 33],
  ];
  expect(price(code, 1, both)).toBe(30);
  expect(price(column(`${code} (g8)`, `${code} (g10)`), 1, both, one)).toEqual([[30], [33]]);
  expectRefusal(price(code, 1, both, one), "#N/A", "g8", "g10");
});

test("a price is rounded half up, once, in decimal", () => {
  expect(price("SGS 10/50 RH 1000 G9 O G", 1, ["SGS 10/50", "m", 1.005])).toBe(1.01);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: 50, max: 3000 }), (cents, length) => {
      const expected = Math.floor((cents * length + 1850_000 + 500) / 1000) / 100;
      expect(price(`SGS 10/50 SFM RH ${length} G9 O G`, 1, ["SGS 10/50", "m", cents / 100], NUT)).toBe(
        expected,
      );
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each([
  [CODE, [SCREW], "#N/A", /no price for SGS 10\/50 SFM/],
  [CODE, [NUT], "#N/A", /no price for SGS 10\/50\./],
  [CODE, [NUT, ["SGS 10/50", "m", 36, 50]], "#N/A", /below 50 pieces/],
  [CODE, [NUT, ["SGS 10/50", "m", null]], "#N/A", /SGS 10\/50 in row 3 .* no price/],
  [CODE, [NUT, ["SGS 10/50", "m", "on request"]], "#N/A", /no price/],
  [CODE, [NUT, ["SGS 10/50", "m", 0]], "#N/A", /blank cell as 0/],
  [CODE, [NUT, SCREW, ["cut", "piece", null]], "#N/A", /cut in row 4/],
  ["SGS 10/50 SFM RH 350 G9 E G", [NUT, SCREW], "#N/A", /machining/],
  ["SGS 10/50 SFM RH 350 GX O G", [NUT, SCREW], "#N/A", /GX/],
  ["SGS 10/50 SBM RH G", [NUT, SCREW], "#N/A", /SGS 10\/50 SBM/],
  ["SGS 10/50", [NUT, SCREW], "#VALUE!", /no length/],
  [CODE, [NUT, SCREW, ["Speedy 10x50", "m", 43]], "#VALUE!", /two prices .* rows 3 and 4/],
  [CODE, [NUT, ["SGS 10/50", "piece", 42]], "#VALUE!", /by the metre/],
  [CODE, [["SGS 10/50 SFM", "m", 18], SCREW], "#VALUE!", /by the piece/],
  [CODE, [NUT, ["SGS 10/50", "kg", 42]], "#VALUE!", /unit in row 3 .* m or piece/],
  [CODE, [NUT, ["SGS 10/50", "m", -42]], "#VALUE!", /price in row 3/],
  [CODE, [NUT, ["SGS 10/50", "m", "1,250"]], "#VALUE!", /ambiguous/],
  [CODE, [NUT, ["SGS 10/50", "m", "ab 42"]], "#VALUE!", /must be an amount/],
  [
    CODE,
    [
      ["SGS 10/50 SFM", "piece", "18 €"],
      ["SGS 10/50", "m", "Fr. 42"],
    ],
    "#VALUE!",
    /EUR and CHF/,
  ],
])("%s with %j is refused", (code, rows, errorCode, message) => {
  expectRefusal(price(code, 1, ...rows), errorCode, message);
});

test.each([
  ["CHF 12,50", 12.5],
  ["Fr. 1'250.–", 1250],
  ["1.250,50 €", 1250.5],
  ["$1,250.50", 1250.5],
  ["12,- EUR", 12],
  ["４２．５", 42.5],
  ["\u00a012.50\u00a0", 12.5],
])("the price %j is %d", (text, amount) => {
  expect(price("SGS 10/50 SFM RH G", 1, ["SGS 10/50 SFM", "Stk.", text])).toBe(amount);
});

test("a list is read as people keep it, and a fault in one row spoils only its own lines", () => {
  const kept = [
    ["Preisliste 2026", null, null, null, null],
    [null, null, null, null, null],
    ["Preis in CHF", "Bemerkung", "AB MENGE", "Einheit", "Artikel"],
    ["42,00", null, null, "lfm", "10/50"],
    [null, null, null, null, "Muttern"],
    ["18.50", "neu", "1", "Stück", "sgs 10x50 pom"],
    [new ScrewSheetError("#REF!", "deleted"), null, null, "Stück", "SGS 10/50 SBM"],
    [2.5, null, 0, "Stk", "Zuschnitt"],
    [63, null, null, null, "Summe"],
  ];
  expect(call("QUOTE.PRICE", CODE, "10 Stk", kept)).toBe(35.7);
  expectRefusal(call("QUOTE.PRICE", "SGS 10/50 SBM RH G", 1, kept), "#REF!");
  expectRefusal(
    call("QUOTE.PRICE", CODE, 1, [["item", "unit", "Price CHF", "Price EUR"]]),
    "#VALUE!",
    "two columns",
  );
});

test("a changed price shows at once, even where the same array is changed in place", () => {
  const prices = list(SCREW, NUT);
  for (const amount of [18.5, 20, 21, 22, 23, 24, 18.5]) {
    prices[2][2] = amount;
    expect(call("QUOTE.PRICE", "SGS 10/50 SFM RH G", 1, prices)).toBe(amount);
  }
});

test("any price list gives a price above 0 or a refusal, whatever the order of its rows", () => {
  const row = fc.tuple(
    fc.oneof(
      fc.constantFrom("SGS 10/50", "SGS 10/50 RH", "SGS 10/50 SFM", "cut", "G9", CODE, "__proto__"),
      fc.string().map((text) => `x${text}`),
    ),
    fc.constantFrom("m", "piece", "piece", "Stk", null, 3),
    fc.oneof(fc.integer({ min: 1, max: 99 }), fc.constantFrom(null, true, -1, 1e300, "CHF 9,5", "9 9", "€")),
    fc.constantFrom(null, null, 1, 5, 50, "x"),
  );
  fc.assert(
    fc.property(fc.array(row, { maxLength: 6 }), (rows) => {
      const result = price(CODE, 10, SCREW, NUT, ...rows);
      if (result instanceof ScrewSheetError)
        return expect(result.message).not.toMatch(/failed on|undefined|NaN/);
      expect(result).toBeGreaterThan(0);
      expect(price(CODE, 10, ...rows.toReversed(), NUT, SCREW)).toBe(result);
    }),
    { seed: 11, numRuns: 1000 },
  );
});

test("an item by the piece keeps the decimals of its price", () => {
  expect(price("SGS 10/50 SFM RH G", 1, ["SGS 10/50 SFM", "piece", 1.005])).toBe(1.005);
  expect(price("Washer", 1, ["Washer", "piece", 0.044])).toBe(0.044);
});

test("other makers' screws go by the metre and their nuts by the piece", () => {
  const rows = [
    ["SFU1605", "m", 30],
    ["SFU1605 nut", "piece", 14],
    ["cut", "piece", 2],
    ["SFU2005", "m", 99],
  ];
  expect(price(column("SFU1605-4 L=1200", "SFU1605 nut"), 1, ...rows)).toEqual([[52], [14]]);
  expectRefusal(price("SFU1605-4 L=1200", 1, rows[0]), "#N/A", "SFU1605 nut");
  expectRefusal(price("SFU1605", 1, ...rows), "#VALUE!", "no length");
});

test.each(["SFU1605", "2005", "THK BTK 1605-2.6", "RM2010"])(
  "a set named %s keeps its price by the piece",
  (name) => {
    expect(price(name, 1, [name, "piece", 65])).toBe(65);
  },
);

test("a stock shaft that is cut shorter costs that shaft, or its metres, and a cut", () => {
  const [shaft, metres, cut] = [
    ["R16-5-1000", "piece", 80],
    ["R16-5", "m", 70],
    ["cut", "piece", 4],
  ];
  expect(price(column("R16-5 L=750", "R16-5 L=1000", "R16-5-1000"), 1, shaft, metres, cut).flat()).toEqual([
    84, 80, 80,
  ]);
  expect(price(column("R16-5 L=750", "R16-5-0750"), 1, metres, cut).flat()).toEqual([56.5, 56.5]);
});
