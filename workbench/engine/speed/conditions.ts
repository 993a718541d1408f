import type { Injector } from "@univerjs/core";
import {
  type ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
  IFunctionService,
  NullValueObject,
  NumberValueObject,
  stripErrorMargin,
  ValueObjectFactory,
} from "@univerjs/engine-formula";
import type { Value } from "../../../src/cells";
import { arrayObject } from "../corrections/array-constant";
import { keyOf } from "./search-index";
import { sizeOf } from "../limits/sizes";
import { cellsCutOff, isOneRange, referenceTo, valuesOf } from "../limits/whole-ranges";

type Calculate = (args: FunctionVariantType[]) => BaseValueObject;

/** Says which arguments are criteria. Each follows its range, and all other arguments are ranges too. */
type IsCriterion = (index: number) => boolean;

const second: IsCriterion = (index) => index === 1;
const inPairs: IsCriterion = (index) => index % 2 === 1;
const inPairsAfterTarget: IsCriterion = (index) => index > 0 && index % 2 === 0;

const COUNTS = { COUNTIF: second, COUNTIFS: inPairs };
const WITH_ONE_CONDITION = { SUMIF: second, AVERAGEIF: second };
const WITH_CONDITIONS = {
  SUMIFS: inPairsAfterTarget,
  AVERAGEIFS: inPairsAfterTarget,
  MAXIFS: inPairsAfterTarget,
  MINIFS: inPairsAfterTarget,
};

/** A range's index and earlier results, cached for one calculation. */
interface RangeCache {
  readonly id: number;
  readonly results: Map<string, BaseValueObject>;
  searches: number;
  positions?: Map<Value, number[]>;
}

const caches = new WeakMap<ArrayValueObject, RangeCache>();
let lastId = 0;

function cacheOf(cells: ArrayValueObject): RangeCache {
  if (!caches.has(cells)) caches.set(cells, { id: ++lastId, results: new Map(), searches: 0 });
  return caches.get(cells)!;
}

/** In a condition the text `5` equals the number 5, so text is also filed under its number. */
function keysOf(value: Value): Value[] {
  if (typeof value !== "string") return [typeof value === "number" ? stripErrorMargin(value) : value];
  if (!/\d/.test(value)) return [keyOf(value)];
  const read = Number.isNaN(Number(value)) ? ValueObjectFactory.create(value).getValue() : Number(value);
  return typeof read === "number" ? [keyOf(value), stripErrorMargin(read)] : [keyOf(value)];
}

function positionsByKey(cells: ArrayValueObject): Map<Value, number[]> {
  const positions = new Map<Value, number[]>();
  cells.iterator((cell, row, column) => {
    if (!cell || cell.isNull()) return;
    for (const key of keysOf(cell.getValue())) {
      if (!positions.has(key)) positions.set(key, []);
      positions.get(key)!.push(row * cells.getColumnCount() + column);
    }
  });
  return positions;
}

