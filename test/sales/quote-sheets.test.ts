import fc from "fast-check";
import { findPart } from "../../src/catalog/lookup";
import { cuttingJobs } from "../../taskpane/quote/cutting/jobs";
import { stockOf, stockReader } from "../../taskpane/quote/cutting/stock";
import { ordersIn } from "../../src/sales/order/orders";
import { addMissingItems } from "../../taskpane/quote/prices/actions";
import { adoptSelection } from "../../taskpane/quote/prices/choice";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { addLines, completeLines, startQuote } from "../../taskpane/quote/actions/writing";
import { cuttingPlanSheet } from "../../taskpane/sheets/cutting-plan";
import { inquirySheet } from "../../taskpane/sheets/inquiry";
import { records } from "../support/call";
import { describeWithBothBlanks, openBook, openSheet } from "../support/headless";
import { CODE, copyOf, HEAD, NUT, openQuote, PRICES, problemsOf, TODAY, totalOf } from "./quote-book";

describeWithBothBlanks("the quote's sheets", () => {
  test("the first quote brings a price list, and has no total until every price is filled in", async () => {
    const book = openBook();
    await startQuote(book.workbook, HEAD, [{ code: "SGS 10/50 SFM RH 350 G9 E M", quantity: 10 }]);
    expect(await book.values("Prices!A5:C10")).toEqual([
      ["item", "unit", "price EUR"],
      ["SGS 10/50", "m", null],
      ...["SGS 10/50 SFM", "cut", "machining", "assembly"].map((item) => [item, "piece", null]),
    ]);
    for (const [row, price] of [42, 18.5, 2.5, 30, 0].entries()) {
      expect(await book.value("Quote!A15")).toMatch(/No total: row 13/);
      expect(await problemsOf(book)).toMatch(
        new RegExp(`Position 1: .* in row ${6 + row} of the price list has no price`),
      );
      await book.set(`Prices!C${6 + row}`, price);
    }
    expect((await book.values("Quote!J15:J19")).flat()).toEqual([657, 0, 657, 124.83, 781.83]);
    expect(await book.errorCells("Quote")).toEqual([]);
  });

  test("free lines, headings and prices on request", async () => {
    const book = await openQuote([
      { description: "Accessories" },
      { description: "=Coupling", quantity: 2.5, price: 10 },
      { code: "Washer", quantity: 1000 },
      { code: "SGS 10/50 SBM RH G", quantity: 2, price: 40 },
      { description: "Bellows", quantity: 1, price: "Auf Anfrage" },
    ]);
    const rows = await book.values("A13:J18");
    expect(rows.map((row) => [row[0], row[9]])).toEqual([
      [1, 357],
      [null, null],
      [2, 25],
      [3, 44],
      [4, 80],
      [5, "on request"],
    ]);
    expect([await problemsOf(book), await totalOf(book)]).toEqual(["", 602.14]);
    await book.set("H15", null);
    expect([await problemsOf(book), await totalOf(book)]).toEqual([
      expect.stringMatching(/Position 2: Type its unit price/),
      undefined,
    ]);
  });

  test("the cutting plan follows the quote, and takes offcuts and stock shafts", async () => {
    const others = [
      "SGS 10/50 RH 1000 G9 O G",
      "SGS 10/50 LH 1498 G9 O G",
      "R16-5 L=450",
      NUT,
      "R16-5-1000",
      "Freight",
    ];
    const book = await openQuote(others.map((code) => ({ code, quantity: 2 })));
    const jobs = cuttingJobs(await storedQuote(book.workbook, "Quote"));
    expect(jobs.map(({ screw, stock }) => [screw, stock[0].lengthMm])).toEqual([
      ["SGS 10/50", 3000],
      ["SGS 10/50 LH", 3000],
      ["R16-5", expect.any(Number)],
    ]);
    jobs[1] = { ...jobs[1], stock: [...jobs[1].stock, ...stockReader(1)("Offcuts", "1,5 m")] };
    await book.workbook.addSheet(cuttingPlanSheet("Quote", jobs, { kerfMm: 3, trimMm: 0 }));
    const bars = async () =>
      (await book.sheetValues()).filter((row) => row[1] === "Bars needed").map((row) => row[2]);
    expect((await bars()).slice(0, 2)).toEqual([2, 1]);
    expect(await book.errorCells()).toEqual([]);
    // Seven pieces: three bars of two, and the offcut.
    await book.set("Quote!F15", 7);
    expect((await book.sheetValues()).map((row) => row.join())).toEqual(
      expect.arrayContaining(["3,2 × 1498,1,3000", "1,1 × 1498,2,1500"]),
    );
    await book.set("Quote!C15", NUT);
    expect((await bars())[1]).toBe("no plan");
  });
});

