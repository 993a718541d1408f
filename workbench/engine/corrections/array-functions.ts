import type { Injector } from "@univerjs/core";
import {
  type ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  IFormulaCurrentConfigService,
  IFunctionService,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { MOST_RESULT_CELLS } from "../../../functions/runner/shape";
import { arrayObject } from "./array-constant";
import { ANCHORARRAY, FIXEDARRAY, SINGLE } from "../../formula/array-operators";

/** The cell of a range that is in the formula's own row or column, or the first value of an array. */
class Single extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(value: FunctionVariantType): FunctionVariantType {
    if (!value.isReferenceObject())
      return value.isArray() ? (value as ArrayValueObject).getFirstCell() : value;
    const reference = value as BaseReferenceObject;
    const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
    const row = startRow === endRow ? startRow : this.row;
    const column = startColumn === endColumn ? startColumn : this.column;
    return row >= startRow && row <= endRow && column >= startColumn && column <= endColumn
      ? reference.getCellByPosition(row, column)
      : ErrorValueObject.create(ErrorType.VALUE);
  }
}

/** The cells that a formula fills now. */
class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor(private readonly config: IFormulaCurrentConfigService) {
    super(ANCHORARRAY);
  }

  override calculate(value: FunctionVariantType): FunctionVariantType {
    const noSpill = ErrorValueObject.create(ErrorType.REF);
    if (!value.isReferenceObject()) return value.isError() ? value : noSpill;
    const anchor = value as BaseReferenceObject;
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const formula = this.config.getFormulaData()[anchor.getUnitId()]?.[anchor.getSheetId()]?.[row]?.[column];
    if (!formula || anchor.getFirstCell().getValue() === ErrorType.SPILL) return noSpill;
    const isJustCalculated = Boolean(anchor.getCurrentRuntimeSheetData()?.getValue(row, column));
    const spills = isJustCalculated
      ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
      : anchor.getCurrentActiveArrayFormulaRange();
    const spill = spills?.[row]?.[column];
    return spill ? this.createReferenceObject(anchor, { ...spill }) : anchor;
  }
}

/** As in Excel, one row or column is repeated, a larger result is cut, and a smaller one is filled with `#N/A`. */
class FixedArray extends BaseFunction {
  override minParams = 3;
  override maxParams = 3;
  override lazyIfReferenceArrayArgumentIndexes = [0];

  override calculate(result: BaseValueObject, ...size: BaseValueObject[]): BaseValueObject {
    const [rows = 0, columns = 0] = size.map((count) => Math.floor(Number(count.getValue())));
    if (!(rows >= 1 && columns >= 1 && rows * columns <= MOST_RESULT_CELLS))
      return ErrorValueObject.create(ErrorType.VALUE);
    const array = result.isArray() ? (result as ArrayValueObject) : arrayObject([[result]]);
    const [height, width] = [array.getRowCount(), array.getColumnCount()];
    const valueAt = (row: number, column: number): BaseValueObject => {
      if (row >= height || column >= width) return ErrorValueObject.create(ErrorType.NA);
      const value = array.get(row, column);
      return value && !value.isNull() ? value : NumberValueObject.create(0);
    };
    return arrayObject(
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) =>
          valueAt(height === 1 ? 0 : row, width === 1 ? 0 : column),
        ),
      ),
    );
  }
}

/** Registers the functions behind `@`, `#` and a Ctrl+Shift+Enter range. */
export function addArrayFunctions(injector: Injector): void {
  injector
    .get(IFunctionService)
    .registerExecutors(
      new Single(SINGLE),
      new AnchorArray(injector.get(IFormulaCurrentConfigService)),
      new FixedArray(FIXEDARRAY),
    );
}
