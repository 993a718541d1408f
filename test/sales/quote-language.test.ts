import { catalogParts } from "../../src/catalog/catalog";
import { attempt } from "../../src/errors";
import { orderCode } from "../../src/sales/order/build";
import { translatedCode } from "../../src/sales/order/code-words";
import { addLines, reviseQuote, startQuote } from "../../taskpane/quote/actions/writing";
import { cuttingJobs } from "../../taskpane/quote/cutting/jobs";
import { stateListCurrency } from "../../taskpane/quote/prices/currency";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { customerCopy } from "../../taskpane/sheets/quote/customer-copy";
import { readSavedText } from "../../workbench/storage/format";
import { workbookOf } from "../released/releases";
import { openBook } from "../support/headless";
import { CODE, copyOf, HEAD, openPrices, openQuote, problemsOf, TODAY, totalOf } from "./quote-book";

test.each([
  ["en", "EUR", ["1,250.5", "0.875", "2.5 %", "1,034.80"], "Tax 8.1 %", "350.5 mm"],
  ["de", "EUR", ["1.250,5", "0,875", "2,5 %", "1.034,80"], "Tax 8,1 %", "350,5 mm"],
  ["fr", "EUR", ["1\u00a0250,5", "0,875", "2,5 %", "1\u00a0034,80"], "Tax 8,1 %", "350,5 mm"],
  ["it", "EUR", ["1.250,5", "0,875", "2,5 %", "1.034,80"], "Tax 8,1 %", "350,5 mm"],
  ["de", "CHF", ["1'250.5", "0.875", "2.5 %", "1'034.80"], "Tax 8.1 %", "350.5 mm"],
  ["fr", "Fr.", ["1'250.5", "0.875", "2.5 %", "1'034.80"], "Tax 8.1 %", "350.5 mm"],
] as const)(
  "a copy in %s and %s has its figures as text, and as numbers beside its page",
  (language, currency, figures, tax, length) => {
    const line = {
      code: CODE,
      description: "L 350.5 mm",
      quantity: 1250.5,
      price: 0.875,
      discount: 0.025,
      amount: 1034.8,
    };
    const { rows, print } = customerCopy({
      head: { ...HEAD, language, currency },
      lines: [line],
      totals: [{ label: "Tax", beside: 0.081, amount: 1034.8 }],
    });
    const values = rows
      .slice(print.repeatedRows.row + 1)
      .map((row) => row.flatMap((cell: any) => cell.value ?? []));
    expect(values.filter((row) => row.length > 0)).toEqual([
      [CODE, ...figures, 1250.5, 0.875, 0.025, 1034.8],
      [`L ${length}`],
      [tax, figures[3], 1034.8],
    ]);
    expect(print.area.columnCount).toBe(5);
  },
);

test("no title is an English word or a bare article number", async () => {
  const book = await openPrices([
    ["Artikelnummer", "Bezeichnung", "Einheit", "Preis EUR"],
    ["100460", "Festlager BK12", "Stk", 38],
    ["100470", "Loslager BF12", "Stk", 21],
    ["100320", "SFU2005 nut", "Stk", 31],
    ["100660", "machining", "Stk", 58],
  ]);
  const lines = ["100460", "Loslager BF12", "SFU2005 nut", "100320", "100660"].map((code) => ({
    code,
    quantity: 2,
  }));
  await startQuote(book.workbook, { ...HEAD, language: "de" }, lines);
  await book.set("D14", "Loslager, passend");
  const copy = await copyOf(book);
  expect(copy).toContainEqual(["Loslager, passend"]);
  expect(copy.filter((row) => typeof row[0] === "number")).toEqual([
    [1, "100460", "Festlager BK12", 2, "Stk.", "38,00", "76,00"],
    [2, "100470", "Loslager BF12", 2, "Stk.", "21,00", "42,00"],
    [3, "100320", "Mutter SFU2005", 2, "Stk.", "31,00", "62,00"],
    [4, "100320", "Mutter SFU2005", 2, "Stk.", "31,00", "62,00"],
    [5, "100660", "Endenbearbeitung", 2, "Stk.", "58,00", "116,00"],
  ]);
  expect(copy.join()).not.toMatch(/\bnut\b/);
});

