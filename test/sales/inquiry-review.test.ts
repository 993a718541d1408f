import { readInquiry, withChanges } from "../../src/sales/inquiry/entries";
import { searchItems } from "../../src/sales/inquiry/listed/listed-items";
import { joinedRequests, withoutTermsLabel } from "../../src/sales/inquiry/lines/requests";
import { keyOfName } from "../../src/sales/quote/list/items";
import { readPriceList } from "../../src/sales/quote/list/price-list";
import { lineDetail } from "../../src/sales/quote/pricing/details";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { sharedProblems } from "../../taskpane/quote/inquiry/problem";
import { spill } from "../support/call";
import { EXPORT_INQUIRY, EXPORT_LINES, EXPORT_ROWS } from "./erp-export";

const ROLES = `item=Hersteller; item=Bezeichnung; article=Artikelnummer; unit=ME; per=PE; price=VK-Preis;
  price from 10=VK ab 10; price from 50=VK ab 50`.replace(/\s+/g, " ");
const listOf = (rows) => readPriceList(spill("QUOTE.LIST", rows, ROLES));
const LIST = listOf(EXPORT_ROWS);

const outcome = (entry, list = LIST) => outcomeOf(entry, { list } as never);
const outcomes = (text, list = LIST) => readInquiry(text, list).map((entry) => outcome(entry, list));
const priced = (text) =>
  outcomes(text).flatMap(({ line, priceTexts, problems }) =>
    line?.quantity === undefined
      ? []
      : [[line.quantity, ...priceTexts.map(Number), ...problems.map(({ text }) => text)]],
  );
const requestsOf = (text) => joinedRequests(readInquiry(text, LIST).map(({ requests }) => requests ?? {}));

test("the German inquiry is priced from the export with no question", () => {
  expect(priced(EXPORT_INQUIRY)).toEqual(EXPORT_LINES);
  expect(outcomes(EXPORT_INQUIRY).find(({ line }) => line)!.line!.wishes).toContain("4471-02 Index B");
  expect(requestsOf(EXPORT_INQUIRY)).toEqual({
    reference: "2026-4471",
    deliveryWish: "Liefertermin bitte KW 6/2027; Pos. 3 brauchen wir vorab bis 15.01.",
    deliveryTerms: "frei Haus",
    paymentTerms: "3 % Skonto wie gehabt",
  });
});

test.each([
  ["4 SFU1605 750 mm overall with ballnut, end machining as per drawing D-12 rev C", 4, 27 + 24.5 + 4.5 + 58],
  ["4 x fixed support bearing BK12", 4, 38],
  ["2 paliers libres BF 15", 2, 26],
  ["2 BK15", 2, 45],
  ["Price for 2 BK15", 2, 45],
  ["Bitte Preis für 2 Stk. BK15", 2, 45],
  ["BK15, prix pour 2", 2, 45],
  ["BK15, prezzo per 2 pz", 2, 45],
  ["2 Mutterngehäuse DSG16H für SFU1605", 2, 14.5],
  ["100 grease nipples M6 (your part no. 100590)", 100, 0.45],
  ["4 Stk 100270, 750 mm lang", 4, 27 + 4.5],
  ["4 Stk 100270, 750 mm lang, mit Mutter", 4, 27 + 24.5 + 4.5],
  ["4 Kugelgewindespindel SFU1605, 750 mm", 4, 27 + 4.5],
  ["2 SFU1605 750 mm (unsere Art.-Nr. 100280)", 2, 27 + 24.5 + 4.5],
  ["Art.-Nr.;Bezeichnung;Menge\n100480;Festlager;4", 4, 45],
  ["2 barres de 3 m Tr30x6", 2, 93.3],
  ["n. 2 viti SFU2005 L=700 complete di chiocciola, solo tagliate", 2, 68.4],
  ["6 ml de vis Tr16x4", 6, 11.8],
  ["10 m Tr20x4", 10, 13.86],
  ["Tr20x4 links, 12 m", 12, 17.01],
  ["1,5 m Tr20x4", 1, 27.6],
])("%j is %d at %d", (text, ...expected) => expect(priced(text)).toEqual([expected]));

