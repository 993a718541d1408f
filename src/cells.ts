import type { ScrewSheetError } from "./errors";
import type { Value } from "./value";

export type { Value };

/** What a spreadsheet cell holds. `null` is blank, and an error stands for an error value such as `#REF!`. */
export type Cell = Value | null | ScrewSheetError;

/** Rows of cells, all of one length. */
export type Grid = readonly (readonly Cell[])[];

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A spreadsheet stores a date as a count of days. */
export const SERIAL_OF_1970 = 25_569;
export const MS_PER_DAY = 86_400_000;
