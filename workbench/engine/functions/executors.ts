import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../../functions";
import type { CallArgument, Declaration, Result } from "../../../functions/declaration";
import { run } from "../../../functions/runner/run";
import type { Cell, Grid, Value } from "../../../src/cells";
import { ScrewSheetError } from "../../../src/errors";
import { arrayObject } from "../corrections/array-constant";
import { type ErrorCause, causeIn, withCause } from "./error-cause";

/** An error value that came in as an argument. It goes out again as it is, with any cause that it has. */
class IncomingError extends ScrewSheetError {
  constructor(
    code: string,
    readonly origin: ErrorCause | undefined,
  ) {
    super(code, `An argument holds the error ${code}. Correct the cell or formula that it comes from.`);
  }
}

function toCell(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return null;
  if (value.isError()) return new IncomingError(String(value.getValue()), causeIn(value.getCustomData()));
  return value.getValue() as Value;
}

/** Within one calculation Univer hands every call the same object for a range, so it is converted once. */
const grids = new WeakMap<ArrayValueObject, Grid>();

function toGrid(array: ArrayValueObject): Grid {
  let grid = grids.get(array);
  if (!grid) {
    const columns = Array.from({ length: array.getColumnCount() }, (_, column) => column);
    grid = Array.from({ length: array.getRowCount() }, (_, row) =>
      columns.map((column) => toCell(array.get(row, column))),
    );
    grids.set(array, grid);
  }
  return grid;
}

function toArgument(value: BaseValueObject): CallArgument {
  if (value.isNull()) return null;
  return value.isArray() ? toGrid(value as ArrayValueObject) : [[toCell(value)]];
}

/** Built by type, because Univer's own conversion would make a date of the text `8/12`. */
function toValueObject(result: Result, functionName: string): BaseValueObject {
  if (typeof result === "number") return new NumberValueObject(result);
  if (typeof result === "string") return new StringValueObject(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  const origin = result instanceof IncomingError ? result.origin : undefined;
  const cause = origin ?? { functionName, message: result.message };
  return new ErrorValueObject(result.code as ErrorType).withCustomData(withCause(cause));
}

function executorOf(declaration: Declaration): new (name: string) => BaseFunction {
  return class extends BaseFunction {
    override calculate(...values: BaseValueObject[]): BaseValueObject {
      const args = values.map(toArgument);
      const rows = run(declaration, args).map((row) =>
        row.map((cell) => toValueObject(cell, declaration.name)),
      );
      const single = rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : undefined;
      return single ?? arrayObject(rows);
    }
  };
}

/** Every declaration, in the form that Univer's formula engine registers. */
export const EXECUTORS = FUNCTIONS.map((declaration): [new (name: string) => BaseFunction, string] => [
  executorOf(declaration),
  declaration.name,
]);
