import type { Part } from "../../src/catalog/part";
import { type Cell, isBlank } from "../../src/cells";
import { attempt } from "../../src/errors";
import { requiredValueOf, valueOf } from "../../src/input/text";
import type { CellArgument } from "../declaration";
import { cellIn, type HostGrid } from "./host-cell";

/**
 * A cell argument with the range that it was given. For speed this is a plain object and no class: V8 forgets a
 * class's layout between calls, and then discards the optimized loops.
 */
export interface Operand {
  readonly argument: CellArgument<unknown>;
  readonly position: number;
  readonly grid: HostGrid;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly isRange: boolean;
  /** Numbers from `min` to `max` are valid as they are, and skip the argument's reader. */
  readonly min: number;
  readonly max: number;
  /**
   * A cache of the cells read so far, since blanks and the sides of a grid repeat. It is by part where the reading
   * depends on one.
   */
  readonly known: Map<Part | undefined, Map<Cell, unknown>>;
  /** The cells that had to be read, and the texts among them. */
  readCount: number;
  textCount: number;
}

const NO_NUMBERS = [Infinity, -Infinity] as const;
export const MOST_KNOWN = 5000;

export function operandOf(argument: CellArgument<unknown>, position: number, grid: HostGrid): Operand {
  const [rowCount, columnCount] = [grid.length, grid[0]!.length];
  const [min, max] = argument.plainRange ?? NO_NUMBERS;
  const isRange = rowCount * columnCount > 1;
  return {
    argument,
    position,
    grid,
    rowCount,
    columnCount,
    isRange,
    min,
    max,
    known: new Map(),
    readCount: 0,
    textCount: 0,
  };
}

/** A single cell, row or column repeats. */
export function cellAt({ grid, rowCount, columnCount }: Operand, row: number, column: number): Cell {
  return cellIn(grid[rowCount > 1 ? row : 0]!, columnCount > 1 ? column : 0);
}

export function isPlain({ min, max }: Operand, cell: Cell): cell is number {
  return typeof cell === "number" && cell >= min && cell <= max;
}

/** The cell's value for the calculation, or the refusal of it. */
export function readCell(operand: Operand, cell: Cell, part: Part | undefined): unknown {
  const { argument, known } = operand;
  const key = argument.readsPart || argument.partsOf ? part : undefined;
  const readings = known.get(key);
  if (readings?.has(cell)) return readings.get(cell);
  const given = argument.whenBlank === undefined ? requiredValueOf : valueOf;
  const value = attempt(() => argument.read(given(argument.name, cell), part));
  if (typeof cell === "string") operand.textCount++;
  if (operand.readCount++ < MOST_KNOWN || isBlank(cell))
    known.set(key, (readings ?? new Map()).set(cell, value));
  return value;
}
