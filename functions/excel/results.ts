import type { ScrewSheetError } from "../../src/errors";

/** A failed cell of a result, counted from its top left. */
export interface Failure {
  readonly row: number;
  readonly column: number;
  readonly error: ScrewSheetError;
}

const CODES_WITHOUT_MESSAGE = ["#DIV/0!", "#NUM!", "#NULL!", "#NAME?", "#REF!"];

export function carriesMessage({ code }: ScrewSheetError): boolean {
  return !CODES_WITHOUT_MESSAGE.includes(code);
}

/** The code that the cell shows. An add-in cannot return the newer ones, such as `#SPILL!`. */
export function shownCode(error: ScrewSheetError): string {
  return carriesMessage(error) && error.code !== "#N/A" ? "#VALUE!" : error.code;
}

function toExcel(error: ScrewSheetError): CustomFunctions.Error {
  const code = shownCode(error) as CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code, carriesMessage(error) ? error.message : undefined);
}

/** Puts Excel's error objects in place of ours, and returns what it replaced, if anything. */
export function replaceErrors(results: unknown[][]): Failure[] | undefined {
  let failures: Failure[] | undefined;
  let converted: Map<ScrewSheetError, CustomFunctions.Error> | undefined;
  for (let row = 0; row < results.length; row++) {
    const cells = results[row] as unknown[];
    for (let column = 0; column < cells.length; column++) {
      // `at`, for the reason given at `cellIn`.
      const cell = cells.at(column);
      if (typeof cell !== "object") continue;
      const error = cell as ScrewSheetError;
      converted ??= new Map();
      if (!converted.has(error)) converted.set(error, toExcel(error));
      cells[column] = converted.get(error);
      (failures ??= []).push({ row, column, error });
    }
  }
  return failures;
}
