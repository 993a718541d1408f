import fc from "fast-check";
import { findPart } from "../../src/catalog/lookup";
import { cuttingJobs } from "../../taskpane/quote/cutting-jobs";
import { addMissingItems, adoptSelection, ordersIn } from "../../taskpane/quote/price-actions";
import { addLine, copyForCustomer, startQuote } from "../../taskpane/quote/quote-actions";
import { storedQuote } from "../../taskpane/quote/stored";
import { cuttingPlanSheet } from "../../taskpane/sheets/cutting-plan";
import { inquirySheet } from "../../taskpane/sheets/inquiry";
import { valueCell } from "../../taskpane/workbook/cells";
import { records } from "../support/call";
import { openSheet, openBook } from "../support/headless";

const CODE = "SGS 10/50 SFM RH 350 G9 O G";
const NUT = "SGS 10/50 SFM RH G";
const HEAD = { customer: "=1+1", currency: "EUR", tax: 0.19, date: new Date(2026, 0, 31) };
const PRICES = [
  ["Preis", "Artikel", "Einheit", "ab Menge"],
  [42, "SGS 10/50", "m", 1],
  [36, "SGS 10/50", "m", 50],
  [18.5, "SGS 10/50 SFM", "Stk", 1],
  [2.5, "cut", "Stk", 1],
  [12, "Freight", "Stk", 1],
];
const line = (code, quantity, discount?) => ({ code, quantity, discount, description: "" });

/** The first line is in row 11: 10 pieces at 35.70. */
async function openQuote(...more) {
  const book = await openSheet({
    name: "Mine",
    rows: PRICES.map((row) => row.map((value) => valueCell(value))),
  });
  await adoptSelection(book.workbook);
  for (const each of [line(CODE, 10), ...more]) await addLine(book.workbook, HEAD, each);
  return book;
}

const totalOf = async (book) => (await storedQuote(book.workbook)).total;

test("the first line brings a price list with empty prices, and no total until it is filled in", async () => {
  const book = openBook();
  await addLine(book.workbook, HEAD, line(CODE, 10));
  expect(await book.values("Prices!A6:C8")).toEqual([
    ["SGS 10/50", "m", null],
    ["SGS 10/50 SFM", "piece", null],
    ["cut", "piece", null],
  ]);
  expect(await storedQuote(book.workbook)).toMatchObject({
    total: undefined,
    remark: expect.stringMatching(/row 11 has no price/),
  });
  await expect(copyForCustomer(book.workbook)).rejects.toThrow(
    /No copy was made. Row 11: SGS 10\/50 in row 6 of the price list has no price/,
  );

  for (const [row, price] of [42, 18.5, 2.5].entries()) await book.set(`Prices!C${6 + row}`, price);
  expect((await book.values("Quote!F13:F15")).flat()).toEqual([357, 67.83, 424.83]);
  expect(await book.errorCells("Quote")).toEqual([]);
});

test("the quote follows quantities, prices and rates, and a new line keeps what was typed", async () => {
  const book = await openQuote();
  await book.set("C11", 50);
  await book.set("E11", 0.1);
  await book.set("B17", "30 days");
  await addLine(book.workbook, HEAD, line(NUT, 2));
  expect(await book.values("C11:F12")).toEqual([
    [50, 33.6, 0.1, 1512],
    [2, 18.5, null, 37],
  ]);
  expect(await book.value("B18")).toBe("30 days");
  await book.set("Mine!A4", 20);
  // (50 × 35.10 × 0.9 + 2 × 20) × 1.19 = 1927.205
  expect(await totalOf(book)).toBe(1927.21);
  await book.set("F5", "CHF");
  expect(await totalOf(book)).toBe(1927.2);
  await book.set("A12", "Freight");
  expect(await book.values("B12:D12")).toEqual([[expect.not.stringMatching(/\w/), 2, 12]]);
});

test("the sheet's own formulas round as QUOTE.TABLE does", async () => {
  const book = await openQuote();
  const inputs = fc.tuple(
    fc.integer({ min: 1, max: 99 }),
    fc.nat(40),
    fc.nat(250),
    fc.integer({ min: 15, max: 25 }),
    fc.constantFrom(0.01, 0.05),
  );
  for (const [quantity, discount, tax, rate, rounding] of fc.sample(inputs, { seed: 5, numRuns: 25 })) {
    const cells = { C11: quantity, E11: discount / 80, E14: tax / 1000, F7: rate / 20, F8: rounding };
    for (const [address, value] of Object.entries(cells)) await book.set(address, value);
    const options = Object.entries({ tax: cells.E14, exchange_rate: cells.F7, rounding });
    const table = records("QUOTE.TABLE", [[CODE, quantity, cells.E11]], PRICES, options);
    expect(await totalOf(book)).toBe(table.at(-1).amount);
  }
});

test.each([
  ["C11", null, /Row 11: The quantity is blank/],
  ["E11", 10, /Row 11: .*percentage/],
  ["A12", NUT, /Row 12/],
  ["E14", 19, /tax must be a percentage/],
  ["F7", null, /exchange rate/],
])("with %s set to %j there is no total and no copy", async (address, value, cause) => {
  const book = await openQuote();
  await book.set(address, value);
  expect(await storedQuote(book.workbook)).toMatchObject({
    total: undefined,
    remark: expect.stringMatching(/^No total/),
  });
  await expect(copyForCustomer(book.workbook)).rejects.toThrow(cause);
});

