import { isBlank } from "../../src/cells";
import { withAllowances } from "../../src/core";
import { badInput, ScrewSheetError, withoutRefusalStacks } from "../../src/errors";
import { type Call, callOf, outcomeAt } from "./call";
import type { CallArgument, Declaration, Result, TableArgument } from "../declaration";
import { gridOf, type HostGrid } from "./host-cell";
import { operandOf } from "./operand";
import { blockOf, type ResultBlock, rowsOf } from "./result-block";
import { MOST_RESULT_CELLS, resultShape, shapeText } from "./shape";
import { finite, refusalAt, spill } from "./spill";

const OMITTED: HostGrid = [[null]];

function readTableArgument(argument: TableArgument<unknown>, given: HostGrid): unknown {
  const cellCount = given.length * (given[0]?.length ?? 0);
  if (cellCount > MOST_RESULT_CELLS) {
    throw badInput(`${argument.name} has ${cellCount} cells; at most ${MOST_RESULT_CELLS} are allowed.`);
  }
  const known = argument.known?.(given);
  if (known !== undefined) return known;
  const grid = gridOf(given);
  if (cellCount === 1 && grid[0]![0] instanceof ScrewSheetError) throw grid[0]![0];
  const isEmpty = grid.every((row) => row.every(isBlank));
  if (isEmpty && argument.whenBlank === undefined)
    throw badInput(`${argument.name} is blank, but it is required.`);
  return argument.read(isEmpty ? undefined : grid);
}

function table(call: Call): ResultBlock {
  const rows = outcomeAt(call, 0, 0);
  if (!Array.isArray(rows)) throw rows;
  return blockOf(rows.map((row) => row.map(finite)));
}

function calculate(declaration: Declaration, args: readonly CallArgument[]): ResultBlock {
  const grids = declaration.args.map((_, position) =>
    args[position]?.[0]?.length ? args[position] : OMITTED,
  );
  const operands = declaration.args.flatMap((argument, position) =>
    argument.kind === "cell" ? [operandOf(argument, position, grids[position]!)] : [],
  );
  try {
    const range = declaration.returnsTable ? operands.find(({ isRange }) => isRange) : undefined;
    if (range)
      throw badInput(
        `${shapeText(range)}, but ${declaration.name} returns a table and takes one value there.`,
      );
    const [rowCount, columnCount] = resultShape(operands, declaration.mostResults ?? MOST_RESULT_CELLS);
    const tables = declaration.args.map((argument, position) =>
      argument.kind === "table" ? readTableArgument(argument, grids[position]!) : undefined,
    );
    const call = callOf(declaration.calculate, operands, tables);
    return declaration.returnsTable ? table(call) : spill(call, rowCount, columnCount);
  } catch (error) {
    const singleCells = operands.filter(({ isRange }) => !isRange);
    return blockOf([[refusalAt(singleCells, 0, 0, error)]]);
  }
}

/** Reads, checks and broadcasts the arguments of any function. It never throws: a failure is a result. */
export function runToBlock(declaration: Declaration, args: readonly CallArgument[]): ResultBlock {
  return withoutRefusalStacks(() => withAllowances(() => calculate(declaration, args)));
}

export function run(declaration: Declaration, args: readonly CallArgument[]): Result[][] {
  return rowsOf(runToBlock(declaration, args), (error) => error);
}
