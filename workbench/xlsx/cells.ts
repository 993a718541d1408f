import type { IRange, Worksheet } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type ExcelJS from "exceljs";
import type { Cell } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";
import { rangeAddress } from "../../taskpane/workbook/address";
import { toArea } from "../adapter/ranges";
import type { Spreadsheet } from "../engine/spreadsheet";
import type { FormulaWriter } from "./formulas";
import { cellStyle } from "./style";

/** A file may hold only these. Excel itself stores a newer error, such as `#SPILL!`, as `#VALUE!`. */
const STORED_ERRORS = ["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!"] as const;

function storedValue(cell: Cell): Exclude<Cell, ScrewSheetError> | ExcelJS.CellErrorValue {
  if (!(cell instanceof ScrewSheetError)) return cell;
  return { error: STORED_ERRORS.find((code) => code === cell.code) ?? "#VALUE!" };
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
 * Returns the cells that keep only their value.
 */
export function copyFormulas(
  spreadsheet: Spreadsheet,
  sheet: Worksheet,
  target: ExcelJS.Worksheet,
  formulas: FormulaWriter,
): string[] {
  const frozen: string[] = [];
  const spills = spreadsheet.injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getUnitId()]?.[
    sheet.getSheetId()
  ];
  sheet.getCellMatrix().forValue((row, column) => {
    const source = spreadsheet.formulaAt(sheet, row, column);
    if (!source) return;
    const value = spreadsheet.valueAt(sheet, row, column);
    const cell = target.getCell(row + 1, column + 1);
    if (cell.master !== cell) return;
    const isBlocked = value instanceof ScrewSheetError && value.code === "#SPILL!";
    const formula = isBlocked ? undefined : formulas.stored(source, sheet);
    if (!formula) return void frozen.push(`${target.name}!${cell.address}`);
    const spill: IRange | undefined = spills?.[row]?.[column];
    const ref = spill ? rangeAddress(toArea(sheet, spill)) : cell.address;
    const array = (formula.isArray || ref !== cell.address) && { shareType: "array", ref };
    cell.value = { formula: formula.text, result: storedValue(value) ?? "", ...array };
  });
  return frozen;
}
