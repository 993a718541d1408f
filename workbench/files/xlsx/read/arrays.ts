import { absolute, cellAddress, rangeAddress } from "../../../../taskpane/workbook/address";
import type { Rectangle } from "../../../../taskpane/workbook/content";
import { type FormulaPart, partText } from "../../../formula/tokens";
import { type Cells, forEachCell, hasValue } from "../../opened";
import { addToSavedResult, savedResultOf } from "../../saved-results/saved-result";

/** The cells that the formula in the first of them fills. */
export interface FileArray extends Rectangle {
  /** It spills as far as its result goes. Any other was entered over its cells with Ctrl+Shift+Enter. */
  isDynamic: boolean;
}

/** By the address of the formula's cell. */
export type FileArrays = ReadonlyMap<string, FileArray>;

export function arrayAt(arrays: FileArrays, row: number, column: number): FileArray | undefined {
  return arrays.size > 0 ? arrays.get(cellAddress(row, column)) : undefined;
}

/** The address of the range that the formula at `anchor` filled in the file. */
export function filledAddress(array: FileArray | undefined, anchor: FormulaPart): string {
  return partText(array ? { sheet: anchor.sheet, range: absolute(rangeAddress(array)) } : anchor);
}

/** An array's cells that hold a saved value, counted from its first. */
export function savedCells(cellData: Cells, { row, column, rowCount, columnCount }: Rectangle): Cells {
  const cells: Cells = {};
  for (let down = 0; down < rowCount; down++) {
    for (const [at, cell] of Object.entries(cellData[row + down] ?? {})) {
      const across = Number(at) - column;
      if (across >= 0 && across < columnCount && hasValue(cell) && (!cell.f || down + across === 0))
        (cells[down] ??= {})[across] = { v: cell.v, t: cell.t };
    }
  }
  return cells;
}

/** An array's other cells hold its saved results. They would be in the way of its spill, so they move to its formula. */
export function clearForSpill(cellData: Cells, array: FileArray): void {
  const { row, column, rowCount, columnCount } = array;
  const first = cellData[row]?.[column];
  if (!first?.f || rowCount * columnCount === 1) return;
  const cells = savedCells(cellData, array);
  forEachCell(cells, (_, down, across) => {
    if (down + across > 0)
      Object.assign(cellData[row + down]![column + across]!, { v: undefined, t: undefined });
  });
  if (savedResultOf(first).standing !== "placeholder")
    addToSavedResult(first, { array: { rowCount, columnCount, cells } });
}
