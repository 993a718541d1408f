import { perObject } from "../../../cache";
import type { Hand } from "../../../catalog/part";
import type { Cell, Value } from "../../../cells";
import { badInput, noData, type ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import type { Table } from "../../../input/table";
import { readOrder } from "../../order/read";
import { handReader, handText } from "../headers/hand-columns";
import { isWholeCode, type Item } from "./items";
import type { ListColumn } from "./columns";
import type { Entry } from "./rows";
import type { ListedRow } from "./listed-row";

const readersOf = perObject((table: Table<ListColumn>) =>
  [...table.headingsOf("item"), ...table.extras].flatMap((heading) => {
    const read = handReader(heading);
    return read ? [{ heading, read }] : [];
  }),
);

/** Rows of one item and hand share the object. */
const handed = perObject((item: Item): Record<Hand, Item> => ({
  RH: { ...item, hand: "RH" },
  LH: { ...item, hand: "LH" },
}));

/** A row's item with the hand that another of its cells gives it, or why that hand cannot hold. */
export function withHand(
  table: Table<ListColumn>,
  { item, name, row }: Entry,
  cells: readonly Cell[],
): { item: Item; fault?: ScrewSheetError } {
  if (!item.parts && !isWholeCode(item)) return { item };
  const own = item.parts ? item.parts.hand : (item.hand ?? readOrder(name).hand);
  let hand = own;
  for (const { heading, read } of readersOf(table)) {
    const cell = cells[heading.index];
    const said = cell === name ? undefined : read(cell);
    if (!said || said === hand) continue;
    if (said === "unclear" || hand) {
      const advice =
        hand && said !== "unclear"
          ? `but the item is ${handText(hand)}. Correct the one that is wrong`
          : "which is no hand. Write RH or LH";
      return {
        item,
        fault: badInput(`${row.place} has ${shown(cell as Value)} under ${shown(heading.text)}, ${advice}.`),
      };
    }
    hand = said;
  }
  return { item: hand && !own ? handed(item)[hand] : item };
}

/** The error for a part that has no price, where a column gives it to one of these rows of the other hand. */
export function otherHandOnly(
  table: Table<ListColumn>,
  name: string,
  rows: readonly ListedRow[],
): ScrewSheetError | undefined {
  const row = rows.find(({ item }) => item.hand);
  if (!row) return undefined;
  const { heading } = readersOf(table).find(({ heading, read }) => read(row.cells[heading.index]))!;
  return noData(
    `${table.name} has no price for ${name} in this hand: ${shown(heading.text)} makes row ${row.number} ${handText(row.item.hand!)}. Add a row for it.`,
  );
}
