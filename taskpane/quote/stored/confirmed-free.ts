import type { QuoteHead } from "../../sheets/quote/quote";
import type { Workbook } from "../../workbook/port";
import { numberStem } from "./defaults";

interface Quote {
  readonly sheet: string;
  readonly head: QuoteHead;
}

/** A quote shares its confirmations with its revisions, and with no other. */
function settingOf({ sheet, head }: Quote): string {
  return `free in quote ${head.number === undefined ? sheet : numberStem(head.number)}`;
}

/** The keys of the work that the user has confirmed as free. */
export async function storedConfirmations(workbook: Workbook, quote: Quote): Promise<string[]> {
  return JSON.parse((await workbook.setting(settingOf(quote))) ?? "[]") as string[];
}

export function saveConfirmations(workbook: Workbook, quote: Quote, keys: readonly string[]): Promise<void> {
  return workbook.saveSetting(settingOf(quote), JSON.stringify([...new Set(keys)]));
}
