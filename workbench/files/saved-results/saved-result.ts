import type { ICellData } from "@univerjs/core";
import type { Cells } from "../opened";

/**
 * What a file's results are worth, where that is more or less than usual. A `placeholder` was never calculated, a `stale`
 * one may be out of date, and a `binding` one rests on a setting that the workbench lacks.
 */
export type Standing = "placeholder" | "stale" | "binding";

/** What goes with a formula's cell, beside its saved value, until the workbook is first calculated. */
export interface SavedResult {
  readonly standing?: Standing;
  /** The cells that an array formula filled, counted from its own. */
  readonly array?: { readonly rowCount: number; readonly columnCount: number; readonly cells: Cells };
}

export function savedResultOf(cell: ICellData): SavedResult {
  return (cell.custom?.saved as SavedResult | undefined) ?? {};
}

export function addToSavedResult(cell: ICellData, more: SavedResult): void {
  cell.custom = { saved: { ...savedResultOf(cell), ...more } };
}
