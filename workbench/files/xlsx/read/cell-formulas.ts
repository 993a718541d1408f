import type { ICellData } from "@univerjs/core";
import type { Position } from "../../../../taskpane/workbook/port";
import { FIXEDARRAY } from "../../../formula/array-operators";
import { type Token, tokensOf } from "../../../formula/tokens";
import {
  mayGiveArray,
  type NameResolver,
  withIntersections,
  withSingleResult,
  withWholeBranches,
} from "../../../formula/intersection";
import { forEachCell, hasResult, hasValue, type OpenedName } from "../../opened";
import { notesOn } from "../../places";
import { arrayAt, clearForSpill, type FileArray, filledAddress } from "./arrays";
import { type Book, meaningIn, sheetNamed, translated, withRelativeNames } from "./formulas";
import { cellsAt } from "./ranges";
import type { FileSheet } from "./sheet";

interface FormulaCell extends Position {
  readonly cell: ICellData;
  readonly home: FileSheet;
}

/** Excel's SUBTOTAL passes over filtered rows. Here those are only hidden, which the numbers from 101 on pass over. */
function withoutFilteredRows(book: Book, formula: string, home: FileSheet): string {
  return formula.replace(/\b(SUBTOTAL\(\s*)(\d\d?)(?=\s*,([^)]*))/gi, (all, call, kind, ranges: string) => {
    const { sheet } = tokensOf(ranges.trim())[0] ?? {};
    return (sheet === undefined ? home : sheetNamed(book, sheet))?.isFiltered
      ? call + (100 + Number(kind))
      : all;
  });
}

/**
 * Resolves `B1#`. If B1 has lost its formula, the reference becomes the range that it filled. Otherwise B1 is
 * marked as a dynamic array.
 */
function withSpillReferences(book: Book, formula: string, home: FileSheet | undefined): string {
  if (!formula.includes("#")) return formula;
  const tokens = tokensOf(formula);
  const textOf = (token: Token, index: number): string => {
    const sheet = token.sheet === undefined ? home : sheetNamed(book, token.sheet);
    if (!token.range || !sheet || tokens[index + 1]?.text !== "#") return token.text;
    const { row, column } = cellsAt(token.range);
    const array = arrayAt(sheet.arrays, row, column);
    if (array) array.isDynamic = true;
    if (sheet.sheet.cellData[row]?.[column]?.f) return token.text;
    tokens[index + 1] = { text: "" };
    return filledAddress(array, token);
  };
  return tokens.map(textOf).join("");
}

/** The formula, without its `=`, so that it fills the cells that it does in Excel. */
function shaped(
  formula: string,
  cell: ICellData,
  array: FileArray | undefined,
  meaningOf: NameResolver,
): string {
  if (!array) {
    const text = withIntersections(formula, meaningOf);
    // A file without results comes from a library, which does not mark spills. So its formula is allowed to spill.
    return hasResult(cell) ? withSingleResult(text, meaningOf) : text;
  }
  const { isDynamic, rowCount, columnCount } = array;
  if (isDynamic || (rowCount * columnCount === 1 && !mayGiveArray(formula, meaningOf))) return formula;
  return `${FIXEDARRAY}(${formula},${rowCount},${columnCount})`;
}

function formulaCellsOf({ sheets }: Book): FormulaCell[] {
  const cells: FormulaCell[] = [];
  for (const home of sheets) {
    forEachCell(home.sheet.cellData, (cell, row, column) => {
      if (cell.f) cells.push({ cell, home, sheet: home.sheet.name, row, column });
    });
  }
  return cells;
}

/**
 * Translates every cell's formula for Univer. Returns the defined names, and notes on the formulas that cannot be
 * calculated.
 */
export function translateCells(book: Book): { names: OpenedName[]; notes: string[] } {
  const [alive, frozen, failing]: [FormulaCell[], Position[], Position[]] = [[], [], []];
  for (const each of formulaCellsOf(book)) {
    const { cell } = each;
    const formula = translated(book, cell.f!, each);
    if (formula !== undefined) {
      cell.f = withoutFilteredRows(book, withRelativeNames(book, formula, each), each.home);
      alive.push(each);
    } else if (hasValue(cell)) {
      Object.assign(cell, { f: undefined, custom: undefined });
      frozen.push(each);
    } else {
      // Without a result the formula stays, and shows an error instead of a blank.
      cell.custom = undefined;
      failing.push(each);
    }
  }
  const names = [...book.names.values()]
    .flat()
    .map((name) => ({ ...name, formula: withSpillReferences(book, name.formula, undefined) }));
  for (const { cell, home } of alive) cell.f = withSpillReferences(book, cell.f!, home);
  for (const { cell, home, sheet, row, column } of alive) {
    const meaningOf: NameResolver = (name) => meaningIn(book, sheet, name);
    const formula = shaped(cell.f!.slice(1), cell, arrayAt(home.arrays, row, column), meaningOf);
    cell.f = `=${withWholeBranches(formula, meaningOf)}`;
  }
  for (const { sheet, arrays } of book.sheets)
    for (const array of arrays.values()) clearForSpill(sheet.cellData, array);
  const cause =
    "their formulas need another workbook, a span of sheets or a function that the workbench lacks";
  return {
    names,
    notes: [
      ...notesOn(frozen, `Kept as fixed values, since ${cause}`),
      ...notesOn(
        failing,
        `Without a result, since the file holds none or only a placeholder 0, and ${cause}`,
      ),
    ],
  };
}
