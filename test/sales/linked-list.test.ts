import { addMissingItems } from "../../taskpane/quote/prices/actions";
import { adoptSelection, questionOnList } from "../../taskpane/quote/prices/choice";
import { linkExport, rememberName, takeInNewRows } from "../../taskpane/quote/prices/linking";
import { previewOf } from "../../taskpane/quote/prices/preview";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { listPrice, storedPrices } from "../../taskpane/quote/stored/prices";
import { valueCell } from "../../taskpane/workbook/cells";
import { ordersIn } from "../../src/sales/order/orders";
import { describeWithBothBlanks, openSheet } from "../support/headless";
import { DISTRIBUTOR } from "./exports";
import { CODE, HEAD, openPrices, PRICES, totalOf } from "./quote-book";

const cellsOf = (rows) => rows.map((row) => row.map((value) => valueCell(value)));
const TOP = { sheet: "ERP", row: 0, column: 0 };

async function openExport() {
  const book = await openSheet({ name: "ERP", rows: cellsOf(DISTRIBUTOR) });
  let question;
  await adoptSelection(book.workbook, (asked) => (question = asked));
  expect(await storedPrices(book.workbook)).toBeUndefined();
  await linkExport(book.workbook, question.area, question.roles, "EUR");
  return book;
}

describeWithBothBlanks("an export as the price list", () => {
  test("prices a quote, and follows a new export with other columns and more rows", async () => {
    const book = await openExport();
    const { workbook } = book;
    await startQuote(workbook, HEAD, [{ code: "SFU1605-4 L=500", quantity: 1 }]);
    expect(await totalOf(book)).toBeCloseTo((18 + 24.5 + 4.5) * 1.19, 2);
    const longer = [
      ...DISTRIBUTOR,
      [271, "Kugelgewindespindel SFU1605 ", "Import", "m", 1, 20, 36, null, 1, null],
    ];
    const raised = longer.map((row) => row.map((cell) => (cell === 36 ? 40 : cell)).reverse());
    await workbook.rewrite(TOP, cellsOf(raised));
    expect(await totalOf(book)).toBeCloseTo((20 + 24.5 + 4.5) * 1.19, 2);
    expect((await storedPrices(workbook)).currency).toBe("EUR");
  });
});

test("the preview shows unlike rows as they will be priced", async () => {
  const { list } = await storedPrices((await openExport()).workbook);
  expect(previewOf(list, "EUR")).toEqual(
    expect.arrayContaining(["KGT 16x5, 92.00 EUR a metre, 82.80 from 10", "Schmiernippel M6, 0.45 EUR each"]),
  );
});

test("names and missing items are added to an export, and stay when its columns are chosen again", async () => {
  const { workbook } = await openExport();
  const code = "SFU1605-4 L=500 (ends E)";
  expect(listPrice(code, 1, await storedPrices(workbook)).text).toBe(
    "The price list has no price for machining. Add a row for it.",
  );
  await rememberName(workbook, ["660"], "machining");
  const { area, roles } = await questionOnList(workbook);
  await linkExport(workbook, area, roles, "EUR");
  expect(listPrice(code, 1, await storedPrices(workbook)).price).toBe(105);
  expect(await workbook.sheetNames()).toEqual(["Sheet1", "ERP", "Price list"]);
  await addMissingItems(workbook, ordersIn("SFU2005 nut"));
  expect(listPrice("SFU2005 nut", 1, await storedPrices(workbook)).refusal.reason).toBe("blank price");
});

test("a row that is confirmed for a second part still prices the first", async () => {
  const { workbook } = await openExport();
  const priceOf = async (code) => listPrice(code, 1, await storedPrices(workbook));
  const { articleOrText, item } = ((await priceOf("R25-10-2000")).refusal as any).doubt;
  expect([articleOrText, item]).toEqual(["350", "R25-10"]);
  await rememberName(workbook, [articleOrText], item);
  expect((await priceOf("R25-10-2000")).price).toBe(196);
  expect((await priceOf("HIWIN R25-10T3-FSI L=1000")).price).toBe(98 + 121 + 4.5);
});

test("an export that outgrows its spare rows stops the quote until they are taken in", async () => {
  const book = await openExport();
  const { workbook } = book;
  await startQuote(workbook, HEAD, [{ code: "Festlager BK12", quantity: 1 }]);
  const more = Array.from({ length: 1100 }, (_, row) => [1000 + row, `Scheibe ${row}`, null, "Stk", 1, 1, 2]);
  await workbook.write({ ...TOP, row: DISTRIBUTOR.length }, { rows: cellsOf(more) });
  expect(await totalOf(book)).toBeUndefined();
  expect((await storedPrices(workbook)).isOutgrown).toBe(true);
  await takeInNewRows(workbook);
  expect(await totalOf(book)).toBeCloseTo(38 * 1.19, 2);
  expect(listPrice("2099", 1, await storedPrices(workbook)).price).toBe(2);
});

test("a plain list becomes a QUOTE.LIST with its first name, and keeps its prices", async () => {
  const book = await openPrices([...PRICES, [58, "Zapfen drehen", "Stk", 1, 30]]);
  await startQuote(book.workbook, HEAD, [{ code: CODE.replace(" O ", " E "), quantity: 50 }]);
  await rememberName(book.workbook, ["Zapfen drehen"], "machining");
  expect(await book.workbook.shownSheet()).toBe("Quote");
  expect(await totalOf(book)).toBeCloseTo(50 * (0.35 * 36 + 18.5 + 2.5 + 58) * 1.19, 2);
});

test("a list with a discount is not turned into a QUOTE.LIST unasked", async () => {
  const { workbook } = await openPrices(PRICES.map((row, at) => [...row, at === 0 ? "Rabatt" : null]));
  await workbook.write({ sheet: "Mine", row: 1, column: 5 }, { rows: [[valueCell(0.1)]] });
  await expect(rememberName(workbook, ["Freight"], "assembly")).rejects.toThrow("Change the columns");
});
