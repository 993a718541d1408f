import { readFileSync } from "node:fs";
import path from "node:path";
import { cuttingJobs } from "../../taskpane/quote/cutting/jobs";
import { carriedText, latestTerms, usualTexts } from "../../taskpane/quote/destination/head-form";
import { stateListCurrency } from "../../taskpane/quote/prices/currency";
import { copyForCustomer, reopenQuote } from "../../taskpane/quote/actions/sending";
import { currentQuote } from "../../taskpane/quote/stored/current";
import { nextNumber, storedDefaults } from "../../taskpane/quote/stored/defaults";
import { allQuotes, storedQuote } from "../../taskpane/quote/stored/quotes";
import { addLines, reviseQuote, startQuote } from "../../taskpane/quote/actions/writing";
import { customerCopy } from "../../taskpane/sheets/quote/customer-copy";
import { readSavedText } from "../../workbench/storage/format";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { describeWithBothBlanks, openBook } from "../support/headless";
import { storedValues } from "../support/libreoffice";
import {
  CODE,
  confirmAllFree,
  copyOf,
  HEAD,
  hide,
  NUT,
  openPrices,
  openQuote,
  problemsOf,
  TODAY,
  totalOf,
} from "./quote-book";

test("the customer's copy has values only, keeps text as text, and leaves out what is internal or empty", async () => {
  const book = await openQuote([{ description: "Spares" }, { code: NUT, quantity: 2, discount: 0.5 }], {
    number: "7",
  });
  const typed = {
    A5: "+41 62 000 00 00",
    A10: "Thank you.",
    L30: "margin 40 %",
    C24: "30 days",
    F20: "VAT",
    B28: "Our terms apply.",
  };
  for (const [address, text] of Object.entries(typed)) await book.set(`Quote 7!${address}`, text);
  expect(await copyOf(book, "Quote 7")).toEqual([
    ["=1+1", "Date", 46053],
    ["+41 62 000 00 00", "Currency", "EUR"],
    ["Quotation 7"],
    ["Thank you."],
    ["Pos.", "Description", "Qty", "Unit", "Unit price", "Discount", "Amount"],
    [1, CODE, 10, "pcs", "35.70", "357.00"],
    [expect.stringMatching(/^Speedy.*350 mm long/)],
    ["Spares"],
    [2, NUT, 2, "pcs", "18.50", "50 %", "18.50"],
    [expect.stringContaining("flange nut")],
    ["Subtotal", "375.50"],
    ["VAT 19 %", "71.35"],
    ["Total EUR", "446.85"],
    ["Payment: 30 days"],
    ["Our terms apply."],
  ]);
  const { formulas } = await book.workbook.read(await book.workbook.usedArea("Quotation 7"));
  expect(formulas.flat().filter(Boolean)).toEqual([]);
});

test("a download of the quote's own sheet holds no cost or margin", async () => {
  const { spreadsheet } = await openQuote();
  const cells = (await storedValues(await xlsxFile(spreadsheet, [spreadsheet.sheet("Quote")]))).flat();
  expect(cells).toContain(424.83);
  expect(cells.filter((cell) => /20\.86|148\.4|margin|cost|internal/i.test(String(cell)))).toEqual([]);
});

test("a long copy repeats its header, and breaks its pages between items", () => {
  const lines = Array.from({ length: 60 }, (_, index) => ({
    position: index + 1,
    code: CODE,
    description: "A screw",
    quantity: 1,
    price: 2,
    amount: 2,
  }));
  const { rows, print } = customerCopy({ head: HEAD, lines, totals: [{ label: "Total", amount: 120 }] });
  expect(rows[print.repeatedRows.row][0]).toMatchObject({ value: "Pos." });
  expect(print.breaks.map((row) => rows[row][0].type)).toEqual(["number", "number"]);
});

test("the language cell turns labels and descriptions, and what is on request is marked", async () => {
  const lines = [
    { code: "SGS 10/50 SFM RH 3500 G9 O G", quantity: 1 },
    { description: "Soufflet", quantity: 1, price: "on request" },
  ];
  const book = await openQuote(lines, { overallDiscount: 0.1 });
  await book.set("N3", "fr");
  const text = (await copyOf(book)).map((row) => row.join(" | ")).join("\n");
  expect(text).toMatch(/Offre\nPos. \| Désignation \| Qté/);
  expect(text).toMatch(/1 \| pce \| 168,00 \| 168,00\nVis à pas long Speedy 10\/50.*3500 mm.* – sur demande/);
  expect(text).toContain("Soufflet | 1 | pce | sur demande");
  expect(text).toContain(
    "Sous-total | 525,00\nRemise 10 % | -52,50\nTotal HT | 472,50\nTVA 19 % | 89,78\nTotal EUR | 562,28\nLes prix sur demande",
  );
});

