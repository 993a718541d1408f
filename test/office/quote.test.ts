/** @isolated */
import { adoptSelection } from "../../taskpane/quote/prices/choice";
import { confirmFree } from "../../taskpane/quote/promises/actions";
import { unpricedWork } from "../../taskpane/quote/promises/unpriced";
import { copyForCustomer } from "../../taskpane/quote/actions/sending";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { addLines, reviseQuote, startQuote } from "../../taskpane/quote/actions/writing";
import { valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { useExcel } from "./adapter-harness";

const host = useExcel();

test("under office.js a quote takes lines, is sent and is revised", async () => {
  const list = [
    ["item", "unit", "price EUR", "delivery time"],
    ["BK12", "pc", 38, "2 weeks"],
  ];
  await workbook.addSheet({ name: "Mine", rows: list.map((row) => row.map((value) => valueCell(value))) });
  await adoptSelection(workbook);
  const head = {
    language: "en",
    customer: ["A"],
    sender: [],
    currency: "EUR",
    number: "7",
    tax: 0.1,
  } as const;
  await startQuote(workbook, head, [{ code: "BK12", quantity: 2 }]);
  await addLines(workbook, "Quote 7", [
    { description: "Spares" },
    { code: "BK12", quantity: 1, wishes: "black" },
  ]);
  const quoteOn = async (sheet) => {
    await host.excel.settled();
    const { lines, total, isSent } = await storedQuote(workbook, sheet);
    return { total, isSent, last: lines.at(-1).shown };
  };
  const last = { position: 2, description: "BK12. As inquired: black", delivery: "2 weeks", price: 38 };
  expect(await quoteOn("Quote 7")).toMatchObject({ total: 125.4, isSent: false, last });

  await expect(copyForCustomer(workbook, "Quote 7", new Date())).rejects.toThrow(/promises a coating/);
  await confirmFree(workbook, "Quote 7", unpricedWork(await storedQuote(workbook, "Quote 7"), undefined));
  await copyForCustomer(workbook, "Quote 7", new Date());
  const copy = await workbook.read(await workbook.usedArea("Quotation 7"));
  expect(copy.values.flat()).toEqual(expect.arrayContaining(["Spares", "BK12", "As inquired: black", 125.4]));
  await workbook.rewrite({ sheet: "Mine", row: 1, column: 2 }, [[valueCell(40), valueCell("9 weeks")]]);
  expect(await quoteOn("Quote 7")).toMatchObject({ total: 125.4, isSent: true, last });

  await reviseQuote(workbook, "Quote 7", new Date());
  expect(await quoteOn("Quote 7-R1")).toMatchObject({
    total: 132,
    isSent: false,
    last: { ...last, delivery: "9 weeks", price: 40, priceBefore: 38 },
  });
});
