import { BoundedCache } from "../src/cache";
import { agreed } from "../src/catalog/lookup";
import type { Part } from "../src/catalog/part";
import type { Cell } from "../src/cells";
import { attempt, ScrewSheetError } from "../src/errors";
import { requiredValueOf, valueOf } from "../src/input/text";
import type { CellArgument, Declaration } from "./declaration";
import type { Operand } from "./shape";

/** The arguments as read for one part, or for none. Ranges are filled in anew for each result. */
interface Reading {
  readonly part: Part | undefined;
  readonly values: unknown[];
  /** The first argument that could not be read. */
  readonly failure: { readonly position: number; readonly error: ScrewSheetError } | undefined;
}

/** What a first argument stands for: its parts, `null` for a plain value, or why it names no part. */
type Subject = readonly Reading[] | null | ScrewSheetError;

function readCell(argument: CellArgument<unknown>, cell: Cell, part: Part | undefined): unknown {
  const read = argument.whenBlank === undefined ? requiredValueOf : valueOf;
  return argument.read(read(argument.name, cell), part);
}

/** One call of a function. What does not change from result to result is read only once. */
export class Call {
  private readonly first: Operand | undefined;
  private readonly ranges: readonly Operand[];
  private readonly laterRanges: readonly Operand[];
  private readonly subjects = new BoundedCache<Cell, Subject>(5000);
  private plain: Reading | undefined;

  /** `tables` has the table arguments, already read, at their positions. */
  constructor(
    private readonly calculate: Declaration["calculate"],
    private readonly operands: readonly Operand[],
    private readonly tables: readonly unknown[],
  ) {
    this.first = operands.find(({ position, argument }) => position === 0 && argument.partsOf);
    this.ranges = operands.filter(({ isRange }) => isRange);
    this.laterRanges = this.ranges.filter((operand) => operand !== this.first);
  }

  /** Throws the result's error. */
  resultAt(row: number, column: number): ReturnType<Declaration["calculate"]> {
    const { first } = this;
    const cell = first ? first.at(row, column) : null;
    const isPlain = !first || (typeof cell === "number" && cell >= first.min && cell <= first.max);
    const subject = isPlain ? null : this.subjects.get(cell, this.subjectOf);
    if (subject === null)
      return this.evaluate((this.plain ??= this.read(undefined)), this.ranges, row, column);
    if (subject instanceof ScrewSheetError) return subject;
    if (subject.length === 1) return this.evaluate(subject[0]!, this.laterRanges, row, column);
    return agreed(String(cell), subject, (reading) => {
      const result = this.evaluate(reading, this.laterRanges, row, column);
      if (result instanceof ScrewSheetError) throw result;
      return result;
    });
  }

  private evaluate(
    { part, values, failure }: Reading,
    ranges: readonly Operand[],
    row: number,
    column: number,
  ): ReturnType<Declaration["calculate"]> {
    for (let index = 0; index < ranges.length; index++) {
      const operand = ranges[index]!;
      if (failure && failure.position < operand.position) break;
      const cell = operand.at(row, column);
      const isPlain = typeof cell === "number" && cell >= operand.min && cell <= operand.max;
      values[operand.position] = isPlain ? cell : readCell(operand.argument, cell, part);
    }
    return failure ? failure.error : this.calculate(...values);
  }

  private read(part: Part | undefined, name?: Cell): Reading {
    const values = [...this.tables];
    for (const operand of this.operands) {
      const { argument, position, isRange } = operand;
      const namesThePart = part !== undefined && operand === this.first;
      if (isRange && !namesThePart) continue;
      const value = attempt(() => readCell(argument, namesThePart ? name! : operand.at(0, 0), part));
      if (value instanceof ScrewSheetError) return { part, values, failure: { position, error: value } };
      values[position] = value;
    }
    return { part, values, failure: undefined };
  }

  private readonly subjectOf = (cell: Cell): Subject =>
    attempt(() => {
      const { name, partsOf } = this.first!.argument;
      const readings = partsOf!(requiredValueOf(name, cell))?.map((part) => this.read(part, cell));
      if (!readings) return null;
      // Parts that give the same values, as nuts with and without wipers do, need only one calculation.
      const [one] = readings as [Reading];
      const areAlike =
        !this.laterRanges.some(({ argument }) => argument.readsPart) &&
        readings.every(
          ({ values, failure }) => !failure && values.every((value, at) => value === one.values[at]),
        );
      return areAlike ? [one] : readings;
    });
}
