import type { Injector } from "@univerjs/core";
import {
  type ArrayValueObject,
  type BaseAstNode,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  IFormulaRuntimeService,
  Interpreter,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/workbook/refusals";
import { withCause } from "../functions/error-cause";
import { FormulaRefusal, requireRoomToSpill, type Size, sizeOf } from "./sizes";
import { Cut, setCut, valuesOf } from "./whole-ranges";

/**
 * Each `yield` calculates the formula once and gives its result. So one routine serves Univer's synchronous and
 * asynchronous interpreter.
 */
type Runs<T> = Generator<void, T, FunctionVariantType>;

/** How many empty cells a trial adds to the used part of a whole column or row. */
const SPARE: Size = { rows: 1000, columns: 60 };

const COUNTS_EMPTY_CELLS =
  "The result depends on how many empty cells a whole column or row has, and the workbench calculates only its used part. Give a range with an end, such as A1:A1000.";

function isVolatile(node: BaseAstNode): boolean {
  return /^(RAND|RANDBETWEEN|RANDARRAY|NOW)$/i.test(node.getToken()) || node.getChildren().some(isVolatile);
}

function isSameSize(one: BaseValueObject, other: BaseValueObject): boolean {
  const [size, otherSize] = [sizeOf(one), sizeOf(other)];
  return size.rows === otherSize.rows && size.columns === otherSize.columns;
}

function cellsOf(result: BaseValueObject): unknown[] {
  const cells = result.isArray() ? (result as ArrayValueObject).toValue().flat() : [result.getValue()];
  return cells.map((cell) => cell ?? 0);
}

function isSame(one: BaseValueObject, other: BaseValueObject): boolean {
  if (!isSameSize(one, other)) return false;
  const cells = cellsOf(other);
  return cellsOf(one).every((cell, index) => cell === cells[index]);
}

function* withSpareCells({ size, formulaSheet }: Cut, times: number): Runs<BaseValueObject> {
  // The range must include the formula's own row, for `@A:A`.
  const longer = (dimension: keyof Size, most: number): number =>
    Math.min(Math.max(size[dimension], formulaSheet![dimension]) + Math.ceil(SPARE[dimension] * times), most);
  setCut(new Cut({ rows: longer("rows", SHEET_ROWS), columns: longer("columns", SHEET_COLUMNS) }));
  return valuesOf(yield);
}

/**
 * Calculates whole columns and rows over their used part. To learn whether the empty rest would matter in Excel, it
 * runs the formula again with empty cells added. The result may stay the same, need one empty cell, or spill
 * further. A result that depends on the number of empty cells is refused.
 */
function* overUsedPart(formula: BaseAstNode): Runs<FunctionVariantType> {
  const cut = new Cut();
  setCut(cut);
  const first = yield;
  let result = valuesOf(first);
  if (!cut.formulaSheet) return first;
  while (cut.isOutgrown) {
    cut.isOutgrown = false;
    result = valuesOf(yield);
  }
  const isLongSpill = sizeOf(result).rows >= Math.max(cut.size.rows, SPARE.rows);
  if (isLongSpill) return result;
  const longer = yield* withSpareCells(cut, 1);
  if (isSame(result, longer)) return result;
  if (sizeOf(longer).rows - sizeOf(result).rows >= SPARE.rows) {
    // Our functions refuse one empty cell, but leave the rows of an empty column blank.
    return result.isError() ? (longer as ArrayValueObject).getFirstCell() : result;
  }
  // Two runs of such a formula differ anyway.
  if (isVolatile(formula)) return isSameSize(result, longer) ? longer : result;
  // The second trial adds an odd number of cells, to catch a formula that counts every other row.
  const longest = yield* withSpareCells(cut, 2.001);
  if (isSame(longer, longest)) return longer;
  if (!isSameSize(longer, longest)) return result;
  throw new FormulaRefusal(COUNTS_EMPTY_CELLS);
}

function refused(error: unknown): ErrorValueObject {
  if (!(error instanceof FormulaRefusal)) throw error;
  const cause = withCause({ functionName: "the workbench", message: error.message });
  return new ErrorValueObject(ErrorType.VALUE).withCustomData(cause);
}

/** Gives each formula a result of a bounded size, or an error that says why it has none. */
export function boundFormulaResults(injector: Injector): void {
  const interpreter = injector.get(Interpreter);
  const runtime = injector.get(IFormulaRuntimeService);
  const execute = interpreter.execute.bind(interpreter);
  const executeAsync = interpreter.executeAsync.bind(interpreter);
  // A LAMBDA's body is run from within its formula.
  let isInFormula = false;

  function* runsOf(node: BaseAstNode): Runs<FunctionVariantType> {
    isInFormula = true;
    try {
      // Univer also runs parts of a formula, to learn what it depends on.
      if (node.getParent()) return yield;
      const result = yield* overUsedPart(node);
      requireRoomToSpill(sizeOf(valuesOf(result)), runtime.currentRow, runtime.currentColumn);
      return result;
    } catch (error) {
      return refused(error);
    } finally {
      setCut(undefined);
      isInFormula = false;
    }
  }

  interpreter.execute = (formula) => {
    if (isInFormula || !formula?.node) return execute(formula);
    const runs = runsOf(formula.node);
    let step = runs.next();
    while (!step.done) {
      try {
        step = runs.next(execute(formula));
      } catch (error) {
        step = runs.throw(error);
      }
    }
    return step.value;
  };
  interpreter.executeAsync = async (formula) => {
    if (isInFormula || !formula?.node) return executeAsync(formula);
    const runs = runsOf(formula.node);
    let step = runs.next();
    while (!step.done) {
      step = await executeAsync(formula).then(
        (result) => runs.next(result),
        (error: unknown) => runs.throw(error),
      );
    }
    return step.value;
  };
}