test("with a cost for each bar the cutting plan is the cheapest, and an offcut is free", async () => {
  const book = await openQuote();
  const stock = stockOf(
    stockReader()("Bars", "3 m at 95,50, 2000 @ 40"),
    stockReader(1)("Offcuts", "100,2x360"),
  );
  expect(stock).toEqual([
    { lengthMm: 3000, cost: 95.5 },
    { lengthMm: 2000, cost: 40 },
    { lengthMm: 100, count: 1, cost: 0 },
    { lengthMm: 360, count: 2, cost: 0 },
  ]);
  const [job] = cuttingJobs(await storedQuote(book.workbook, "Quote"));
  await book.workbook.addSheet(cuttingPlanSheet("Quote", [{ ...job, stock }], { kerfMm: 3, trimMm: 0 }));
  // Eight of the ten pieces would fit one bar of 3 m, but two of 2 m cost less.
  const barLengths = (await book.sheetValues())
    .filter((row) => /× 350/.test(String(row[1])))
    .map((row) => row[3]);
  expect(barLengths).toContain(2000);
  expect(barLengths).not.toContain(3000);
  expect(() => stockReader()("Bars", "3000 at")).toThrow(/cost/);
});

test("the quote follows quantities and prices, and new lines keep what was typed", async () => {
  const book = await openQuote();
  await book.set("F13", 50);
  await book.set("I13", 0.1);
  await book.set("C22", "30 days");
  await addLines(book.workbook, "Quote", [{ code: NUT, quantity: 2 }, { description: "A remark." }]);
  expect(await book.values("F13:J14")).toEqual([
    [50, "pcs", 33.6, 0.1, 1512],
    [2, "pcs", 18.5, null, 37],
  ]);
  expect(await book.value("C24")).toBe("30 days");
  await book.set("Mine!A4", 20);
  // (50 × 35.10 × 0.9 + 2 × 20) × 1.19 = 1927.205
  expect(await totalOf(book)).toBe(1927.21);
  await addLines(book.workbook, "Quote", [{ code: "Washer", quantity: 1000 }]);
  expect(await book.value("J16")).toBe(44);
  await book.set("C14", "Freight");
  expect(await book.values("D14:H14")).toEqual([["Freight", "", 2, "pcs", 12]]);
});

test("new lines count on from the customer's position numbers", async () => {
  const book = await openQuote();
  await book.set("A13", 10);
  await addLines(book.workbook, "Quote", [
    { code: NUT, quantity: 1 },
    { position: 1, code: NUT, quantity: 1 },
    { position: 70, code: NUT, quantity: 1 },
  ]);
  expect((await book.values("A13:A16")).flat()).toEqual([10, 20, 30, 70]);
});

test("a line typed into an empty row holds up the total until it is completed, and a heading does not", async () => {
  const book = await openQuote();
  await book.set("C14", "Spare parts");
  expect([await problemsOf(book), await totalOf(book)]).toEqual(["", 424.83]);
  await book.set("C14", NUT);
  expect(await problemsOf(book)).toMatch(/Row 14/);
  await book.set("F14", 2);
  expect(await totalOf(book)).toBeUndefined();
  await completeLines(book.workbook, "Quote");
  expect(await book.value("J15")).toBe(394);
});

test("margins follow discounts, and the sum says how many lines have no cost", async () => {
  const book = await openQuote([{ code: "Freight", quantity: 1 }], { overallDiscount: 0.1 });
  // The cost is 0.35 × 25 + 11.11 + 1, and the line brings 357 × 0.9.
  expect(await book.values("L13:N13")).toEqual([[20.86, 112.7, expect.closeTo(112.7 / 321.3)]]);
  expect((await book.values("L18:M19")).flat()).toEqual([
    208.6,
    112.7,
    expect.stringMatching(/without a cost.*1$/),
    null,
  ]);
  await book.set("L14", 10);
  expect((await storedQuote(book.workbook, "Quote")).margin.amount).toBe(113.5);
});

