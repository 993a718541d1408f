import fc from "fast-check";
import { ScrewSheetError } from "../../src/errors";
import { call, expectRefusal } from "../support/call";
import { table, withZeroBlanks } from "../support/tables";

const METRE = "SGS 10/50 RH 1000 G9 O G";
const NUT = "SGS 10/50 SFM RH G";
const BOTH = "SGS 10/50 SFM RH 500 G9 O G";
/** Rows are split at `//`. */
const price = (list: string, quantity = 1, code = METRE) =>
  call("QUOTE.PRICE", code, quantity, table(...list.split("//")));

describe("a metre of screw costs 42", () => {
  test.each([
    // A basis
    "Material|ME|Preis|PE // SGS 10/50|M|42000|'1.000",
    "item|unit|price|per // SGS 10/50|m|4.2|100 mm",
    "item|unit|price // SGS 10/50|100 m|4200",
    "item|unit|price // SGS 10/50|mm|0.042",
    "item|unit|price|PE // SGS 10/50|100 m|4200|100",
    "item|unit|Price per 100 // SGS 10/50|m|4200",
    "Artikel|Einheit|Preis je 1'000 mm (CHF) // SGS 10/50|m|42",
    "item|unit|price // SGS 10/50|m|4200 € / 100 m",
    "item|unit|price // ||EUR/100 // SGS 10/50|m|4200",
    "||per 100 // item|unit|price // SGS 10/50|m|4200",
    "Alle Preise in CHF je 100, exkl. MwSt. // Artikel|Einheit|Preis // SGS 10/50|m|4200",
    "Preiseinheit:|100 // Artikel|Einheit|Preis // SGS 10/50|m|4200",
    "Artikel|Einheit|Preis in Rp. // SGS 10/50|m|4200",
    "item|unit|price (cents) // SGS 10/50|m|4200",
    "item|unit|price|currency // SGS 10/50|m|4200|ct",
    "Artikel|Preis/m|Preis/Stk // SGS 10/50|42| // SGS 10/50 SFM||18",
    "Artikel|Einheit|Stückpreis // SGS 10/50|m|42",
    // Several prices
    "Artikel|Einheit|Einkaufspreis|Verkaufspreis|Marge // SGS 10/50|m|25|42|0.4",
    "Artikel|Einheit|Preis| // ||EK|VK // SGS 10/50|m|25|42",
    "item|unit|unit cost|list price // SGS 10/50|m|25|42",
    "item|unit|supplier price|sales price // SGS 10/50|m|25|42",
    "item|unit|list price|discount|net price // SGS 10/50|m|60|30%|42",
    "Artikel|Einheit|Bruttopreis|Nettopreis // SGS 10/50|m|45.4|42",
    "item|unit|price incl. 8.1% VAT|price // SGS 10/50|m|45.4|42",
    "item|unit|old price|price|discount // SGS 10/50|m|40|42|",
    "Article|Unité|Prix d'achat|Prix de vente HT|Prix TTC // SGS 10/50|ml|25|42|50.4",
    "Articolo|U.M.|Prezzo di acquisto|Prezzo di vendita // SGS 10/50|mt|25|42",
    // Ordinary lists
    "Art.-Nr.|Bezeichnung|Einheit|Preis // 1605|SGS 10/50|m|42",
    "Artikel|Beschreibung|Einheit|Preis // A-1002|SGS 10/50|m|42",
    "Part number|Description|Unit|Price // SGS 10/50|Lead screw|m|42",
    "Artikel|Einheit|Preis/Einheit // SGS 10/50|€/m|42",
    // The notes of the sheet that version 1.0 inserted
    "Price list // Fill in your prices: screws by the metre, the rest by the piece. Enter 0 for an extra that is free. // For a quantity break, repeat the item in a row below with a higher min_qty. // item|unit|price // SGS 10/50|m|42",
    "item|unit|price // Freight|piece|9 // Screws|unit|price // SGS 10/50|m|42 // Prices valid for 30 days",
    "Artikel / Item|Einheit / Unit|Preis / Price // SGS 10/50|m|42",
    "item|unit|price|min_qty // |m or piece|CHF|pcs // SGS 10/50|m|42|1",
    "item|unit|price // Screws // SGS 10/50 // SGS 10/50|m|42 // Total screws||42 // item|unit|price // Freight|pauschal|9",
    "item|unit|price // Freight|Satz|9 // SGS 10/50|m|42 // ||51",
    "item|unit|Price 2026 (net, ex works Burg) // SGS 10/50|m|42",
    "item|unit|price [R$] // SGS 10/50|m|R$ 42,00",
    "Prices in CAD // item|unit|price // SGS 10/50|m|$42",
    "item|unit|price // SGS 10/50|m|42 zł",
    "item|unit|price|valid from|gültig bis // SGS 10/50|m|42|46023|31.12.2026",
    "item|unit|price|von|bis // SGS 10/50|m|42|46023|31.12.2026",
    "item|unit|price // SGS 10/50|m|42 // Speedy 10x50|m|42",
    "item|unit|price // SGS 10/50|m|42 // Cutting oil|piece|9 // Wiper for SGS 10/50|piece|3 // Hose 10x50|m|2",
    "Artikel|Einheit|Preis // SGS 10/50|m|39.5 // Sägekosten|Schnitt|2.5",
    "Article|Unité|Prix // SGS 10/50|m|39.5 // Frais de coupe|forfait|2.5",
    "item|unit|price // SGS 10/50|m|42 // cut|piece|free",
  ])("%s", (list) => expect(price(list)).toBe(42));
});

