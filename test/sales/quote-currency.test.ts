import { readHeadForm, sellerFields, usualTexts } from "../../taskpane/quote/destination/head-form";
import { adoptSelection } from "../../taskpane/quote/prices/choice";
import { followListCurrency, stateListCurrency } from "../../taskpane/quote/prices/currency";
import { requireFitToSend } from "../../taskpane/quote/actions/sending";
import { storedDefaults } from "../../taskpane/quote/stored/defaults";
import { storedPrices } from "../../taskpane/quote/stored/prices";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { valueCell } from "../../taskpane/workbook/cells";
import { copyOf, HEAD, openPrices, problemsOf, TODAY, totalOf } from "./quote-book";

const LIST = [
  ["item", "unit", "price"],
  ["BK12", "piece", 100],
];
const LINES = [{ code: "BK12", quantity: 1 }];
const UNTAXED = { ...HEAD, tax: undefined };

async function formOf({ workbook }, typed) {
  const stored = { prices: await storedPrices(workbook), defaults: await storedDefaults(workbook) };
  return readHeadForm({ ...usualTexts(stored, TODAY, typed.listCurrency), ...typed }, stored.prices, TODAY);
}

test("the form asks once for a list's currency, and another currency then needs a rate", async () => {
  const book = await openPrices(LIST);
  expect(await formOf(book, { currency: "EUR" })).toMatchObject({ asksListCurrency: true, head: undefined });
  expect((await formOf(book, { listCurrency: '"&A1' })).errors.listCurrency).toMatch(/such as EUR/);
  await startQuote(book.workbook, (await formOf(book, { listCurrency: "€", number: "1" })).head, LINES);
  await book.set("I8", "GBP");
  expect([await totalOf(book, "Quote 1"), await problemsOf(book, "Quote 1")]).toEqual([
    undefined,
    expect.stringMatching(/list is in EUR and the quote in GBP/),
  ]);

  expect(await formOf(book, { currency: "GBP" })).toMatchObject({
    asksListCurrency: false,
    convertedFrom: "EUR",
    head: undefined,
  });
  await startQuote(
    book.workbook,
    (await formOf(book, { currency: "GBP", exchangeRate: "0.85" })).head,
    LINES,
  );
  expect(await totalOf(book, "Quote 2")).toBe(85);
  expect((await formOf(book, {})).head).toMatchObject({ currency: "EUR", exchangeRate: undefined });
});

test("a quote that was made without the question is not sent until it is answered", async () => {
  const book = await openPrices(LIST);
  await startQuote(book.workbook, { ...UNTAXED, currency: "GBP" }, LINES);
  await expect(copyOf(book)).rejects.toThrow(/names no currency/);
  await stateListCurrency(book.workbook, "eur");
  await expect(requireFitToSend(book.workbook, "Quote")).rejects.toThrow(/in EUR and the quote in GBP/);
  await book.set("N5", 0.85);
  expect((await copyOf(book)).at(-1)).toEqual(["Total GBP", "85.00"]);
});

test("each list has its own currency, and a rate does not outlive its list", async () => {
  const book = await openPrices(LIST);
  await startQuote(
    book.workbook,
    { ...UNTAXED, listCurrency: "EUR", currency: "GBP", exchangeRate: 0.85 },
    LINES,
  );
  await book.workbook.addSheet({
    name: "Swiss",
    rows: LIST.map((row) => row.map((value) => valueCell(value))),
  });
  await adoptSelection(book.workbook);
  expect(await problemsOf(book)).toMatch(/names no currency/);
  await stateListCurrency(book.workbook, "CHF");
  expect(await problemsOf(book)).toMatch(/made for a price list in EUR, and today's is in CHF/);
  await followListCurrency(book.workbook, "Quote");
  expect([await totalOf(book), await problemsOf(book)]).toEqual([
    undefined,
    expect.stringMatching(/what 1 CHF is in GBP/),
  ]);
  await book.workbook.select({ sheet: "Mine", row: 0, column: 0, rowCount: 1, columnCount: 1 });
  await adoptSelection(book.workbook);
  expect((await storedPrices(book.workbook)).currency).toBe("EUR");
});

test("of a form that was given up, only the seller's own entries stay", () => {
  const typed = {
    sender: "Us",
    customer: "Them",
    reference: "R1",
    tax: "0",
    currency: "GBP",
    paymentTerms: "90 days",
  };
  expect(sellerFields(typed)).toEqual({ sender: "Us" });
});
