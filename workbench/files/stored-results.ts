import { CellValueType, type IWorksheetData } from "@univerjs/core";
import type { Cell, Value } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";
import { shown } from "../../src/format";
import { cellAddress } from "../../taskpane/workbook/address";
import type { Position } from "../../taskpane/workbook/port";
import type { Spreadsheet } from "../engine/spreadsheet";
import { type Cells, forEachCell, hasResult, someOf } from "./opened";

/** What a formula showed in the program that saved the file. */
export interface StoredResult extends Position {
  readonly value: Value;
}

const CHANGES_ANYWAY = /\b(?:TODAY|NOW|RAND\w*)\(/i;
const TOLERANCE = 1e-9;

/** Take them before the sheets are calculated. */
export function storedResults(sheets: readonly Partial<IWorksheetData>[]): StoredResult[] {
  const results: StoredResult[] = [];
  for (const { name: sheet = "", cellData } of sheets) {
    forEachCell(cellData as Cells, (cell, row, column) => {
      if (!cell.f || !hasResult(cell) || CHANGES_ANYWAY.test(cell.f)) return;
      results.push({
        sheet,
        row,
        column,
        value: cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v!,
      });
    });
  }
  return results;
}

function isSame(stored: Value, now: Cell): boolean {
  if (typeof stored !== "number" || typeof now !== "number") return stored === (now ?? "");
  return Math.abs(stored - now) <= TOLERANCE * Math.max(1, Math.abs(stored));
}

/** Univer is not Excel, and a correction moves our own answers too, so a result that has changed is named. */
export async function differenceNotes(
  spreadsheet: Spreadsheet,
  results: readonly StoredResult[],
): Promise<string[]> {
  await spreadsheet.calculation.settled();
  const differences = results.flatMap(({ sheet, row, column, value }) => {
    const now = spreadsheet.valueAt(spreadsheet.sheet(sheet), row, column);
    if (isSame(value, now)) return [];
    const here = now instanceof ScrewSheetError ? now.code : shown(now ?? "");
    return `${sheet}!${cellAddress(row, column)} (${shown(value)} there, ${here} here)`;
  });
  return differences.length > 0
    ? [`Results that differ from those saved in the file: ${someOf(differences)}.`]
    : [];
}
