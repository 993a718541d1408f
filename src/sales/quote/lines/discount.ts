import type Big from "big.js";
import { perObject } from "../../../cache";
import type { Cell, Value } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { readQuantity } from "../../../input/quantity";
import {
  asTyped,
  numberIn,
  type Heading,
  isEmpty,
  isText,
  signFirst,
  type Table,
  type TableRow,
  wordsOf,
} from "../../../input/table";
import { requiredValueOf } from "../../../input/text";
import { HEADER_WORDS } from "../../../text/header-classes";
import { readAmount, wordingAround } from "../wording/amount";
import type { LineColumn } from "./columns";
import { decimal, RATE } from "../money";
import { isPerPiece, readWording, type PriceWording } from "../wording/wording";

/** A share of the line, or a sum of money off the line or off each piece. */
export type Discount = { readonly rate: number } | { readonly amount: Big; readonly isEach: boolean };

const DISCOUNT_WORDS = new RegExp(
  `\\S*(?:${HEADER_WORDS.within("discount").source})\\S*|\\b(?:${HEADER_WORDS.pattern("besideDiscount", "perCent")}|\\d)\\b|%`,
  "g",
);

const PER_CENT = new RegExp(`%|${HEADER_WORDS.pattern("perCent")}`, "i");
const AMOUNT = new RegExp(HEADER_WORDS.pattern("amount"));

/**
 * Under `Discount %` people type 10, or 10% which arrives as 0.1. A number from 1 up tells which. A number that is
 * typed as text counts in per cent, and leaves it open what the true numbers in its column mean. A 0 or a word tells nothing.
 */
const scaleOf = perObject((table: Table<LineColumn>) =>
  perObject(({ index }: Heading<LineColumn>) => {
    const cells = table.rows.map((row) => row.cells[index]);
    if (cells.some((cell) => typeof cell === "number" && cell >= 1)) return "per cent";
    const isTypedFigure = (cell: Cell | undefined): boolean =>
      isText(cell) && typeof asTyped(cell) === "number" && asTyped(cell) !== 0;
    return cells.some(isTypedFigure) ? "open" : "fraction";
  }),
);

function rateOf(table: Table<LineColumn>, heading: Heading<LineColumn>, name: string, cell: Value): number {
  if (!PER_CENT.test(heading.text)) return readDiscountRate(name, cell);
  const scale = typeof cell === "number" ? scaleOf(table)(heading) : "per cent";
  if (scale !== "open") return readQuantity(name, cell, RATE, scale === "per cent" ? "%" : "");
  const percent = decimal(Number(cell)).times(100);
  throw badInput(
    `${name} is ${cell} beside figures that are typed as text, so it could mean ${cell}% or ${percent}%. Write it as text, with its % sign.`,
  );
}

/** An amount, where its header or cell names a currency. */
function asAmount(name: string, header: string, wording: PriceWording, cell: Value): Discount | undefined {
  const inCell = wordingAround(cell);
  const isAmount = wording.currencies.length + inCell.currencies.length > 0 || AMOUNT.test(header);
  if (!isAmount || String(cell).includes("%")) return undefined;
  const amount = readAmount(name, cell);
  if (!amount || !isPerPiece(inCell))
    throw badInput(`${name} is ${shown(cell)}, but it must be an amount off the line.`);
  return {
    amount: amount.value,
    isEach: wording.bases.length + inCell.bases.length > 0 || HEADER_WORDS.within("eachPiece").test(header),
  };
}

export function discountOf(table: Table<LineColumn>, row: TableRow<LineColumn>): Discount {
  const [heading, second] = table
    .headingsOf("discount")
    .filter(({ index }) => !isEmpty(row.cells[index]) && numberIn(row.cells[index]) !== 0);
  if (!heading) return { rate: 0 };
  if (second) {
    throw badInput(
      `${row.place} has two discounts, ${shown(heading.text)} and ${shown(second.text)}, which could add up or follow each other. Give the one discount that they come to.`,
    );
  }
  const name = row.nameOf("discount");
  const cell = requiredValueOf(name, row.cells[heading.index]);
  const header = wordsOf(heading.text);
  const wording = readWording(header.replace(/[/(]/g, " $& ").replace(DISCOUNT_WORDS, " "));
  if (wording.rest || !isPerPiece(wording))
    throw table.unread(
      heading,
      'Give the discount that each line gets under "discount %", or under "discount" and a currency.',
    );
  const amount = asAmount(name, header, wording, cell);
  if (amount) return amount;
  return { rate: rateOf(table, heading, name, signFirst(cell)) };
}

export function readDiscountRate(name: string, cell: Value): number {
  const rate = readQuantity(name, cell, RATE);
  if (rate < 1 || String(cell).includes("%")) return rate;
  throw badInput(`${name} is 1, which could mean 1% or 100%. Write 0.01, or "100%" as text.`);
}
