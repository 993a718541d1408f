import { exportTable, proposedRoles, roleCells } from "../../src/sales/quote/export/proposal";
import { columnsToConfirm } from "../../src/sales/quote/export/unused-columns";
import { call, expectRefusal, spill } from "../support/call";
import {
  BARS,
  BUSINESS_CENTRAL,
  BY_CUSTOMER,
  DISTRIBUTOR,
  DISTRIBUTOR_COLUMNS,
  JTL,
  PAIRED_BREAKS,
  QUICKBOOKS,
  SAP,
  WITH_MAKER,
} from "./exports";

const SCREW = "SGS 10/50 RH 1000 G9 O G";
const NUT = "SGS 10/50 SFM RH G";
const clean = (table, columns, names = null) => spill("QUOTE.LIST", table, columns, names);
const price = (code, quantity, list) => call("QUOTE.PRICE", code, quantity, list);
const direct = (...rows) => [["item", "unit", "price"], ...rows];
const both = (...rows) => [direct(...rows), clean(direct(...rows), "item=item; unit=unit; price=price")];
const proposed = (table) => proposedRoles(exportTable(table)).map(roleCells);

describe.each([
  [
    "JTL",
    JTL,
    "item=Artikelname; unit=Verkaufseinheit; price=Std. VK Netto; cost=EK Netto (für GLD); article=Artikelnummer",
    SCREW,
    1,
    44,
  ],
  [
    "Business Central",
    BUSINESS_CENTRAL,
    "item=Description; unit=Base Unit of Measure; price=Unit Price; cost=Unit Cost",
    SCREW,
    1,
    44,
  ],
  [
    "SAP",
    SAP,
    "item=Material Description; price=Amount; per=per; unit=UoM; min_qty=Scale quantity; currency=Unit",
    SCREW,
    10,
    39.6,
  ],
  [
    "paired breaks",
    PAIRED_BREAKS,
    "item=Bezeichnung; unit=ME; price=VK; price from Staffelmenge 1=Staffelpreis 1; price from Staffelmenge 2=Staffelpreis 2",
    SCREW,
    50,
    35.2,
  ],
  [
    "customers' prices",
    BY_CUSTOMER,
    "item=Artikel; unit=ME; price=Preis; min_qty=Ab Menge; only Kunde=",
    NUT,
    10,
    19.5,
  ],
  ["QuickBooks", QUICKBOOKS, "item=Product/Service Name; price=Sales Price / Rate", NUT, 1, 19.5],
  ["bars", BARS, "item=Bezeichnung; length=Länge mm; unit=ME; price=VK", "KQX 20 AR 2000", 1, 30.8],
  [
    "a maker's column",
    WITH_MAKER,
    "item=Hersteller; item=Bezeichnung; unit=ME; price=VK",
    "HIWIN R16-5T3-FSI nut",
    5,
    72,
  ],
])("an export with %s", (_, table, columns, code, quantity, expected) => {
  test("is priced by its roles, also where blanks arrive as 0", () => {
    expect(price(code, quantity, clean(table, columns))).toBe(expected);
    const zeros = table.map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
    expect(price(code, quantity, clean(zeros, columns))).toBe(expected);
  });
  test("gets the same price from the roles that the pane proposes", () => {
    expect(price(code, quantity, clean(table, proposed(table)))).toBe(expected);
  });
});

test.each([
  [
    "Lexware",
    ["Artikelnr.", "Matchcode", "Bezeichnung", "Einheit", "EK-Preis", "Preis 1"],
    [7, "SPI", "SGS 10/50", "lfm", 20, 44],
  ],
  [
    "Sage",
    ["Product Code", "Description", "Unit of Sale", "Cost Price", "Sales Price", "Tax Code"],
    ["A7", "SGS 10/50", "Metre", 20, 44, "T1"],
  ],
  [
    "Sage 100",
    ["Artikelnummer", "Bezeichnung1", "Verkaufsmengeneinheit", "Einzelpreis", "Preiseinheit"],
    [7, "SGS 10/50", "m", 4400, 100],
  ],
  [
    "Odoo",
    ["Internal Reference", "Name", "Sales Price", "Cost", "Quantity On Hand", "Unit of Measure"],
    ["A7", "SGS 10/50", 44, 20, 9, "m"],
  ],
  [
    "SAP's field names",
    ["MATNR", "MAKTX", "KBETR", "KONWA", "KPEIN", "KMEIN"],
    ["0007", "SGS 10/50", "440,00", "EUR", 10, "M"],
  ],
])("the pane knows the headers of %s", (_, header, row) => {
  const table = [["Price list 2026", ...header.slice(1).map(() => "")], header, row];
  expect(price(SCREW, 1, clean(table, proposed(table)))).toBe(44);
});

