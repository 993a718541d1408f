import { readInquiry, withChanges } from "../../src/sales/inquiry/entries";
import { exportTable, proposedBreakOf, proposedRoles } from "../../src/sales/quote/export/proposal";
import { columnsToConfirm } from "../../src/sales/quote/export/unused-columns";
import { readPriceList } from "../../src/sales/quote/list/price-list";
import { lineDetail } from "../../src/sales/quote/pricing/details";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { listedOrders } from "../../taskpane/quote/prices/actions";
import { dearerItemOf } from "../../taskpane/quote/prices/preview";
import { call, expectRefusal, spill } from "../support/call";

// A made-up list in a distributor's own words, with no screw of a maker in our catalog.
const ROWS = [
  ["No", "Text", "Unit", "Price", "Lead time weeks"],
  ["S1", "Ballscrew 16x5 RH C7 rolled, cut to length", "MTR", 40, 2],
  ["S2", "Ballscrew 16x5 L/H C7 rolled", "MTR", 60],
  ["S3", "Ballscrew 16x5 RH C5 ground", "MTR", 160],
  ["S4", "KGT-Spindel 25x5 rechts Xtreme", "m", 90],
  ["N1", "Flanschmutter KGF 16x5 RH", "Stk", 50],
  ["N2", "Ballnut SFU2005-4", "EA", 30],
  ["K1", "Ballscrew assy SFU1605 x 1000mm with nut, ends machined", "EA", 120],
  ["T1", "Trapezspindel Tr20x4 re. C15 Stange 1000 mm", "Stange", 13],
  ["T2", "Trapezspindel Tr20x4 re. C15 Stange 2000 mm", "Stange", 25],
  ["T3", "Trapezspindel Tr20x4 li. C15 Stange 1000 mm", "Stange", 16],
  ["T4", "Trapezspindel Tr20x4 re. 1.4305 Stange 1000 mm", "Stange", 41],
  ["T5", "Leadscrew Tr8x8 (P2) x 500mm stainless", "EA", 8],
  ["M1", "Flanschmutter Tr20x4 re. Rotguss", "Stk", 21],
  ["M2", "Rundmutter Tr20x4 re. POM", "Stk", 14],
  ["F1", "VIS TRAPEZOIDALE TR16X4 DROITE INOX 304, max. 2000 mm", "ML", 44],
  ["F2", "ECROU A BRIDE BRONZE TR16X4 D", "U", 19],
  ["F3", "ECROU A BRIDE BRONZE TR16X4 G", "U", 22],
  ["C1", "Beam coupling D19 5 x 8", "PK10", 24],
  ["C2", "Jaw coupling D25 6.35 x 10", "EA", 7],
  ["C3", "Jaw coupling D25 10 x 14", "EA", 9],
  ["B1", "Support unit BF10", "EA", 12],
  ["V1", "Cutting", "EA", 3],
  ["V2", "End machining fixed end", "EA", 32],
  ["V3", "End machining floating end", "EA", 18],
  ["V4", "Special turning, on request", "EA", 0],
  ["V5", "Carriage", "EA", 15],
].map((row) => [...row, null].slice(0, 5));
const gridOf = (...machining) =>
  spill(
    "QUOTE.LIST",
    ROWS,
    "article=No; item=Text; unit=Unit; price=Price; delivery=Lead time weeks",
    machining.length > 0 ? machining.map((number) => [number, "machining"]) : undefined,
  );
const LIST = readPriceList(gridOf("V2", "V3"));
const [CUT, ENDS] = [3, 32 + 18];

const outcome = (entry, list = LIST) => outcomeOf(entry, { list } as never);
const shown = ({ line, priceTexts, problems }) => [
  line.quantity,
  Number(priceTexts[0]),
  ...problems.map(({ text }) => text),
];
const items = (text, confirmed = {}) =>
  readInquiry(text, LIST, confirmed).filter(({ kind }) => kind !== "skipped");
const priced = (text, confirmed = {}) => items(text, confirmed).map((entry) => shown(outcome(entry)));

