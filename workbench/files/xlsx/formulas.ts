import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../../functions";
import { functionId } from "../../../functions/declaration";
import { absolute, cellAddress, rangeAddress } from "../../../taskpane/workbook/address";
import type { Rectangle } from "../../../taskpane/workbook/content";
import { type FormulaPart, partText, rewritten } from "../formula-parts";
import { forEachCell } from "../opened";
import type { FileSheet } from "./sheet";
import { type Table, tableAddress } from "./tables";

/** What a formula may refer to. */
export interface Book {
  readonly sheets: readonly FileSheet[];
  readonly tables: readonly Table[];
  /** In capitals: the defined names, and those among them that cannot be calculated here. */
  readonly names: ReadonlySet<string>;
  readonly lostNames: ReadonlySet<string>;
}

/** Excel marks newer functions, the parameters of LET, and an add-in's functions with a prefix. */
const PREFIXES = /^(?:_xl[a-z]+\.|_xldudf_)+/i;
const OUR_NAMES = new Map(
  FUNCTIONS.flatMap((each) => [each.name, functionId(each)].map((key) => [key, each.name])),
);
const BUILT_IN = new Set([...ALL_IMPLEMENTED_FUNCTIONS_SET].map(String));
/** `A1#` and `@A1:A9`, as a file stores them. */
const SPILL_REFERENCE = /_xlfn\.ANCHORARRAY\(([^()"]+)\)/g;
const SINGLE = "SINGLE";

function spillAddress({ sheets }: Book, home: string, { sheet, range }: FormulaPart): string | undefined {
  const area = sheets
    .find((each) => each.sheet.name === (sheet ?? home))
    ?.arrays.find(({ row, column }) => cellAddress(row, column) === range?.replaceAll("$", ""));
  return area && partText({ sheet, range: absolute(rangeAddress(area)) });
}

/** A part as the workbench words it, or `undefined` where it has nothing for it. */
function translatedPart(book: Book, part: FormulaPart, row: number): string | undefined {
  const { sheet = "", word, suffix } = part;
  if (/[[:]/.test(sheet)) return undefined;
  if (word === undefined) return partText(part);
  const bare = word.replace(PREFIXES, "");
  const key = bare.toUpperCase();
  if (book.lostNames.has(key)) return undefined;
  if (suffix === "(") {
    if (key === SINGLE) return "@(";
    const isKnown = BUILT_IN.has(key) || book.names.has(key) || word.startsWith("_xlpm.");
    const name = OUR_NAMES.get(key) ?? (isKnown ? bare : undefined);
    return name && `${name}(`;
  }
  const table = book.tables.find(({ name }) => name.toUpperCase() === key);
  if (table) return tableAddress(table, suffix ?? "", row);
  return suffix === undefined ? partText({ ...part, word: bare }) : undefined;
}

/** A formula in `row` of a sheet as the workbench words it, or `undefined` where it cannot be calculated here. */
export function translated(
  book: Book,
  formula: string,
  sheet: string = "",
  row: number = 0,
): string | undefined {
  let isWhole = true;
  const noting = (text: string | undefined): string | undefined => {
    isWhole &&= text !== undefined;
    return text;
  };
  const withoutSpills = formula.replace(SPILL_REFERENCE, (_, anchor: string) =>
    rewritten(anchor, (part) => noting(spillAddress(book, sheet, part))),
  );
  const text = rewritten(withoutSpills, (part) => noting(translatedPart(book, part, row)));
  return isWhole ? text : undefined;
}

/** The rest of an array's cells hold its stored results, and would be in the way of its spill. */
function clearSpill(
  { sheet: { cellData } }: FileSheet,
  { row, column, rowCount, columnCount }: Rectangle,
): void {
  if (!cellData[row]?.[column]?.f) return;
  for (let at = row; at < row + rowCount; at++) {
    for (const [index, cell] of Object.entries(cellData[at] ?? {})) {
      const offset = Number(index) - column;
      if (offset >= 0 && offset < columnCount && !cell.f) Object.assign(cell, { v: undefined, t: undefined });
    }
  }
}

/** Rewords every cell's formula. Returns the cells that keep only their stored result. */
export function translateCells(book: Book): string[] {
  const frozen: string[] = [];
  for (const fileSheet of book.sheets) {
    const { name, cellData } = fileSheet.sheet;
    forEachCell(cellData, (cell, row, column) => {
      if (!cell.f) return;
      const formula = translated(book, cell.f, name, row);
      // Without a result the formula stays, and shows an error instead of a blank.
      if (formula === undefined && cell.v === undefined) return;
      cell.f = formula;
      if (formula === undefined) frozen.push(`${name}!${cellAddress(row, column)}`);
    });
    for (const area of fileSheet.arrays) clearSpill(fileSheet, area);
  }
  return frozen;
}
