import { ordersIn } from "../../src/sales/order/orders";
import { addMissingItems } from "../../taskpane/quote/prices/actions";
import { copyForCustomer, reopenQuote } from "../../taskpane/quote/actions/sending";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { addLines, completeLines, startQuote } from "../../taskpane/quote/actions/writing";
import { WorkbookError } from "../../taskpane/workbook/port";
import { openBook } from "../support/headless";
import { CODE, HEAD, NUT, openQuote, TODAY, totalOf } from "./quote-book";

/** The workbook, but that those calls of one method fail whose count `fails` accepts. */
function failing({ workbook }, method, fails = (count) => count > 0) {
  let count = 0;
  const call = (...args) =>
    fails(++count) ? Promise.reject(new WorkbookError("It failed.")) : workbook[method](...args);
  return new Proxy(workbook, { get: (_, name) => (name === method ? call : workbook[name].bind(workbook)) });
}

const contentOf = async ({ workbook }) => {
  const { values, formulas } = await workbook.read(await workbook.usedArea("Quote"));
  return { values, formulas, isSent: (await storedQuote(workbook, "Quote")).isSent };
};

test("a copy that fails leaves the quote open, and says where a sheet is left", async () => {
  const book = await openQuote();
  const before = await contentOf(book);
  await expect(copyForCustomer(failing(book, "addSheet"), "Quote", TODAY)).rejects.toThrow(/^It failed.$/);
  expect(await contentOf(book)).toEqual(before);
  // Five columns are kept, and the sixth change is the day of sending.
  for (const step of [1, 4, 6]) {
    const copy = copyForCustomer(
      failing(book, "rewrite", (count) => count === step),
      "Quote",
      TODAY,
    );
    await expect(copy).rejects.toThrow(/copy on the sheet "Quotation.*was made, but/);
    expect(await contentOf(book)).toEqual(before);
  }
  expect(await copyForCustomer(failing(book, "saveSetting"), "Quote", TODAY)).toMatch(
    /values only.*could not be remembered/,
  );

  const sent = await contentOf(book);
  await expect(
    reopenQuote(
      failing(book, "rewrite", (count) => count === 6),
      "Quote",
    ),
  ).rejects.toThrow(/^It failed.$/);
  expect(await contentOf(book)).toEqual({ ...sent, isSent: true });
  await expect(
    reopenQuote(
      failing(book, "rewrite", (count) => count > 4),
      "Quote",
    ),
  ).rejects.toThrow(/only in part/);
  expect((await contentOf(book)).isSent).toBe(true);
});

test("a new quote says what a failure has left, and one that was made is no failure", async () => {
  const start = (workbook) => startQuote(workbook, HEAD, [{ code: CODE, quantity: 1 }]);
  const book = openBook();
  await expect(start(failing(book, "defineName"))).rejects.toThrow(/"Prices" is not in use/);
  await expect(start(failing(book, "addSheet", (count) => count === 2))).rejects.toThrow(
    /only its price list/,
  );
  expect(await book.workbook.setting("quote")).toBeUndefined();
  expect(await start(failing(book, "saveSetting"))).toMatch(/^Started a quote.*could not be remembered/);
});

test("lines and items are added once or not at all", async () => {
  const book = await openQuote();
  const lines = [{ code: NUT, quantity: 2 }];
  await expect(addLines(failing(book, "write"), "Quote", lines)).rejects.toThrow(
    /only 1 empty row from row 14/,
  );
  expect(await addLines(failing(book, "select"), "Quote", lines)).toMatch(/^Added 1 line/);
  // (357 + 37) × 1.19
  expect(await totalOf(book)).toBe(468.86);
  expect(await addMissingItems(failing(book, "select"), ordersIn("R25-5T4-FSI"))).toMatch(/^Added 1 item/);

  for (const row of [14, 16]) await book.set(`Quote!C${row}`, NUT);
  const before = await contentOf(book);
  await expect(
    completeLines(
      failing(book, "rewrite", (count) => count === 2),
      "Quote",
    ),
  ).rejects.toThrow(/It failed/);
  expect(await contentOf(book)).toEqual(before);
});
