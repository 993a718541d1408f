import type { Workbook } from "../../workbook/port";

/**
 * Version 1.0 named its newest quote's table, and its exchange rate and rounding. Users' formulas count on
 * that table's columns and totals, so the names never move to a quote that has others.
 */
export const V1_NAMES = ["ScrewSheet_Quote", "ScrewSheet_QuoteRates"] as const;

/** A remark for the user who starts a new quote, and may expect the names to move to it. */
export async function v1NamesRemark(workbook: Workbook): Promise<string> {
  const area = await workbook.namedArea(V1_NAMES[0]);
  return area ? ` Formulas that use ${V1_NAMES.join(" or ")} still read the sheet "${area.sheet}".` : "";
}
