import type { Worksheet } from "@univerjs/core";
import type ExcelJS from "exceljs";
import type { Cell } from "../../../../src/cells";
import { ScrewSheetError } from "../../../../src/errors";
import { rangeAddress } from "../../../../taskpane/workbook/address";
import { toArea } from "../../../adapter/ranges";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import type { FormulaWriter } from "./formulas";
import { storedErrorCode } from "../../../formula/function-names";
import { cellStyle } from "./style";

function storedValue(cell: Cell): Exclude<Cell, ScrewSheetError> | ExcelJS.CellErrorValue {
  if (!(cell instanceof ScrewSheetError)) return cell;
  return { error: storedErrorCode(cell.code) };
}

/** Copies the values, formats and merges of the cells that are wanted. */
export function copyValues(
  spreadsheet: Spreadsheet,
  sheet: Worksheet,
  target: ExcelJS.Worksheet,
  isWanted: (row: number, column: number) => boolean,
): void {
  spreadsheet.forEachCell(sheet, (row, column) => {
    if (!isWanted(row, column)) return;
    const cell = target.getCell(row + 1, column + 1);
    const value = spreadsheet.valueAt(sheet, row, column);
    cell.value = value === "" ? null : storedValue(value);
    cell.style = cellStyle(sheet.getComposedCellStyleByCellData(row, column, sheet.getCellRaw(row, column)));
  });
  for (const range of sheet.getMergeData()) {
    if (isWanted(range.startRow, range.startColumn))
      target.mergeCellsWithoutStyle(rangeAddress(toArea(sheet, range)));
  }
}

/**
 * Puts each formula that the file can calculate behind its value. One that spills becomes an array formula.
 * Returns the cells that keep only their value, and the addresses of those that are to spill.
 */
export function copyFormulas(
  spreadsheet: Spreadsheet,
  sheet: Worksheet,
  target: ExcelJS.Worksheet,
  formulas: FormulaWriter,
): { frozen: string[]; spilling: Set<string> } {
  const frozen: string[] = [];
  const spilling = new Set<string>();
  sheet.getCellMatrix().forValue((row, column) => {
    if (!spreadsheet.formulaAt(sheet, row, column)) return;
    const cell = target.getCell(row + 1, column + 1);
    if (cell.master !== cell) return;
    const formula = formulas.inCell(sheet, row, column);
    if (!formula) return void frozen.push(`${target.name}!${cell.address}`);
    if (formula.isDynamic) spilling.add(cell.address);
    const array = formula.isArray && { shareType: "array", ref: rangeAddress(formula.cells) };
    const result = storedValue(spreadsheet.valueAt(sheet, row, column)) ?? "";
    cell.value = { formula: formula.text, result, ...array };
  });
  return { frozen, spilling };
}
