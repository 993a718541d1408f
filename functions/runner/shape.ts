import { isBlank } from "../../src/cells";
import { badInput } from "../../src/errors";
import { cellAt, type Operand } from "./operand";

export const MOST_RESULT_CELLS = 2_000_000;

export function shapeText({ argument, rowCount, columnCount }: Operand): string {
  return `${argument.name} is ${rowCount}×${columnCount}`;
}

function extent(operands: readonly Operand[], dimension: "rowCount" | "columnCount"): number {
  const [first, ...others] = operands.filter((operand) => operand[dimension] > 1);
  const other = others.find((operand) => operand[dimension] !== first![dimension]);
  if (!first || !other) return first?.[dimension] ?? 1;
  throw badInput(
    `The ranges do not pair up: ${shapeText(first)} and ${shapeText(other)} (rows×columns). Give equal shapes, or a single cell, row or column.`,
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
 * The sets of required ranges that give a blank result where all their cells are blank. In a what-if grid the
 * column and the row are separate sets, so either may be longer than its data.
 */
export function blankGroups(operands: readonly Operand[]): Operand[][] {
  const required = operands.filter(({ isRange, argument }) => isRange && argument.whenBlank === undefined);
  const down = required.filter(({ rowCount }) => rowCount > 1);
  const across = required.filter(({ columnCount }) => columnCount > 1);
  const isGrid = down.length < required.length && across.length < required.length;
  return (isGrid ? [down, across] : [required]).filter((group) => group.length > 0);
}

export function isPastTheData(groups: readonly Operand[][], row: number, column: number): boolean {
  return groups.some((group) => group.every((operand) => isBlank(cellAt(operand, row, column))));
}
