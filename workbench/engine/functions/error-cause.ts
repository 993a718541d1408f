import { type ICellData, type ICommandService, ObjectMatrix, type Workbook } from "@univerjs/core";
import {
  type ISetFormulaCalculationResultMutation,
  SetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import type { ErrorReport } from "../../../taskpane/workbook/port";

/** Univer's errors have no message, so ours travels in the custom data that it copies into the cell. */
export type ErrorCause = Omit<ErrorReport, "code">;

export function withCause(errorCause: ErrorCause): ICellData["custom"] {
  return { errorCause };
}

export function causeIn(custom: unknown): ErrorCause | undefined {
  return (custom as { errorCause?: ErrorCause } | null | undefined)?.errorCause;
}

/** Univer merges a result into its cell, which would leave the last error's cause beside the next error. */
export function dropOutdatedCauses(commands: ICommandService, book: Workbook): void {
  commands.beforeCommandExecuted(({ id, params }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const results = (params as ISetFormulaCalculationResultMutation).unitData[book.getUnitId()];
    for (const [sheetId, cells] of Object.entries(results ?? {})) {
      const sheet = book.getSheetBySheetId(sheetId);
      new ObjectMatrix(cells ?? {}).forValue((row, column, result) => {
        if (result && causeIn(sheet?.getCellRaw(row, column)?.custom)) result.custom ??= null;
      });
    }
  });
}
