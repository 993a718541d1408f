import type Big from "big.js";
import type { Cell, Value } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { type Quantity, readQuantity } from "../../../input/quantity";
import { wordsOf } from "../../../input/table";
import { LONGEST_TEXT } from "../../../input/text";
import { DIMENSIONS } from "../../../input/units";
import { plainText } from "../../../text/normalize";
import { PRICE_WORDS } from "../../../text/price-wording";
import { decimal } from "../money";
import { readWording, type PriceWording } from "./wording";

/** A sum of money, and what its cell says around it. */
export interface Amount {
  readonly value: Big;
  readonly wording: PriceWording;
}

export const MONEY: Quantity = { dimension: DIMENSIONS.count, min: 0, max: 1e9 };
/** Words, a number, the `.-` of a whole amount or the minus that SAP puts last, and more words. */
const PARTS =
  /^((?:[^\d.,-]*\p{L}\.|[^\d.,-]*) ?)([-+]? ?[.,]?\d(?:[\d.,' ]*\d)?(?:e[+-]?\d+)?)(?:[.,]-{0,2}|(-))?(.*)$/iu;

function isFree(cell: Value | null): boolean {
  return typeof cell === "string" && PRICE_WORDS.exactly("free").test(wordsOf(cell));
}

/** What the words around the number in a cell say. Three capitals that we do not know are a currency too. */
export function wordingAround(cell: Cell | undefined): PriceWording {
  const [, before = "", , , after = ""] =
    (typeof cell === "string" && PARTS.exec(plainText(cell.slice(0, LONGEST_TEXT)))) || [];
  const words = `${before} ${after}`.trim();
  const wording = readWording(words);
  return /^[A-Z]{3}$/.test(words) && wording.rest
    ? { ...wording, currencies: [wording.rest], rest: "" }
    : wording;
}

/** A number, or text such as `CHF 12,50`, `1'250.-`, `4.40 € / 100` or `free`. Other text without a digit is none. */
export function readAmount(name: string, cell: Value | null): Amount | undefined {
  const wording = wordingAround(cell);
  if (isFree(cell)) return { value: decimal(0), wording };
  if (cell === null) return undefined;
  if (typeof cell !== "string") return { value: decimal(readQuantity(name, cell, MONEY)), wording };
  if (!/\p{Nd}/u.test(cell)) return undefined;
  const [, , number, minus = ""] = PARTS.exec(plainText(cell)) ?? [];
  const { rest, quantityRange, role = "selling" } = wording;
  if (number === undefined || rest || quantityRange || role !== "selling") {
    throw badInput(`${name} is ${shown(cell)}, but it must be an amount such as 12.50 or "CHF 12,50".`);
  }
  // The dash of `1.042,-` stands for the cents, so the mark before it separates thousands.
  const digits = /\d[.,]\d{3}[.,]-/.test(plainText(cell)) ? number.replace(/[.,]/g, "") : number;
  return { value: decimal(readQuantity(name, minus + digits, MONEY)), wording };
}