test("hidden rows and columns stay out of the copy, and a hidden amount stops it", async () => {
  const book = await openQuote([{ description: "Pays late." }, { code: NUT, quantity: 2 }], {
    remarks: "Ask the boss",
    customer: ["A", "secret"],
  });
  for (const row of [4, 13, 24]) hide(book, "Quote", "rows", row);
  hide(book, "Quote", "columns", 2);
  const text = (await copyOf(book)).join();
  expect(text).toContain("Speedy");
  expect(text).not.toMatch(/late|boss|secret|SGS/);
  hide(book, "Quote", "rows", 14);
  await expect(copyOf(book)).rejects.toThrow(/Position 2: It is hidden/);
});

test("a sent quote keeps its prices, and its revision shows which have moved", async () => {
  const more = [
    { code: "Freight", quantity: 1 },
    { code: NUT, quantity: 1, price: 15 },
  ];
  const book = await openQuote(more, { validUntil: HEAD.date + 14, paymentTerms: "net" });
  await copyOf(book);
  await book.set("Mine!A2", 46);
  await book.set("Mine!A4", null);
  expect([await totalOf(book), await problemsOf(book)]).toEqual([456.96, ""]);
  await book.set("Mine!A4", 18.5);

  await reviseQuote(book.workbook, "Quote", new Date(2026, 2, 1));
  const { head, lines, isSent } = await storedQuote(book.workbook, await book.activeSheet());
  expect(head).toMatchObject({
    number: "1-R1",
    date: 46082,
    validUntil: 46096,
    paymentTerms: "net",
    customer: ["=1+1"],
    tax: 0.19,
  });
  expect(lines.map(({ shown }) => [shown.priceBefore, shown.price])).toEqual([
    [35.7, 37.1],
    [12, 12],
    [15, 15],
  ]);
  expect(isSent).toBe(false);

  // A sent price is for that quantity of that code only.
  await book.set("Quote!F13", 50);
  expect(await book.value("Quote!H13")).toBe(33.6);
  await book.set("Quote!F13", 10);
  expect(await book.value("Quote!H13")).toBe(35.7);
  await reopenQuote(book.workbook, "Quote");
  expect([await book.value("Quote!H13"), (await storedQuote(book.workbook, "Quote")).isSent]).toEqual([
    37.1,
    false,
  ]);
});

test("a sent quote keeps its article numbers, delivery times, listed descriptions and costs", async () => {
  const long = `A 3" bearing, ${"very ".repeat(60)}good`;
  const book = await openPrices([
    ["item", "price EUR", "cost", "article no", "delivery time", "description", "unit"],
    ["BK12", 38, 22, "0912", "2 weeks", long, "pc"],
    ["BF12", 20, undefined, undefined, undefined, undefined, "pc"],
  ]);
  await startQuote(
    book.workbook,
    HEAD,
    ["BK12", "BF12"].map((code) => ({ code, quantity: 2 })),
  );
  const figures = async (sheet) =>
    (await storedQuote(book.workbook, sheet)).lines.map(({ shown }) => [
      shown.article,
      shown.delivery,
      shown.description,
      shown.cost,
    ]);
  await copyOf(book);
  for (const row of [2, 3])
    for (const [column, value] of Object.entries({ C: 30, D: "77", E: "9 weeks", F: "Other" }))
      await book.set(`Mine!${column}${row}`, value);
  await copyOf(book);
  expect(await figures("Quote")).toEqual([
    ["0912", "2 weeks", long, 22],
    [undefined, undefined, "BF12", undefined],
  ]);
  const moved = Array(2).fill(["77", "9 weeks", "Other", 30]);
  await reviseQuote(book.workbook, "Quote", TODAY);
  expect(await figures("Quote 1-R1")).toEqual(moved);
  await reopenQuote(book.workbook, "Quote");
  expect(await figures("Quote")).toEqual(moved);
});