// prettier-ignore
test.each([
  ["2 ballscrews 16x5, 500 mm", [2, 20 + CUT]],
  ["2 Kugelgewindetrieb 16x5, 500 mm", [2, 20 + CUT], [2, 50]],
  ["2 KGT 16x5 500 mm, kpl. mit Flanschmutter, Enden bearbeitet", [2, 20 + CUT + ENDS], [2, 50]],
  ["2 1605 screw 500 mm left hand", [2, 30 + CUT]],
  ["1 x 16x5 ground ballscrew, 0.5 m", [1, 80 + CUT]],
  ["2 SFU1605 x 1000 with nut, ends machined", [2, 120]],
  ["3 Tr20x4 à 2 m", [3, 25]],
  ["3 Tr20x4, 1200 mm", [3, 25 + CUT]],
  ["3 Tr20x4 links, 800 mm", [3, 16 + CUT]],
  ["3 Trapezspindel 20x4 in Edelstahl, 1000 mm", [3, 41]],
  ["3 Tr20x4 1000 mm mit Kunststoffmutter", [3, 13], [3, 14]],
  ["2 Tr20x4 x 1000\n4 bronze nuts to suit", [2, 13], [4, 21]],
  ["2 vis Tr16x4 inox A2 lg 500", [2, 22 + CUT]],
  ["2 écrous Tr16x4\n3 idem, mais pas à gauche", [2, 19], [3, 22]],
  ["Kannst du mir bitte 2 Spindeln Tr20x4 à 1 m und 4 Flanschmuttern offerieren?", [2, 13], [4, 21]],
  ["Ausserdem brauche ich noch ein BF10.", [1, 12]],
  ["Art. B1 - 2 Stück\n500110 - 3 Stk", [2, 12], [3, NaN, "This was not found in the price list."]],
  ["je 2 BF10", [2, 12]],
  ["1) 2 Tr20x4 x 1000\n2) 2 BF10\n3) 4 Flanschmuttern passend zu Pos. 1", [2, 13], [2, 12], [4, 21]],
  ["- n. 4 barre TR20x4 destre da 2 mt\n- n. 1 idem sinistra da 1 mt", [4, 25], [1, 16]],
  ["2no. BF10", [2, 12]],
  ["BF10 x4", [4, 12]],
  ["BF10 support, 3", [3, 12]],
  ["2 BF10\nNeed it by week 4. Please include carriage.\nCheers\nPurchasing\n01952 440 118", [2, 12], [1, 15]],
])("%j", (text, ...lines) => expect(priced(text)).toEqual(lines));

test.each([
  ["2 Tr8x8 500 mm", "T5"],
  ["2 KGT 25x5 500 mm", "S4"],
  ["2 HIWIN R16-5 500 mm", "S1"],
  ["2 SFU1605 nuts", "N1"],
  ["2 Rundmuttern Tr20x4 Rotguss", "M1"],
  ["2 jaw couplings, bore 14 to 10", "C3"],
  ['jaw coupling 1/4" to 10mm x3', "C2"],
])("%j is asked whether it is %s", (text, number) =>
  expect(outcome(items(text)[0]).problems[0].fix).toMatchObject({ kind: "confirm", item: { number } }),
);

test("a row that was confirmed once prices other lines, but not one that asks for another model", () => {
  expect(priced("3 KGT 25x5, 1 m", { other: "S4" })).toEqual([[3, 90 + CUT]]);
  expect(priced("3 HIWIN R16-5, 1 m", { other: "S1" })[0][2]).toMatch(/^Is it/);
});

test.each([
  ["2 Tr20x4 500 mm, nitrided", /not include heat treatment/],
  ["2 Tr20x4 500 mm, shot-peened", /“shot” and “peened”/],
  ["2 vis Tr16x4 inox 316L lg 500", /not include grade A4/],
  ["2 Tr20x4 42CrMo4, 500 mm", /not include “42CRMO4”/],
  ["2 vis Tr16x4 inox, 2500 mm", /only up to 2000 mm/],
  ["2 ball screws 20x5 LH, 500 mm", /not found/],
  ["Aggiungete anche una cinquantina di BF10.", /quantity for “cinquantina”/],
  ["2 nuts Tr20x4", /2 items/],
  ["2 Tr20x4 2500 mm", /bar of 2000 mm, which is too short/],
  ["1 Special turning, on request", /price of 0/],
  ["- BF10 and so on", /quantity/],
  ["7. 1 eine Offerte", /not found/],
])("%j is raised", (text, sentence) => expect(priced(text)[0][2]).toMatch(sentence));

test("words that ask for nothing are dropped with one click, and are not printed", () => {
  const [entry] = items("We also need 5 nuts SFU2005 for maintenance.");
  const { line, problems } = outcome(
    withChanges(entry, (outcome(entry).problems[0].fix as any).changes, LIST),
  );
  expect([line!.quantity, line!.wishes, problems]).toEqual([5, undefined, []]);
});

test("a screw whose nuts are the next line comes without one", () => {
  const scopeOf = (text) => readInquiry(text, undefined)[0].proposal!.settings.scope;
  expect(
    ["nuts", "spare nuts"].map((nuts) => scopeOf(`4 Speedy 10/50, 500 mm\n4 ${nuts} Speedy 10/50`)),
  ).toEqual(["screw", undefined]);
});

test.each([
  ["Status", ["aktiv", "gesperrt"], "aktiv"],
  ["Blocked", [null, "x"], ""],
])("rows that %s marks as not for sale are proposed to be left out", (header, [first, second], value) => {
  const table = [
    ["Description", "Price", header],
    ["BK12", 38, first],
    ["BF12", 21, second],
  ];
  expect(proposedRoles(exportTable(table))).toContainEqual({ role: "only", header, value });
});

