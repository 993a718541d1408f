import { adoptSelection } from "../../taskpane/quote/prices/choice";
import { quoteProblems } from "../../taskpane/quote/problems";
import { confirmFree } from "../../taskpane/quote/promises/actions";
import { unpricedWork } from "../../taskpane/quote/promises/unpriced";
import { copyForCustomer } from "../../taskpane/quote/actions/sending";
import { storedPrices } from "../../taskpane/quote/stored/prices";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { valueCell } from "../../taskpane/workbook/cells";
import { openSheet } from "../support/headless";

export const CODE = "SGS 10/50 SFM RH 350 G9 O G";
export const NUT = "SGS 10/50 SFM RH G";
export const TODAY = new Date(2026, 0, 31);
export const HEAD = {
  language: "en",
  customer: ["=1+1"],
  sender: [],
  currency: "EUR",
  tax: 0.19,
  date: 46053,
} as const;
export const PRICES = [
  ["Preis EUR", "Artikel", "Einheit", "ab Menge", "EK"],
  [42, "SGS 10/50", "m", 1, 25],
  [36, "SGS 10/50", "m", 50, 25],
  [18.5, "SGS 10/50 SFM", "Stk", 1, 11.11],
  [2.5, "cut", "Stk", 1, 1],
  [12, "Freight", "Stk", 1, null],
  [0.044, "Washer", "Stk", 1, 0.02],
];

export async function openPrices(prices: readonly unknown[][] = PRICES) {
  const book = await openSheet({
    name: "Mine",
    rows: prices.map((row) => row.map((value: any) => valueCell(value))),
  });
  await adoptSelection(book.workbook);
  return book;
}

/**
 * The first line is in row 13: 10 pieces at 35.70, with the code in C, quantity in F, price in H and discount in I.
 * Alone, it has its overall discount in I16 and its tax in I18.
 */
export async function openQuote(more = [], head = {}) {
  const book = await openPrices();
  await startQuote(book.workbook, { ...HEAD, ...head }, [{ code: CODE, quantity: 10 }, ...more]);
  return book;
}

export const totalOf = async (book, sheet = "Quote") => (await storedQuote(book.workbook, sheet)).total;

export async function problemsOf({ workbook }, sheet = "Quote") {
  return quoteProblems(await storedQuote(workbook, sheet), await storedPrices(workbook)).join(" ");
}

/** Makes the customer's copy, and gives the filled cells of its page row by row. */
export async function copyOf(book, sheet = "Quote") {
  await copyForCustomer(book.workbook, sheet, TODAY);
  const values = await book.sheetValues();
  // The header is the fullest row, and an empty column parts the page from the numbers beside it.
  const width = Math.max(...values.map((row) => row.indexOf(null)));
  const rows = values.map((row) => row.slice(0, width).filter((cell) => cell !== null));
  return rows.filter((row) => row.length > 0);
}

/** Answers "No extra charge" for every line that the pane asks about. */
export async function confirmAllFree({ workbook }, sheet = "Quote") {
  await confirmFree(
    workbook,
    sheet,
    unpricedWork(await storedQuote(workbook, sheet), await storedPrices(workbook)),
  );
}

export function hide(book, sheet, what: "rows" | "columns", index) {
  const worksheet = book.spreadsheet.sheet(sheet);
  const [rows, columns] = [worksheet.getRowCount() - 1, worksheet.getColumnCount() - 1];
  const range =
    what === "rows"
      ? { startRow: index, endRow: index, startColumn: 0, endColumn: columns }
      : { startRow: 0, endRow: rows, startColumn: index, endColumn: index };
  const command = what === "rows" ? "sheet.mutation.set-row-hidden" : "sheet.mutation.set-col-hidden";
  book.spreadsheet.commands.syncExecuteCommand(command, {
    unitId: worksheet.getUnitId(),
    subUnitId: worksheet.getSheetId(),
    ranges: [range],
  });
}
