import type { Injector } from "@univerjs/core";
import {
  type ArrayValueObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
} from "@univerjs/engine-formula";
import type { Value } from "../../../src/cells";
import { arrayObject } from "../corrections/array-constant";
import { SearchIndex } from "./search-index";

/** The private search methods of Univer's lookup functions, which we replace. Univer still reads the arguments. */
interface TableLookup {
  _handleSingleObject(
    value: BaseValueObject,
    keys: ArrayValueObject,
    results: ArrayValueObject | undefined,
    isSorted: number,
    resultRow?: number,
  ): BaseValueObject;
}

interface Match {
  _handleSingleObject(value: BaseValueObject, keys: ArrayValueObject, matchType: number): BaseValueObject;
}

type Search<T> = (value: BaseValueObject, keys: ArrayValueObject, matchMode: number, searchMode: number) => T;

interface Xmatch {
  _getResult: Search<BaseValueObject>;
}

interface Xlookup {
  _findPosition: Search<{ row: number; column: number } | undefined>;
}

/** A position, `undefined` for no match, or `"unsorted"` where Univer has to search by itself. */
type Found = number | undefined | "unsorted";

const NOT_FOUND = ErrorValueObject.create(ErrorType.NA);

function sought(value: BaseValueObject): Value {
  return value.isNull() ? 0 : value.getValue();
}

function matchPosition(value: BaseValueObject, keys: ArrayValueObject, matchType: number): Found {
  const index = SearchIndex.of(keys);
  if (matchType === 0) return index.matching(sought(value), "first");
  return index.lastUpTo(sought(value), matchType > 0 ? "rising" : "falling");
}

function xmatchPosition(
  ...[value, keys, matchMode, searchMode]: Parameters<Search<Found>>
): number | undefined {
  const index = SearchIndex.of(keys.isArray() ? keys : arrayObject([[keys]]));
  const end = searchMode === -1 ? "last" : "first";
  if (value.isNull() && Math.abs(matchMode) !== 1) return index.empty[end];
  if (matchMode === 2) return index.matching(sought(value), end);
  if (Math.abs(matchMode) !== 1) return index.equal(sought(value), end);
  return index.nearest(sought(value), matchMode < 0 ? "smaller" : "larger", end);
}

function cellAt(line: ArrayValueObject, position: number): { row: number; column: number } {
  return line.getRowCount() === 1 ? { row: 0, column: position } : { row: position, column: 0 };
}

function numbered(position: number | undefined): BaseValueObject {
  return position === undefined ? NOT_FOUND : NumberValueObject.create(position + 1);
}

function indexTableLookup(lookup: TableLookup): void {
  const search = lookup._handleSingleObject.bind(lookup);
  lookup._handleSingleObject = (value, keys, results, isSorted, resultRow = 1) => {
    const found = matchPosition(value, keys, isSorted);
    if (found === "unsorted" || !results || resultRow < 1)
      return search(value, keys, results, isSorted, resultRow);
    if (found === undefined) return NOT_FOUND;
    const { row, column } = cellAt(results, found);
    const result = results.get(row, column);
    return !result || result.isNull() ? NumberValueObject.create(0) : result;
  };
}

function indexMatch(match: Match): void {
  const search = match._handleSingleObject.bind(match);
  match._handleSingleObject = (value, keys, matchType) => {
    const found = matchPosition(value, keys, matchType);
    return found === "unsorted" ? search(value, keys, matchType) : numbered(found);
  };
}

function isBinary(searchMode: number): boolean {
  return Math.abs(searchMode) === 2;
}

function indexXmatch(xmatch: Xmatch): void {
  const search = xmatch._getResult.bind(xmatch);
  xmatch._getResult = (...args) => (isBinary(args[3]) ? search(...args) : numbered(xmatchPosition(...args)));
}

function indexXlookup(xlookup: Xlookup): void {
  const search = xlookup._findPosition.bind(xlookup);
  xlookup._findPosition = (...args) => {
    if (isBinary(args[3])) return search(...args);
    const found = xmatchPosition(...args);
    return found === undefined ? undefined : cellAt(args[1], found);
  };
}

/** Univer compares every cell for every lookup, so that a column of lookups takes the square of its rows. */
export function searchByIndex(injector: Injector): void {
  const executor = <T>(name: string): T => injector.get(IFunctionService).getExecutor(name) as T;
  indexTableLookup(executor("VLOOKUP"));
  indexTableLookup(executor("HLOOKUP"));
  indexMatch(executor("MATCH"));
  indexXmatch(executor("XMATCH"));
  indexXlookup(executor("XLOOKUP"));
}