describe("quantity breaks", () => {
  test.each([
    "Artikel|Einheit|Preis|ab 10|ab 50 // SGS 10/50|m|42|39|36",
    "item|unit|1-9|10–49|50+ // SGS 10/50|m|42|39|36",
    "item|unit|price|Price from 10 pcs|price >= 50 // SGS 10/50|m|42|39|36",
    "item|unit|price|| // ||1-9|10-49|50+ // SGS 10/50|m|42|39|36",
    "Article|Unité|Prix|dès 10|à partir de 50 // SGS 10/50|m|42|39|36",
    "Artikel|Einheit|bis 9|bis 49|über 49 // SGS 10/50|m|42|39|36",
    "item|unit|price|min_qty // SGS 10/50|m|42|1 // |m|39|10 // ||36|50",
    'item|unit|price|min_qty // SGS 10/50 // |m|42|1-9 // "|m|39|10-49 // // dito|m|36|50+',
    "item|unit|price // SGS 10/50|m|42 // from 10|m|39 // ab 50 Stk||36",
    "item|unit|price|Menge von|Menge bis // SGS 10/50|m|42|1|9 // |m|39|10|49 // |m|36|50|",
    "Nr.|Artikelnr|Bezeichnung|Einheit|Preis|ab Menge // 1|77|SGS 10/50|m|42|1 // 2||SGS 10/50|m|39|10 // 3|||m|36|50",
  ])("%s", (list) => {
    expect([9, 10, 49, 50].map((quantity) => price(list, quantity))).toEqual([42, 39, 39, 36]);
    expect(call("QUOTE.PRICE", METRE, 10, withZeroBlanks(table(...list.split("//"))))).toBe(39);
  });

  test.each([
    "item|unit|price|min_qty [m] // SGS 10/50|m|42| // |m|36|50",
    "item|unit|price|min_qty // |||m // SGS 10/50|m|42|0 // |m|36|50",
    "item|unit|price|min_qty // SGS 10/50|m|42|1 // |m|36|50 m",
    "item|unit|price|ab 50 m // SGS 10/50|m|42|36",
  ])("count metres in %s", (list) => {
    expect([99, 100].map((quantity) => price(list, quantity, "SGS 10/50 RH 500 G9 O G"))).toEqual([21, 18]);
  });

  test("an empty break leaves the price before it", () => {
    expect(price("item|unit|price|ab 10|ab 50 // SGS 10/50|m|42|39|", 60)).toBe(39);
  });
});

