import { FormulaDataModel } from "@univerjs/engine-formula";
import { SetRangeValuesMutation } from "@univerjs/sheets";
import { ScrewSheetError } from "../../../src/errors";
import type { Rectangle } from "../../../taskpane/workbook/content";
import { idsOf } from "../../adapter/ranges";
import type { Spreadsheet } from "../../engine/spreadsheet";
import type { Difference } from "./differences";
import { type Cells, forEachCell } from "../opened";

/** Whether the result is expected to differ from the file's. The formulas that read it may then differ too. */
function hasReasonToDiffer({ result, facts, isExpected }: Difference): boolean {
  return isExpected || facts.usesOurs || result.status === "placeholder";
}

function errorIn({ cells }: Difference): string | undefined {
  return cells.map(({ here }) => here).find((here) => here instanceof ScrewSheetError)?.code;
}

/** Whether the file's result is more likely to be Excel's than the workbench's is. */
function isSavedBetter(difference: Difference): boolean {
  const { result, facts } = difference;
  if (hasReasonToDiffer(difference)) return false;
  if (result.status === "binding" || errorIn(difference)) return true;
  return result.status !== "stale" && !facts.isArithmetic;
}

function overlap(one: Rectangle, other: Rectangle): boolean {
  return (
    one.row < other.row + other.rowCount &&
    other.row < one.row + one.rowCount &&
    one.column < other.column + other.columnCount &&
    other.column < one.column + one.columnCount
  );
}

/**
 * The formulas to replace with their saved values. One that only reads another differing formula is left alone,
 * since it may be right once that one is replaced. The last round replaces all that remain of a long chain.
 */
export function differencesToKeep(
  spreadsheet: Spreadsheet,
  differences: readonly Difference[],
  isLastRound: boolean,
): Difference[] {
  const candidates = differences.filter(isSavedBetter);
  if (isLastRound && !differences.some(hasReasonToDiffer)) return candidates;
  const bySheet = new Map<string, Difference[]>();
  for (const difference of differences) {
    const sheet = difference.result.sheet.toUpperCase();
    if (!bySheet.get(sheet)?.push(difference)) bySheet.set(sheet, [difference]);
  }
  const readsAnother = (one: Difference): boolean =>
    one.facts.areas.some((area) =>
      bySheet.get(area.sheet)?.some((other) => other !== one && overlap(area, other.result)),
    );
  const model = spreadsheet.injector.get(FormulaDataModel);
  const isCircular = ({ result: { sheet, row, column } }: Difference): boolean => {
    const { unitId, subUnitId } = idsOf(spreadsheet.sheet(sheet));
    return model.isCircularReference(unitId, subUnitId, row, column);
  };
  const causes = candidates.filter((each) => isCircular(each) || !readsAnother(each));
  // Univer blanks the formulas that are in a spill's way, so those may be right without it.
  const blocked = causes.filter((each) => errorIn(each) === "#SPILL!");
  if (blocked.length > 0) return blocked;
  const sure = causes.filter(({ facts }) => !facts.readsElsewhere);
  if (sure.length > 0) return sure;
  return differences.some(hasReasonToDiffer) ? causes.filter(errorIn) : causes;
}

/** Puts the saved values in the place of the formulas. It belongs to the opening, and is no step for Undo. */
export function keepSavedValues(spreadsheet: Spreadsheet, differences: readonly Difference[]): void {
  const bySheet = new Map<string, Cells>();
  for (const { result } of differences) {
    const cellValue = bySheet.get(result.sheet) ?? {};
    bySheet.set(result.sheet, cellValue);
    forEachCell(result.cells, (cell, down, across) => {
      (cellValue[result.row + down] ??= {})[result.column + across] = { ...cell, f: null };
    });
  }
  for (const [sheet, cellValue] of bySheet)
    spreadsheet.commands.syncExecuteCommand(SetRangeValuesMutation.id, {
      ...idsOf(spreadsheet.sheet(sheet)),
      cellValue,
    });
}