test("unused columns that may bear on a price are put to the user", () => {
  const toConfirm = (grid) => {
    const table = exportTable(grid);
    return columnsToConfirm(table, proposedRoles(table)).map(({ name }) => name);
  };
  expect(toConfirm(DISTRIBUTOR)).toEqual([]);
  expect(toConfirm(SAP)).toEqual(["Valid From", "Valid To"]);
  expect(toConfirm(JTL)).toEqual(["Steuersatz in %"]);
  const header = ["Artikel", "Preis", "Rabatt %", "MTZ", "Kunde", "Menge", "Gewicht"];
  expect(toConfirm([header, ["Fett", 9, 5, 1.2, "Huber", 100, 2]])).toEqual(header.slice(2, 6));
});

test("a distributor's list prices screws, nuts, extras and other goods", () => {
  const list = clean(DISTRIBUTOR, DISTRIBUTOR_COLUMNS, [[660, "machining"]]);
  const cases = [
    ["KGT 16x5 FGR RH 1 S 850 G9 A E G", 4, 0.85 * 92 + 118 + 4.5 + 58],
    ["SFU1605-4 L=600", 12, 0.6 * 32.4 + 22.05 + 4.5],
    ["SGS 10/50 SFM RH 320 G9 O G", 1, 0.32 * 44 + 19.5 + 4.5],
    ["RGS 10x3 RH 1000 G9 O G", 1, 31 + 4.5],
    ["HIWIN R25-10T3-FSI L=1250", 2, 1.25 * 98 + 121 + 4.5],
    ["KQX 20 AL 2000", 2, 2 * 18.9 + 4.5],
    ["KQX 20 AR 2000", 2, 2 * 15.4 + 4.5],
    ["FTN 30 AR", 4, 46.8],
    ["Festlager BK12", 12, 34.2],
    [460, 1, 38],
    [310, 1, 24.5],
    ["Schmiernippel M6", 200, 0.45],
  ];
  expect(cases.map(([code, quantity]) => price(code, quantity, list))).toEqual(
    cases.map((each) => expect.closeTo(each[2], 6)),
  );
  const get = (field) => call("QUOTE.GET", "SFU1605-4 L=500", 1, list, field);
  expect(["cost", "number", "delivery"].map(get)).toEqual([27, "270 + 310", "2 Wochen"]);
  expectRefusal(price("SFU2005 nut", 1, list), "#N/A", "no price");
  expect(spill("QUOTE.AUDIT", list).slice(1)).toEqual([[1, "The list names no currency."]]);
});

test("a changed export and a faulty role are errors", () => {
  const refusal = (columns, names = null) => call("QUOTE.LIST", BUSINESS_CENTRAL, columns, names);
  expectRefusal(refusal("item=Description; price=Sales Price"), "#VALUE!", "Sales Price");
  expectRefusal(refusal("item=Description"), "#VALUE!", "price");
  expectRefusal(refusal("item=Description; prize=Unit Price"), "#VALUE!", "prize");
  expectRefusal(refusal("item=Description; price=Unit Price; price=Unit Cost"), "#VALUE!", "twice");
  expectRefusal(refusal("item=Description; price=Unit Price; only Type=Service"), "#VALUE!", "Service");
  expectRefusal(refusal("item=Description; price=Unit Price", [["100200"]]), "#VALUE!", "names");
  const doubled = [
    ["Text", "Preis", "Preis"],
    ["Fett", 5, 6],
  ];
  expectRefusal(call("QUOTE.LIST", doubled, "item=Text; price=Preis"), "#VALUE!", "2 columns");
  expect(price("Fett", 1, clean(doubled, "item=Text; price=Preis #2"))).toBe(6);
});