describe("is refused by name", () => {
  test.each([
    ["Artikel|Einheit|Preis (EK) // SGS 10/50|m|25", /"Preis \(EK\)" is a purchase price/],
    ["item|unit|cost // SGS 10/50|m|25", /purchase price/],
    ["Einkaufspreise 2026 // Artikel|Einheit|Preis // SGS 10/50|m|25", /row 1 .*Einkaufspreise/],
    ["Artikel|Einheit|Preis (inkl. MwSt.) // SGS 10/50|m|45", /gross price/],
    ["All prices include nothing but VAT included // item|unit|price // SGS 10/50|m|45", /row 1/],
    ["item|unit|price (per pack) // SGS 10/50|m|42", /per pack/],
    ["item|unit|price (x1000) // SGS 10/50|m|42", /x1000/],
    ["item|unit|Preis [TEUR] // SGS 10/50|m|42", /TEUR/],
    ["item|unit|price per 100 pcs // SGS 10/50|m|42", /both per 1 m and per 100 pieces/],
    ["item|unit|price per 100|PE // SGS 10/50|m|42|10", /both per 10 and per 100/],
    ["item|unit|price|PE // SGS 10/50|m|42|2", /unit in row 2/],
    ["item|unit|price|Units // SGS 10/50|m|42|250", /unit in row 2/],
    [
      "item|unit|price|EK // cut|piece|3|1 // item|unit|EK|price // SGS 10/50|m|20|42",
      /row 3 .*second header/,
    ],
    ["Prices refer to 100 m // item|unit|price // SGS 10/50|m|4200", /row 1/],
    ["Art.-Nr.|item|unit|price|min_qty // 71|SGS 10/50|m|42|1 // 72||m|36|50", /row 3 .*"72"/],
    ["item|unit|price|PREH // SGS 10/50|m|4200|100", /PREH/],
    ["item|unit|price|Aktionspreis // SGS 10/50|m|42|39", /Aktionspreis/],
    ["item|unit|price|VK // SGS 10/50|m|25|42", /two prices .*"price" and "VK"/],
    ["item|unit|Preis 2025|Preis 2026 // SGS 10/50|m|40|42", /two prices/],
    ["item|unit|price|Rabatt % // SGS 10/50|m|42|10", /Rabatt %/],
    ["item|unit|price|Teuerungszuschlag // SGS 10/50|m|42|0.05", /Teuerungszuschlag/],
    ["item|unit|price|cutting cost // SGS 10/50|m|42|2", /cutting cost/],
    ["item|unit|price|Faktor // SGS 10/50|m|42|1.3", /Faktor/],
    ["item|unit|price|10|50 // SGS 10/50|m|42|39|36", /"10"/],
    ["item|unit|price| // SGS 10/50|m|42|per 100", /column 4/],
    ["item|unit|price|remark // SGS 10/50|m|42|price per 100 m", /remark.*per 100 m/],
    ["item|unit|price|remark // SGS 10/50|m|42|ab 50 Stk 36.00", /remark/],
    ["item|unit|price // SGS 10/50|m|42 // * Prices per 100", /row 3/],
    ["item|unit|price // Screws, per 100 // SGS 10/50|m|42", /row 2/],
    ["10% discount on all prices // item|unit|price // SGS 10/50|m|42", /row 1/],
    ["item|unit|price // SGS 10/50|m|42 // Surcharge|%|5", /row 3/],
    ["item|unit|price // SGS 10/50|m|42 // Rabatt||0.1", /row 3/],
    ["SGS 10/50 RH|m|50 // item|unit|price // SGS 10/50|m|42", /row 1/],
    ["item|unit|price|Währg // SGS 10/50|m|42|EUR // SGS 10/50 SFM|piece|18.5|CHF", /EUR and CHF/],
    ["item|unit|price|W // SGS 10/50|m|42|€ // cut|piece|2|Fr.", /EUR and CHF/],
    ["item|unit|price CHF // SGS 10/50|m|42 €", /CHF and EUR/],
    ["Price list in EUR // item|unit|price [CHF] // SGS 10/50|m|42", /CHF and EUR/],
    ["item|unit|price|valid from // SGS 10/50|m|40|45000 // SGS 10/50|m|42|46023", /two prices/],
    ["item|unit|price // SGS 10/50|m|42 // |m|36", /rows 2 and 3/],
    ["item|unit|price|min_qty // SGS 10/50|m|42|1 // Nuts // |m|36|50", /row 4 .* no item/],
    ["item|unit|price|min_qty [kg] // SGS 10/50|m|42|1", /pieces or metres/],
    ["item|unit|price // SGS 10/50|m|800-", /price in row 2/],
    ["item|unit|price // SGS 10/50|m|42 // cut|pauschal|20", /lump sum/],
    ...[
      "SGS 10/5O",
      "SGS 1050",
      "SSG 10/50",
      "SGS 10/500",
      "SGS 10/50 Aktion",
      "SGS 10/50 (50+)",
      "18537",
      "Spedy 10x50",
    ].map((name) => [
      `item|unit|price|min_qty // SGS 10/50|m|42|1 // ${name}|m|36|50`,
      `row 3 of price_list has the item "${name}"`,
    ]),
    ["item|unit|price|min_qty // SGS 10/50|m|42|1 // cut|piece|3|1 // cutt|piece|2|50", /"cutt"/],
  ])("%s", (list, cause) => expectRefusal(price(list, 60), "#VALUE!", cause));

  test("a near miss spoils only the lines that it might price", () => {
    const list =
      "item|unit|price|min_qty // SGS 10/50|m|42|1 // SGS 10/50 SFM|piece|18|1 // SGS 10/50 SMF|piece|15|50";
    expect([price(list, 49, BOTH), price(list, 60)]).toEqual([39, 42]);
    expectRefusal(price(list, 60, NUT), "#VALUE!", "SMF");
    expectRefusal(
      price("item|unit|price // SGS 10/50|m|42 // Schnitt inkl. Entgraten|Stk|3"),
      "#N/A",
      "Entgraten",
    );
    expectRefusal(
      price("item|unit|price|min_qty // Freight|piece|9|1 // Frieght|piece|7|5", 5, "Freight"),
      "#VALUE!",
      "Frieght",
    );
  });

  test("marks within a number tell names apart, and others do not", () => {
    const list = "item|unit|price // Spacer 15 mm|piece|30 // Spacer 1,5mm|piece|3 // 800-123|piece|5";
    expect(["spacer 15mm", "Spacer 1.5 mm", "800 123"].map((code) => price(list, 1, code))).toEqual([
      30, 3, 5,
    ]);
    expectRefusal(price(list, 1, "Spacer 1/5 mm"), "#N/A");
  });
});

