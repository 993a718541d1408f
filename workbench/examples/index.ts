import type { TabName } from "../../taskpane/pane";
import { PRICE_LIST_NAME } from "../../taskpane/sheets/price-list";
import type { Workbook } from "../../taskpane/workbook/port";

interface Example {
  readonly title: string;
  /** The pane's tab that goes with it. */
  readonly tab: TabName;
  readonly add: (workbook: Workbook) => Promise<void>;
}

/** Each is the finished work of one of the manual's walk-throughs. Its code loads when it is opened. */
export const EXAMPLES = {
  axis: {
    title: "Size an axis",
    tab: "Size",
    add: async (workbook) => (await import("./sizing")).addAxis(workbook),
  },
  quote: {
    title: "Quote an inquiry",
    tab: "Quote",
    add: async (workbook) => (await import("./quote")).addQuote(workbook),
  },
  whatIf: {
    title: "What-if across many rows",
    tab: "Size",
    add: async (workbook) => (await import("./sizing")).addWhatIf(workbook),
  },
} as const satisfies Record<string, Example>;

export type ExampleName = keyof typeof EXAMPLES;

/** Marks a workbook that began with an example. */
const SETTING = "examples";

/**
 * Examples stay out of the user's own workbooks, where made-up prices could get into a real quote. A workbook has
 * one price list, so the quote never replaces one either.
 */
export async function mayAddExample(
  workbook: Workbook,
  name: ExampleName,
  isUntouched: boolean,
): Promise<boolean> {
  if (isUntouched) return true;
  if (!(await workbook.setting(SETTING))) return false;
  return name !== "quote" || !(await workbook.namedArea(PRICE_LIST_NAME));
}

export async function addExample(workbook: Workbook, name: ExampleName): Promise<void> {
  await workbook.saveSetting(SETTING, "yes");
  await EXAMPLES[name].add(workbook);
}
