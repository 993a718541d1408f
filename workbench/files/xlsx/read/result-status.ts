import type { ICellData } from "@univerjs/core";
import { forEachCell, formulaCells, hasResult } from "../../opened";
import { addToSavedResult, type ResultStatus } from "../../saved-results/saved-result";
import { savedCells } from "./arrays";
import { type Element, isSet } from "./package";
import type { FileSheet } from "./sheet";

/** How the workbook says that it is to be calculated. */
interface CalculationSettings {
  readonly counts1904: boolean;
  readonly attributes: Element["attributes"];
}

/** If a sheet has this many formulas and every result is 0, it was never calculated. */
const MANY_ZEROS = 1000;

function isZero(cell: ICellData): boolean {
  return !hasResult(cell) || cell.v === 0 || cell.v === "";
}

/** The formulas whose saved results are nothing but zeros, in all of their cells. */
function zeroFormulas({ sheet, arrays }: FileSheet): Set<ICellData> {
  const zeros = new Set(formulaCells(sheet).filter(isZero));
  for (const array of arrays.values()) {
    forEachCell(savedCells(sheet.cellData, array), (cell) => {
      if (!isZero(cell)) zeros.delete(sheet.cellData[array.row]![array.column]!);
    });
  }
  return zeros;
}

/**
 * Gives each saved result its `ResultStatus`, and removes the zeros that a library writes in place of results.
 * Returns notes on the settings that the workbench lacks.
 */
export function markResultStatus(
  sheets: readonly FileSheet[],
  { counts1904, attributes: { fullCalcOnLoad, calcMode, fullPrecision = "1", iterate } }: CalculationSettings,
): string[] {
  const isRounded = !isSet(fullPrecision);
  const isStale = isSet(fullCalcOnLoad) || calcMode === "manual";
  const status: ResultStatus | undefined =
    isRounded || counts1904 ? "binding" : isStale ? "stale" : undefined;
  const bySheet = sheets.map((each) => ({ cells: formulaCells(each.sheet), zeros: zeroFormulas(each) }));
  const isUncalculated =
    isSet(fullCalcOnLoad) || bySheet.every(({ cells, zeros }) => zeros.size === cells.length);
  for (const { cells, zeros } of bySheet) {
    const hasPlaceholders = isUncalculated || (cells.length >= MANY_ZEROS && zeros.size === cells.length);
    for (const cell of cells) {
      if (hasPlaceholders && zeros.has(cell) && hasResult(cell)) {
        if (cell.v === 0) addToSavedResult(cell, { standing: "placeholder" });
        Object.assign(cell, { v: undefined, t: undefined });
      } else if (status) addToSavedResult(cell, { standing: status });
    }
  }
  if (bySheet.every(({ cells }) => cells.length === 0)) return [];
  return [
    isRounded && "The file calculates with the precision as displayed, and the workbench with every digit.",
    isSet(iterate) && "The file solves circular references by iteration, and the workbench does not.",
    calcMode === "manual" &&
      "The file is set to manual calculation, so its saved results may be out of date.",
    counts1904 &&
      "The file counts days from 1904. Its dates keep their days, and their numbers are 1,462 higher.",
  ].filter((note) => note !== false);
}