test("an article number prices a line, with the breaks of its item", () => {
  const list =
    "Artikelnr|Bezeichnung|Einheit|Preis|ab // 7001|Lager BK12|Stk|30|1 // ||Stk|25|10 // 7002|SGS 10/50 SFM|Stk|18|1";
  expect([price(list, 10, "7001"), price(list, 1, "lager bk12"), price(list, 1, "7002")]).toEqual([
    25, 30, 18,
  ]);
});

test("an unfilled extra is not free where blanks arrive as 0, and a real 0 is", () => {
  const rows = ["item|unit|price", "SGS 10/50|m|42"];
  for (const list of [
    [...rows, "cut|piece|", ""],
    ["Prices", ...rows, "cut|piece|"],
  ]) {
    expectRefusal(
      call("QUOTE.PRICE", METRE, 1, withZeroBlanks(table(...list))),
      "#N/A",
      /cut in row \d.*write free/,
    );
  }
  expect(call("QUOTE.PRICE", METRE, 1, table(...rows, "cut|piece|0", ""))).toBe(42);
  expect(call("QUOTE.PRICE", METRE, 1, table(...rows, "cut|piece|0"))).toBe(42);
});

describe("a clean list with additions", () => {
  const CLEAN = table("item|unit|price", "SGS 10/50|m|42", "SGS 10/50 SFM|piece|18.5", "cut|piece|2.5");
  const withColumn = (header, cell) => (grid) => {
    const at = grid.findIndex(([first]) => first === "item");
    return grid.map((row, index) => [...row, index === at ? header : index > at && row[1] ? cell : null]);
  };
  const padded = (text, grid) => grid[0].map((_, index) => (index === 0 ? text : null));
  const above = (text) => (grid) => [padded(text, grid), ...grid];
  const below = (text) => (grid) => [...grid, padded(text, grid)];
  const noted = (note) => (grid) =>
    grid.map((row) => row.map((cell) => (cell === "price" ? `price ${note}` : cell)));

  const HARMLESS = [
    ...Object.entries({
      remark: "total length incl. ends, 52 µm/300 mm",
      "Weight per unit [kg]": 0.6,
      "kg/m": 1,
      Supplier: "ACME Ltd",
      Lieferant: "Rabe AG",
      "Qty in stock": 100,
      VPE: 100,
      "MwSt %": 8.1,
      Rabattgruppe: "A",
      "Price date": 46023,
      Origin: "FR",
      Zolltarif: 84834021,
      "Lead time": "2-3 weeks",
      Note: "CAD data on request",
      Kostenstelle: 4711,
      Page: 100,
      "Max. length": 3000,
      Status: "active",
    }).map(([header, cell]) => withColumn(header, cell)),
    ...[
      "Price list 2026",
      "Bruttopreisliste",
      "Valid from 01.01.2026",
      "All prices excl. 8.1% VAT",
      "Prices per m or per piece",
      "Supplier: ACME, price list no. 7",
    ].map(above),
    ...[
      "Total",
      "Free delivery from 500 EUR",
      "Payment: 10 days 2% Skonto",
      "Discounts on request",
      "Errors excepted",
      null,
    ].map(below),
    ...["(net)", "[CHF]", "excl. VAT", "*"].map(noted),
  ];
  /** The word that an error must repeat, the addition, and what 20 pieces then cost each, if that is certain. */
  const CHANGES = [
    ["Preiseinheit", withColumn("Preiseinheit", 100), 0.42],
    ["per", withColumn("per", 10), 4.2],
    ["Unité de prix", withColumn("Unité de prix", 100), 0.42],
    ["XYZ", withColumn("XYZ", "je 100"), 0.42],
    ["ab 20", withColumn("ab 20", 2), 5],
    ["Sconto", withColumn("Sconto", 0.5), 21],
    ["Line surcharge", withColumn("Line surcharge", "100%"), 84],
    ["Dealer price", withColumn("Dealer price", 1)],
    ["per 100", above("Prices per 100"), 0.42],
    ["Rappen", above("Preise in Rappen"), 0.42],
    ["ACME", above("ACME: prices per 1000"), 0.04],
    ["purchase", above("Our purchase prices")],
    ["Remise", below("Remise 50 %"), 21],
    ["per pack", below("Prices are per pack")],
    ["ct", noted("(ct)"), 0.42],
    ["dozen", noted("per dozen"), 3.5],
    ["EK", noted("EK")],
    ["less", noted("less 50%"), 21],
  ] as const;
  const priceWith = (additions) =>
    call(
      "QUOTE.PRICE",
      BOTH,
      20,
      additions.reduce((grid, add) => add(grid), CLEAN),
    );
  const harmless = fc.shuffledSubarray(HARMLESS, { maxLength: 5 });

  test("keeps its price, whatever harmless things are added", () => {
    for (const addition of HARMLESS) expect(priceWith([addition])).toBe(42);
    fc.assert(
      fc.property(harmless, (additions) => void expect(priceWith(additions)).toBe(42)),
      { seed: 5, numRuns: 200 },
    );
  });

  test("is right, or names the one addition that changes its meaning", () => {
    fc.assert(
      fc.property(fc.constantFrom(...CHANGES), harmless, ([word, change, right], additions) => {
        const result = priceWith([change, ...additions]);
        if (result instanceof ScrewSheetError) expect(result.message).toContain(word);
        else expect(result).toBe(right);
      }),
      { seed: 6, numRuns: 400 },
    );
  });
});
