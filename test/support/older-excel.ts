import { type ArrayValueObject, type BaseValueObject, NumberValueObject } from "@univerjs/engine-formula";
import { arrayObject } from "../../workbench/engine/corrections/array-constant";
import { EXECUTORS } from "../../workbench/engine/functions/executors";

/** A reference arrives as an array, and an argument that was left out does not. */
function withZeros(argument: BaseValueObject) {
  if (!argument.isArray()) return argument;
  const range = argument as ArrayValueObject;
  return arrayObject(
    Array.from({ length: range.getRowCount() }, (_, row) =>
      Array.from({ length: range.getColumnCount() }, (_, column) => {
        const cell = range.get(row, column);
        return !cell || cell.isNull() ? new NumberValueObject(0) : cell;
      }),
    ),
  );
}

/** Our functions as Excel called them until mid-2024, with 0 for every blank cell. */
export const OLDER_EXCEL_EXECUTORS: typeof EXECUTORS = EXECUTORS.map(([Executor, name]) => [
  class extends Executor {
    override calculate(...values: BaseValueObject[]) {
      return super.calculate(...values.map(withZeros));
    }
  },
  name,
]);
