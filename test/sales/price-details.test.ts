import { cutOf } from "../../src/sales/quote/lines/sawn-screw";
import { call, expectRefusal, records } from "../support/call";
import { table } from "../support/tables";

const CODE = "SGS 10/50 SFM RH 333 G9 O G";
const LIST = table(
  "Art.-Nr.|Bezeichnung|Einheit|PE|EK|VK EUR|ab Menge|Lieferzeit",
  "7001|SGS 10/50|m|1|25|42|1|10 Tage",
  "|||||36|50|",
  "7002|SGS 10/50 SFM|Stk|100|900|1850|1|3 Wochen",
  "7003|Zuschnitt|Stk|1|1|2.5|1|",
  "7004|Lager BK12|Stk|1||30|1|ab Lager",
);

test("QUOTE.GET gives a line's price, cost, numbers, longest delivery time and currency", () => {
  const fields = [["price", "cost", "number", "delivery", "description", "currency"]];
  // 0.333 × 36 + 18.5 + 2.5, and 0.333 × 25 + 9 + 1
  expect(call("QUOTE.GET", CODE, 50, LIST, fields)).toEqual([
    [32.99, 18.33, "7001 + 7002", "3 Wochen", "", "EUR"],
  ]);
  expect(call("QUOTE.GET", "7004", 1, LIST, fields)).toEqual([
    [30, "", "7004", "ab Lager", "Lager BK12", "EUR"],
  ]);
  expect(call("QUOTE.GET", "Freight", 1, table("item|unit|price", "Freight|piece|9"), fields)).toEqual([
    [9, "", "", "", "Freight", ""],
  ]);
});

test("a cost in another currency is not set against the price", () => {
  expectRefusal(
    call("QUOTE.GET", "Freight", 1, table("item|unit|VK CHF|EK EUR", "Freight|piece|9|5"), "cost"),
    "#VALUE!",
    "EUR",
  );
});

test("QUOTE.EXPLAIN adds up to the unit price, with prices for one metre or piece", () => {
  expect(records("QUOTE.EXPLAIN", CODE, 50, LIST).map(Object.values)).toEqual([
    ["SGS 10/50", 3, 0.333, "m", 36, 11.988],
    ["SGS 10/50 SFM", 4, 1, "piece", 18.5, 18.5],
    ["Zuschnitt", 5, 1, "piece", 2.5, 2.5],
    ["rounding", "", "", "", "", 0.002],
  ]);
});

describe("QUOTE.AUDIT", () => {
  const findings = (list) => records("QUOTE.AUDIT", list).map(({ row, finding }) => `${row} ${finding}`);

  test("says how each column is read, and finds nothing else in a clean list", () => {
    expect(findings(LIST)).toEqual([
      '1 Column "Art.-Nr." is the article number.',
      '1 Column "Bezeichnung" names the item.',
      '1 Column "Einheit" is the unit or price basis.',
      '1 Column "PE" is the unit or price basis.',
      '1 Column "EK" is the purchase price. It is never quoted.',
      '1 Column "VK EUR" is the selling price, in EUR.',
      '1 Column "ab Menge" is the quantity break.',
      '1 Column "Lieferzeit" is the delivery time.',
      "1 Prices are in EUR.",
    ]);
  });

  test("names each row that is unread, doubled or nearly a part", () => {
    const list = table(
      "item|unit|price",
      "|m|5",
      "SGS 10/50|m|42",
      "Speedy 10x50|m|43",
      "SGS 10/50|m|42",
      "SGS 12/6O|m|36",
      "SGS 10/51|m|36",
      "Schnitt und Fase|piece|3",
      "machining|piece|",
      "Freight|kg|2",
      "Bearing|piece|30",
    );
    const causes = [
      /^2 .*no item/,
      /^4 .*two prices/,
      /^5 .*doubled/,
      /^6 .*SGS 12\/60/,
      /^7 .*10\/51/,
      /^8 .*cut/,
      /^9 .*no price/,
      /^10 .*"kg"/,
    ];
    expect(findings(list).slice(4)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  });

  test("answers for a list that no other function takes", () => {
    expect(findings(table("Title", "item|unit|EK", "cut|piece|1"))).toEqual([
      expect.stringMatching(/^2 .*purchase price/),
    ]);
  });
});

test("a screw is cut from its maker's bar, or from the stock shafts that are longer", () => {
  expect(cutOf("KGT 16x5 FGR RH 1 S 350 G7 A E M")).toEqual({
    screw: "KGT 16x5 G7",
    lengthMm: 350,
    barsMm: [2800],
  });
  expect(cutOf("SFU1605-4 L=1200")).toEqual({ screw: "SFU1605", lengthMm: 1200, barsMm: [] });
  expect(cutOf("R16-5 L=750 + R16-5T3-FSI")).toMatchObject({
    screw: "R16-5",
    lengthMm: 750,
    barsMm: expect.arrayContaining([1000]),
  });
  expect(["R16-5-1000", "R16-5T3-FSI", "Freight"].map(cutOf)).toEqual([undefined, undefined, undefined]);
});
