import { CellValueType, type IWorksheetData } from "@univerjs/core";
import type { Spreadsheet } from "../../engine/spreadsheet";
import { type Difference, differencesFrom, differencesText, type StoredResult } from "./differences";
import { causesAmong, keepSavedValues } from "./keeping";
import { type Cells, forEachCell, hasValue } from "../opened";
import { notesOn } from "../places";
import { savedResultOf } from "./saved-result";

/** Keeping one formula's value may bring the next to light. */
const MOST_ROUNDS = 6;
const PLACEHOLDER = { v: 0, t: CellValueType.NUMBER };

/** Take them before the sheets are calculated. */
export function storedResults(sheets: readonly Partial<IWorksheetData>[]): StoredResult[] {
  const results: StoredResult[] = [];
  for (const { name: sheet = "", cellData } of sheets) {
    forEachCell(cellData as Cells, (cell, row, column) => {
      if (!cell?.f) return;
      const { standing, array } = savedResultOf(cell);
      delete cell.custom;
      const first = standing === "placeholder" ? PLACEHOLDER : { v: cell.v, t: cell.t };
      if (!hasValue(first)) return;
      const saved = array ?? { rowCount: 1, columnCount: 1, cells: { 0: { 0: first } } };
      results.push({ sheet, row, column, formula: cell.f, standing, ...saved });
    });
  }
  return results;
}

/**
 * Univer is not Excel, so a formula that it calculates otherwise gets its saved value back. A correction moves our
 * own answers too, and those stay. Returns the notes that name both kinds.
 */
export async function differenceNotes(
  spreadsheet: Spreadsheet,
  results: readonly StoredResult[],
): Promise<string[]> {
  const kept: Difference[] = [];
  let differences = await differencesFrom(spreadsheet, results);
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const causes = causesAmong(spreadsheet, differences, round === MOST_ROUNDS);
    if (causes.length === 0) break;
    keepSavedValues(spreadsheet, causes);
    kept.push(...causes);
    const fixed = new Set(kept.map(({ result }) => result));
    differences = await differencesFrom(
      spreadsheet,
      results.filter((result) => !fixed.has(result)),
    );
  }
  const isPlaceholder = ({ result }: Difference): boolean => result.standing === "placeholder";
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
