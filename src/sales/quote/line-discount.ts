import type Big from "big.js";
import type { Cell, Value } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { readQuantity } from "../../input/quantity";
import {
  figureIn,
  type Heading,
  isEmpty,
  isText,
  signFirst,
  type Table,
  type TableRow,
  wordsOf,
} from "../../input/table";
import { requiredValueOf } from "../../input/text";
import { readAmount, wordingAround } from "./amount";
import { DISCOUNT } from "./concerns";
import type { LineColumn } from "./line-columns";
import { RATE } from "./money";
import { isPerPiece, readWording, type Wording } from "./wording";

/** A share of the line, or a sum of money off the line or off each piece. */
export type Discount = { readonly rate: number } | { readonly amount: Big; readonly isEach: boolean };

const DISCOUNT_WORDS = new RegExp(
  `\\S*(?:${DISCOUNT.source})\\S*|\\b(?:line|pos|position|item|ligne|riga|extra|special|additional|amount|betrag|rate|customer|pct|percent|prozent|\\d)\\b|%`,
  "g",
);

/** Under `Discount %` people type 10, or 10% which arrives as 0.1. A number from 1 up tells which. */
export function columnsInPercent(table: Table<LineColumn>): Heading<LineColumn>[] {
  const isPercentage = (cell: Cell | undefined): boolean =>
    isText(cell) ? !cell.includes("%") : typeof cell === "number" && cell >= 1;
  return table
    .headingsOf("discount")
    .filter(
      ({ text, index }) =>
        /%|pct|percent|prozent/i.test(text) && table.rows.some(({ cells }) => isPercentage(cells[index])),
    );
}

/** An amount, where its header or cell names a currency. */
function asAmount(name: string, header: string, wording: Wording, cell: Value): Discount | undefined {
  const inCell = wordingAround(cell);
  const isAmount = wording.currencies.length + inCell.currencies.length > 0 || /amount|betrag/.test(header);
  if (!isAmount || String(cell).includes("%")) return undefined;
  const amount = readAmount(name, cell);
  if (!amount || !isPerPiece(inCell))
    throw badInput(`${name} is ${shown(cell)}, but it must be an amount off the line.`);
  return {
    amount: amount.value,
    isEach: wording.bases.length + inCell.bases.length > 0 || /unit|each|stuck|stk/.test(header),
  };
}

export function discountOf(
  table: Table<LineColumn>,
  row: TableRow<LineColumn>,
  inPercent: readonly Heading<LineColumn>[],
): Discount {
  const [heading, second] = table
    .headingsOf("discount")
    .filter(({ index }) => !isEmpty(row.cells[index]) && figureIn(row.cells[index]) !== 0);
  if (!heading) return { rate: 0 };
  if (second) {
    throw badInput(
      `${row.place} has two discounts, ${shown(heading.text)} and ${shown(second.text)}, which could add up or follow each other. Give one.`,
    );
  }
  const name = row.nameOf("discount");
  const cell = requiredValueOf(name, row.cells[heading.index]);
  const header = wordsOf(heading.text);
  const wording = readWording(header.replace(/[/(]/g, " $& ").replace(DISCOUNT_WORDS, " "));
  if (wording.rest || !isPerPiece(wording))
    throw table.unread(heading, 'Head it "discount %", or "discount" and a currency.');
  const amount = asAmount(name, header, wording, cell);
  if (amount) return amount;
  return {
    rate: inPercent.includes(heading)
      ? readQuantity(name, signFirst(cell), RATE, "%")
      : readDiscountRate(name, signFirst(cell)),
  };
}

export function readDiscountRate(name: string, cell: Value): number {
  const rate = readQuantity(name, cell, RATE);
  if (rate < 1 || String(cell).includes("%")) return rate;
  throw badInput(`${name} is 1, which could mean 1% or 100%. Write 0.01, or "100%" as text.`);
}
