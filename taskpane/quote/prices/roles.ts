import { breaksCountMetres, isHigher, isMakerHeader, type PriceList, type Role } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { wordsOf } from "../../../src/input/table";
import type { ExportColumn, ExportTable } from "../../../src/sales/quote/export/proposal";
import type { PriceRow } from "../../../src/sales/quote/list/price-row";
import { priceMessage } from "../stored/prices";
import type { ColumnQuestion } from "./choice";
import { listByRoles } from "./linking";

const SHARED: readonly Role["role"][] = ["item", "price from", "only"];

/** The roles with a column's changed. One that only one column can have moves to it. The maker leads an item. */
export function withRole(
  roles: readonly Role[],
  column: ExportColumn,
  role: Role | undefined,
  { columns }: ExportTable,
): Role[] {
  const others = roles.filter(
    (each) =>
      wordsOf(each.header) !== wordsOf(column.name) &&
      (each.role !== role?.role || SHARED.includes(each.role)),
  );
  const placeOf = ({ header }: Role): number =>
    isMakerHeader(header) ? -1 : columns.findIndex(({ name }) => name === header);
  return [...others, ...(role ? [role] : [])].sort((a, b) => placeOf(a) - placeOf(b));
}

/** Whether an item by the metre has a quantity break, which the header does not show to count metres. */
export function hasBreaksByTheMetre(list: PriceList, roles: readonly Role[]): boolean {
  const hasBreakInPieces = (row: PriceRow): boolean =>
    row.row.value("unit") === "m" &&
    attempt(() =>
      row.tiers.some(({ quantityRange }) => isHigher(quantityRange) && !quantityRange.inMetres),
    ) === true;
  return breaksCountMetres(roles) || list.rows.some(hasBreakInPieces);
}

export function withBreaks(roles: readonly Role[], inMetres: boolean): Role[] {
  const others = roles.filter(({ role }) => role !== "breaks");
  return inMetres ? [...others, { role: "breaks", header: "", inMetres }] : others;
}

/** The list as these roles price it, or what stands in the way. */
export function pricedBy(roles: readonly Role[], { values, names }: ColumnQuestion): PriceList | string {
  if (!roles.some(({ role }) => role === "item")) return "Choose the column that names the item.";
  if (!roles.some(({ role }) => role === "price")) return "Choose the column with the net selling price.";
  const open = roles.find((role) => role.role === "price from" && role.from.trim() === "");
  if (open) return `Give the quantity from which ${open.header} holds.`;
  const list = attempt(() => listByRoles(values, roles, names));
  return list instanceof ScrewSheetError ? priceMessage(list) : list;
}
