import { expectRefusal, records, spill } from "../support/call";
import { table, withZeroBlanks } from "../support/tables";

const PRICES = table(
  "item|unit|price CHF",
  "SGS 10/50|m|42",
  "cut|piece|2.5",
  "Freight|piece|45",
  "Washer|piece|0.044",
  "Total care kit|Satz|5",
);
const rowsOf = (lines: string) => table(...lines.split("//"));
const totalOf = (grid, options?) => spill("QUOTE.TABLE", grid, PRICES, options).at(-1)!.at(-1);
const total = (lines: string, options?) => totalOf(rowsOf(lines), options);

test.each([
  ["Remark|code|quantity // total length incl. ends|SGS 10/50 RH 1000 G9 O G|10 // |Freight|1", 490],
  ["code|quantity // Freight|1 // Freight|1 // Total care kit|2 // Total|4", 100],
  ["code|quantity // Nuts // Freight|2 // Total nuts|2 // Zwischensumme A|2", 90],
  ["code|quantity|discount % // Freight|1|1", 44.55],
  ["code|quantity|discount // Freight|1|100%", 0],
  ["code|quantity|Rabatt // ||% // Freight|1|10", 40.5],
  ["code|quantity|discount // Freight|2|CHF 5.–", 85],
  ["code|quantity|Rabatt CHF/Stk // Freight|2|5", 80],
  ["code|quantity|Rabatt %|Rabatt CHF // Freight|1|10| // Freight|1||5", 80.5],
  ["Pos|Article|Qté|Unité|Remise // 1|Freight|2|pce|0.1", 81],
  ["Articolo|Quantità|Sconto % // Freight|2 pz|10", 81],
  ["Item|Part number|Qty|Weight|Unit price|Amount // 1|Freight|2|3.5|45|90", 90],
  ["Artikelnummer|Bezeichnung|Menge|Einheit // 100234|Freight|1|pauschal", 45],
  ["code|quantity|length [m] // SGS 10/50 RH 1000 G9 O G|1|1", 44.5],
  [
    "code|description|quantity|own_price // Freight||1|30 // |Coupling|2|12.5 // BK12|Bearing|1|free // Freight||1|",
    100,
  ],
  ["Beschreibung|Menge|Einheit|Eigener Preis // Total overhaul|2.5|h|100", 250],
  ["code|description|quantity // Axis X // Freight||1 // |Delivery in 3 weeks| // Freight||1", 90],
])("%s totals %d", (lines, amount) => expect(total(lines)).toBe(amount));

test.each([
  ["code|quantity|Rabatt 1|Rabatt 2 // Freight|1|10%|5%", /two discounts/],
  ["code|quantity|Rabatt ab 10 // Freight|1|0.1", /Rabatt ab 10/],
  ["code|quantity|Discount CHF // Freight|1|50", /more than the line/],
  ["code|quantity|Discount EUR // Freight|1|5", /in EUR, but price_list is in CHF/],
  ["Angebot in EUR // code|quantity // Freight|1", /exchange_rate/],
  ["code|quantity|Zuschlag // Freight|1|5", /Zuschlag/],
  ["code|quantity|Preis // Freight|1|30", /Head it own_price/],
  ["code|quantity|Sets // Freight|1|3", /Sets/],
  ["code|quantity|unit // SGS 10/50 RH 500 G9 O G|6|m", /counted in "m"/],
  ["code|Menge [m] // SGS 10/50 RH 500 G9 O G|6", /counted in "m"/],
  ["code|quantity|unit // Washer|6|100 Stk", /100 Stk/],
  ["code|quantity|unit // Washer|6|box", /box/],
  ["code|quantity|length // SGS 10/50 RH 1000 G9 O G|1|500", /code says 1000/],
  ["code|quantity|remark // Freight|1|10% discount agreed", /remark/],
  ["code|quantity // Freight|1 // 5% Rabatt auf alles", /row 3/],
  ["code|description|quantity // |Coupling|1", /no own_price/],
  ["code|quantity // Coupling|1", /no such item/],
  ["code|quantity // Freight|1 // Washer", /quantity in row 3/],
  ["code|quantity // Freight|1 // SGS 10/5O RH 500", /quantity in row 3/],
  ["code|quantity|own price per 100 // Washer|100|4", /per 100/],
  ["code|quantity|own_price // Washer|100|tbd", /own_price in row 2/],
])("%s has no total", (lines, cause) => expect(total(lines).message).toMatch(cause));

test("headings keep their place, a free line its description, and an own price its currency", () => {
  const lines = rowsOf(
    "code|description|quantity|own_price // Axis X // |Coupling|2|10 // Freight|By lorry|1| // Washer||1000|",
  );
  expect(spill("QUOTE.TABLE", lines, PRICES, "exchange_rate=0.9").slice(1, 5)).toEqual([
    ["Axis X", "", "", "", "", ""],
    ["", "Coupling", 2, 10, 0, 20],
    ["Freight", "By lorry", 1, 40.5, 0, 40.5],
    ["Washer", "Washer", 1000, 0.0396, 0, 39.6],
  ]);
});

test("the option discount is ambiguous at 1 too", () => {
  expectRefusal(total("code|quantity // Freight|1", "discount=1"), "#VALUE!", "1% or 100%");
  expect(total("code|quantity // Freight|1", "discount=1%")).toBe(44.55);
});

test("an empty own_price is never free where blanks arrive as 0", () => {
  expect(
    totalOf(withZeroBlanks(rowsOf("code|description|quantity|own_price // Freight||1| // |Coupling|1|5"))),
  ).toBe(50);
  expectRefusal(
    totalOf(withZeroBlanks(rowsOf("code|description|quantity|own_price // |Coupling|1|"))),
    "#N/A",
    "own_price",
  );
  expectRefusal(total("code|quantity|own_price // Freight|1|0"), "#N/A", "Write free");
  expect(total("code|quantity|own_price // Freight|1|0 // Freight|1|")).toBe(45);
});

test("a code that is not offered is marked, on its line and at the total", () => {
  const [line, , last] = records(
    "QUOTE.TABLE",
    rowsOf("code|quantity // SGS 10/50 RH 7000 G9 O G|1"),
    PRICES,
    "language=de",
  );
  expect(line.description).toMatch(/^Not offered: no screw is longer than 6000 mm\. .*Länge 7000 mm/);
  expect(last).toMatchObject({ description: "Not offered: 1 of these lines", amount: 296.5 });
});
