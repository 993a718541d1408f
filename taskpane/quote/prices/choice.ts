import type { Cell } from "../../../src/cells";
import { auditPriceList, layoutOf, type Names, readRoles, type Role } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { type ExportTable, exportTable, proposedRoles } from "../../../src/sales/quote/export/proposal";
import { columnsToConfirm } from "../../../src/sales/quote/export/unused-columns";
import { PRICE_LIST_NAME, SPARE_ROWS } from "../../sheets/price-list";
import { counted } from "../../ui/numbers";
import { placeText } from "../../workbook/address";
import { type Area, type Workbook, WorkbookError } from "../../workbook/port";
import { selectedData } from "../selected-data";
import { LIST_IN_PANE, usedPartOf } from "../stored/link";
import { readListInPane, storedPrices, type StoredPrices } from "../stored/prices";
import { namesOf } from "./linking";

/** An export whose columns the user is asked about. */
export interface ColumnQuestion {
  readonly area: Area;
  readonly values: Cell[][];
  readonly table: ExportTable;
  readonly roles: readonly Role[];
  readonly names: Names;
  readonly currency?: string;
}

/** Starts from the roles in use, where the export still has their headers. */
function questionOn(area: Area, values: Cell[][], prices: StoredPrices | undefined): ColumnQuestion {
  const table = exportTable(values);
  if (table.columns.length < 2 || values.length < 2)
    throw new WorkbookError(
      "The selection has no header over two or more columns. Select your price list with its header.",
    );
  const inUse = attempt(() => {
    const roles = readRoles(prices?.link?.columns.values ?? []);
    layoutOf(LIST_IN_PANE, values, roles);
    return roles;
  });
  const roles = inUse instanceof ScrewSheetError ? proposedRoles(table) : inUse;
  const currency = prices?.area.sheet === area.sheet ? prices.statedCurrency : undefined;
  return { area, values, table, roles, names: namesOf(prices?.link), currency };
}

/** It can be read directly, and roles would add nothing: no maker, no length of bars, and no column in doubt. */
function isPlain({ values, table, roles, names }: ColumnQuestion): boolean {
  const list = attempt(() => readListInPane(values));
  if (list instanceof ScrewSheetError) return false;
  if (list.context.isClean) return true;
  const count = (name: Role["role"]): number => roles.filter(({ role }) => role === name).length;
  const isRefused = list.rows.some((row) => {
    const terms = attempt(() => row.termsOf(row.tiers[0]!.column));
    return terms instanceof ScrewSheetError && terms.reason === "column";
  });
  return (
    !isRefused &&
    names.size === 0 &&
    count("item") === 1 &&
    count("length") === 0 &&
    columnsToConfirm(table, roles).length === 0
  );
}

/** Takes a plain list at once. For any other it calls `ask`, and changes nothing. */
export async function adoptSelection(
  workbook: Workbook,
  ask: (question: ColumnQuestion) => void,
): Promise<string | void> {
  const area = await selectedData(workbook, "your price list with its header", SPARE_ROWS);
  const [{ values }, prices] = [await workbook.read(area), await storedPrices(workbook)];
  if (area.sheet === prices?.link?.columns.area.sheet)
    throw new WorkbookError(`The sheet "${area.sheet}" is made from an export. Select the export itself.`);
  const question = questionOn(area, values, prices);
  if (!isPlain(question)) return ask(question);
  const problems = auditPriceList(values).filter(({ isProblem }) => isProblem).length;
  await workbook.defineName(PRICE_LIST_NAME, area);
  return `Quotes take their prices from ${placeText(area)}.${problems > 0 ? ` It has ${counted(problems, "thing")} to check.` : ""}`;
}

/** The question for the list that is in use. */
export async function questionOnList(workbook: Workbook): Promise<ColumnQuestion> {
  const prices = await storedPrices(workbook);
  if (!prices || (prices.link && !prices.link.source))
    throw new WorkbookError("Select your price list, and use the selection.");
  return questionOn(prices.area, (await usedPartOf(workbook, prices.area)).values, prices);
}
