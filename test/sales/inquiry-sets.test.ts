import { readInquiry, withChanges } from "../../src/sales/inquiry/entries";
import { readPriceList } from "../../src/sales/quote/list/price-list";
import { unitPrice } from "../../src/sales/quote/pricing/price";
import { cuttingJobs } from "../../taskpane/quote/cutting/jobs";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { call, spill } from "../support/call";

const ROWS = [
  ["No", "Text", "Unit", "Price", "From 10"],
  ["100270", "Ball screw shaft SFU1605", "m", 36, 30],
  ["100310", "Ball nut SFU1605", "piece", 24, 20],
  ["100460", "Fixed support BK12", "piece", 38, null],
  ["100470", "Floating support BF12", "piece", 21, null],
  ["100480", "Support set BK15/BF15", "piece", 70, null],
  ["100590", "Grease nipple M6", "piece", 0.45, null],
  ["200001", "Lead screw Tr20x4 x 2000 stainless", "piece", 79, null],
  ["200002", "Lead screw Tr20x4 x 2000", "piece", 27, null],
  ["200003", "Lead screw Tr20x4 x 3000", "piece", 39, null],
  ["200004", "Bronze nut Tr20x4 flanged", "piece", 19, null],
  ["200005", "Lead screw Tr24x5", "m", 18, null],
  ["200006", "Lead screw Tr30x6 stainless", "m", 60, null],
  ["200007", "Lead screw Tr30x6 steel", "m", 25, null],
  ["300001", "Flanschmutter KGT 20x5 FGR RH", "piece", 136, null],
  ["900010", "Cutting", "piece", 4, null],
  ["900020", "End machining per end", "piece", 22, 20],
];
const ROLES = "article=No; item=Text; unit=Unit; price=Price; price from 10=From 10";
const gridOf = (names = [], roles = ROLES) =>
  spill("QUOTE.LIST", ROWS, roles, [["900020", "machining"], ...names]);
const LIST = readPriceList(gridOf());

const outcome = (entry, list = LIST) => outcomeOf(entry, { list } as never);
const shown = ({ line, priceTexts, problems }) => [
  line.quantity,
  Number(priceTexts[0]),
  ...problems.map(({ text }) => text),
];
const priced = (text, list = LIST) => readInquiry(text, list).map((entry) => shown(outcome(entry, list)));
/** The line after a click on its one button. */
function fixed(text) {
  const [entry] = readInquiry(text, LIST);
  const { fix } = outcome(entry).problems[0] as any;
  return outcome(withChanges(entry, fix.changes ?? { picked: fix.item }, LIST));
}

const [BK12, BF12, CUT] = [38, 21, 4];
const sfu = (metres) => metres * 36 + 24 + CUT;

