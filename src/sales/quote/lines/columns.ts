import type Big from "big.js";
import { perObject } from "../../../cache";
import type { Value } from "../../../cells";
import { shown } from "../../../format";
import {
  numberIn,
  isEmpty,
  isText,
  type Table,
  type TableRow,
  type TableSpec,
  wordsOf,
} from "../../../input/table";
import { HEADER_WORDS } from "../../../text/header-classes";
import { everywhere } from "../../../text/patterns";
import { PRICE_WORDS } from "../../../text/price-wording";
import { bearsOnPrice, hasClass, isAdjustment, mayHoldRemarks } from "../headers/classes";
import { readAmount } from "../wording/amount";
import { findBasis } from "../wording/basis";
import { headersFor, isNumberHeader, ITEM_HEADERS, UNIT_HEADERS } from "../list/columns";
import { marksTaxIncluded } from "../wording/included-tax";
import { findPack } from "../wording/pack-words";
import { showsFactors, showsPriceTerms } from "../headers/unknown-columns";
import { hasEffect, mayChangePrice } from "../wording/remarks";
import { isPriceHeader, readWording } from "../wording/wording";

/** Beside a word for price, these make it the line's own. */
export const OWN = everywhere(HEADER_WORDS.within("own"));

const COLUMNS = {
  code: {
    required: true,
    text: true,
    several: true,
    synonyms: [...headersFor("orderCode"), ...ITEM_HEADERS],
    claims: isNumberHeader,
  },
  quantity: {
    required: true,
    summed: true,
    synonyms: headersFor("lineQuantity", "linePieces", "orderQuantity"),
  },
  unit: { several: true, synonyms: UNIT_HEADERS },
  length: { synonyms: headersFor("length") },
  currency: { claims: (words) => hasClass(words, "currency") },
  discount: {
    several: true,
    claims: (words) =>
      hasClass(words, "discount") && !hasClass(words, "aboutPrices") && !readWording(words).namesPrice,
  },
  own_price: { claims: (words) => readWording(words).namesPrice && readWording(words).rest.search(OWN) >= 0 },
  price: { several: true, claims: (words) => isPriceHeader(words) && !hasClass(words, "aboutPrices") },
} satisfies TableSpec<string>;

export type LineColumn = keyof typeof COLUMNS;
export const LINE_COLUMNS: TableSpec<LineColumn> = COLUMNS;

const LINE_CONDITION = new RegExp(`^${HEADER_WORDS.pattern("lineCondition")}`);
const FREE_LINE = new RegExp(`^${PRICE_WORDS.pattern("freeLine")}`, "i");
const LINE_TOTAL = new RegExp(HEADER_WORDS.pattern("amount", "sum"));

const termColumns = perObject((table: Table<LineColumn>) =>
  table.extras.filter((extra) => showsPriceTerms(table, extra) || showsFactors(table, extra)),
);

function isDoubtful(header: string, cell: Value, hasTerms: boolean): boolean {
  if (hasTerms || bearsOnPrice(header) || LINE_CONDITION.test(header)) return hasEffect(header, cell);
  if (!isText(cell) || !mayHoldRemarks(header)) return false;
  return (
    mayChangePrice(cell) ||
    FREE_LINE.test(cell) ||
    (header === "" && typeof findBasis(cell)?.unit === "number")
  );
}

/** A purchase price or a line's total does not matter, nor does a price that repeats our price or amount. */
function isOtherPrice(header: string, name: string, cell: Value, ours: readonly Big[]): boolean {
  const { role = "selling", rest } = readWording(header);
  const isQuoted = role === "selling" && !LINE_TOTAL.test(rest);
  return isQuoted && !ours.some((amount) => readAmount(name, cell)?.value.eq(amount));
}

/** Refuses whatever else in a line's row could change its amount. */
export function refuseUnread(table: Table<LineColumn>, row: TableRow<LineColumn>, unitPrice: Big): void {
  for (const heading of [
    ...table.extras,
    ...table.headingsOf("price"),
    ...table.headingsOf("quantity").slice(1),
  ]) {
    const { index, column, text } = heading;
    const cell = row.cells[index] ?? null;
    if (isEmpty(cell) || typeof cell === "object") continue;
    const refusal = (advice: string): Error =>
      table.unread(heading, `Row ${row.rowIndex + 1} has ${shown(cell)} there. ${advice}.`);
    const isFlag = numberIn(cell) === undefined || (!column && numberIn(cell) === 1);
    if (isFlag && !isEmpty(row.value("own_price")) && marksTaxIncluded(wordsOf(text), cell))
      throw refusal("Give own_price without tax, and only then empty that cell");
    if (
      !column &&
      isText(cell) &&
      index === table.header.columns.quantity!.index + 1 &&
      findPack(cell) &&
      !table.header.columns.unit
    )
      throw refusal("Head it unit if the quantity counts those");
    if (column === "price" && !isAdjustment(wordsOf(text).replace(/costs?\b/, ""))) {
      if (
        isOtherPrice(text, row.nameOf("price"), cell, [
          unitPrice,
          unitPrice.times(numberIn(row.value("quantity")) ?? 1),
        ])
      )
        throw refusal("Head it own_price to quote that. Empty the cell only if the list's price is to hold");
    } else if (column === "quantity") {
      if (numberIn(cell) !== undefined && cell !== row.value("quantity"))
        throw refusal("Put the quantity to be quoted into one column");
    } else if (isDoubtful(wordsOf(text), cell, termColumns(table).includes(heading)))
      throw refusal("Work it into quantity, discount or own_price, and only then empty that cell");
  }
}
