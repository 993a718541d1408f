import { type Grid, isBlank } from "../src/cells";
import { badInput, ScrewSheetError } from "../src/errors";
import { Call } from "./call";
import type { CallArgument, Declaration, Result, TableArgument } from "./declaration";
import { blankGroups, isPastTheData, MOST_RESULT_CELLS, Operand, resultShape } from "./shape";

const OMITTED: Grid = [[null]];

function asRefusal(error: unknown): ScrewSheetError {
  return error instanceof ScrewSheetError
    ? error
    : badInput(`ScrewSheet failed on this input: ${String(error)}`);
}

/** Excel shows NaN and Infinity as 0, which is the worst kind of wrong number. */
function finite(result: Result): Result {
  if (typeof result !== "number" || Number.isFinite(result)) return result;
  return badInput("The result is too large to calculate. Check the arguments and their units.");
}

function readTableArgument(argument: TableArgument<unknown>, grid: Grid): unknown {
  const cellCount = grid.length * (grid[0]?.length ?? 0);
  if (cellCount > MOST_RESULT_CELLS) {
    throw badInput(`${argument.name} has ${cellCount} cells; at most ${MOST_RESULT_CELLS} are allowed.`);
  }
  if (cellCount === 1 && grid[0]![0] instanceof ScrewSheetError) throw grid[0]![0];
  const isEmpty = grid.every((row) => row.every(isBlank));
  if (isEmpty && argument.whenBlank === undefined)
    throw badInput(`${argument.name} is blank, but it is required.`);
  return argument.read(isEmpty ? undefined : grid);
}

/** An error that was passed in comes out, whatever else is wrong with the row. */
function failureAt(
  operands: readonly Operand[],
  row: number,
  column: number,
  error: unknown,
): ScrewSheetError {
  for (const operand of operands) {
    const cell = operand.at(row, column);
    if (cell instanceof ScrewSheetError) return cell;
  }
  return asRefusal(error);
}

function spill(call: Call, operands: readonly Operand[], rowCount: number, columnCount: number): Result[][] {
  const groups = blankGroups(operands);
  const mayBeBlank = groups.map((group) => group[0]!);

  function resultAt(row: number, column: number): Result {
    for (let index = 0; index < mayBeBlank.length; index++) {
      if (isBlank(mayBeBlank[index]!.at(row, column)) && isPastTheData(groups, row, column)) return "";
    }
    try {
      const result = call.resultAt(row, column) as Result;
      return typeof result === "object" ? failureAt(operands, row, column, result) : finite(result);
    } catch (error) {
      return failureAt(operands, row, column, error);
    }
  }

  const rows = new Array<Result[]>(rowCount);
  for (let row = 0; row < rowCount; row++) {
    const cells = [resultAt(row, 0)];
    for (let column = 1; column < columnCount; column++) cells.push(resultAt(row, column));
    rows[row] = cells;
  }
  return rows;
}

function table(call: Call): Result[][] {
  const rows = call.resultAt(0, 0);
  if (!Array.isArray(rows)) throw rows;
  return rows.map((row) => row.map(finite));
}

function calculate(declaration: Declaration, args: readonly CallArgument[]): Result[][] {
  const grids = declaration.args.map((_, position) =>
    args[position]?.[0]?.length ? args[position] : OMITTED,
  );
  const operands = declaration.args.flatMap((argument, position) =>
    argument.kind === "cell" ? [new Operand(argument, position, grids[position]!)] : [],
  );
  try {
    const range = declaration.returnsTable ? operands.find(({ isRange }) => isRange) : undefined;
    if (range)
      throw badInput(
        `${range.shapeText}, but ${declaration.name} returns a table and takes one value there.`,
      );
    const [rowCount, columnCount] = resultShape(operands, declaration.mostResults ?? MOST_RESULT_CELLS);
    const tables = declaration.args.map((argument, position) =>
      argument.kind === "table" ? readTableArgument(argument, grids[position]!) : undefined,
    );
    const call = new Call(declaration.calculate, operands, tables);
    return declaration.returnsTable ? table(call) : spill(call, operands, rowCount, columnCount);
  } catch (error) {
    const singleCells = operands.filter(({ isRange }) => !isRange);
    return [[failureAt(singleCells, 0, 0, error)]];
  }
}

/** Reads, checks and broadcasts the arguments of any function. It never throws: a failure is a result. */
export function run(declaration: Declaration, args: readonly CallArgument[]): Result[][] {
  // A spill may hold many thousand refusals, and their stack traces would cost more than all the rest.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return calculate(declaration, args);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
