import type { Cell } from "../../cells";
import { figureIn, type Heading, isEmpty, isText, showsUnit, type Table, wordsOf } from "../../input/table";
import { splitNameAndUnit } from "../../input/options";
import { findBasis, isPlain } from "./basis";
import { isOtherMatter } from "./concerns";
import { readWording } from "./wording";

const ABBREVIATION = /^(?:\p{L}{1,2}\p{Lu}{1,4}|(?:\p{L}{1,5}\.-? ?)+|)$/u;

/** Sums of money that are no term of sale, and figures that may look like a rate or a basis. */
const HARMLESS =
  /^(?:net ?|netto|waren|gesamt|position\w*)?(?:amount|betrag|summe|montant|importo|wert|val[eou])|total|umsatz|turnover|invent|page|seite|thick|dicke|zoll|duty|customs|co2|^(?:bin|box|line|sort|wt|vol)/;

/** A cell that is formatted as `7.5%` arrives as 0.075. */
function isRate(cell: Cell | undefined): boolean {
  return typeof cell === "number" && Math.abs(cell) <= 0.5 && Number((cell * 200).toFixed(6)) % 1 === 0;
}

/** `5 %`, `CHF 1.20` or `100 pcs`. */
function isTerm(text: string): boolean {
  const { currencies, rest } = readWording(text);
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
export function showsTerms<Column extends string>(
  table: Table<Column>,
  { text, index }: Heading<Column>,
): boolean {
  const cells = [...new Set(table.rows.map((row) => row.cells[index]))].filter((cell) => !isEmpty(cell));
  const words = wordsOf(text);
  if (cells.length === 0 || isOtherMatter(words) || HARMLESS.test(words)) return false;
  const isMoney = readWording(text.replace(/euro\W/i, "")).currencies.length > 0;
  const isBasis = (cell: Cell | undefined): boolean => /^10{0,3}$/.test(String(cell));
  const hasHundreds = cells.some((cell) => isBasis(cell) && Number(cell) >= 100);
  return (
    ((isMoney || showsUnit(text, null)) && cells.some((cell) => figureIn(cell))) ||
    cells.every((cell) => /^[-+]\d/.test(String(cell))) ||
    cells.some((cell) => isText(cell) && isTerm(cell)) ||
    (cells.every(isRate) && splitNameAndUnit(text).unit === "") ||
    (hasHundreds && cells.every(isBasis) && (ABBREVIATION.test(text) || cells.includes(1)))
  );
}
