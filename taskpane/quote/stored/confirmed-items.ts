import { keyOfName } from "../../../src/core";
import type { Confirmed } from "../../../src/sales/inquiry/meaning";
import type { Workbook } from "../../workbook/port";

const SETTING = "confirmed inquiry items";

export async function confirmedItems(workbook: Workbook): Promise<Confirmed> {
  return JSON.parse((await workbook.setting(SETTING)) ?? "{}") as Confirmed;
}

/** Remembers which listed item a customer's words stand for, or without `item` forgets it. */
export async function confirmItem(workbook: Workbook, text: string, item?: string): Promise<void> {
  const known = await confirmedItems(workbook);
  if (known[keyOfName(text)] !== item)
    await workbook.saveSetting(SETTING, JSON.stringify({ ...known, [keyOfName(text)]: item }));
}
