import { splitNameAndUnit } from "../../../src/input/options";
import { wordsOf } from "../../../src/input/table";
import { dimensionOf } from "../../../src/input/units";
import { isPriceHeader, readWording } from "../../../src/sales/quote/wording/wording";
import { CSV_HEADINGS } from "../../../src/text/csv-headings";

/** What a heading says of the numerals under it. A position may also be a length, and a material its cost. */
export type Meaning = "quantity" | "name" | "mostly a name";

const ROWS_ABOVE_HEADER = 50;
const LONGEST_HEADING = 80;

const NUMBER_WORD = CSV_HEADINGS.pattern("number");
const QUANTITY = CSV_HEADINGS.within("quantity");
/** `Art.-Nr.` or `Zolltarifnummer` */
const ENDS_AS_NAME = new RegExp(
  `(?:^#|\\b(?!n$)${NUMBER_WORD}|${CSV_HEADINGS.pattern("numberInCompound")})$`,
);
/** `Codice articolo` or `Valid from`, but not `No. of starts`. */
const BEGINS_AS_NAME = new RegExp(`^(?:${NUMBER_WORD} (?!of )|${CSV_HEADINGS.pattern("valid")}\\b)`);
const MOSTLY_A_NAME = CSV_HEADINGS.exactly("thing", "place");

function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || !/[\p{L}#%]/u.test(heading)) return undefined;
  const words = wordsOf(heading.replace(/\b(n) ?[°º]/i, "$1o ").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[^a-z\d#]+/g, " ")
    .trim();
  if (MOSTLY_A_NAME.test(words)) return "mostly a name";
  if (dimensionOf(splitNameAndUnit(heading).unit) && !/\bno$/.test(words)) return "quantity";
  const isQuantity = QUANTITY.test(words) || isPriceHeader(heading);
  if (ENDS_AS_NAME.test(words)) return isQuantity ? "mostly a name" : "name";
  if (isQuantity) return "quantity";
  return BEGINS_AS_NAME.test(words) ? "mostly a name" : undefined;
}

interface Header {
  /** The first row under it, or 0 where the table has no header that we know. */
  readonly bodyRow: number;
  readonly meanings: readonly (Meaning | undefined)[];
}

/** `Stk` or `EUR` may head prices, but more often stands in a row of them. */
function isBareUnit(field: string): boolean {
  const { namesPrice, role, quantityRange, rest } = readWording(field);
  return !namesPrice && !role && !quantityRange && rest === "";
}

/** The row near the top with the most headings that we know. */
export function headerOf(rows: readonly (readonly string[])[]): Header {
  let best: Header = { bodyRow: 0, meanings: [] };
  let most = 0;
  for (const [row, fields] of rows.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const isData = fields.some((field) => /^\s*[-+]?[\d']+[.,][\d.,]+\s*$/.test(field));
    const isTitle = fields.filter(Boolean).length === 1 && rows[row + 1]?.length !== 1;
    if (isData || isTitle) continue;
    const meanings = fields.map((field) => meaningOf(field.trim()));
    const known = fields.filter((field, column) => meanings[column] && !isBareUnit(field)).length;
    // Whole numbers may head quantity breaks, but mostly they mark a row of data.
    const isConvincing = known > 1 || !fields.some((field) => /^\s*\d+\s*$/.test(field)) || row === 0;
    if (known > most && isConvincing) [best, most] = [{ bodyRow: row + 1, meanings }, known];
  }
  return best;
}