test("no English is left in any order code's title", () => {
  const codes = catalogParts()
    .flatMap(({ part }) =>
      [{ scope: "nut" }, { scope: "screw" }, { ends: "E" }].map((options: any) =>
        attempt(() => orderCode(part, options.scope === "nut" ? undefined : 900, options)),
      ),
    )
    .filter((code) => typeof code === "string");
  const lowerCaseWords = (texts) => new Set(texts.join(" ").match(/\b[a-z]{3,}\b/g));
  const english = lowerCaseWords(codes);
  expect(english).toContain("nut");
  for (const language of ["de", "fr", "it"] as const) {
    const left = lowerCaseWords(codes.map((code) => translatedCode(code, language)));
    expect([...left].filter((word) => english.has(word))).toEqual([]);
  }
});

test("a quote of version 1.0 gives a line by article number the list's text", async () => {
  const book = openBook(readSavedText(workbookOf("1.0")));
  const cells = { C5: "price CHF", D5: "article no", A9: "Support BK12", B9: "piece", C9: 38, D9: "100460" };
  for (const [address, value] of Object.entries(cells)) await book.set(`Prices!${address}`, value);
  await addLines(book.workbook, "Quote", [{ code: "100460", quantity: 2 }]);
  expect(await copyOf(book)).toContainEqual(["100460", "Support BK12", 2, "pcs", "38.00", "76.00"]);
});

const ALTERNATIVE = { code: CODE, quantity: 50, alternative: true };
const METRES = { description: "Tr20x4", quantity: 10, unit: "m", price: 15.4 };

test("an alternative stays out of total, margin and cutting plan, and a unit and the wishes reach the copy", async () => {
  const book = await openQuote([ALTERNATIVE, METRES], {
    language: "de",
    reference: "4471",
    deliveryWish: "KW 6",
  });
  const quote = await storedQuote(book.workbook, "Quote");
  // (357 + 154) × 1.19, and 357 − 10 × 20.86
  expect([quote.total, quote.margin.amount]).toEqual([608.09, 148.4]);
  expect(cuttingJobs(quote)[0].lines).toHaveLength(1);
  const copy = await copyOf(book);
  expect(copy).toEqual(
    expect.arrayContaining([
      ["Ihre Referenz: 4471"],
      ["Ihr Lieferwunsch: KW 6"],
      [2, CODE, 50, "Stk.", "33,60", "Alternative"],
      [3, "Tr20x4", 10, "m", "15,40", "154,00"],
      ["MwSt. 19 %", "97,09"],
      ["Alternativen sind im Gesamtbetrag nicht enthalten."],
    ]),
  );
  await reviseQuote(book.workbook, "Quote", TODAY);
  expect(await copyOf(book, "Quote 1-R1")).toEqual(expect.arrayContaining(copy.slice(3)));

  await book.set("Quote!P14", null);
  expect(await totalOf(book)).toBe(2607.29);
  await book.set("Quote!P14", "x");
  await book.set("Quote!J14", 100);
  expect(await problemsOf(book)).toMatch(/Position 2: It is an alternative, but an amount was typed/);
  await book.set("Quote 1-R1!G13", "m");
  expect(await problemsOf(book, "Quote 1-R1")).toMatch(/Position 1: Its unit is m, but .* 350 mm/);
});

test("a quote of alternatives alone shows no total of 0, but says that tax is added", async () => {
  const book = await openPrices();
  await startQuote(book.workbook, HEAD, [
    { ...ALTERNATIVE, quantity: 10 },
    { ...ALTERNATIVE, price: "on request" },
  ]);
  expect((await copyOf(book)).slice(-3)).toEqual([
    [2, CODE, 50, "pcs", "on request", "Alternative"],
    [expect.stringContaining("Speedy")],
    ["Plus Tax 19 %"],
  ]);
});

test.each([
  ["1.0", "Quote"],
  ["1.1", "Quote 2026-001"],
])(
  "a quote of version %s takes an alternative and metres, is sent and is revised",
  async (release, sheet) => {
    const book = openBook(readSavedText(workbookOf(release)));
    const before = await storedQuote(book.workbook, sheet);
    await stateListCurrency(book.workbook, String(before.head.currency));
    await addLines(book.workbook, sheet, [{ ...ALTERNATIVE, price: 30 }, METRES]);
    const check = async (name) => {
      const { totals } = await storedQuote(book.workbook, name);
      expect(totals[0].amount).toBeCloseTo(Number(before.totals[0].amount) + 154, 6);
      expect((await copyOf(book, name)).map((row) => row.slice(-4))).toEqual(
        expect.arrayContaining([
          [50, "pcs", "30.00", "Alternative"],
          [10, "m", "15.40", "154.00"],
        ]),
      );
    };
    await check(sheet);
    await reviseQuote(book.workbook, sheet, TODAY);
    await check(await book.activeSheet());
  },
);
