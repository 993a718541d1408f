import { CellValueType, type ICellData } from "@univerjs/core";
import { counted } from "../../../../src/format";
import { formulaCells, hasResult, type OpenedSheet } from "../../opened";

/** Univer takes about a millisecond to set up a formula, and far longer once this many share an input. */
const MOST_FORMULAS = 10_000;
/** The limit is higher for formulas without a saved result, since dropping those leaves only `#N/A`. */
const MOST_WITHOUT_RESULTS = 30_000;

const NO_RESULT: ICellData = { v: "#N/A", t: CellValueType.STRING };

/** Takes the formulas that `mayGo` accepts from the fullest sheets, until `most` are left. Returns those sheets' names. */
function dropFormulas(
  sheets: readonly OpenedSheet[],
  most: number,
  mayGo: (cell: ICellData) => boolean,
): string[] {
  const bySheet = sheets.map((sheet) => ({ name: sheet.name, cells: formulaCells(sheet).filter(mayGo) }));
  let count = sheets.reduce((sum, sheet) => sum + formulaCells(sheet).length, 0);
  const names: string[] = [];
  for (const { name, cells } of bySheet.sort((one, other) => other.cells.length - one.cells.length)) {
    if (count <= most || cells.length === 0) break;
    for (const cell of cells)
      Object.assign(cell, cell.v === undefined && NO_RESULT, { f: undefined, custom: undefined });
    count -= cells.length;
    names.push(name);
  }
  return names;
}

/** Leaves the sheets with the most formulas only their stored results, until the rest can be calculated. Returns notes on that. */
export function keepWithinFormulaCount(sheets: readonly OpenedSheet[]): string[] {
  const fixed = dropFormulas(sheets, MOST_FORMULAS, hasResult);
  const lost = dropFormulas(sheets, MOST_WITHOUT_RESULTS, () => true);
  return [
    fixed.length > 0 &&
      `The formulas of ${fixed.join(", ")} are kept as fixed values, since the file has over ${counted(MOST_FORMULAS)}.`,
    lost.length > 0 &&
      `The formulas of ${lost.join(", ")} are left out and show #N/A: the file has over ${counted(MOST_WITHOUT_RESULTS)} with no saved result, or with only a placeholder 0. Calculate and save it in Excel first.`,
  ].filter((note) => note !== false);
}
