import { agreed } from "../../src/catalog/lookup";
import type { Part } from "../../src/catalog/part";
import type { Cell } from "../../src/cells";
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

/** What a first argument stands for: a reading for each part that it fits, or why it fits none. */
type Subject = readonly Reading[] | ScrewSheetError;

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
  readonly subjects: Map<Cell, Subject>;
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
  return { calculate, operands, tables, first, withoutPart: undefined, subjects: new Map() };
}

function withoutPart(call: Call): readonly Reading[] {
  return (call.withoutPart ??= [read(call.operands, call.tables)]);
}

function subjectOf(call: Call, cell: Cell): Subject {
  const { name, partsOf } = call.first!.argument;
  const parts = attempt(() => partsOf!(requiredValueOf(name, cell)));
  if (parts === undefined) {
    if (call.subjects.size < MOST_KNOWN) call.subjects.set(cell, withoutPart(call));
    return withoutPart(call);
  }
  const subject =
    parts instanceof ScrewSheetError
      ? parts
      : distinct(parts.map((part) => read(call.operands, call.tables, part, cell)));
  call.subjects.set(cell, subject);
  return subject;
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
  // Spreading costs as much as a short formula.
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

/** Returns the refusal of an argument, and throws that of the calculation. */
export function outcomeAt(call: Call, row: number, column: number): Outcome {
  const { first } = call;
  const cell = first ? cellAt(first, row, column) : null;
  const subject =
    !first || isPlain(first, cell) ? withoutPart(call) : (call.subjects.get(cell) ?? subjectOf(call, cell));
  if (!Array.isArray(subject)) return subject as ScrewSheetError;
  return subject.length === 1
    ? evaluate(call, subject[0], cell, row, column)
    : agreedOutcome(call, String(cell), subject, row, column);
}
