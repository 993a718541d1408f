import type { ICellData } from "@univerjs/core";
import type { Cells } from "../opened";

/**
 * How far a file's saved result can be trusted. A `placeholder` was never calculated, and a `stale` one may be out
 * of date. A `binding` one rests on a setting that the workbench lacks, so it wins over ours. An ordinary result
 * has no status.
 */
export type ResultStatus = "placeholder" | "stale" | "binding";

/** What goes with a formula's cell, beside its saved value, until the workbook is first calculated. */
interface SavedResult {
  /** Saved workbooks hold it under this name. */
  readonly standing?: ResultStatus;
  /** The cells that an array formula filled, counted from its own. */
  readonly array?: { readonly rowCount: number; readonly columnCount: number; readonly cells: Cells };
}

export function savedResultOf(cell: ICellData): SavedResult {
  return (cell.custom?.saved as SavedResult | undefined) ?? {};
}

export function addToSavedResult(cell: ICellData, more: SavedResult): void {
  cell.custom = { saved: { ...savedResultOf(cell), ...more } };
}
