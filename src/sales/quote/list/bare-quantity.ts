import { perObject } from "../../../cache";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { numberIn, wordsOf } from "../../../input/table";
import { splitNameAndUnit } from "../../../input/options";
import { HEADER_WORDS } from "../../../text/header-classes";
import { LIST_HEADERS } from "../../../text/list-columns";
import { findBasis } from "../wording/basis";
import type { ListContext, ListedRow } from "./listed-row";

// Under a bare `Menge`, 100 may be a quantity break or the quantity that the price is for.

const BARE_QUANTITY = LIST_HEADERS.alone("quantity");
const UNIT_PRICE = HEADER_WORDS.anywhere("unitPrice");

export function isBareQuantity(header: string): boolean {
  return BARE_QUANTITY.test(wordsOf(splitNameAndUnit(header).name));
}

interface Step {
  readonly row: ListedRow;
  readonly quantity: number;
  readonly price: number;
}

function stepsOf({ table, selling }: ListContext, rows: readonly ListedRow[]): Step[] {
  const { index } = table.header.columns.min_qty!;
  return rows
    .filter(({ isHeading }) => !isHeading)
    .map((row) => ({
      row,
      quantity: Math.max(1, numberIn(row.row.cells[index]) ?? 1),
      price: numberIn(row.row.cells[selling[0]!.index]) ?? NaN,
    }))
    .sort((a, b) => a.quantity - b.quantity);
}

/** Whether the price falls or rises from the item's least quantity to its greatest. */
const trendOf = perObject((list: ListContext) =>
  perObject((rows: readonly ListedRow[]) => {
    const steps = stepsOf(list, rows);
    const [first, last] = [steps[0], steps.at(-1)];
    if (!first || !last || first.quantity === last.quantity) return "none";
    return last.price > first.price ? "rising" : "falling";
  }),
);

/** The column is one of breaks where some item gets cheaper in it. */
const showsBreaks = perObject((list: ListContext) =>
  [...list.items.values()].some((rows) => trendOf(list)(rows) === "falling"),
);

/** There is no doubt where a header or a title says what the prices are for. */
const isInDoubt = perObject(({ table, selling, notes }: ListContext) => {
  const heading = table.header.columns.min_qty;
  if (!heading || !isBareQuantity(heading.text)) return false;
  const isStated = selling.every(
    ({ text, wording }) => wording.bases.length > 0 || UNIT_PRICE.test(wordsOf(text)),
  );
  return !isStated && notes.wordings.every(({ bases }) => bases.length === 0);
});

/** Refuses a quantity that nothing in the list shows to be a break. */
export function refuseBareQuantity(list: ListContext, row: ListedRow): void {
  if (!isInDoubt(list)) return;
  const { table } = list;
  const cell = row.row.value("min_qty");
  const count = typeof cell === "string" && /^\d/.test(cell) ? findBasis(cell)?.count : cell;
  if (typeof count !== "number" || count <= 1) return;
  const hasOwnBasis = table
    .headingsOf("unit")
    .some(({ index }) => findBasis(String(row.cells[index]))?.count);
  if (hasOwnBasis || (showsBreaks(list) && trendOf(list)(list.items.get(row.key)!) !== "rising")) return;
  throw badInput(
    `${row.row.place} has ${count} under ${shown(table.header.columns.min_qty!.text)}. If the price is for ${count}, head that column per. If it is for one, from ${count} on, head it min_qty.`,
  );
}
