import { cellAddress, rangeAddress } from "../../taskpane/workbook/address";
import type { Position } from "../../taskpane/workbook/port";
import { someOf } from "./opened";

const MOST_LISTED = 12;

export function placeText({ sheet, row, column }: Position): string {
  return `${sheet}!${cellAddress(row, column)}`;
}

/** The cells by name. Where they are many, those below each other become one range. */
export function placesText(places: readonly Position[]): string {
  if (places.length <= MOST_LISTED) return places.map(placeText).join(", ");
  const runs: (Position & { rowCount: number })[] = [];
  const lastRuns = new Map<string, (typeof runs)[number]>();
  for (const { sheet, row, column } of [...places].sort((one, other) => one.row - other.row)) {
    const last = lastRuns.get(`${sheet}!${column}`);
    if (last && last.row + last.rowCount === row) last.rowCount++;
    else {
      runs.push({ sheet, row, column, rowCount: 1 });
      lastRuns.set(`${sheet}!${column}`, runs.at(-1)!);
    }
  }
  return someOf(
    runs.map((run) => `${run.sheet}!${rangeAddress({ ...run, columnCount: 1 })}`),
    MOST_LISTED,
  );
}

/** `Kept as fixed values: Cases!A1, Cases!B1.`, or nothing where there are no such cells. */
export function notesOn(places: readonly Position[], lead: string): string[] {
  return places.length > 0 ? [`${lead}: ${placesText(places)}.`] : [];
}
