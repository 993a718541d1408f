import { CellValueType, type ICellData } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { Cell } from "../../../src/cells";
import { ScrewSheetError } from "../../../src/errors";
import { shown } from "../../../src/format";
import type { Area, Position } from "../../../taskpane/workbook/port";
import type { Spreadsheet } from "../../engine/spreadsheet";
import { storedErrorCode } from "../../formula/function-names";
import { type Cells, forEachCell, isError } from "../opened";
import { placesText, placeText } from "../places";
import { Precedents, type FormulaFacts } from "./precedents";
import type { ResultStatus } from "./saved-result";

/** What a formula showed in the program that saved the file. Its cells count from the formula's own. */
export interface FileResult extends Area {
  readonly formula: string;
  readonly cells: Cells;
  readonly status?: ResultStatus;
}

interface DifferingCell extends Position {
  readonly there: Cell;
  readonly here: Cell;
}

export interface Difference {
  readonly result: FileResult;
  readonly cells: readonly DifferingCell[];
  readonly facts: FormulaFacts;
  /** The formula is volatile, such as NOW, or the program that saved the file lacked one of its functions. */
  readonly isExpected: boolean;
}

const TOLERANCE = 1e-9;
const MOST_WITH_VALUES = 4;

function valueOf(cell: ICellData): Cell {
  if (isError(cell)) return new ScrewSheetError(String(cell.v), "The file holds this error.");
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v!;
}

function isSame(there: Cell, here: Cell): boolean {
  if (there instanceof ScrewSheetError)
    return here instanceof ScrewSheetError && storedErrorCode(here.code) === storedErrorCode(there.code);
  if (typeof there !== "number" || typeof here !== "number") return there === (here ?? "");
  // Where one program ends at 0, the other may keep a rest from rounding.
  return Math.abs(there - here) <= TOLERANCE * (there === 0 || here === 0 ? 1 : Math.abs(there));
}

function differingCells(
  spreadsheet: Spreadsheet,
  model: FormulaDataModel,
  result: FileResult,
): DifferingCell[] {
  const sheet = spreadsheet.findSheet(result.sheet);
  if (!sheet) return [];
  const cells: DifferingCell[] = [];
  const compare = (there: Cell, down: number, across: number): void => {
    const [row, column] = [result.row + down, result.column + across];
    const here = spreadsheet.valueAt(sheet, row, column);
    if (!isSame(there, here)) cells.push({ sheet: result.sheet, row, column, there, here });
  };
  forEachCell(result.cells, (cell, down, across) => compare(valueOf(cell), down, across));
  const spill =
    model.getArrayFormulaRange()[sheet.getUnitId()]?.[sheet.getSheetId()]?.[result.row]?.[result.column];
  if (!spill || cells.length > 0 || result.status === "placeholder") return cells;
  if (spill.endRow >= result.row + result.rowCount) compare("", result.rowCount, 0);
  if (spill.endColumn >= result.column + result.columnCount) compare("", 0, result.columnCount);
  return cells;
}

/** The formulas that now give something else in any of their cells, or fill more cells than they did. */
export async function differencesFrom(
  spreadsheet: Spreadsheet,
  results: readonly FileResult[],
): Promise<Difference[]> {
  await spreadsheet.calculation.calculated();
  const model = spreadsheet.injector.get(FormulaDataModel);
  const precedents = new Precedents(spreadsheet);
  return results.flatMap((result) => {
    const cells = differingCells(spreadsheet, model, result);
    if (cells.length === 0) return [];
    const facts = precedents.of(result.formula, result.sheet);
    const { there, here } = cells[0]!;
    const wasLacking = there instanceof ScrewSheetError && (facts.usesOurs || there.code === "#NAME?");
    const isExpected = wasLacking || (facts.isVolatile && !(here instanceof ScrewSheetError));
    return { result, cells, facts, isExpected };
  });
}

function valueText(value: Cell): string {
  return value instanceof ScrewSheetError
    ? value.code
    : value === null || value === ""
      ? "blank"
      : shown(value);
}

/** The first cells with both values, and the others by name. */
export function differencesText(differences: readonly Difference[], shownValue: "saved" | "new"): string {
  const cells = differences.flatMap((each) => each.cells);
  const first = cells.slice(0, MOST_WITH_VALUES).map((cell) => {
    const [there, here] = [valueText(cell.there), valueText(cell.here)];
    return `${placeText(cell)} (${shownValue === "saved" ? `${there}, not ${here}` : `${there} there, ${here} here`})`;
  });
  const others = cells.slice(MOST_WITH_VALUES);
  return [...first, ...(others.length > 0 ? [placesText(others)] : [])].join(", ");
}