test.each([
  ["2 Festlager BK12, brüniert", /not include a coating/],
  ["3 R16-5T3-FSI mit Spindel 800 mm", /^Is it “Flanschmutter R16-5T3-FSI”/],
  ["2 Loslager BK12", /^Is it/],
  ["2 Festlager BK12 C5", /^Is it/],
  ["2 BK12 oder BF12", /2 items/],
  ["2 Abdeckung für BK12", /Spiralfederabdeckung/],
  ["20 Schmiernippel M8", /not found/],
  ["3 Klauenkupplung", /2 items/],
  ["2 SFU1605 600 mm (Ihre Art.-Nr. 100280)", /^Is it .*SFU2005/],
  ["2 SFU1204 L=400, shot-peened", /“shot-peened”/],
  ["2 KGT 16x5, 500 mm, Hub 400", /“Hub 400”/],
  ["2 Speedy 10/50 x 300 mit Messingmutter", /Messingmutter/],
  ["10 m Tr20x4 mit Mutter", /the nut/],
])("%j is raised", (text, sentence) => expect(outcomes(text)[0].problems[0].text).toMatch(sentence));

test.each([
  "5/25/50 Stk. Loslager BF12",
  "Loslager BF12, Menge: 5, 25 oder 50",
  "5 or 25 or 50 pcs BF12",
  "BF12, price for 5/25/50 pcs",
])("%j gets a price for each quantity, and only the first counts", (text) => {
  const [{ line, alternatives }] = outcomes(text);
  expect(priced(text)).toEqual([[5, 21, 18.9, 16.8]]);
  expect([line!, ...alternatives].map(({ quantity, alternative }) => [quantity, !!alternative])).toEqual([
    [5, false],
    [25, true],
    [50, true],
  ]);
});

test.each([
  ["Subject: RFQ 88-1207", { reference: "88-1207" }],
  ["Objet : Demande de prix n° DP-2291", { reference: "DP-2291" }],
  ["1) 2 BK12, delivery in week 12", { deliveryWish: "Pos. 1: delivery in week 12" }],
  [
    "Livraison semaine 14, franco de port.",
    { deliveryWish: "Livraison semaine 14", deliveryTerms: "franco de port" },
  ],
  [
    "2 BK12\nSaluti\nP.S. Consegna entro fine gennaio",
    { deliveryWish: expect.stringContaining("fine gennaio") },
  ],
  ["Lieferung bis KW 4 frei Haus", { deliveryWish: "Lieferung bis KW 4", deliveryTerms: "frei Haus" }],
  ["Delivery DAP Leeds by week 12", { deliveryWish: "Delivery by week 12", deliveryTerms: "DAP Leeds" }],
  ["Lieferung DAP 84030 Landshut", { deliveryTerms: "Lieferung DAP 84030 Landshut" }],
  ["Could you quote the following against our ref PO-ENQ 5512:", { reference: "PO-ENQ 5512" }],
  ["This is an inquiry for 20 machines", {}],
  ["14 Tage 2 % Skonto", { paymentTerms: "14 Tage 2 % Skonto" }],
])("%j asks for %j", (text, requests) => expect(requestsOf(text)).toEqual(requests));

test.each([
  ["BK15", "100480"],
  ["bk 15", "100480"],
  ["Klauenk", "100540"],
  ["100270, 750 mm lang", "100270"],
  ["Schmiernippel M6 (Ihre Art.-Nr. 100590)", "100590"],
])("a search for %j finds %s first", (query, number) =>
  expect(searchItems(query, LIST)[0].number).toBe(number),
);

test("a picked screw keeps the line's length and wishes, and a picked item does not hide another", () => {
  const picking = (text, query) =>
    outcome(withChanges(readInquiry(text, LIST)[0], { picked: searchItems(query, LIST)[0] }, LIST));
  expect(picking("2 SFU1610 500 mm mit Mutter, Enden bearbeitet", "100270").line!.code).toBe(
    "SFU1605-4 L=500 (ends E)",
  );
  expect(picking("3 R16-5T3-FSI mit Spindel 800 mm", "100360").priceTexts).toEqual(["127.70"]);
  expect(picking("2 BK12 oder BF12", "BK12").problems[0].text).toMatch(/not include BF12/);
});

test("confirmed words are not asked about again", () => {
  const text = "accouplement à soufflet BKL 15";
  const read = (confirmed) => outcome(readInquiry(`1 ${text}`, LIST, confirmed)[0]);
  expect(read({}).problems[0].fix).toMatchObject({ kind: "confirm", item: { number: "100560" } });
  expect(read({ [keyOfName(text)]: "100560" })).toMatchObject({ priceTexts: ["96.00"], problems: [] });
});

test("a row that the list lacks is one problem for all its lines", () => {
  const list = listOf(EXPORT_ROWS.filter(([number]) => number !== 100660));
  const all = outcomes("2 SFU1605 500 mm, machined\n2 BK12\n2 Tr20x4 500 mm, machined", list);
  expect(sharedProblems(all.map(({ problems }) => problems[0]))).toEqual([
    {
      text: "The price list has no row for machining.",
      fix: { kind: "name", item: "machining" },
      indexes: [0, 2],
    },
  ]);
});

