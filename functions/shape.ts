import { type Cell, type Grid, isBlank } from "../src/cells";
import { badInput } from "../src/errors";
import type { CellArgument } from "./declaration";

export const MOST_RESULT_CELLS = 2_000_000;

/** A cell argument with the range that it was given. */
export class Operand {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly isRange: boolean;
  /** The numbers that need no reading. The range is empty where every value does. */
  readonly min: number;
  readonly max: number;

  constructor(
    readonly argument: CellArgument<unknown>,
    readonly position: number,
    private readonly grid: Grid,
  ) {
    this.rowCount = grid.length;
    this.columnCount = grid[0]?.length ?? 0;
    this.isRange = this.rowCount * this.columnCount > 1;
    [this.min, this.max] = argument.plainRange ?? [Infinity, -Infinity];
  }

  /** A single cell, row or column repeats. */
  at(row: number, column: number): Cell {
    return this.grid[this.rowCount > 1 ? row : 0]![this.columnCount > 1 ? column : 0] ?? null;
  }

  get shapeText(): string {
    return `${this.argument.name} is ${this.rowCount}×${this.columnCount}`;
  }
}

function extent(operands: readonly Operand[], dimension: "rowCount" | "columnCount"): number {
  const [first, ...others] = operands.filter((operand) => operand[dimension] > 1);
  const other = others.find((operand) => operand[dimension] !== first![dimension]);
  if (!first || !other) return first?.[dimension] ?? 1;
  throw badInput(
    `The ranges do not pair up: ${first.shapeText} and ${other.shapeText} (rows×columns). Give equal shapes, or a single cell, row or column.`,
  );
}

/** The rows and columns of the result, checked before anything is allocated for it. */
export function resultShape(operands: readonly Operand[], mostResults: number): [number, number] {
  const [rowCount, columnCount] = [extent(operands, "rowCount"), extent(operands, "columnCount")];
  if (rowCount * columnCount <= mostResults) return [rowCount, columnCount];
  throw badInput(
    `The result would be ${rowCount}×${columnCount} cells, but this function gives at most ${mostResults}. Use smaller ranges.`,
  );
}

/**
 * Sets of required ranges which, all blank, mean "no data here". In a grid the column of values and the row
 * of values each count on their own, so either may be longer than its data.
 */
export function blankGroups(operands: readonly Operand[]): Operand[][] {
  const required = operands.filter(({ isRange, argument }) => isRange && argument.whenBlank === undefined);
  const down = required.filter(({ rowCount }) => rowCount > 1);
  const across = required.filter(({ columnCount }) => columnCount > 1);
  const isGrid = down.length < required.length && across.length < required.length;
  return (isGrid ? [down, across] : [required]).filter((group) => group.length > 0);
}

export function isPastTheData(groups: readonly Operand[][], row: number, column: number): boolean {
  return groups.some((group) => group.every((operand) => isBlank(operand.at(row, column))));
}
