import type { Injector, IRange } from "@univerjs/core";
import {
  type ArrayValueObject,
  BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
  IFunctionService,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/workbook/refusals";
import { requireRangeSize, type Size } from "./sizes";
import { formulaSheetSize, usedPart } from "./used-part";

const { getRangePosition, isExceedRange, toArrayValueObject } = BaseReferenceObject.prototype;

/**
 * The row and column at which one formula's whole columns and rows are cut off. All get the same length, so that
 * they pair up.
 */
export class Cut {
  /** The used size of the formula's own sheet. It is set once the formula has read a whole column or row. */
  formulaSheet: Size | undefined;
  /** Set where a later range was longer than one that was already read. The formula must then run again. */
  isOutgrown = false;

  constructor(public size: Size = { rows: 1, columns: 1 }) {}

  applyTo(reference: BaseReferenceObject, range: IRange): IRange {
    const [isColumn, isRow] = [range.endRow === SHEET_ROWS - 1, range.endColumn === SHEET_COLUMNS - 1];
    // The last cell of a column, as INDEX may give it, is no whole column.
    const cutsRows = isColumn && range.startRow < range.endRow;
    const cutsColumns = isRow && range.startColumn < range.endColumn;
    if (!cutsRows && !cutsColumns) return range;
    const used = usedPart(reference, range);
    const rows = Math.max(this.size.rows, cutsRows ? Math.max(used.rows, range.startRow + 1) : 0);
    const columns = Math.max(
      this.size.columns,
      cutsColumns ? Math.max(used.columns, range.startColumn + 1) : 0,
    );
    if (this.formulaSheet && (rows > this.size.rows || columns > this.size.columns)) this.isOutgrown = true;
    this.size = { rows, columns };
    this.formulaSheet ??= formulaSheetSize(reference);
    return {
      ...range,
      endRow: cutsRows ? rows - 1 : range.endRow,
      endColumn: cutsColumns ? columns - 1 : range.endColumn,
    };
  }
}

let currentCut: Cut | undefined;

/** Set a cut only while a formula is calculated. Univer must see the full ranges when it works out dependencies. */
export function setCut(cut: Cut | undefined): void {
  currentCut = cut;
}

function withoutCut<T>(work: () => T): T {
  const cut = currentCut;
  currentCut = undefined;
  try {
    return work();
  } finally {
    currentCut = cut;
  }
}

/** The range as Excel has it, where Univer would end it at the edge of its own, smaller sheet. */
function fullRange(reference: BaseReferenceObject): IRange {
  const range = getRangePosition.call(reference);
  if (reference.isColumn()) return { ...range, endRow: SHEET_ROWS - 1 };
  return reference.isRow() ? { ...range, endColumn: SHEET_COLUMNS - 1 } : range;
}

function sizeOfRange({ startRow, endRow, startColumn, endColumn }: IRange): Size {
  return { rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

export function isOneRange(value: FunctionVariantType | undefined): value is BaseReferenceObject {
  return value instanceof BaseReferenceObject && !value.isMultiArea();
}

export function valuesOf(value: FunctionVariantType): BaseValueObject {
  return value instanceof BaseReferenceObject ? value.toArrayValueObject() : (value as BaseValueObject);
}

/** Other cells of the same sheet. */
export function referenceTo(range: IRange, like: BaseReferenceObject): BaseReferenceObject {
  const reference = Object.assign(Object.create(BaseReferenceObject.prototype), like) as BaseReferenceObject;
  reference.isRange = () => true;
  reference.setRefOffset(0, 0);
  reference.setRangeData({ ...range, rangeType: undefined });
  return reference;
}

/** How many empty cells the cut leaves out of a range. */
export function cellsCutOff(reference: BaseReferenceObject): number {
  const [full, cut] = [sizeOfRange(fullRange(reference)), sizeOfRange(reference.getRangePosition())];
  return full.rows * full.columns - cut.rows * cut.columns;
}

function cutReferences(): void {
  const { prototype } = BaseReferenceObject;
  prototype.getRangePosition = function () {
    return currentCut ? currentCut.applyTo(this, fullRange(this)) : getRangePosition.call(this);
  };
  prototype.isExceedRange = function () {
    return withoutCut(() => isExceedRange.call(this));
  };
  prototype.toArrayValueObject = function (useCache): ArrayValueObject {
    requireRangeSize(sizeOfRange(this.getRangePosition()));
    return toArrayValueObject.call(this, useCache);
  };
}

type Calculate = (...args: FunctionVariantType[]) => FunctionVariantType;

function measuring(dimension: keyof Size): (calculate: Calculate) => Calculate {
  return (calculate) => (range) =>
    isOneRange(range)
      ? NumberValueObject.create(sizeOfRange(fullRange(range))[dimension])
      : calculate(valuesOf(range));
}

function locating(calculate: Calculate): Calculate {
  return (range, ...others) => {
    const isWhole = isOneRange(range) && (range.isColumn() || range.isRow());
    const values = others.map(valuesOf);
    return withoutCut(() => calculate(isWhole ? referenceTo(fullRange(range), range) : range, ...values));
  };
}

function countingBlanks(calculate: Calculate): Calculate {
  return (range) => {
    const count = calculate(valuesOf(range)) as BaseValueObject;
    return isOneRange(range) ? count.plusBy(cellsCutOff(range)) : count;
  };
}

/** These functions depend on a range's position or size, so they get the uncut column or row. */
const WHOLE_RANGE_FUNCTIONS = {
  ROWS: measuring("rows"),
  COLUMNS: measuring("columns"),
  INDEX: locating,
  OFFSET: locating,
  COUNTBLANK: countingBlanks,
};

/** Has `A:A`, `1:1` and `A2:A1048576` end where their entries do. */
export function cutWholeRanges(injector: Injector): void {
  cutReferences();
  for (const [name, corrected] of Object.entries(WHOLE_RANGE_FUNCTIONS)) {
    const executor = injector.get(IFunctionService).getExecutor(name)!;
    executor.needsReferenceObject = true;
    executor.calculate = corrected(executor.calculate.bind(executor) as Calculate);
  }
}
