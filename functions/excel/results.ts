import type { ScrewSheetError } from "../../src/errors";
import { type ResultBlock, rowsOf } from "../runner/result-block";

/** A failed cell of a result, counted from its top left. */
export interface Failure {
  readonly row: number;
  readonly column: number;
  readonly error: ScrewSheetError;
}

const CODES_WITHOUT_MESSAGE = ["#DIV/0!", "#NUM!", "#NULL!"];

function carriesMessage({ code }: ScrewSheetError): boolean {
  return !CODES_WITHOUT_MESSAGE.includes(code);
}

/** The code that the cell shows. An add-in may be given `#REF!`, `#NAME?` or `#SPILL!`, but cannot return them. */
export function shownCode(error: ScrewSheetError): string {
  return carriesMessage(error) && error.code !== "#N/A" ? "#VALUE!" : error.code;
}

function toExcel(error: ScrewSheetError): CustomFunctions.Error {
  const code = shownCode(error) as CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code, carriesMessage(error) ? error.message : undefined);
}

/** The rows with Excel's error objects in place of ours, and the cells where that happened. */
export function forExcel(block: ResultBlock): { results: unknown[][]; failures: Failure[] } {
  const failures: Failure[] = [];
  const converted = new Map<ScrewSheetError, CustomFunctions.Error>();
  const results = rowsOf(block, (error, row, column) => {
    failures.push({ row, column, error });
    if (!converted.has(error)) converted.set(error, toExcel(error));
    return converted.get(error);
  });
  return { results, failures };
}
