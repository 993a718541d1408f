import { readInquiry, withChanges } from "../../src/sales/inquiry/entries";
import { joinedRequests } from "../../src/sales/inquiry/lines/requests";
import { exportTable, proposedRoles } from "../../src/sales/quote/export/proposal";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { readHeadForm, usualTexts } from "../../taskpane/quote/destination/head-form";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { linkExport } from "../../taskpane/quote/prices/linking";
import { storedPrices, usableList } from "../../taskpane/quote/stored/prices";
import type { Workbook } from "../../taskpane/workbook/port";
import { CUSTOMER, INQUIRY, PRICE_EXPORT, SELLER, TAX_PERCENT } from "./inputs";
import { tableSheet } from "./table-sheet";

/** Does what the Quote tab does for a user who agrees to each of its proposals. */
export async function addQuote(workbook: Workbook): Promise<void> {
  const area = await workbook.addSheet(tableSheet(PRICE_EXPORT));
  await linkExport(workbook, area, proposedRoles(exportTable((await workbook.read(area)).values)));
  const prices = await storedPrices(workbook);
  const list = usableList(prices);
  const entries = readInquiry(INQUIRY, list).map((entry) =>
    entry.guesses?.length === 1 ? withChanges(entry, { picked: entry.guesses[0] }, list) : entry,
  );
  const lines = entries.flatMap((entry) => outcomeOf(entry, prices).line ?? []);
  const { reference = "" } = joinedRequests(entries.map(({ requests }) => requests ?? {}));
  const today = new Date();
  const typed = { customer: CUSTOMER, sender: SELLER, tax: TAX_PERCENT, reference };
  const { head } = readHeadForm({ ...usualTexts({ prices }, today), ...typed }, prices, today);
  await startQuote(workbook, head!, lines);
}