test("metres are not priced from a bar by the piece", () => {
  const list = readPriceList([
    ["item", "unit", "price"],
    ["Tr20x4 x 2000", "piece", 30],
  ]);
  const [{ priceTexts, problems }] = outcomes("10 m Tr20x4", list);
  expect([priceTexts, problems.length]).toEqual([[undefined], 1]);
});

test("a row that is in doubt is offered for one click, and its name then prices the line", () => {
  const rows = EXPORT_ROWS.map((row) =>
    row[0] === 100270 ? row.with(1, "Kugelgewindespindel SFU1605 Premio") : row,
  );
  const [{ problems }] = outcomes("2 SFU1605 500 mm mit Mutter", listOf(rows));
  expect(problems[0].fix).toEqual({ kind: "name", rows: ["100270"], item: "SFU1605" });
  const named = readPriceList(spill("QUOTE.LIST", rows, ROLES, [[100270, "SFU1605"]]));
  expect(outcomes("2 SFU1605 500 mm mit Mutter", named)[0].priceTexts).toEqual(["47.00"]);
});

test.each([
  ["Zahlung 14 Tage 2 % Skonto", "14 Tage 2 % Skonto"],
  ["Payment terms: 30 days net", "30 days net"],
  ["Lieferung frei Haus", "frei Haus"],
])("%j is agreed to as %j", (asked, agreed) => expect(withoutTermsLabel(asked)).toBe(agreed));

describe("rows that no order code stands for", () => {
  const list = readPriceList(
    spill(
      "QUOTE.LIST",
      [
        ["No", "Text", "Unit", "Price"],
        ["512204", "Trapezgewindespindel Tr24x5 rechts 1.4305", "m", 41],
        ["600001", "Lead screw Tr20x4 x 2000 steel", "piece", 27],
        ["600002", "Lead screw Tr20x4 x 2000 stainless", "piece", 79],
        ["600003", "Bronze nut Tr20x4 flanged", "piece", 19.5],
        ["710810", "Klauenkupplung D25 L30 8/10", "piece", 13.9],
        ["900010", "Sägeschnitt", "piece", 3.8],
      ],
      "article=No; item=Text; unit=Unit; price=Price",
    ),
  );
  const picking = (text, number, changes = {}) =>
    outcome(
      withChanges(readInquiry(text, list)[0], { picked: searchItems(number, list)[0], ...changes }, list),
      list,
    );

  test("a row by the metre is priced by the line's length, with the cut", () => {
    const text = "2 Stück Tr24x5 in Edelstahl, 500 mm lang";
    expect(outcomes(text, list)[0]).toMatchObject({ priceTexts: ["24.30"], problems: [] });
    const { line, priceTexts, problems } = picking(text, "512204");
    // 0.5 × 41 + 3.80
    expect([priceTexts, problems]).toEqual([["24.30"], []]);
    expect(lineDetail(line!.code!, 2, list, "description")).toMatch(/1\.4305, 500 mm$/);
    expect(picking("2 Stück Tr24x5", "512204").problems[0].text).toBe("The length is missing.");
    expect(picking("2 Stück Tr24x5", "512204", { length: "1500" }).priceTexts).toEqual(["65.30"]);
  });

  test.each(["10 m Tr20x4", "10 m Tr20x4 bronze nut", "2 pcs Tr20x4"])("%j is not the nut", (text) => {
    const [{ item, guesses = [] }] = readInquiry(text, list);
    expect([item, ...guesses.map(({ number }) => number)]).not.toContain("600003");
  });

  test("a nut is still found", () =>
    expect(outcomes("2 bronze nut Tr20x4", list)[0].priceTexts).toEqual(["19.50"]));

  test("a figure that differs is named before and after the answer", () => {
    const text = "4 Kupplungen D25 L30, Bohrung 8/12";
    const difference = "The line asks for 8/12, but the listed item has 8/10.";
    expect(outcomes(text, list)[0].problems[0].text).toBe(
      `Is it “Klauenkupplung D25 L30 8/10”? ${difference}`,
    );
    expect(picking(text, "710810").problems.map(({ text }) => text)).toEqual([difference]);
  });

  test("the row in the material asked for is taken", () => {
    const text = "2 x Tr20x4 lead screw 2 m, stainless";
    expect(outcomes(text, list)[0]).toMatchObject({ priceTexts: ["79.00"], problems: [] });
  });
});
