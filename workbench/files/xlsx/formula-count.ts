import type { ICellData } from "@univerjs/core";
import { counted } from "../../../src/format";
import { UnreadableFile } from "../limits";
import { forEachCell, hasResult, type OpenedSheet } from "../opened";

/** Univer takes about a millisecond to set up each, and far longer once this many share an input. */
const MOST_FORMULAS = 10_000;

function formulaCells({ cellData }: OpenedSheet): ICellData[] {
  const cells: ICellData[] = [];
  forEachCell(cellData, (cell) => cell.f && cells.push(cell));
  return cells;
}

/** Leaves the sheets with the most formulas only their stored results, until the rest can be calculated. Returns a note on that. */
export function keepWithinFormulaCount(sheets: readonly OpenedSheet[]): string | undefined {
  const bySheet = sheets.map((sheet) => ({ name: sheet.name, cells: formulaCells(sheet) }));
  let count = bySheet.reduce((sum, { cells }) => sum + cells.length, 0);
  const fixed: string[] = [];
  for (const { name, cells } of bySheet.sort((one, other) => other.cells.length - one.cells.length)) {
    if (count <= MOST_FORMULAS) break;
    const withResult = cells.filter(hasResult);
    for (const cell of withResult) cell.f = undefined;
    count -= withResult.length;
    if (withResult.length > 0) fixed.push(name);
  }
  const limit = `the workbench calculates at most ${counted(MOST_FORMULAS)}`;
  if (count > MOST_FORMULAS) {
    throw new UnreadableFile(
      `has ${counted(count)} formulas without a saved result, and ${limit}. Save it in Excel first, or give one formula the whole range`,
    );
  }
  return fixed.length > 0
    ? `The formulas of ${fixed.join(", ")} are kept as fixed values, since ${limit}.`
    : undefined;
}
