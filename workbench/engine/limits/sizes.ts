import type { Injector } from "@univerjs/core";
import { type ArrayValueObject, type BaseValueObject, IFunctionService } from "@univerjs/engine-formula";
import { MOST_RESULT_CELLS } from "../../../functions/runner/shape";
import { counted } from "../../../src/format";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/workbook/refusals";

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** Aborts the whole formula with its message. It is an exception, since IFERROR could hide an error value. */
export class FormulaRefusal extends Error {}

const MOST_RANGE_CELLS = 10_000_000;

export function sizeOf(value: BaseValueObject): Size {
  if (!value.isArray()) return { rows: 1, columns: 1 };
  const array = value as ArrayValueObject;
  return { rows: array.getRowCount(), columns: array.getColumnCount() };
}

function sizeText({ rows, columns }: Size): string {
  return `${counted(rows)} × ${counted(columns)} cells`;
}

function requireArraySize(size: Size): void {
  if (!(size.rows * size.columns > MOST_RESULT_CELLS)) return;
  throw new FormulaRefusal(
    `The formula makes an array of ${sizeText(size)}, and the workbench calculates at most ${counted(MOST_RESULT_CELLS)}. Use smaller ranges or counts.`,
  );
}

export function requireRangeSize(size: Size): void {
  if (!(size.rows * size.columns > MOST_RANGE_CELLS)) return;
  throw new FormulaRefusal(
    `The formula reads a range of ${sizeText(size)}, and the workbench reads at most ${counted(MOST_RANGE_CELLS)}. End the range near its data.`,
  );
}

export function requireRoomToSpill(size: Size, row: number, column: number): void {
  requireArraySize(size);
  if (row + size.rows <= SHEET_ROWS && column + size.columns <= SHEET_COLUMNS) return;
  throw new FormulaRefusal(`The result has ${sizeText(size)}, and would pass the end of the sheet.`);
}

function countIn(value: BaseValueObject | undefined): number {
  const first = value?.isArray() ? (value as ArrayValueObject).getFirstCell() : value;
  return Math.max(1, Math.floor(Number(first?.getValue() ?? 1)));
}

function countedSize([rows, columns]: BaseValueObject[]): Size {
  return { rows: countIn(rows), columns: countIn(columns) };
}

/** A column with a row gives a cell for each pair. */
function pairedSize(operands: BaseValueObject[]): Size {
  const sizes = operands.map(sizeOf);
  return {
    rows: Math.max(...sizes.map(({ rows }) => rows)),
    columns: Math.max(...sizes.map(({ columns }) => columns)),
  };
}

const OPERATORS = ["PLUS", "MINUS", "MULTIPLY", "DIVIDED", "POWER", "COMPARE", "CONCATENATE"];

/** The functions whose result can be far larger than their arguments. */
const RESULT_SIZES: Readonly<Record<string, (args: BaseValueObject[]) => Size>> = {
  SEQUENCE: countedSize,
  RANDARRAY: countedSize,
  MAKEARRAY: countedSize,
  EXPAND: (args) => countedSize(args.slice(1)),
  MUNIT: ([count]) => countedSize([count!, count!]),
  MMULT: ([left, right]) => ({ rows: sizeOf(left!).rows, columns: sizeOf(right!).columns }),
  IF: pairedSize,
  ...Object.fromEntries(OPERATORS.map((name) => [name, pairedSize])),
};

/** Refuses a huge array before it is made, since making it would use up the browser's memory. */
export function refuseHugeArrays(injector: Injector): void {
  for (const [name, resultSize] of Object.entries(RESULT_SIZES)) {
    const executor = injector.get(IFunctionService).getExecutor(name)!;
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...args) => {
      requireArraySize(resultSize(args as BaseValueObject[]));
      return calculate(...args);
    };
  }
}
