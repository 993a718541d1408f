import { readPriceList } from "../../src/sales/quote/list/price-list";
import { readInquiry } from "../../src/sales/inquiry/entries";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { call, expectRefusal, records, spill } from "../support/call";
import { table } from "../support/tables";

const PRICES = table(
  "item|unit|price|min_qty|VPE|Bemerkung",
  "Washer|piece|0.5|1|100|",
  "Washer|piece|0.4|200|100|",
  "Schmiernippel M6|100 Stk|45|1||VPE 50",
  "SGS 10/50 SFM|piece|18|1|10|",
  "Bearing|piece|30|1||",
  "Seals|Satz|7|1|5|",
  "Kit guarnizioni|piece|9|1||",
  "Rivets, box of 100|piece|4|1|100|",
);
const lineOf = (lines: string) => records("QUOTE.TABLE", table(...lines.split("//")), PRICES)[0];

describe("QUOTE.TABLE", () => {
  test.each([
    ["code|quantity // Washer|2 VPE", 200, 80],
    ["code|quantity|unit // Washer|1|box", 100, 50],
    ["code|Menge [Packungen] // Washer|2", 200, 80],
    ["code|quantity // Schmiernippel M6|2 conf.", 100, 45],
    ["code|quantity // SGS 10/50 SFM RH G|2 lots", 20, 360],
    ["code|quantity // Seals|2 Satz", 2, 14],
    ["code|quantity // Bearing|2 sets", 2, 60],
    ["code|quantity|own_price // Washer|2 VPE|30", 2, 60],
  ])("%s is %d for %d", (lines, quantity, amount) =>
    expect(lineOf(lines)).toMatchObject({ quantity, amount }),
  );

  test("says what it applied", () =>
    expect(lineOf("code|quantity // Washer|2 VPE").description).toBe("Washer (2 VPE × 100)"));

  test.each([
    ["code|quantity // Bearing|2 VPE", "VPE"],
    ["code|quantity // Bearing|2 lot", "lot"],
    ["code|quantity // Washer|2 Satz", "Satz"],
    ["code|quantity // Washer|2 pallets", "pallets"],
    ["code|quantity // Rivets, box of 100|2 boxes", "boxes"],
    ["code|quantity|unit // Washer|2 VPE|Stk", "both"],
    ["code|quantity|Gebinde // Washer|2|Karton", "Gebinde"],
  ])("refuses %s", (lines, cause) => expectRefusal(lineOf(lines).amount, "#VALUE!", cause));
});

test("the price of one piece is not given for a number of packs", () => {
  expectRefusal(call("QUOTE.PRICE", "Washer", "2 VPE", PRICES), "#VALUE!", "Give 200");
  expectRefusal(call("QUOTE.PRICE", "Washer", "2 Satz", PRICES), "#VALUE!", "Satz");
  expect(call("QUOTE.PRICE", "Seals", "2 Satz", PRICES)).toBe(7);
});

describe("an inquiry", () => {
  const list = readPriceList(PRICES);
  const outcome = (text) => outcomeOf(readInquiry(text, list).at(-1)!, { list } as never);

  test.each([
    ["2 VPE Schmiernippel M6", 100],
    ["Pos. 3: 2 Packungen Washer", 200],
    ["Washer, qty: 3 boxes", 300],
    ["Washer 2 x VPE", 200],
    ["due confezioni di Washer", 200],
    ["2 boxes of 25 Washer", 50],
    ["2 Karton à 500 Stk Washer", 1000],
    ["Artikel;Menge;ME\nWasher;2;VPE", 200],
    ["Artikel;Menge;Gebinde\nWasher;2;Karton", 200],
    ["Artikel\tMenge (VPE)\nWasher\t2", 200],
  ])("%j is %d pieces, and says so", (text, quantity) => {
    const { line, assumed, problems } = outcome(text);
    expect([line!.quantity, problems]).toEqual([quantity, []]);
    expect(assumed.join()).toContain(`as ${quantity} pieces`);
  });

  test.each(["2 VPE Bearing", "2 Satz Washer", "2 VPE (200 Stk) Washer", "2-3 boxes Washer"])(
    "%j asks for the quantity",
    (text) => {
      const { line, problems } = outcome(text);
      expect(line!.quantity).toBe(0);
      expect(problems[0].text).toMatch(/^Give (?:the number of pieces|one quantity)/);
    },
  );

  test.each([
    ["200 Stk Washer (2 VPE)", { code: "Washer", quantity: 200 }],
    ["2 sets of 1605 ball screws, 500 mm", { quantity: 2 }],
    ["2 Satz Seals", { code: "Seals", quantity: 2 }],
    ["2 kit guarnizioni", { code: "kit guarnizioni", quantity: 2 }],
    ["2 Karton Putztücher", { description: "Karton Putztücher", quantity: 2 }],
  ])("%j keeps its count", (text, line) => expect(outcome(text).line).toMatchObject(line));
});

describe("a quantity with an inquiry's word for pieces", () => {
  const list = [
    ["item", "unit", "price", "min_qty"],
    ["Washer", "piece", 2, 1],
    ["Washer", "piece", 1.5, 4],
  ];
  const lineOf = (quantity, unit = "") =>
    spill(
      "QUOTE.TABLE",
      [
        ["code", "quantity", "unit"],
        ["Washer", quantity, unit],
      ],
      list,
    )[1];

  test.each(["4 off", "4 OFF", "4off", "4 unités", "4 unità"])("%s is 4 pieces", (quantity) => {
    expect(call("QUOTE.PRICE", "Washer", quantity, list)).toBe(1.5);
    expect(lineOf(quantity).slice(2)).toEqual([4, 1.5, 0, 6]);
  });

  test("is refused where it is no count, or the unit column says boxes", () => {
    expectRefusal(call("QUOTE.PRICE", "Washer", "4% off", list), "#VALUE!", "quantity");
    expectRefusal(lineOf("4 off", "box")[2], "#VALUE!", "counted both");
  });
});
