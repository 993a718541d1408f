import type { Cell } from "../../src/cells";
import { agreed, type Part } from "../../src/core";
import { attempt, orThrow, ScrewSheetError } from "../../src/errors";
import { requiredValueOf } from "../../src/input/text";
import type { Declaration } from "../declaration";
import { cellAt, isPlain, MOST_KNOWN, type Operand, readCell } from "./operand";

type Outcome = ReturnType<Declaration["calculate"]>;

/** The arguments as read for one part, or for none. */
interface Reading {
  readonly part: Part | undefined;
  readonly values: unknown[];
  /** The ranges that are filled in anew for each result, up to the first argument that could not be read. */
  readonly ranges: readonly Operand[];
  readonly failure: ScrewSheetError | undefined;
}

/** The arguments as read for each part that the first argument may name, or the reason why it names none. */
type PartReadings = readonly Reading[] | ScrewSheetError;

/** One call of a function. What does not change from result to result is read only once. */
export interface Call {
  readonly calculate: Declaration["calculate"];
  readonly operands: readonly Operand[];
  /** The table arguments, already read, at their positions. */
  readonly tables: readonly unknown[];
  /** The first argument, where it may name a part. */
  readonly first: Operand | undefined;
  /** The reading for a first argument that is a number, once it is needed. */
  withoutPart: readonly Reading[] | undefined;
  readonly readingsByName: Map<Cell, PartReadings>;
}

/** `name` is the first argument's cell, where it names `part`. */
function read(operands: readonly Operand[], tables: readonly unknown[], part?: Part, name?: Cell): Reading {
  const values = [...tables];
  const ranges: Operand[] = [];
  for (const operand of operands) {
    const namesThePart = part !== undefined && operand.position === 0;
    if (operand.isRange && !namesThePart) ranges.push(operand);
    else values[operand.position] = readCell(operand, namesThePart ? name! : cellAt(operand, 0, 0), part);
    const value = values[operand.position];
    if (value instanceof ScrewSheetError) return { part, values, ranges, failure: value };
  }
  return { part, values, ranges, failure: undefined };
}

export function callOf(
  calculate: Declaration["calculate"],
  operands: readonly Operand[],
  tables: readonly unknown[],
): Call {
  const first = operands.find(({ position, argument }) => position === 0 && argument.partsOf);
  return { calculate, operands, tables, first, withoutPart: undefined, readingsByName: new Map() };
}

function withoutPart(call: Call): readonly Reading[] {
  return (call.withoutPart ??= [read(call.operands, call.tables)]);
}

function partReadingsOf(call: Call, cell: Cell): PartReadings {
  const { name, partsOf } = call.first!.argument;
  const parts = attempt(() => partsOf!(requiredValueOf(name, cell)));
  if (parts === undefined) {
    if (call.readingsByName.size < MOST_KNOWN) call.readingsByName.set(cell, withoutPart(call));
    return withoutPart(call);
  }
  const readings =
    parts instanceof ScrewSheetError
      ? parts
      : distinct(parts.map((part) => read(call.operands, call.tables, part, cell)));
  call.readingsByName.set(cell, readings);
  return readings;
}

/** Parts that give the same values, as nuts with and without wipers do, need only one calculation. */
function distinct(readings: readonly Reading[]): readonly Reading[] {
  const one = readings[0]!;
  const isAlike = ({ values, failure }: Reading): boolean =>
    !failure && values.every((value, at) => value === one.values[at]);
  return readings.every(isAlike) && !one.ranges.some(({ argument }) => argument.readsPart) ? [one] : readings;
}

function evaluate(
  { calculate, first }: Call,
  { part, values, ranges, failure }: Reading,
  firstCell: Cell,
  row: number,
  column: number,
): Outcome {
  for (let index = 0; index < ranges.length; index++) {
    const operand = ranges[index]!;
    const cell = operand === first ? firstCell : cellAt(operand, row, column);
    const value = isPlain(operand, cell) ? cell : readCell(operand, cell, part);
    if (typeof value !== "number" && value instanceof ScrewSheetError) return value;
    values[operand.position] = value;
  }
  if (failure) return failure;
  // For speed: spreading the arguments takes as long as a short calculation.
  return values.length > 4 ? calculate(...values) : calculate(values[0], values[1], values[2], values[3]);
}

function agreedOutcome(
  call: Call,
  name: string,
  readings: readonly Reading[],
  row: number,
  column: number,
): Outcome {
  return agreed(name, readings, (reading) => orThrow(evaluate(call, reading, name, row, column)));
}

/** The result at one position of the spill. An argument's refusal is returned, and the calculation's is thrown. */
export function outcomeAt(call: Call, row: number, column: number): Outcome {
  const { first } = call;
  const cell = first ? cellAt(first, row, column) : null;
  const readings =
    !first || isPlain(first, cell)
      ? withoutPart(call)
      : (call.readingsByName.get(cell) ?? partReadingsOf(call, cell));
  if (!Array.isArray(readings)) return readings as ScrewSheetError;
  return readings.length === 1
    ? evaluate(call, readings[0], cell, row, column)
    : agreedOutcome(call, String(cell), readings, row, column);
}
