import type { Value } from "../../../cells";
import { wordsOf } from "../../../input/table";
import { CONDITION_WORDS } from "../../../text/price-conditions";
import { CELL_WORDS } from "../../../text/table-cells";

const TAX = CONDITION_WORDS.anywhere("tax");
const INCLUDED = CONDITION_WORDS.anywhere("included");
const WITH_TAX = CONDITION_WORDS.anywhere("withTax");
const EXCLUDED = CONDITION_WORDS.anywhere("excluded");
const NEGATION = CONDITION_WORDS.anywhere("negation");
const GROSS = CONDITION_WORDS.anywhere("gross");
const GROSS_PRICE = CONDITION_WORDS.alone("grossPrice");
const NET = CONDITION_WORDS.alone("net");
const YES = CELL_WORDS.alone("yes", "yesInShort", "true");
const NO = CELL_WORDS.alone("no", "false");

/** Whether words such as `inkl. gesetzl. MwSt.` or `IVA compresa` say that tax is in a price. */
export function includesTax(words: string): boolean {
  const isSaid = WITH_TAX.test(words) || (TAX.test(words) && INCLUDED.test(words));
  return isSaid && !EXCLUDED.test(words) && !NEGATION.test(words);
}

/** Whether a cell says, with its header, that the row's price includes tax: `yes` under `VAT included`. */
export function marksTaxIncluded(header: string, cell: Value): boolean {
  const words = wordsOf(String(cell));
  if (NO.test(words)) return EXCLUDED.test(header) && (TAX.test(header) || NET.test(header));
  if (YES.test(words)) return includesTax(header) || GROSS_PRICE.test(header);
  if (!TAX.test(header)) return includesTax(words);
  return includesTax(header) || includesTax(`vat ${words}`) || GROSS.test(words);
}
