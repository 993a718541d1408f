import type { Cell } from "../../../cells";
import {
  asTyped,
  numberIn,
  type Heading,
  isEmpty,
  isText,
  showsUnit,
  type Table,
  wordsOf,
} from "../../../input/table";
import { splitNameAndUnit } from "../../../input/options";
import { PRICE_WORDS } from "../../../text/price-wording";
import { CURRENCY } from "../wording/currency";
import { findBasis, isPlain } from "../wording/basis";
import { hasClass, isOtherMatter } from "./classes";
import { readWording } from "../wording/wording";

const MAY_BE_MONEY = new RegExp(`${CURRENCY.source}|\\b${PRICE_WORDS.pattern("swissCents")}\\b`, "u");
const ABBREVIATION = /^(?:\p{L}{1,2}\p{Lu}{1,4}|(?:\p{L}{1,5}\.-? ?)+|)$/u;

function differentCells<Column extends string>(table: Table<Column>, index: number): (Cell | undefined)[] {
  return [...new Set(table.rows.map((row) => row.cells[index]))].filter((cell) => !isEmpty(asTyped(cell)));
}

/** Whether a column whose header means nothing to us holds only figures such as 1.2, as a factor on the price would. */
export function showsFactors<Column extends string>(
  table: Table<Column>,
  { text, index }: Heading<Column>,
): boolean {
  const words = wordsOf(text);
  const isSymbol = /^\p{L}\d?$|[ø⌀[(/]/u.test(words) || splitNameAndUnit(text).unit !== "";
  if (isSymbol || isOtherMatter(words) || hasClass(words, "statistic", "measure")) return false;
  const cells = table.rows.map((row) => asTyped(row.cells[index])).filter((cell) => !isEmpty(cell));
  const isNearOne = (cell: Cell | undefined): boolean =>
    typeof cell === "number" && cell > 0.5 && cell < 2 && Number(cell.toFixed(3)) === cell;
  return cells.every(isNearOne) && cells.some((cell) => cell !== 1);
}

/** A cell that is formatted as `7.5%` arrives as 0.075. */
function isRate(cell: Cell | undefined): boolean {
  return typeof cell === "number" && Math.abs(cell) <= 0.5 && Number((cell * 200).toFixed(6)) % 1 === 0;
}

/** `5 %`, `CHF 1.20` or `100 pcs`. */
function isTerm(text: string): boolean {
  // A column of remarks has thousands of different texts, and few of them name money.
  const { currencies = [], rest = "" } = MAY_BE_MONEY.test(wordsOf(text)) ? readWording(text) : {};
  const { count = 1, unit } = findBasis(text) ?? {};
  return (
    showsUnit("", text) ||
    (currencies.length > 0 && /^[\d ]+$/.test(rest)) ||
    (!!unit && /^10+$/.test(String(count)) && isPlain({ unit }))
  );
}

/**
 * Whether a column whose header means nothing to us shows rates, money or a price basis. Other plain numbers pass:
 * they cannot be told from a page, a bin or a drawing number.
 */
export function showsPriceTerms<Column extends string>(
  table: Table<Column>,
  { text, index }: Heading<Column>,
): boolean {
  const given = differentCells(table, index);
  const cells = given.map(asTyped);
  const words = wordsOf(text);
  if (cells.length === 0 || isOtherMatter(words) || hasClass(words, "statistic")) return false;
  const isMoney = readWording(text.replace(/euro\W/i, "")).currencies.length > 0;
  const isBasis = (cell: Cell | undefined): boolean => /^10{0,3}$/.test(String(cell));
  const hasHundreds = cells.some((cell) => isBasis(cell) && Number(cell) >= 100);
  return (
    ((isMoney || showsUnit(text, null)) && cells.some((cell) => numberIn(cell))) ||
    given.every((cell) => /^[-+]\d/.test(String(cell))) ||
    cells.some((cell) => isText(cell) && isTerm(cell)) ||
    (cells.every(isRate) && splitNameAndUnit(text).unit === "") ||
    (hasHundreds && cells.every(isBasis) && (ABBREVIATION.test(text) || cells.includes(1)))
  );
}
