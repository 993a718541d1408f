import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../../../functions";
import { functionId } from "../../../../functions/declaration";
import type { Position } from "../../../../taskpane/workbook/port";
import { ANCHORARRAY, SINGLE } from "../../../formula/array-operators";
import { DEEPEST_NAME } from "../../../formula/intersection";
import { type FormulaPart, partText, rewritten, shiftedFormula } from "../../../formula/tokens";
import { functionOf, operandsOf, type Term, termsOf, termText } from "../../../formula/terms";
import type { OpenedName } from "../../opened";
import type { FileSheet } from "./sheet";
import { type Table, tableAddress, tableAround } from "./tables";

/** What a formula may refer to. */
export interface Book {
  readonly sheets: readonly FileSheet[];
  readonly tables: readonly Table[];
  /** By their names in capitals: the defined names, and those among them that cannot be calculated here. */
  readonly names: ReadonlyMap<string, readonly OpenedName[]>;
  readonly lostNames: ReadonlySet<string>;
}

/** Excel marks newer functions, the parameters of LET, and an add-in's functions with a prefix. */
const PREFIXES = /^(?:_xl[a-z]+\.|_xldudf_)+/i;
const RENAMED = new Map([
  ...FUNCTIONS.flatMap((each) => [each.name, functionId(each)].map((key) => [key, each.name] as const)),
  // Excel stores a text of over 255 characters in pieces.
  ["_LONGTEXT", "CONCATENATE"],
]);
const BUILT_IN = new Set([...ALL_IMPLEMENTED_FUNCTIONS_SET, SINGLE].map(String));

export function sheetNamed({ sheets }: Book, name: string): FileSheet | undefined {
  return sheets.find(({ sheet }) => sheet.name.toUpperCase() === name.toUpperCase());
}

/** What a name stands for in a formula on the sheet `home`. */
export function meaningIn(
  book: Book,
  home: string,
  { sheet = home, word = "" }: FormulaPart,
): string | undefined {
  const alike = book.names.get(word.toUpperCase());
  if (!alike) return undefined;
  const position = book.sheets.indexOf(sheetNamed(book, sheet)!);
  return (alike.find((name) => name.sheet === position) ?? alike.find((name) => name.sheet === undefined))
    ?.formula;
}

/** A part as the workbench words it, or `undefined` where it has nothing for it. */
function translatedPart(book: Book, part: FormulaPart, at: Position | undefined): string | undefined {
  const { sheet = "", word, suffix } = part;
  if (/[[:]/.test(sheet)) return undefined;
  if (word === undefined) return partText(part);
  const bare = word.replace(PREFIXES, "");
  const key = bare.toUpperCase();
  if (book.lostNames.has(key)) return undefined;
  if (suffix === "(") {
    const isKnown = BUILT_IN.has(key) || book.names.has(key) || word.startsWith("_xlpm.");
    const name = RENAMED.get(key) ?? (isKnown ? bare : undefined);
    return name && `${name}(`;
  }
  const table =
    word === ""
      ? at && tableAround(book.tables, at)
      : book.tables.find(({ name }) => name.toUpperCase() === key);
  if (table) return tableAddress(table, suffix ?? "", at?.row);
  return suffix === undefined ? partText({ ...part, word: bare }) : undefined;
}

/** `@A1:A9` and `B1#` in the place of the functions that a file holds for them. */
function withArrayOperators(formula: string): string {
  const ofTerms = (terms: readonly Term[]): string => terms.map(ofTerm).join("");
  const ofTerm = (term: Term): string => {
    const [name, [terms = [], other] = []] = [functionOf(term), term.args];
    if (other || (name !== SINGLE && name !== ANCHORARRAY)) return termText(term, ofTerms);
    const isAlone = terms.length === 1 && operandsOf(terms).length === 1;
    const operand = isAlone ? ofTerms(terms) : `(${ofTerms(terms)})`;
    return name === SINGLE ? `@${operand}` : `${operand}#`;
  };
  return formula.includes(SINGLE) || formula.includes(ANCHORARRAY) ? ofTerms(termsOf(formula)) : formula;
}

/**
 * Translates a file's formula for Univer, or gives `undefined` where it cannot be calculated here. Leave `at` out
 * for the formula of a defined name.
 */
export function translated(book: Book, formula: string, at?: Position): string | undefined {
  let isWhole = true;
  const text = rewritten(formula, (part) => {
    const partHere = translatedPart(book, part, at);
    isWhole &&= partHere !== undefined;
    return partHere;
  });
  return isWhole ? withArrayOperators(text) : undefined;
}

/**
 * Replaces each name that has relative references with the address that it means in this cell. A file counts those
 * from A1. Addresses follow a copy and an inserted row, which Univer's names do not.
 */
export function withRelativeNames(book: Book, formula: string, at: Position, depth: number = 0): string {
  if (book.names.size === 0 || depth > DEEPEST_NAME) return formula;
  return rewritten(formula, (part) => {
    const meaning = part.suffix ? undefined : meaningIn(book, at.sheet, part);
    if (meaning === undefined) return undefined;
    const here = withRelativeNames(book, shiftedFormula(meaning, at.row, at.column), at, depth + 1);
    const isRelative = shiftedFormula(meaning, 1, 1) !== meaning || here !== meaning;
    return isRelative ? (termsOf(here).length === 1 ? here : `(${here})`) : undefined;
  });
}