// prettier-ignore
test.each([
  ["2 sets BK12/BF12", [2, BK12], [2, BF12]],
  ["2 Satz BK/BF12", [2, BK12], [2, BF12]],
  ["3 each of BK12 and BF12", [3, BK12], [3, BF12]],
  ["je 4 Stk. BK12 und BF12", [4, BK12], [4, BF12]],
  ["2 pcs BK12 and 3 pcs BF12", [2, BK12], [3, BF12]],
  ["2 sets BK15/BF15", [2, 70]],
  ["2 SFU1605 500 mm + BK12/BF12", [2, sfu(0.5)], [2, BK12], [2, BF12]],
  ["2 SFU1605 500 mm mit Mutter, BK12 und BF12", [2, sfu(0.5)], [2, BK12], [2, BF12]],
  ["2 SFU1605 500 mm mit je 2 BK12", [2, sfu(0.5)], [4, BK12]],
  ["2 SFU1605 500 mm with nut and 3 spare nuts SFU1605", [2, sfu(0.5)], [3, 24]],
  ["SFU1605: 2x 500 mm, 3x 750 mm", [2, sfu(0.5)], [3, sfu(0.75)]],
  ["2 Tr20x4 x 2000 with bronze nut", [2, 27], [2, 19]],
  ["1) 2 SFU1605 x 500\n2) same as item 1, but 1 m long, 3 off", [2, sfu(0.5)], [3, sfu(1)]],
  ["2 SFU1605, Länge 1.000 mm\n4 Stk. wie oben, aber 750 mm", [2, sfu(1)], [4, sfu(0.75)]],
  ["2 SFU1605 500 mm without BK12/BF12", [2, sfu(0.5)]],
  ["2 SFU1605 500 mm, ends for BK12 and BF12", [2, sfu(0.5) + 2 * 22]],
  ["2 SFU1605 500 mm with BK12/BF12 end machining", [2, sfu(0.5) + 2 * 22]],
  ["2 SFU1605 500 mm, Endenbearbeitung BK12 + BF12", [2, sfu(0.5) + 2 * 22]],
  ["2 bronze nuts Tr20x4", [2, 19]],
  ["2 Tr30x6 500 mm", [2, 12.5 + CUT]],
  ["2 Tr20x4 stainless, 1500 mm", [2, 79 + CUT]],
  ["4 Flanschmuttern KGT 20x5", [4, 136]],
  ["SFU1605 L=500 pz. 4", [4, sfu(0.5)]],
  ["Stk. 4 BK12", [4, BK12]],
  ["BK12: 4", [4, BK12]],
  ["Tr20x4, 2 bars, 3 m", [2, 39]],
  ["200 pcs art. no. 100 590", [200, 0.45]],
])("%j", (text, ...lines) => expect(priced(text)).toEqual(lines));

test.each([
  ["2 SFU1605 500 mm with 2 BK12", /“2 BK12” may be for each piece or for all/],
  ["2 SFU1605 500 mm, BK12/BF12", /not include a support unit/],
  ["2 SFU1605 500 mm, one end machined", /one machined end/],
  ["2 BK12 and BF10", /not found/],
  ["2 sets BK12/BF12, blackened", /not include a coating/],
  ["2 Tr24x5 500 mm with nut", /not found/],
  ["2 Tr20x4 3500 mm", /longest bar of Tr20x4 in the price list has 3000 mm/],
  ["2 SFU1605 500 mm\n2 as above, but without nut", /must be written out/],
  ["Speedy 10/50 Stk 4", /^The length is missing/],
])("the last line of %j is raised", (text, sentence) => expect(priced(text).at(-1)![2]).toMatch(sentence));

test("the further lines of a position are numbered after it, and the quote repeats what the ends are for", () => {
  const lines = readInquiry("7) 2 SFU1605 500 mm, ends for BK12, with BK12 and BF12", LIST).map(
    (entry) => outcome(entry).line!,
  );
  expect(lines.map(({ position }) => position)).toEqual([7, "7.1", "7.2"]);
  expect(lines[0].wishes).toMatch(/ends for BK12$/);
});

test("a trapezoidal screw gets no maker's type that neither the line nor the list names", () => {
  const codeOf = (text) => outcome(readInquiry(text, LIST)[0]).line!.code;
  expect(["2 Tr20x4 500 mm", "2 KQX Tr20x4 500 mm"].map(codeOf)).toEqual(["Tr20x4 RH 500", "KQX 20 AR 500"]);
});

test.each([
  ["10 m Tr20x4", 5, 27],
  ["6 m Tr20x4", 2, 39],
  ["8,5 m Tr20x4", 3, 39],
  ["7,5 m Tr24x5", 8, 18],
])("one click makes %j %d at %d", (text, ...line) => expect(shown(fixed(text))).toEqual(line));