/** The cells that may meet a criterion, where it asks for one value. */
function candidates(cells: ArrayValueObject, criterion: BaseValueObject): number[] | undefined {
  if (!criterion.isNumber() && !criterion.isString()) return undefined;
  const given = criterion.getValue();
  const value = typeof given === "string" ? given.replace(/^=/, "") : given;
  if (/^$|^[<>#"]|[*?~]|^(true|false)$/i.test(String(value))) return undefined;
  const range = cacheOf(cells);
  // For a range that is searched once, as in a running count, the index would cost more than it saves.
  if (range.searches++ === 0) return undefined;
  const positions = (range.positions ??= positionsByKey(cells));
  const found = new Set(keysOf(value).flatMap((key) => positions.get(key) ?? []));
  // Univer needs at least one cell.
  return found.size > 0 ? [...found].sort((one, other) => one - other) : [0];
}

/** A reference that holds only these cells. Univer's functions want a reference here, and refuse an array. */
function standIn(range: FunctionVariantType, cells: BaseValueObject[]): BaseReferenceObject {
  const values = arrayObject(cells.map((cell) => [cell]));
  return Object.assign(Object.create(range) as BaseReferenceObject, { toArrayValueObject: () => values });
}

function cellsAt(cells: ArrayValueObject, positions: readonly number[]): BaseValueObject[] {
  const width = cells.getColumnCount();
  return positions.map((at) => cells.get(Math.floor(at / width), at % width) ?? NullValueObject.create());
}

/** Passes Univer only the cells that may meet the criteria, and caches the result for the same ranges and criteria. */
function narrowed(name: string, isCriterion: IsCriterion, calculate: Calculate): Calculate {
  return (args) => {
    if (!args.every((arg, index) => isCriterion(index) || isOneRange(arg))) return calculate(args);
    const values = args.map(valuesOf);
    const first = values[0] as ArrayValueObject;
    const isPlain = values.every((value, index) => {
      const [size, wanted] = [sizeOf(value), isCriterion(index) ? { rows: 1, columns: 1 } : sizeOf(first)];
      return size.rows === wanted.rows && size.columns === wanted.columns;
    });
    if (!isPlain) return calculate(args);
    const ranges = values as ArrayValueObject[];
    const criterionAt = (index: number): BaseValueObject =>
      values[index]!.isArray() ? ranges[index]!.getFirstCell() : values[index]!;
    const question = JSON.stringify([
      name,
      ...ranges.map((range, index) =>
        isCriterion(index)
          ? [criterionAt(index).getValue(), criterionAt(index).isNull(), criterionAt(index).isError()]
          : cacheOf(range).id,
      ),
    ]);
    const { results } = cacheOf(first);
    if (!results.has(question)) {
      const [fewest] = args
        .map((_, index) =>
          isCriterion(index) ? candidates(ranges[index - 1]!, criterionAt(index)) : undefined,
        )
        .filter((positions) => positions !== undefined)
        .sort((one, other) => one.length - other.length);
      const narrow = args.map((arg, index) =>
        !fewest || isCriterion(index) ? arg : standIn(arg, cellsAt(ranges[index]!, fewest)),
      );
      results.set(question, calculate(narrow));
    }
    return results.get(question)!;
  };
}

/** Adds the empty cells below a whole column's used part to the count, if an empty cell meets the criteria. */
function withEmptyRest(isCriterion: IsCriterion, countCells: Calculate, countUsed: Calculate): Calculate {
  return (args) => {
    const count = countUsed(args);
    const rest = isOneRange(args[0]) && !count.isError() ? cellsCutOff(args[0]) : 0;
    if (rest === 0) return count;
    const empty = args.map((arg, index) =>
      isCriterion(index) ? arg : standIn(arg, [NullValueObject.create()]),
    );
    return count.plus(countCells(empty).multiply(NumberValueObject.create(rest)));
  };
}

/** As in Excel, the range to add up starts at its first cell and takes the size of the range that is tested. */
function withTargetFitted(calculate: Calculate): Calculate {
  return (args) => {
    const [tested, criterion, target] = args;
    if (!isOneRange(tested) || !isOneRange(target)) return calculate(args);
    const { startRow, startColumn } = target.getRangePosition();
    const { rows, columns } = sizeOf(valuesOf(tested));
    const fitted = {
      startRow,
      startColumn,
      endRow: startRow + rows - 1,
      endColumn: startColumn + columns - 1,
    };
    return calculate([tested, criterion!, referenceTo(fitted, target)]);
  };
}

/** Makes COUNTIF, SUMIFS and the like treat whole columns as Excel does, and search an index instead of every row. */
export function indexConditions(injector: Injector): void {
  for (const [name, isCriterion] of Object.entries({
    ...COUNTS,
    ...WITH_ONE_CONDITION,
    ...WITH_CONDITIONS,
  })) {
    const executor = injector.get(IFunctionService).getExecutor(name)!;
    const original = executor.calculate.bind(executor);
    const plain: Calculate = (args) => original(...(args as BaseValueObject[])) as BaseValueObject;
    let calculate = narrowed(name, isCriterion, plain);
    if (name in COUNTS) calculate = withEmptyRest(isCriterion, plain, calculate);
    if (name in WITH_ONE_CONDITION) calculate = withTargetFitted(calculate);
    executor.calculate = (...args) => calculate(args as FunctionVariantType[]);
  }
}
