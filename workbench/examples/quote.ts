import { readInquiry } from "../../src/sales/inquiry/entries";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { readHeadForm, usualTexts } from "../../taskpane/quote/destination/head-form";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { storedPrices, usableList } from "../../taskpane/quote/stored/prices";
import { PRICE_LIST_NAME } from "../../taskpane/sheets/price-list";
import type { Workbook } from "../../taskpane/workbook/port";
import { CUSTOMER, INQUIRY, PRICE_EXPORT, SELLER } from "./inputs";
import { tableSheet } from "./table-sheet";

export async function addQuote(workbook: Workbook): Promise<void> {
  await workbook.defineName(PRICE_LIST_NAME, await workbook.addSheet(tableSheet(PRICE_EXPORT)));
  const prices = await storedPrices(workbook);
  const lines = readInquiry(INQUIRY, usableList(prices)).flatMap(
    (entry) => outcomeOf(entry, prices).line ?? [],
  );
  const today = new Date();
  const texts = { ...usualTexts({ prices }, today), customer: CUSTOMER, sender: SELLER };
  await startQuote(workbook, readHeadForm(texts, prices, today).head!, lines);
}