test("an article number that looks like an order code is no missing item", () => {
  const list = readPriceList(
    spill(
      "QUOTE.LIST",
      [
        ["No", "Text", "Price"],
        ["DFU2510", "Double nut", 139],
      ],
      "article=No; item=Text; price=Price",
    ),
  );
  expect([list, undefined].map((each) => listedOrders([{ code: "DFU2510" }], each).length)).toEqual([0, 1]);
});

test("a sentence that changes a position is marked, and is no item", () => {
  const [, sentence] = items("6. 40 BF10\nBei Pos. 6 bitte doch 60 Stück.");
  expect([sentence.kind, outcome(sentence).problems[0].text]).toEqual([
    "remark",
    expect.stringMatching(/not applied/),
  ]);
});

describe("the columns of an export", () => {
  const rows = [
    ["Bezeichnung", "VK1", "Staffel 1", "Preis 1", "Info"],
    ["Tr20x4", 11.4, 10, 10.2, "INOX"],
  ];
  const table = exportTable(rows);

  test("a break's price is the one after its quantity", () =>
    expect(proposedRoles(table)).toEqual(
      expect.arrayContaining([
        { role: "price", header: "VK1" },
        { role: "price from", header: "Preis 1", from: "Staffel 1" },
      ]),
    ));

  test.each([
    ["Preis 1", "Staffel 1"],
    ["VK2", ""],
    ["Preis 25", "25"],
    ["VK ab 2", "2"],
  ])("%s, when made a break price, holds from “%s”", (header, from) => {
    const { columns } = exportTable([
      ["Bezeichnung", "Staffel 1", header],
      ["BF10", 10, 9],
    ]);
    expect(proposedBreakOf(columns[2], columns)).toBe(from);
  });

  test("an unused one that says stainless is marked", () =>
    expect(columnsToConfirm(table, proposedRoles(table)).map(({ name }) => name)).toEqual(["Info"]));

  test.each([
    ["price=Preis 1; price from Staffel 1=VK1", "Tr20x4"],
    ["price=VK1; price from Staffel 1=Preis 1", undefined],
  ])("with %s, %s gets dearer with the quantity", (roles, item) =>
    expect(dearerItemOf(readPriceList(spill("QUOTE.LIST", rows, `item=Bezeichnung; ${roles}`)))).toBe(item),
  );
});

test("a picked row of another size says so", () => {
  const [screw, other] = ["2 Tr20x4 LH 500 mm", "2 Tr8x8 500 mm"].map((text) => items(text)[0]);
  expect(outcome(withChanges(screw, { picked: other.guesses![0] }, LIST)).problems[0].text).toBe(
    "The line asks for 20x4 left-hand, but the listed item has 8x8.",
  );
});

test("metres become the bars that leave the least over", () => {
  const [entry] = items("6 m Tr20x4");
  expect(shown(outcome(withChanges(entry, (outcome(entry).problems[0].fix as any).changes, LIST)))).toEqual([
    3, 25,
  ]);
});

test("machining is a switch on such a screw, and its line is described in the list's words", () => {
  const { line, priceTexts } = outcome(withChanges(items("2 Tr20x4 1000 mm")[0], { isMachined: true }, LIST));
  expect([line!.code, Number(priceTexts[0])]).toEqual(["T1 [1000 mm] (ends E)", 13 + ENDS]);
  expect(lineDetail(line!.code!, 2, LIST, "description")).toMatch(
    /1000 mm, End machining fixed end, End machining floating end$/,
  );
});

test("the machining of the two ends is asked about together, and one end alone is no price", () => {
  for (const grid of [gridOf(), gridOf("V2")]) {
    const list = readPriceList(grid);
    expect(outcome(readInquiry("2 Tr20x4 500 mm, machined", list)[0], list).problems[0].fix).toEqual({
      kind: "name",
      item: "machining",
      rows: ["V2", "V3"],
    });
  }
  expectRefusal(call("QUOTE.PRICE", "T1 [500 mm] (ends E)", 1, gridOf("V2")), "#N/A", "only one end");
});

test("a unit may be a pack of ten, and a lead time takes the unit from its header", () => {
  expect(call("QUOTE.PRICE", "C1", 20, gridOf())).toBe(2.4);
  expect(call("QUOTE.GET", "S1 [500 mm]", 1, gridOf(), "delivery")).toBe("2 weeks");
});

test("a sentence about a position is no item, and a postscript's item is numbered on", () => {
  const entries = readInquiry("1) 2 BF10\n2) 3 BF10\nPos. 2 brauchen wir bis KW 4.\nP.S. 4 Stk. BF10", LIST);
  expect(entries.map(({ kind, position }) => [kind, position])).toEqual([
    ["free", "1"],
    ["free", "2"],
    ["skipped", undefined],
    ["free", "3"],
  ]);
  expect(entries[2].requests).toEqual({ deliveryWish: "Pos. 2 brauchen wir bis KW 4." });
});
