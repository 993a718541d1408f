import { ScrewSheetError } from "../../../src/errors";
import { formulaCell, valueCell } from "../../workbook/cells";
import type { Block, SheetCell } from "../../workbook/content";
import { type AreaContent, type Workbook, WorkbookError } from "../../workbook/port";

// A workbook has no transactions. So an action undoes its earlier steps where it can, and else says what they left.

/**
 * Awaits a step. If it fails, `left` is added to its message, to say what the earlier steps have left in the
 * workbook.
 */
export async function withLeftoverNote<T>(step: Promise<T>, left: string): Promise<T> {
  try {
    return await step;
  } catch (error) {
    if (!(error instanceof WorkbookError) || left === "") throw error;
    throw new WorkbookError(`${error.message} ${left.trim()}`, false, { cause: error });
  }
}

/**
 * Awaits a last step that the action can do without, and returns `remark` if it fails. An error would make the user
 * repeat work that is done.
 */
export async function optionalStep(step: Promise<unknown>, remark: string = ""): Promise<string> {
  try {
    await step;
    return "";
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return remark && ` ${remark}`;
  }
}

export interface Rewrite {
  readonly row: number;
  readonly column: number;
  readonly rows: Block["rows"];
}

function cellsBefore(
  { values, formulas, formats }: AreaContent,
  { row, column, rows }: Rewrite,
): SheetCell[][] {
  const cellAt = (down: number, across: number): SheetCell => {
    const [value, formula, format] = [values[down]![across], formulas[down]![across], formats[down]![across]];
    if (formula) return formulaCell(formula, { format });
    return valueCell(value instanceof ScrewSheetError ? value.code : (value ?? undefined), { format });
  };
  return rows.map((cells, down) => cells.map((_, across) => cellAt(row + down, column + across)));
}

/** Makes all the changes to a sheet, or takes back those that were made. `halfDone` is said where even that fails. */
export async function rewriteAll(
  workbook: Workbook,
  sheet: string,
  rewrites: readonly Rewrite[],
  halfDone: string,
): Promise<void> {
  if (rewrites.length === 0) return;
  const before = await workbook.read({
    sheet,
    row: 0,
    column: 0,
    rowCount: Math.max(...rewrites.map(({ row, rows }) => row + rows.length)),
    columnCount: Math.max(...rewrites.map(({ column, rows }) => column + rows[0]!.length)),
  });
  const done: Rewrite[] = [];
  const undo = async (): Promise<void> => {
    for (const each of done.reverse())
      await workbook.rewrite({ sheet, row: each.row, column: each.column }, cellsBefore(before, each));
  };
  try {
    for (const each of rewrites) {
      await workbook.rewrite({ sheet, row: each.row, column: each.column }, each.rows);
      done.push(each);
    }
  } catch (error) {
    await withLeftoverNote(undo(), halfDone);
    throw error;
  }
}
