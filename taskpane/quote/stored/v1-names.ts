import type { Workbook } from "../../workbook/port";

/**
 * Version 1.0 named its newest quote's table, and its exchange rate and rounding. Users' formulas count on
 * that table's columns and totals, so the names never move to a quote that has others.
 */
export const FIRST_NAMES = ["ScrewSheet_Quote", "ScrewSheet_QuoteRates"] as const;

/** For the maker of a new quote, whose formulas may expect the names to follow. */
export async function firstNamesRemark(workbook: Workbook): Promise<string> {
  const area = await workbook.namedArea(FIRST_NAMES[0]);
  return area ? ` Formulas that use ${FIRST_NAMES.join(" or ")} still read the sheet "${area.sheet}".` : "";
}
