import { CellValueType, type IWorksheetData } from "@univerjs/core";
import type { Spreadsheet } from "../../engine/spreadsheet";
import { type Difference, differencesFrom, differencesText, type FileResult } from "./differences";
import { differencesToKeep, keepSavedValues } from "./keeping";
import { type Cells, forEachCell, hasValue } from "../opened";
import { notesOn } from "../places";
import { savedResultOf } from "./saved-result";

/** Replacing one formula with its saved value may show that another differs too, so the comparison is repeated. */
const MOST_ROUNDS = 6;
const PLACEHOLDER = { v: 0, t: CellValueType.NUMBER };

/** The results that the file saved. Call it before the sheets are calculated, which overwrites them. */
export function fileResults(sheets: readonly Partial<IWorksheetData>[]): FileResult[] {
  const results: FileResult[] = [];
  for (const { name: sheet = "", cellData } of sheets) {
    forEachCell(cellData as Cells, (cell, row, column) => {
      if (!cell?.f) return;
      const { standing: status, array } = savedResultOf(cell);
      delete cell.custom;
      const first = status === "placeholder" ? PLACEHOLDER : { v: cell.v, t: cell.t };
      if (!hasValue(first)) return;
      const saved = array ?? { rowCount: 1, columnCount: 1, cells: { 0: { 0: first } } };
      results.push({ sheet, row, column, formula: cell.f, status, ...saved });
    });
  }
  return results;
}

/**
 * Compares our results with the file's. Where Univer calculates differently from Excel, the cell gets its saved
 * value back. ScrewSheet's functions keep their new result, since it may be a correction. Returns notes that name
 * the cells of both kinds.
 */
export async function differenceNotes(
  spreadsheet: Spreadsheet,
  results: readonly FileResult[],
): Promise<string[]> {
  const kept: Difference[] = [];
  let differences = await differencesFrom(spreadsheet, results);
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const causes = differencesToKeep(spreadsheet, differences, round === MOST_ROUNDS);
    if (causes.length === 0) break;
    keepSavedValues(spreadsheet, causes);
    kept.push(...causes);
    const fixed = new Set(kept.map(({ result }) => result));
    differences = await differencesFrom(
      spreadsheet,
      results.filter((result) => !fixed.has(result)),
    );
  }
  const isPlaceholder = ({ result }: Difference): boolean => result.status === "placeholder";
  const others = differences.filter((each) => !isPlaceholder(each) && !each.isExpected);
  return [
    ...(kept.length > 0
      ? [
          `Kept as fixed values, since the workbench does not calculate their formulas to the saved result: ${differencesText(kept, "saved")}.`,
        ]
      : []),
    ...(others.length > 0
      ? [`Results that differ from those saved in the file: ${differencesText(others, "new")}.`]
      : []),
    ...notesOn(
      differences.filter(isPlaceholder).map(({ result }) => result),
      "Calculated anew, since the file holds only a placeholder 0 for them",
    ),
  ];
}
