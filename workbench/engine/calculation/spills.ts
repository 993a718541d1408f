import { type IRange, type IUnitRange, ObjectMatrix, type Workbook } from "@univerjs/core";
import type { FormulaDataModel } from "@univerjs/engine-formula";

/** A formula's array result: where it lies, or would lie if it is blocked, and what it holds. */
interface Spill extends IUnitRange {
  readonly values: readonly unknown[];
}

/** The spills by their formula's place. */
export type Spills = ReadonlyMap<string, Spill>;

export function spillsIn(book: Workbook, model: FormulaDataModel): Spills {
  const unitId = book.getUnitId();
  const spills = new Map<string, Spill>();
  for (const [sheetId, ranges] of Object.entries(model.getArrayFormulaRange()[unitId] ?? {})) {
    const cells = model.getArrayFormulaCellData()[unitId]?.[sheetId];
    new ObjectMatrix<IRange>(ranges ?? {}).forValue((anchorRow, anchorColumn, range) => {
      const values: unknown[] = [];
      for (let row = range.startRow; row <= range.endRow; row++) {
        for (let column = range.startColumn; column <= range.endColumn; column++) {
          const cell = cells?.[row]?.[column];
          values.push(cell?.v, cell?.t);
        }
      }
      spills.set(`${sheetId} ${anchorRow} ${anchorColumn}`, { unitId, sheetId, range: { ...range }, values });
    });
  }
  return spills;
}

function isSame(one: Spill, other: Spill | undefined): boolean {
  if (one.range.endRow !== other?.range.endRow || one.range.endColumn !== other.range.endColumn) return false;
  return one.values.every((value, index) => Object.is(value, other.values[index]));
}

/** The spills that were added, removed or changed. A changed one is listed with both its old and its new range. */
export function changedSpills(before: Spills, after: Spills): [place: string, spill: Spill][] {
  return [
    ...[...before].filter(([place, spill]) => !isSame(spill, after.get(place))),
    ...[...after].filter(([place, spill]) => !isSame(spill, before.get(place))),
  ];
}

/** The spill without its formula's own cell, so that marking it as changed does not run the formula again. */
export function spilledCells({ unitId, sheetId, range }: Spill): IUnitRange[] {
  const beside = { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 };
  const below = { ...range, startRow: range.startRow + 1 };
  return [beside, below]
    .filter((part) => part.startRow <= part.endRow && part.startColumn <= part.endColumn)
    .map((part) => ({ unitId, sheetId, range: part }));
}

export function formulaCellOf({ unitId, sheetId, range }: Spill): IUnitRange {
  return { unitId, sheetId, range: { ...range, endRow: range.startRow, endColumn: range.startColumn } };
}
