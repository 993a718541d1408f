import type { Cell, Grid } from "../../cells";
import { plainText } from "../../text/normalize";
import { PRICE_WORDS } from "../../text/price-wording";
import { CELL_WORDS } from "../../text/table-cells";
import { splitNameAndUnit } from "../options";
import { LONGEST_TEXT, nameKey } from "../text";
import { dimensionOf } from "../units";
import { numberIn, isEmpty, isText, wordsOf } from "./cells";

interface ColumnSpec {
  /** Other headers for the column, the likeliest first. Case, accents and spacing do not matter. */
  readonly synonyms?: readonly string[];
  /** Takes a header that no synonym fits. Whoever reads the column must then make sense of all its words. */
  readonly claims?: (words: string) => boolean;
  /** Where the column is missing, a header with these words is refused: it may be meant for it. */
  readonly hint?: RegExp;
  readonly required?: boolean;
  /** Holds names or remarks rather than figures. */
  readonly text?: boolean;
  /** A totals row may add it up. */
  readonly summed?: boolean;
  /** The table may have it more than once. */
  readonly several?: boolean;
}

export type TableSpec<Column extends string> = Readonly<Record<Column, ColumnSpec>>;

export interface FoundColumn {
  readonly index: number;
  /** What the header says beside the name: `kN` in `Load [kN]`, or in a row of units under it. */
  readonly unit: string;
}

export interface Heading<Column extends string> extends FoundColumn {
  /** As typed, with what a row of units adds. */
  readonly text: string;
  readonly column?: Column;
  /** Of several headers for one column, the lowest is the likeliest. */
  readonly rank: number;
}

export interface Header<Column extends string> {
  /** Its first row, or -1 where the table has no header. */
  readonly rowIndex: number;
  /** The first row under it and its units. */
  readonly bodyIndex: number;
  /** One for each column of the range. */
  readonly headings: readonly Heading<Column>[];
  readonly columns: Partial<Record<Column, Heading<Column>>>;
}

const ROWS_ABOVE_HEADER = 50;
const CLAIMED = 1000;
const UNITS_LABEL = CELL_WORDS.alone("units");
const ENDS_WITH_PER = new RegExp(` ${PRICE_WORDS.pattern("per")}$`, "i");

type Match<Column extends string> = Pick<Heading<Column>, "column" | "rank" | "unit">;
type Matcher<Column extends string> = (text: string) => Match<Column>;

