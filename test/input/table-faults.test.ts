import { call, expectRefusal, records } from "../support/call";
import { table } from "../support/tables";

// Each of these gave a wrong answer, or none, in version 1.0.

const METRE = "SGS 10/50 RH 1000 G9 O G";
const PRICES = table(
  "item|unit|price|min_qty",
  "SGS 10/50|m|42|1",
  "SGS 10/50 SFM|piece|18.5|1",
  "cut|piece|2.5|1",
  "Freight|piece|45|1",
  "Washer|piece|0.044|1",
);
const total = (...lines) => records("QUOTE.TABLE", table(...lines), PRICES).at(-1).amount;
const peakLoad = (...steps) => Object.fromEntries(call("SCREW.CYCLECASE", table(...steps))).load_N;

test.each([
  [1, ["Artikel|Einheit|Preis|Preiseinheit", "SGS 10/50|m|4200|100"], 42],
  [1, ["item|unit|price [EUR/mm]", "SGS 10/50|m|0.042"], 42],
  [1, ["Artikel|Einheit|Preis (EK)|VK", "SGS 10/50|m|25|42"], 42],
  [60, ["Artikel|Einheit|Preis|ab 10|ab 50", "SGS 10/50|m|42|39|36"], 36],
  [60, ["item|unit|price|min_qty", "SGS 10/50|m|42|1", "|m|36|50"], 36],
  [1, ["item|unit|price|min_qty", "SGS 10/50|m|42|1", "cutting charge|piece|2.5|1"], 44.5],
  [1, ["Artikelnummer|Bezeichnung|Einheit|Preis", "100234|SGS 10/50|m|42"], 42],
  [1, ["Article|Unité|Prix", "SGS 10/50|m|42"], 42],
])("%d m of screw from %j cost %d each", (quantity, rows, price) => {
  expect(call("QUOTE.PRICE", METRE, quantity, table(...rows))).toBe(price);
});

test.each([
  [METRE, ["item|unit|price|min_qty", "SGS 10/50|m|42|1", "SGS 10/5O|m|36|50"], "#VALUE!", "SGS 10/5O"],
  [
    "SGS 10/50 SFM RH 350 G9 O G",
    ["item|unit|price|Währg", "SGS 10/50|m|42|EUR", "SGS 10/50 SFM|piece|18.5|CHF"],
    "#VALUE!",
    "EUR and CHF",
  ],
  ["Spacer 1.5 mm", ["item|unit|price", "Spacer 15 mm|piece|30"], "#N/A", "Spacer 1.5 mm"],
])("%s from %j is refused", (code, rows, error, cause) => {
  expectRefusal(call("QUOTE.PRICE", code, 60, table(...rows)), error, cause);
});

test("quote lines", () => {
  expect(total("Remark|code|quantity", `total length incl. ends|${METRE}|10`, "|Freight|1")).toBe(490);
  expect(total("code|quantity|Line Discount %", "Freight|1|10%")).toBe(40.5);
  expect(total("code|quantity|Discount CHF", "Freight|1|1")).toBe(44);
  expect(total("code|quantity|discount", "Washer|1000|")).toBe(44);
  expectRefusal(total("code|quantity|discount", "Freight|1|1"), "#N/A", "1% or 100%");
});

test("duty cycles", () => {
  expect(peakLoad("step|load|speed|time", "Rapid|500|200|2", "Total stroke press|9000|10|2")).toBe(9000);
  expect(peakLoad("load|speed|time", "kN|m/min|s", "2|6|2", "1|12|1")).toBe(2000);
});
