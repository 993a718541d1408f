import { columnLetters, quotedSheet, rectangleAt } from "../../taskpane/workbook/address";
import type { Rectangle } from "../../taskpane/workbook/content";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/workbook/refusals";

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const CELL = String.raw`\$?[A-Za-z]{1,3}\$?\d+`;
const RANGE = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.(![])`;
const SHEET = String.raw`'(?:[^']|'')+'|(?:\[\d+\])?${WORD}(?::${WORD})?|\[\d+\]`;
const COLUMNS = String.raw`\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]`;
/** Text, an error and a number are matched only so that nothing inside them is. */
const INERT = String.raw`"(?:[^"]|"")*"|#N/A|#DIV/0!|#[A-Z_]+[!?]?|\d+(?:\.\d*)?[Ee][-+]?\d+`;
const PART = new RegExp(
  `${INERT}|(?:(?!${CELL}:)(${SHEET})!)?(?:(${RANGE})|(${WORD}|(?=${COLUMNS}))(\\(|${COLUMNS})?)`,
  "gu",
);
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?`;
const ARRAY = String.raw`\{(?:"[^"]*"|[^"{}])*\}`;
const TOKEN = new RegExp(`${PART.source}|${NUMBER}|${ARRAY}|<>|<=|>=|[^]`, "gu");

/** A reference, a name or a function in a formula. */
export interface FormulaPart {
  /** Without its quotes. Another workbook's begins with `[`. */
  readonly sheet?: string;
  readonly range?: string;
  /** Empty before the columns of the table that the formula stands in. */
  readonly word?: string;
  /** What follows a word: `(` for a function, `[…]` for a table's columns. */
  readonly suffix?: string;
}

export function partText({ sheet, range, word, suffix = "" }: FormulaPart): string {
  const isBare = /^[A-Za-z_]\w*$/.test(sheet ?? "") && !/^[A-Z]{1,3}\d+$|^[RC\d]+$/i.test(sheet ?? "");
  const prefix = sheet === undefined ? "" : isBare ? `${sheet}!` : `${quotedSheet(sheet)}!`;
  return `${prefix}${range ?? word}${suffix}`;
}

function partOf(quoted?: string, range?: string, word?: string, suffix?: string): FormulaPart | undefined {
  if (range === undefined && word === undefined) return undefined;
  const sheet = quoted?.startsWith("'") ? quoted.slice(1, -1).replaceAll("''", "'") : quoted;
  return { sheet, range, word, suffix };
}

/** A part, a constant or one other character, as it is written. */
export interface Token extends FormulaPart {
  readonly text: string;
}

/** The tokens whose texts make up the formula. */
export function tokensOf(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map(([text, ...groups]) => ({ text, ...partOf(...groups) }));
}

/** The formula with each part replaced by what `rewrite` gives for it. `undefined` keeps a part as it is. */
export function rewritten(formula: string, rewrite: (part: FormulaPart) => string | undefined): string {
  return formula.replace(PART, (all, quoted?: string, range?: string, word?: string, suffix?: string) => {
    const part = partOf(quoted, range, word, suffix);
    return (part && rewrite(part)) ?? all;
  });
}

/** The cells of a range, also of `A:C` and `2:3`. */
export function cellsOfRange(range: string): Rectangle | undefined {
  if (!range.includes(":")) return rectangleAt(range);
  return rectangleAt(
    range
      .toUpperCase()
      .replace(/^([$A-Z]+):([$A-Z]+)$/, (_, first, last) => `${first}1:${last}${SHEET_ROWS}`)
      .replace(/^([$\d]+):([$\d]+)$/, "A$1:XFD$2"),
  );
}

function shiftedRange(range: string, rows: number, columns: number): string {
  const wrapped = (index: number, count: number): number => ((index % count) + count) % count;
  return range.replace(/\$?([A-Za-z]+|\d+)/g, (all, index: string) => {
    if (all.startsWith("$")) return all;
    if (/\d/.test(index)) return String(wrapped(Number(index) - 1 + rows, SHEET_ROWS) + 1);
    return columnLetters(wrapped(rectangleAt(`${index}1`)!.column + columns, SHEET_COLUMNS));
  });
}

/** The formula as it reads when copied so many rows and columns on. */
export function shiftedFormula(formula: string, rows: number, columns: number): string {
  return rewritten(
    formula,
    ({ sheet, range }) => range && partText({ sheet, range: shiftedRange(range, rows, columns) }),
  );
}