test("a priced code that the maker does not offer stops the copy", async () => {
  const book = await openQuote(line("SGS 10/50 SFM RH 7000 G9 O G", 1));
  await expect(copyForCustomer(book.workbook)).rejects.toThrow(/Row 12: Not offered/);
});

test("missing items go under the user's own list, in its columns", async () => {
  const code = "SGS 10/50 SBM RH 350 G9 E G";
  const book = await openQuote(line(code, 1));
  await addMissingItems(book.workbook, ordersIn(code));
  expect(await book.values("Mine!A7:D8")).toEqual([
    [null, "SGS 10/50 SBM", "piece", 1],
    [null, "machining", "piece", 1],
  ]);
  await book.set("Mine!A7", 50);
  await book.set("Mine!A8", 30);
  expect(await book.value("Quote!D12")).toBe(97.2);
});

test("a selection that is no price list is refused, and the old one stays", async () => {
  const book = await openQuote();
  await book.select("A1:F8");
  await expect(adoptSelection(book.workbook)).rejects.toThrow(/no column for/);
  expect(await totalOf(book)).toBe(424.83);
});

test("a second quote takes the new lines, and the first goes on calculating", async () => {
  const book = await openQuote();
  await startQuote(book.workbook, HEAD, line(NUT, 1));
  await addLine(book.workbook, HEAD, line(NUT, 3));
  await book.set("Quote!C11", 20);
  expect([await book.value("Quote!F13"), await book.value("Quote (2)!F14")]).toEqual([714, 74]);
});

test("the customer's copy has values only, keeps text as text, and leaves out what is internal or empty", async () => {
  const book = await openQuote(line(NUT, 2, 0.5));
  await book.set("A5", "+41 62 000 00 00");
  await book.set("H11", "margin 40 %");
  await copyForCustomer(book.workbook);
  const { values, formulas } = await book.workbook.read(await book.workbook.usedArea("Customer copy"));
  expect(formulas.flat().filter(Boolean)).toEqual([]);
  expect(values.map((row) => row.filter((cell) => cell !== null)).filter((row) => row.length > 0)).toEqual([
    ["Quotation"],
    ["Customer"],
    ["=1+1", "Date", 46053],
    ["+41 62 000 00 00", "Currency", "EUR"],
    ["Order code", "Description", "Qty", "Unit price", "Discount", "Amount"],
    [CODE, expect.stringContaining("350 mm long"), 10, 35.7, 357],
    [NUT, expect.stringContaining("flange nut"), 2, 18.5, 0.5, 18.5],
    ["Subtotal", 375.5],
    ["Tax", 0.19, 71.35],
    ["Total", "EUR", 446.85],
  ]);
});

test("the cutting plan has a live plan for each size, hand and class, and none for what is not cut", async () => {
  const others = [
    "SGS 10/50 RH 1000 G9 O G",
    "SGS 10/50 LH 1498 G9 O G",
    "KGT 16x5 FGR RH 1 S 1400 G7 A O G",
    NUT,
    "R16-5-1000",
    "Freight",
  ];
  const book = await openQuote(...others.map((code) => line(code, 2)));
  const jobs = cuttingJobs((await storedQuote(book.workbook)).lines, undefined);
  expect(jobs.map(({ screw, barMm }) => [screw, barMm])).toEqual([
    ["SGS 10/50", 3000],
    ["SGS 10/50 LH", 3000],
    ["KGT 16x5 G7", 2800],
  ]);
  await book.workbook.addSheet(cuttingPlanSheet(jobs, 3));
  const bars = async () =>
    (await book.sheetValues()).filter((row) => row[1] === "Bars needed").map((row) => row[2]);
  expect(await bars()).toEqual([2, 1, 2]);
  expect(await book.errorCells()).toEqual([]);
  await book.set("Quote!C13", 7);
  expect(await bars()).toEqual([2, 4, 2]);
  await book.set("Quote!A13", NUT);
  expect(await bars()).toEqual([2, "no plan", 2]);
});

test("the inquiry gives the load case in the form's units, and leaves open what it was not told", async () => {
  const axis = {
    loadN: 2500,
    speedMmS: 250,
    spanMm: 800,
    mounting: "fixed-supported",
    lifeH: 20_000,
    hasLoadSpectrum: false,
    inclineDeg: 90,
  } as const;
  const book = await openSheet(inquirySheet(axis, { part: findPart("R16-5T3-FSI") }, HEAD.date));
  expect(Object.fromEntries(await book.sheetValues())).toMatchObject({
    To: "WMH Herion",
    "Axial load": 2.5,
    "Highest rotational speed": 3000,
    "Dynamic load rating": 8.826,
    "Static load rating": 16.671,
    "Mounting position": "vertical",
    Bearings: "fixed-supported",
    "Nut type": "FSI",
    Stroke: null,
    "Total length": null,
  });
});