test("wishes beyond the order code reach the copy and the revision, in the quote's language", async () => {
  const book = await openQuote([{ code: NUT, quantity: 1, wishes: '=spielfrei, 3"' }]);
  await book.set("N3", "de");
  await confirmAllFree(book);
  const described = expect.stringMatching(/mutter.*\. Gemäß Anfrage: =spielfrei, 3"$/i);
  expect(await copyOf(book)).toContainEqual(['Gemäß Anfrage: =spielfrei, 3"']);
  await reviseQuote(book.workbook, "Quote", TODAY);
  expect(await book.value("D14")).toEqual(described);
});

test("a renamed quote is found from its copy, and a duplicate needs a number of its own", async () => {
  const book = await openQuote([], { number: "7" });
  const run = (command, sheet, params = {}) =>
    book.spreadsheet.commands.executeCommand(command, {
      unitId: book.spreadsheet.sheet(sheet).getUnitId(),
      subUnitId: book.spreadsheet.sheet(sheet).getSheetId(),
      ...params,
    });
  await run("sheet.command.set-worksheet-name", "Quote 7", { name: "Meier's" });
  await copyOf(book, "Meier's");
  expect((await currentQuote(book.workbook, "")).sheet).toBe("Meier's");
  await run("sheet.command.copy-sheet", "Meier's");
  const twin = (await allQuotes(book.workbook))[1].sheet;
  await expect(copyOf(book, twin)).rejects.toThrow(/"Meier's" has the quote number 7 too/);
  await book.setAt({ sheet: twin, row: 3, column: 8 }, "8");
  await reopenQuote(book.workbook, twin);
  await addLines(book.workbook, twin, [{ code: NUT, quantity: 2 }]);
  // 357 and 394, with 19 % of tax
  expect([await totalOf(book, "Meier's"), await totalOf(book, twin)]).toEqual([424.83, 468.86]);
  const cells = (await storedValues(await xlsxFile(book.spreadsheet, [book.spreadsheet.sheet(twin)]))).flat();
  expect(cells.filter((cell) => /20\.86|margin|cost/i.test(String(cell)))).toEqual([]);
});

test("each quote is found on its own sheet, after rows were inserted too", async () => {
  const book = await openQuote();
  await startQuote(book.workbook, { ...HEAD, number: "2" }, [{ code: NUT, quantity: 1 }]);
  await book.workbook.insertRows("Quote", 0, 3);
  await addLines(book.workbook, "Quote", [{ code: NUT, quantity: 3 }]);
  expect((await allQuotes(book.workbook)).map(({ sheet, total }) => [sheet, total])).toEqual([
    ["Quote", 490.88],
    ["Quote 2", 22.02],
  ]);
  await expect(startQuote(book.workbook, { ...HEAD, number: "2" }, [])).rejects.toThrow(
    /has the number 2 already/,
  );
});

test("the workbook remembers sender, validity, tax and the next number, and only offers the terms", async () => {
  const book = await openQuote([], { number: "A-009", validUntil: HEAD.date + 45 });
  for (const [address, value] of Object.entries({
    D4: "Seller AG",
    C21: "EXW",
    C22: "30 days net",
    I18: 0.081,
  }))
    await book.set(address, value);
  await copyForCustomer(book.workbook, "Quote A-009", TODAY);
  const stored = { defaults: await storedDefaults(book.workbook) };
  expect(latestTerms(stored)).toEqual({ deliveryTerms: "EXW", paymentTerms: "30 days net" });
  expect(carriedText(stored, { language: "de" })).toBe(
    "As on the last quote: EUR, 8.1\u00a0% tax, valid for 45 days.",
  );
  expect(usualTexts(stored, TODAY)).toMatchObject({
    sender: "Seller AG",
    deliveryTerms: "",
    paymentTerms: "",
    validDays: "45",
    tax: "8.1",
    number: "A-010",
    customer: "",
  });
});

test.each([
  [undefined, "2026-001"],
  ["2026-099", "2026-100"],
  ["2025-311", "2026-001"],
  ["17/2026", "18/2026"],
  ["2025", "2026"],
  ["Offer", "Offer-2"],
])("after %s comes %s", (last, next) => expect(nextNumber(last, 2026)).toBe(next));

const RELEASED = readFileSync(path.join(__dirname, "../released/1.0/workbook.json"), "utf8");

describeWithBothBlanks("a quote of the first release", () => {
  test("takes lines, is copied, keeps its prices and is revised", async () => {
    const book = openBook(readSavedText(RELEASED));
    await book.set("Quote!B18", "30 days");
    await addLines(book.workbook, "Quote", [
      { description: "Spares" },
      { code: NUT, quantity: 2, wishes: "black" },
      { description: "Freight", quantity: 1, price: 6 },
    ]);
    expect(cuttingJobs(await storedQuote(book.workbook, "Quote")).map(({ screw }) => screw)).toEqual([
      "SGS 10/50",
    ]);
    await expect(copyOf(book)).rejects.toThrow(/names no currency/);
    await stateListCurrency(book.workbook, "CHF");
    await expect(copyOf(book)).rejects.toThrow(/Row 13 promises a coating/);
    await confirmAllFree(book);
    const copy = await copyOf(book);
    expect(copy.slice(0, 4)).toEqual([
      ["Customer", "Date", 46376],
      ["Currency", "CHF"],
      ["Quotation"],
      ["Description", "Qty", "Unit", "Unit price", "Amount"],
    ]);
    expect(copy).toContainEqual(["As inquired: black"]);
    expect(copy.slice(-5)).toEqual([
      ["Freight", 1, "6.00", "6.00"],
      ["Subtotal", "400.00"],
      ["Tax 8.1 %", "32.40"],
      ["Total CHF", "432.40"],
      ["Payment: 30 days"],
    ]);
    await book.set("Prices!C7", 20);
    expect(await totalOf(book)).toBe(432.4);
    await reviseQuote(book.workbook, "Quote", TODAY);
    expect((await book.values("H13:H16")).flat()).toEqual([37.2, null, 20, 6]);
  });

  test("keeps its names, which grow with its lines and are said to stay when another quote starts", async () => {
    const book = openBook(readSavedText(RELEASED));
    await book.set("Welcome!J1", "=SUM(INDEX(ScrewSheet_Quote,0,6))");
    await book.set("Welcome!J2", "=SUM(ScrewSheet_QuoteRates)");
    await addLines(book.workbook, "Quote", [{ description: "Freight", quantity: 1, price: 43 }]);
    // The lines, the subtotal, the tax and the total; then the rate and the rounding.
    const figures = [[expect.closeTo(400 + 400 + 32.4 + 432.4)], [1.05]];
    expect(await book.values("Welcome!J1:J2")).toEqual(figures);
    const remark = /ScrewSheet_Quote .* still read the sheet "Quote"/;
    expect(await reviseQuote(book.workbook, "Quote", TODAY)).toMatch(remark);
    expect(await startQuote(book.workbook, { ...HEAD, number: "2" }, [{ code: NUT, quantity: 1 }])).toMatch(
      remark,
    );
    expect(await book.values("Welcome!J1:J2")).toEqual(figures);
  });

  test("is not copied with a blank price, or at a rate of 1 between two currencies", async () => {
    const book = openBook(readSavedText(RELEASED));
    await stateListCurrency(book.workbook, "CHF");
    await book.set("Prices!C8", null);
    await expect(copyOf(book)).rejects.toThrow(/Cut in row 8 of the price list has no price/);
    await book.set("Prices!C8", 2.5);
    await book.set("Prices!C5", "price EUR");
    await expect(copyOf(book)).rejects.toThrow(/list is in EUR and the quote in CHF.*F7/);
    await book.set("Quote!F7", 0.93);
    expect(await problemsOf(book)).toBe("");
  });
});

test("a first-release quote is found without its names, and keeps labels that were translated", async () => {
  const snapshot = readSavedText(RELEASED.replaceAll("ScrewSheet_Quote", "Other_Quote"));
  const book = openBook(snapshot);
  await stateListCurrency(book.workbook, "CHF");
  for (const [address, text] of Object.entries({
    A1: "Offerte",
    A3: "Kunde",
    D4: "Datum",
    B10: "Bezeichnung",
    D14: "MWST",
  }))
    await book.set(`Quote!${address}`, text);
  expect((await copyOf(book)).map((row) => row[0])).toEqual([
    "Customer",
    "Currency",
    "Offerte",
    "Bezeichnung",
    CODE,
    expect.stringContaining("Speedy"),
    "Subtotal",
    "MWST 8.1 %",
    "Total CHF",
  ]);
});
