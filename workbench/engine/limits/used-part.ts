import { type ICellData, type IRange, ObjectMatrix, Rectangle } from "@univerjs/core";
import type { BaseReferenceObject } from "@univerjs/engine-formula";
import { SHEET_COLUMNS } from "../../../taskpane/workbook/refusals";
import type { Size } from "./sizes";

/** How far a sheet's own entries reach. Spills are not among them. */
interface Entries {
  readonly rowsByColumn: number[];
  readonly columnsByRow: number[];
}

/** By calculation, and then by sheet. */
const entries = new WeakMap<object, Map<string, Entries>>();

function isEntry(cell: ICellData | null | undefined | void): boolean {
  return Boolean(cell && (cell.f || cell.si || cell.p || (cell.v ?? "") !== ""));
}

function entriesOf(reference: BaseReferenceObject, sheetId: string): Entries {
  const calculation = reference.getCalculationCache() ?? reference;
  const bySheet = entries.get(calculation) ?? new Map<string, Entries>();
  const known = bySheet.get(sheetId);
  if (known) return known;
  const found: Entries = { rowsByColumn: [], columnsByRow: [] };
  reference.getUnitData()[reference.getUnitId()]?.[sheetId]?.cellData.forValue((row, column, cell) => {
    if (!isEntry(cell)) return;
    found.rowsByColumn[column] = row + 1;
    found.columnsByRow[row] = column + 1;
  });
  entries.set(calculation, bySheet.set(sheetId, found));
  return found;
}

function largest(counts: readonly number[], first: number, last: number): number {
  return counts.slice(first, last + 1).reduce((most, count) => Math.max(most, count), 0);
}

/** The rows and columns, counted from A1, up to the last entry or spilled value that lies in the range. */
export function usedPart(reference: BaseReferenceObject, range: IRange): Size {
  const [unitId, sheetId] = [reference.getUnitId(), reference.getSheetId()];
  const { rowsByColumn, columnsByRow } = entriesOf(reference, sheetId);
  let rows = largest(rowsByColumn, range.startColumn, range.endColumn);
  const isRow = range.endColumn === SHEET_COLUMNS - 1;
  let columns = isRow ? largest(columnsByRow, range.startRow, range.endRow) : range.endColumn + 1;
  for (const spills of [reference.getArrayFormulaRange(), reference.getRuntimeArrayFormulaRange()]) {
    new ObjectMatrix<IRange>(spills[unitId]?.[sheetId] ?? {}).forValue((_row, _column, spill) => {
      // A spill that is blocked, or has shrunk in this calculation, is still listed.
      if (!Rectangle.intersects(spill, range) || !reference.getCellData(spill.endRow, spill.endColumn))
        return;
      rows = Math.max(rows, spill.endRow + 1);
      columns = Math.max(columns, spill.endColumn + 1);
    });
  }
  return { rows, columns };
}

/** How far the entries reach on the sheet of the formula that has the reference. */
export function formulaSheetSize(reference: BaseReferenceObject): Size {
  const { rowsByColumn, columnsByRow } = entriesOf(reference, reference.getDefaultSheetId());
  return { rows: columnsByRow.length, columns: rowsByColumn.length };
}