test("a faulty row spoils only its own lines, and is named by its row in the export", () => {
  const table = [
    ["Preise in CHF", "", "", ""],
    ["Text", "ME", "Preis je 100", "ab"],
    ["Fett", "kg", 900, ""],
    ["Scheibe", "ST", "4,40", ""],
    ["", "", 4, 1000],
  ];
  const list = clean(table, [
    ["role", "header"],
    ["item", "text"],
    ["unit", "ME"],
    ["price", "Preis je 100"],
    ["min_qty", "ab"],
    [0, 0],
  ]);
  expectRefusal(price("Fett", 1, list), "#VALUE!", "row 3", '"kg"');
  expect([1, 1000].map((quantity) => price("Scheibe", quantity, list))).toEqual([0.044, 0.04]);
  expect(call("QUOTE.GET", "Scheibe", 1, list, "currency")).toBe("CHF");
});

test("without a unit, a bare screw goes by the metre and all else by the piece", () => {
  const list = clean(
    [
      ["Text", "VK"],
      ["Ball screw SFU1605", 36],
      ["Ball nut SFU1605", 24.5],
      ["Tr20x4 x 2000", 30],
    ],
    "item=Text; price=VK",
  );
  expect(["SFU1605-4 L=500", "KQX 20 AR 2000"].map((code) => price(code, 1, list))).toEqual([42.5, 30]);
  expectRefusal(price("Ball screw SFU1605", 1, list), "#VALUE!", "unit m");
});

test("articles with one text keep their own prices, and a column of hands joins the item", () => {
  const table = [
    ["Nr", "Text", "Richtung", "VK"],
    [1, "Kupplung", "", 10],
    [2, "Kupplung", "", 12],
    [3, "Tr20x4", "R", 15],
    [4, "Tr20x4", "L", 19],
  ];
  const list = clean(table, "article=Nr; item=Text; item=Richtung; price=VK");
  expect([2, "KQX 20 AR 1000", "KQX 20 AL 1000"].map((code) => price(code, 1, list))).toEqual([12, 15, 19]);
  expectRefusal(price("Kupplung", 1, list), "#VALUE!", "two prices");
});

test("items in words are read with and without QUOTE.LIST", () => {
  const numbered = [
    ["Artikelnummer", "Bezeichnung", "ME", "VK"],
    [1, "Kugelgewindespindel SFU1605", "m", 36],
    [2, "Kugelgewindemutter SFU1605", "Stk", 24.5],
    [3, "Trapezgewindespindel Tr30x6 rechts", "m", 29.6],
  ];
  expect(price("SFU1605-4 L=1000", 1, numbered)).toBe(60.5);
  const machined = direct(["SFU1605", "m", 36], ["SFU1605 nut", "piece", 24.5], ["machining", "piece", 58]);
  expect(price(call("ORDER.CODE", "SFU1605", 1000, "ends=E"), 1, machined)).toBe(118.5);
  for (const list of both(
    ["Spindel SFU1605 C7 gerollt", "m", 36],
    ["Nut housing for SFU1605", "piece", 14],
    ["Ball screw nut SFU1605", "piece", 24.5],
    ["Kugelgewindetrieb SFU2005 L=600 mit Mutter", "piece", 70],
    ["Tr20x4", "m", 15],
    ["Trapezgewindespindel Tr20x4 links", "m", 19],
  )) {
    const codes = ["SFU1605-4 L=1000", "SFU2005-4 L=600", "KQX 20 AR 1000", "KQX 20 AL 1000"];
    expect(codes.map((code) => price(code, 1, list))).toEqual([60.5, 70, 15, 19]);
  }
});

