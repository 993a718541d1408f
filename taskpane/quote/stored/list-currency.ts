import type { PriceList } from "../../../src/sales/quote/list/price-list";
import type { Area, Workbook } from "../../workbook/port";

// The currency that the user has stated for a price list which names none. A list is known by its place and header.

interface Statement {
  readonly header: string;
  readonly currency?: string;
}

function settingOf({ sheet, column }: Area): string {
  return `currency of list ${sheet} ${column}`;
}

function headerOf(list: PriceList): string {
  // The columns of a clean list come and go with what its export fills.
  if (list.context.isClean) return "QUOTE.LIST";
  return list.context.table.header.headings.map(({ text }) => text).join("|");
}

export async function statedCurrency(
  workbook: Workbook,
  area: Area,
  list: PriceList,
): Promise<string | undefined> {
  const text = await workbook.setting(settingOf(area));
  const statement = text ? (JSON.parse(text) as Statement) : undefined;
  return statement?.header === headerOf(list) ? statement.currency : undefined;
}

export function saveStatedCurrency(
  workbook: Workbook,
  area: Area,
  list: PriceList,
  currency: string | undefined,
): Promise<void> {
  const statement: Statement = { header: headerOf(list), currency };
  return workbook.saveSetting(settingOf(area), JSON.stringify(statement));
}
