import { PassedError } from "../../../functions/runner/host-cell";
import { type CellFailures, errorLog } from "../../../functions/excel/error-log";
import { type Failure, shownCode } from "../../../functions/excel/results";
import { DECLARATIONS } from "../../../functions/declarations";
import { ScrewSheetError } from "../../../src/errors";
import { sheetReference } from "../address";
import type { Area, ErrorReport, Position } from "../port";
import { read } from "./read";
import { areaOf, BOUNDS, onSheet, rangeOf } from "./request";

const RECALCULATION_WAIT_MS = 3000;
const LOOK_EVERY_MS = 50;

/** The cell whose formula spills into `cell`, or else `cell` itself. */
function formulaCellOf(cell: Area): Promise<Area> {
  return onSheet(cell.sheet, async (sheet) => {
    const parent = rangeOf(sheet, cell).getSpillParentOrNullObject().load(BOUNDS);
    await sheet.context.sync();
    return parent.isNullObject ? cell : areaOf(cell.sheet, parent);
  });
}

/** Our functions in a formula, from left to right. */
function functionsIn(formula: string): string[] {
  const called =
    formula
      .replace(/"[^"]*"/g, "")
      .toUpperCase()
      .match(/[\w.]+(?=\()/g) ?? [];
  return called.filter((name) => DECLARATIONS.some((declaration) => declaration.name === name));
}

/** Has Excel calculate a cell again, and listens until one of our functions refuses its input. */
async function failuresOnRecalculation(formulaCell: Area): Promise<CellFailures> {
  const heard = new Map<string, readonly Failure[]>();
  let refused = false;
  const stop = errorLog.listen(sheetReference(formulaCell), (functionName, failures) => {
    if (refused) return;
    heard.set(functionName, failures);
    refused = failures.some(({ error }) => !(error instanceof PassedError));
  });
  try {
    await onSheet(formulaCell.sheet, (sheet) => rangeOf(sheet, formulaCell).calculate());
    for (let waited = 0; !refused && waited < RECALCULATION_WAIT_MS; waited += LOOK_EVERY_MS) {
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    }
    return heard;
  } finally {
    stop();
  }
}

/** A call's failure at an offset in its result. Without an offset, only a cause that all its failures share. */
function causeAmong(
  failures: readonly Failure[],
  offset?: Omit<Failure, "error">,
): ScrewSheetError | undefined {
  if (offset)
    return failures.find(({ row, column }) => row === offset.row && column === offset.column)?.error;
  const first = failures[0]?.error;
  return failures.every(({ error }) => error.message === first?.message) ? first : undefined;
}

export async function errorReport(at: Position): Promise<ErrorReport | undefined> {
  const cell = { ...at, rowCount: 1, columnCount: 1 };
  const content = await read(cell);
  const shown = content.values[0]?.[0];
  if (!(shown instanceof ScrewSheetError)) return undefined;

  const formulaCell = content.formulas[0]?.[0] ? cell : await formulaCellOf(cell);
  const formula = (formulaCell === cell ? content : await read(formulaCell)).formulas[0]?.[0] ?? "";
  const names = functionsIn(formula);
  if (names.length === 0) return undefined;

  // The log knows nothing of a workbook's stored results, and of two calls of one function only the later.
  const logged =
    new Set(names).size === names.length ? errorLog.failuresAt(sheetReference(formulaCell)) : undefined;
  const calls = logged ?? (await failuresOnRecalculation(formulaCell));

  const offset = { row: cell.row - formulaCell.row, column: cell.column - formulaCell.column };
  const causes = names.flatMap((functionName) => {
    // Inside another function, such as SORT, a result's rows may have moved.
    const isOutermost = formula.toUpperCase().startsWith(`=${functionName}(`);
    const error = causeAmong(calls.get(functionName) ?? [], isOutermost ? offset : undefined);
    return error && shownCode(error) === shown.code ? [{ functionName, error }] : [];
  });
  // An inner call's refusal says more than the outer call that passed it on.
  const cause = causes.find(({ error }) => !(error instanceof PassedError)) ?? causes[0];
  return cause && { functionName: cause.functionName, code: shown.code, message: cause.error.message };
}