test("the sheet's own formulas round as QUOTE.TABLE does", async () => {
  const book = await openQuote([{ code: "Washer", quantity: 333 }], { currency: "USD" });
  const inputs = fc.tuple(
    fc.integer({ min: 1, max: 99 }),
    fc.nat(40),
    fc.nat(250),
    fc.integer({ min: 15, max: 25 }),
    fc.constantFrom(0.01, 0.05),
  );
  for (const [quantity, discount, tax, rate, rounding] of fc.sample(inputs, { seed: 5, numRuns: 12 })) {
    const cells = {
      F13: quantity,
      I13: discount / 80,
      I17: discount / 200,
      I19: tax / 1000,
      N5: rate / 20,
      N7: rounding,
    };
    for (const [address, value] of Object.entries(cells)) await book.set(address, value);
    const options = Object.entries({
      discount: cells.I17,
      tax: cells.I19,
      exchange_rate: cells.N5,
      rounding,
    });
    const table = records(
      "QUOTE.TABLE",
      [
        [CODE, quantity, cells.I13],
        ["Washer", 333, 0],
      ],
      PRICES,
      options,
    );
    expect(await totalOf(book)).toBe(table.at(-1).amount);
  }
});

test("bad entries stop the total and the copy, each with its cause", async () => {
  const book = await openQuote();
  const cases = [
    ["F13", null, /Row 13: The quantity is blank/],
    ["F13", -2, /Position 1: The quantity/],
    ["I13", 10, /Position 1: .*percentage/],
    ["I13", 1, /Position 1: .*below 100/],
    ["I16", 1, /discount must be a percentage/],
    ["I18", 19, /tax must be a percentage/],
    ["I8", "CHF", /list is in EUR and the quote in CHF.*N5/],
    ["I8", null, /no currency/],
    ["N5", 0.95, /both in EUR/],
    ["N3", "es", /language/],
  ] as const;
  for (const [address, value, cause] of cases) {
    const before: any = await book.value(address);
    await book.set(address, value);
    expect([address, await book.value("A15")]).toEqual([address, expect.stringMatching(/^No total/)]);
    await expect(copyOf(book)).rejects.toThrow(cause);
    await book.set(address, before);
  }
  await book.set("C13", "SGS 10/50 SFM RH 7000 G9 O G");
  await expect(copyOf(book)).rejects.toThrow(/Position 1: Not offered/);
});

test("another currency takes a typed rate, and CHF rounds to 0.05", async () => {
  const book = await openQuote([], { currency: "CHF", exchangeRate: 0.93 });
  // 35.70 × 0.93 = 33.201, and 19 % of 332 is 63.08.
  expect([await book.value("H13"), await totalOf(book)]).toEqual([33.2, 395.1]);
});

test("missing items go under the user's own list, in its columns, with the extras that would be free", async () => {
  const code = "KGT 16x5 FGR RH 1 S 400 G9 R E M";
  const book = await openQuote([{ code, quantity: 1 }]);
  await addMissingItems(book.workbook, ordersIn(code));
  expect(await book.values("Mine!A8:D12")).toEqual([
    [null, "KGT 16x5", "m", 1],
    ...["KGT 16x5 FGR RH 1 S", "backlash", "machining", "assembly"].map((item) => [null, item, "piece", 1]),
  ]);
  for (const [row, price] of [100, 70, 8, 30, 6].entries()) await book.set(`Mine!A${8 + row}`, price);
  expect(await book.value("Quote!H14")).toBe(156.5);
});

test("a selection that is no price list is asked about, and the old one stays", async () => {
  const book = await openQuote();
  await book.select("A1:F8");
  const ask = jest.fn();
  await adoptSelection(book.workbook, ask);
  expect(ask).toHaveBeenCalledTimes(1);
  expect(await totalOf(book)).toBe(424.83);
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
  const book = await openSheet(inquirySheet(axis, { part: findPart("R16-5T3-FSI") }, TODAY));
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