function matcherOf<Column extends string>(spec: TableSpec<Column>): Matcher<Column> {
  const columns = Object.keys(spec) as Column[];
  const spellings = new Map<string, Omit<Match<Column>, "unit">>();
  for (const column of columns) {
    const names = [column, splitNameAndUnit(column).name, ...(spec[column].synonyms ?? [])];
    for (const [rank, name] of names.entries()) {
      if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), { column, rank });
    }
  }
  const bySynonym = (text: string): Match<Column> | undefined => {
    const { name, unit } = splitNameAndUnit(text);
    // `Preis/Einheit` is not `Preiseinheit`.
    const find = (words: string): Omit<Match<Column>, "unit"> | undefined =>
      spellings.get(nameKey(words.replace(/(\p{L}) ?\/ ?(?=\p{L})/u, "$1 per ")));
    const whole = find(text);
    if (whole) return { ...whole, unit: dimensionOf(unit) ? unit : "" };
    // `Price per m` heads prices, and is not the column `price per` in metres.
    if (unit !== "" && ENDS_WITH_PER.test(name) && !/[[(]/.test(text)) return undefined;
    // A name may be followed by its symbol, as in `Force Fa`.
    const [, words = "", symbol = ""] = /^(.+) (\S{1,4})$/.exec(name) ?? [];
    const bare = find(words);
    const named =
      find(name) ??
      (bare && find(symbol)?.column === bare.column && !spec[bare.column!].several ? bare : undefined);
    return named && { ...named, unit };
  };
  return (text) => {
    // A header may say the same in two languages.
    const [first, ...others] = text.split(/\/|\n/, 4).map(bySynonym);
    const isTranslated = first && others.every((other) => other?.column === first.column);
    const match =
      bySynonym(text) ?? (isTranslated ? (others.find((other) => other!.unit) ?? first) : undefined);
    const words = wordsOf(text);
    return match ?? { column: columns.find((name) => spec[name].claims?.(words)), rank: CLAIMED, unit: "" };
  };
}

function textOf(cell: Cell | undefined): string {
  return isEmpty(cell) || typeof cell === "object" ? "" : String(cell).slice(0, LONGEST_TEXT).trim();
}

export function headerOf<Column extends string>(
  headings: readonly Heading<Column>[],
  rowIndex: number,
  bodyIndex: number = rowIndex + 1,
): Header<Column> {
  const columns: Partial<Record<Column, Heading<Column>>> = {};
  for (const heading of headings) {
    const { column, rank } = heading;
    if (column && rank < (columns[column]?.rank ?? Infinity)) columns[column] = heading;
  }
  return { rowIndex, bodyIndex, headings, columns };
}

function unbracketed(text: string): string {
  return plainText(text)
    .replace(/^[[(](.*)[\])]$/, "$1")
    .replace(/^(?:in|en) (?=\S)/, "");
}

/** Whether a row goes on with the header: no names and no figures, but units or second lines such as `from 10`. */
function isUnitsRow<Column extends string>(
  row: readonly Cell[],
  { headings }: Header<Column>,
  spec: TableSpec<Column>,
): boolean {
  const isUnit = (cell: Cell | undefined): boolean => isText(cell) && !!dimensionOf(unbracketed(cell));
  const filled = headings.filter(({ column, index }) => column && !isEmpty(row[index]));
  const fits = ({ column, index }: Heading<Column>): boolean => {
    const cell = row[index];
    if (!isText(cell)) return false;
    if (spec[column!].text) return UNITS_LABEL.test(wordsOf(cell)) || /^[[(].*[\])]$/.test(cell.trim());
    return isUnit(cell) || numberIn(cell) === undefined || /^\d+ ?(?:\+|[-–] ?\d)/.test(cell);
  };
  const isHeading = row.slice(1).every(isEmpty) && !isUnit(row[0]);
  return filled.length > 0 && filled.every(fits) && !isHeading;
}

function withUnitsRow<Column extends string>(
  { headings, rowIndex }: Header<Column>,
  row: readonly Cell[],
  bodyIndex: number,
  match: Matcher<Column>,
): Header<Column> {
  let merged = headings[0]!;
  const joined = headings.map((own): Heading<Column> => {
    // A merged header arrives in its first cell only.
    if (own.text !== "") merged = own;
    const under = unbracketed(textOf(row[own.index]));
    if (under === "" || UNITS_LABEL.test(wordsOf(under))) return own;
    const { index } = own;
    const text = `${merged.text} ${under}`.trim();
    const whole = match(text);
    if (whole.column && (whole.rank < CLAIMED || whole.column !== merged.column) && merged.unit === "")
      return { ...whole, index, text };
    return { ...merged, index, text, unit: merged.unit === under ? under : `${merged.unit} ${under}`.trim() };
  });
  return headerOf(joined, rowIndex, bodyIndex);
}

/** The row near the top that names the most columns, if any row names one. */
export function guessHeader<Column extends string>(
  grid: Grid,
  spec: TableSpec<Column>,
): Header<Column> | undefined {
  const match = matcherOf(spec);
  // A required column outweighs all others, so that a letterhead is not taken for the header.
  const weight = (header?: Header<Column>): number =>
    (Object.keys(header?.columns ?? {}) as Column[]).reduce(
      (sum, name) => sum + (spec[name].required ? 100 : 1),
      0,
    );
  let best: Header<Column> | undefined;
  for (const [rowIndex, row] of grid.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const headings = row.map((cell, index) => {
      const text = textOf(cell);
      return { ...(isText(cell) ? match(text) : { rank: CLAIMED, unit: "" }), index, text };
    });
    const header = headerOf<Column>(headings, rowIndex);
    if (weight(header) > weight(best)) best = header;
  }
  if (!best) return undefined;
  const { rowIndex } = best;
  const next = grid.findIndex((row, index) => index > rowIndex && !row.every(isEmpty));
  return next >= 0 && isUnitsRow(grid[next]!, best, spec)
    ? withUnitsRow(best, grid[next]!, next + 1, match)
    : best;
}