test("the cutting plan takes the list's bars, also for an item without an order code, and no whole bar", () => {
  const codes = [
    outcome(readInquiry("2 Tr20x4 stainless, 900 mm", LIST)[0]).line!.code,
    "Tr20x4 RH 700",
    "Tr20x4 RH 3000",
  ];
  const layout = { columns: ["code", "quantity"], places: { table: { column: 0 } } };
  const lines = codes.map((code, row) => ({ row, shown: { code, quantity: 2 } }));
  expect(cuttingJobs({ sheet: "Quote", layout, lines } as never, LIST)).toMatchObject([
    { screw: ROWS[7][1], stock: [{ lengthMm: 2000 }], lines: [{ lengthMm: 900, quantity: 2 }] },
    { screw: "Tr20x4", stock: [{ lengthMm: 2000 }, { lengthMm: 3000 }], lines: [{ lengthMm: 700 }] },
  ]);
});

describe("beside another article of the same size", () => {
  const rows = [
    ["No", "Text", "Unit", "From", "Price"],
    [1, "Trapezspindel Tr20x4 rechts C15", "m", 1, 14],
    [2, "Trapezspindel Tr20x4 links C15", "m", 1, 18],
    [3, "Trapezspindel Tr30x6", "m", 1, 30],
    [4, "Trapezspindel Tr30x6 Edelstahl", "m", 1, 80],
    [4, "Trapezspindel Tr30x6 Edelstahl", "m", 10, 70],
  ];
  const list = readPriceList(
    spill("QUOTE.LIST", rows, "article=No; item=Text; unit=Unit; min_qty=From; price=Price"),
  );

  test("a left-hand screw is not offered the right-hand row", () =>
    expect(() => unitPrice("Tr20x4 LH 500", 2, list)).toThrow("links C15"));

  test("its quantity break raises no doubt", () =>
    expect(priced("10 Tr30x6 500 mm", list)).toEqual([[10, 15]]));
});

test("a row that names no hand prices a left-hand screw once that is confirmed", () => {
  const [{ fix }] = outcome(readInquiry("2 Tr24x5 LH 500 mm", LIST)[0]).problems;
  expect(fix).toEqual({ kind: "name", item: "Tr24x5 LH", rows: ["200005"] });
  const named = gridOf([
    ["200005", "Tr24x5"],
    ["200005", "Tr24x5 LH"],
  ]);
  expect(priced("2 Tr24x5 LH 500 mm\n2 Tr24x5 500 mm", readPriceList(named))).toEqual([
    [2, 13],
    [2, 13],
  ]);
});

describe("in formulas", () => {
  test("a price per end is charged twice as machining, and once by its own number", () => {
    expect(call("QUOTE.PRICE", "SFU1605 L=500 (ends E)", 10, gridOf())).toBe(15 + 20 + CUT + 2 * 20);
    expect(call("QUOTE.PRICE", "900020", 1, gridOf())).toBe(22);
  });

  test.each([
    [12, 500, 18 + 20],
    [20, 500, 15 + 20],
    [5, 2000, 60 + 24],
  ])("with breaks=metres, %d screws of %d mm cost %d and the cut", (pieces, length, price) =>
    expect(call("QUOTE.PRICE", `SFU1605 L=${length}`, pieces, gridOf([], `${ROLES}; breaks=metres`))).toBe(
      price + CUT,
    ),
  );

  test("a break of 1 in a column of quantities holds for less than a metre too", () => {
    const rows = [
      ["Text", "Unit", "From", "Price"],
      ["Tr20x4", "m", 1, 14],
      ["Tr20x4", "m", 25, 12],
    ];
    const list = spill("QUOTE.LIST", rows, "item=Text; unit=Unit; min_qty=From; price=Price; breaks=m");
    expect([1, 49, 50].map((pieces) => call("QUOTE.PRICE", "Tr20x4 L=500", pieces, list))).toEqual([7, 7, 6]);
  });

  test("breaks=metres without a row by the metre is refused", () =>
    expect(String(call("QUOTE.LIST", ROWS, "item=Text; price=Price; breaks=metres").message)).toMatch(
      /no row .* unit m/,
    ));
});
