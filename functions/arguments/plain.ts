import { type Cell, type Grid, type Value } from "../../src/cells";
import { badInput } from "../../src/errors";
import { listed, shown } from "../../src/format";
import type { Choice, Reader } from "../../src/input/choice";
import { type Option, type OptionsOf, readOptions } from "../../src/input/options";
import { allowedText, type Quantity, readQuantity } from "../../src/input/quantity";
import { MOST_TABLE_ROWS } from "../../src/input/table";
import type { CellArgument, TableArgument } from "../declaration";
import { withV1SheetBlanks } from "./zero-blanks";

/** A required argument that `read` makes sense of. */
export function cellArgument<T>(name: string, read: Reader<T>, choices?: readonly string[]): CellArgument<T> {
  return { kind: "cell", name, label: name, choices, read: (cell) => read(name, cell!) };
}

/** The name with its unit, as in `speed_mm_s`, unless the name already says it. */
export function labelFor(name: string, { dimension: { suffix } }: Quantity): string {
  return suffix === "" || /^(?:rpms?|hours)$/.test(name) ? name : `${name}_${suffix}`;
}

/** A required number, or text with a unit. */
export function quantity(name: string, kind: Quantity): CellArgument<number> {
  return {
    kind: "cell",
    name,
    label: labelFor(name, kind),
    unit: kind.dimension.unit || undefined,
    allowed: `${allowedText(kind)}${kind.bySize ? ", of either sign" : ""}`,
    plainRange: kind.whole ? undefined : [kind.min, kind.max],
    read: (cell) => readQuantity(name, cell!, kind),
  };
}

/** A required number that `read` also takes in another form. */
export function quantityOr(name: string, read: Reader<number>): CellArgument<number> {
  return { ...quantity(name, read.quantity!), read: (cell) => read(name, cell!) };
}

export function choice<T extends string>(name: string, read: Choice<T>): CellArgument<T> {
  return { ...cellArgument(name, read, read.words), allowed: listed(read.words) };
}

/** Required text. A number is taken as its digits. */
export function text(name: string): CellArgument<string> {
  return cellArgument(name, (_, cell: Value) => {
    if (typeof cell === "boolean") throw badInput(`${name} is ${shown(cell)}, but it must be text.`);
    return String(cell);
  });
}

/** The argument with a value for where it is blank. `whenBlank` says that value in words. */
export function optional<T, const Fallback>(
  argument: CellArgument<T>,
  fallback: Fallback,
  whenBlank: string = String(fallback),
): CellArgument<T | Fallback> {
  return {
    ...argument,
    whenBlank,
    read: (cell, part) => (cell === null ? fallback : argument.read(cell, part)),
  };
}

/** A two-column range of names and values, or text such as `"life=20000 h; family=ball"`. */
export function options<Table extends Readonly<Record<string, Option>>>(
  table: Table,
): TableArgument<OptionsOf<Table>> {
  return {
    kind: "table",
    name: "options",
    label: "options",
    options: table,
    whenBlank: "the defaults",
    read: (grid) => readOptions(grid && withV1SheetBlanks(grid), table),
  };
}

/** The cells of a range that must be one row or one column. `noun` is what a message counts. */
export function cellsInLine(name: string, grid: Grid, noun: string): Cell[] {
  const [rowCount, columnCount] = [grid.length, grid[0]?.length ?? 0];
  if (Math.min(rowCount, columnCount) <= 1 && rowCount * columnCount <= MOST_TABLE_ROWS) return grid.flat();
  throw badInput(
    `${name} is ${rowCount}×${columnCount}, but it must be one row or one column of at most ${MOST_TABLE_ROWS} ${noun}.`,
  );
}
