import { perObject } from "../../../cache";
import type { Cell, Value } from "../../../cells";
import { attempt, badInput, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { numberIn, type Heading, isEmpty, isText, type Table, wordsOf } from "../../../input/table";
import { limitsOf } from "../../../makers";
import { STAINLESS_CHROMIUM_PERCENT } from "../../../makers/maker";
import { CONDITION_WORDS } from "../../../text/price-conditions";
import { type Order, STANDARD_CLASS } from "../../order/order";
import { hasClass, mayHoldRemarks } from "../headers/classes";
import { handReader } from "../headers/hand-columns";
import { readItem } from "./items";
import type { ListColumn } from "./columns";
import type { ListContext, ListedRow } from "./listed-row";

// A row may hold only for a customer, a period or a variant. A quote's line names none of those, so such a row is refused.

const EVERYONE = CONDITION_WORDS.alone("everyone");
const RETIRED = CONDITION_WORDS.alone("retired");
const ONLY_FOR = CONDITION_WORDS.anywhere("onlyFor");
const COMPANY = CONDITION_WORDS.anywhere("company");
const CUSTOMER_CLASS = CONDITION_WORDS.anywhere("customerClass");
const SPECIAL_PRICE = CONDITION_WORDS.anywhere("specialPrice");
const OF_A_BREAK = CONDITION_WORDS.anywhere("quantityBreak");
const STAINLESS = CONDITION_WORDS.anywhere("stainless");
const VARIANT_DETAILS = ["nut", "screwType", "accuracy", "backlash", "starts"] as const;

type ListHeading = Heading<ListColumn>;

function textOf(cell: Cell | undefined): string {
  return isEmpty(cell) || typeof cell === "object" ? "" : wordsOf(String(cell));
}

/** A `Price level` or `Tarif` column that holds only text is a price group, not a price. */
function isGroupOfText({ rows }: Table<ListColumn>): (heading: ListHeading) => boolean {
  return ({ text, index }) =>
    hasClass(wordsOf(text), "priceGroup") && rows.every(({ cells }) => numberIn(cells[index]) === undefined);
}

const unreadOf = perObject((table: Table<ListColumn>) =>
  [...table.extras, ...table.headingsOf("price").filter(isGroupOfText(table))].map((heading) => {
    const header = wordsOf(heading.text);
    return {
      heading,
      isCustomer: hasClass(header, "customer"),
      isGroup: hasClass(header, "priceGroup"),
      separatesOffers: hasClass(header, "priceGroup", "year", "offerDetail"),
      isVariant: hasClass(header, "variant"),
      mayNameCustomer: !hasClass(header, "supplier") && mayHoldRemarks(header),
      handIn: handReader(heading),
    };
  }),
);

type Unread = ReturnType<typeof unreadOf>[number];

function isForCustomer({ isCustomer, isGroup, mayNameCustomer }: Unread, cell: Cell | undefined): boolean {
  if (!isCustomer && !isText(cell)) return false;
  const words = textOf(cell);
  if (!/[a-z\d]/.test(words) || EVERYONE.test(words)) return false;
  if (isCustomer) return cell !== false;
  if (!isGroup && !(mayNameCustomer && ONLY_FOR.test(words))) return false;
  return CUSTOMER_CLASS.test(words) || (!isGroup && COMPANY.test(words));
}

function setsApart({ separatesOffers, mayNameCustomer, handIn }: Unread, cell: Cell | undefined): boolean {
  const words = textOf(cell);
  if (words === "" || EVERYONE.test(words) || OF_A_BREAK.test(words) || handIn?.(cell)) return false;
  return (
    separatesOffers ||
    RETIRED.test(words) ||
    (mayNameCustomer && [COMPANY, SPECIAL_PRICE, CUSTOMER_CLASS].some((list) => list.test(words)))
  );
}

/** The columns in which the rows of one item differ. */
const varyingIn = perObject(
  (rows: readonly ListedRow[]) =>
    new Set(
      rows[0]!.cells.flatMap((first, index) =>
        rows.some(({ cells }) => cells[index] !== first) ? index : [],
      ),
    ),
);

function lowestOf(row: ListedRow): number {
  const quantityRange = attempt(() => row.quantityRange);
  return quantityRange instanceof ScrewSheetError ? 1 : Math.max(1, quantityRange.min);
}

/** Refuses a row that is for one customer, or that differs from another of its item in a period or a variant. */
export function refuseConditions({ table, selling, items }: ListContext, row: ListedRow): void {
  const rows = items.get(row.key)!;
  const hasSamePrices = (other: ListedRow): boolean =>
    selling.every(({ index }) => other.row.cells[index] === row.row.cells[index]);
  for (const unread of unreadOf(table)) {
    const { index, text } = unread.heading;
    const cell = row.cells[index];
    const under = text ? shown(text) : `column ${index + 1}`;
    const isAlternative = (other: ListedRow): boolean =>
      !other.isHeading && textOf(other.cells[index]) !== textOf(cell) && lowestOf(other) <= lowestOf(row);
    if (isForCustomer(unread, cell)) {
      const isForAll = (other: ListedRow): boolean =>
        isAlternative(other) && hasSamePrices(other) && !isForCustomer(unread, other.cells[index]);
      if (rows.some(isForAll)) continue;
      throw badInput(
        `${row.row.place} is a price for ${shown(cell as Value)} under ${under}, not for everyone. Quote from a copy with only your customer's rows, and empty that column there.`,
      );
    }
    if (rows.length < 2 || !varyingIn(rows).has(index) || !setsApart(unread, cell)) continue;
    const conflictingRow = rows.find((other) => isAlternative(other) && !hasSamePrices(other));
    if (!conflictingRow) continue;
    const [first, second] = [row.number, conflictingRow.number].sort((a, b) => a - b);
    throw badInput(
      `${table.name} has two prices for ${row.name}, in rows ${first} and ${second}, which differ under ${under}. Keep the rows that hold for this quote, and make that column the same in them.`,
    );
  }
}

/** Refuses a row whose second description names another nut, type, class or steel than the order has. */
export function refuseOtherVariant({ table }: ListContext, row: ListedRow, order: Order): void {
  const { kind, parts } = row.item;
  if (!parts) return;
  const chromium = kind === "screw" && order.part ? limitsOf(order.part).chromiumPercent : undefined;
  for (const { heading, isVariant } of unreadOf(table)) {
    const cell = row.cells[heading.index];
    if (!isVariant || !isText(cell)) continue;
    const named = readItem(`${row.name} ${cell}`).parts ?? {};
    const differs = (detail: (typeof VARIANT_DETAILS)[number]): boolean => {
      const [said, ordered] = [(named as Partial<Order>)[detail], order[detail]];
      return said !== undefined && said !== STANDARD_CLASS && ordered !== undefined && said !== ordered;
    };
    const isOtherSteel = (chromium ?? Infinity) < STAINLESS_CHROMIUM_PERCENT && STAINLESS.test(wordsOf(cell));
    if (isOtherSteel || VARIANT_DETAILS.some(differs)) {
      throw badInput(
        `${row.row.place} has ${shown(cell)} under ${shown(heading.text)}, so it is for another variant than the line's. Put that into its item, and add a row for this variant.`,
      );
    }
  }
}

/** What the audit says of a column that is only checked. */
export function conditionText(table: Table<ListColumn>, { index }: ListHeading): string | undefined {
  const unread = unreadOf(table).find(({ heading }) => heading.index === index);
  if (unread?.isCustomer)
    return "names a customer. A row that fills it is an error for the lines that it would price";
  return unread?.separatesOffers
    ? "is not used, but two prices of one item that differ in it are an error"
    : undefined;
}