test.each([
  ["Trapezgewindespindel Tr20x4 Edelstahl", "m", "KQX 20 AR 1000", "KQX Tr20x4"],
  ["Trapezmutter Tr20x4", "piece", "FTN 20 AR", "FTN 20 AR"],
  ["Doppelmutter SFU1605", "piece", "SFU1605 nut", "SFU1605 nut"],
  ["Flanschmutter R25-10T3-FSI", "piece", "HIWIN R25-10T3-FSI nut", "HIWIN R25-10T3-FSI nut"],
  ["Trapezspindel Tr20x4 x 2000 Edelstahl", "piece", "KQX 20 AR 1000", "KQX Tr20x4 x 2000"],
])("%s is in doubt until names confirms it", (text, unit, code, item) => {
  for (const list of both([text, unit, 20]))
    expect(price(code, 1, list).doubt).toEqual({ row: 2, text, articleOrText: text, item });
  expect(
    price(code, 1, clean(direct([text, unit, 20]), "item=item; unit=unit; price=price", [[text, item]])),
  ).toBe(20);
});

test.each([
  ["Endenbearbeitung an Spindel SFU1605", "m"],
  ["Kugelgewindespindel SFU1605 x 1000 endenbearbeitet", "piece"],
  ["Kugelgewindespindel SFU1605 (per 10 m)", "m"],
  ["Kugelgewindespindel SFU1605 >50", "m"],
  ["Faltenbalg SFU1605", "m"],
  ["Kugelgewindespindel SFU1605 links", "m"],
])("%s does not price a plain screw", (text, unit) => {
  for (const list of both([text, unit, 20]))
    expectRefusal(price("SFU1605 L=500 without nut", 1, list), "#N/A");
});

test("a bar prices its own length, and the shortest that is long enough prices a cut", () => {
  const numbered = [
    ["Artikelnummer", "Bezeichnung", "ME", "VK"],
    [1, "Tr20x4 x 1000", "Stk", 15.4],
    [2, "Tr20x4 x 2000", "Stk", 30.8],
  ];
  expect(price("KQX 20 AR 2000", 1, numbered)).toBe(30.8);
  for (const list of both(
    ["Tr20x4 x 1000", "piece", 15],
    ["Tr20x4 2000mm", "piece", 31],
    ["Tr20x4 x 3000 links", "piece", 60],
    ["cut", "piece", 2],
  )) {
    const codes = ["AR 1000", "AR 999", "AR 1001", "AR 2000", "AL 800"].map((end) => `KQX 20 ${end}`);
    expect(codes.map((code) => price(code, 1, list))).toEqual([15, 17, 33, 31, 62]);
    expectRefusal(price("KQX 20 AR 2001", 1, list), "#N/A", "no price");
  }
});

test("a list that is refused for a column points to QUOTE.LIST and the Quote tab", () => {
  const withFactor = [
    ["item", "unit", "price", "Materialfaktor"],
    ["SGS 10/50 SFM", "piece", 20, 1.3],
  ];
  for (const table of [SAP, QUICKBOOKS, BY_CUSTOMER, withFactor])
    expectRefusal(price(NUT, 10, table), "#VALUE!", "QUOTE.LIST", "Quote tab");
});

describe("a row that is confirmed in names", () => {
  const rows = [
    ["Nr", "Text", "ME", "VK"],
    [1, "Trapezgewindespindel Tr20x4 rechts C15", "m", 14],
    [2, "Trapezgewindespindel Tr20x4 links C15", "m", 18],
    [3, "End machining per end", "Stk", 22],
  ];
  const list = (...names) => clean(rows, "article=Nr; item=Text; unit=ME; price=VK", names);

  test("keeps its own hand", () => {
    expect(price("KQX 20 AR 1500", 1, list([1, "KQX Tr20x4"]))).toBe(21);
    expectRefusal(price("KQX 20 AL 1500", 1, list([1, "KQX Tr20x4"])), "#N/A", "links C15");
    expect(price("KQX 20 AL 1500", 1, list([1, "KQX Tr20x4"], [2, "KQX Tr20x4"]))).toBe(27);
  });

  test("is charged twice as machining where it is for one end", () => {
    const named = list([1, "KQX Tr20x4"], [3, "machining"]);
    expect(price("KQX 20 AR 1500 (ends E)", 1, named)).toBe(1.5 * 14 + 2 * 22);
    expect(price("End machining per end", 2, named)).toBe(22);
  });

  test("is no fault while it is sold by the metre and not yet named", () => {
    expect(JSON.stringify(spill("QUOTE.AUDIT", list([3, "machining"])))).not.toMatch("by the piece");
  });
});
