import type { Cell, Grid } from "../../src/cells";
import { badInput, ScrewSheetError } from "../../src/errors";

/** A cell as a spreadsheet hands it over. Excel's error values are objects with a `code`. */
type HostCell = Cell | object;

export type HostGrid = readonly (readonly HostCell[])[];

/** Stands for an error value that the function was given, as opposed to one that it raised. */
export class PassedError extends ScrewSheetError {
  constructor(code: string) {
    super(code, `An argument is ${code}. Mend the cell or the formula that it comes from.`);
  }
}

/** Excel has a dozen error codes, and a range may hold one of them in every row. */
const passedErrors = new Map<string, PassedError>();

const NOT_A_VALUE = badInput("An argument holds a picture or a data type. Give a number or text.");

function asError(cell: object): ScrewSheetError {
  if (cell instanceof ScrewSheetError) return cell;
  const { code } = cell as { code?: unknown };
  if (typeof code !== "string") return NOT_A_VALUE;
  const error = passedErrors.get(code) ?? new PassedError(code);
  passedErrors.set(code, error);
  return error;
}

function isObject(cell: HostCell | undefined): cell is object {
  return typeof cell === "object" && cell !== null;
}

/**
 * Reads with `at` for speed. V8 stores rows of numbers and rows of text differently. Once `cells[column]` has met
 * both, it converts each row of numbers that it reads, which takes longer than the calculation.
 */
export function cellIn(cells: readonly HostCell[], column: number): Cell {
  const cell = cells.at(column);
  return isObject(cell) ? asError(cell) : (cell as Cell);
}

/** A whole table, copied only where it holds an error. */
export function gridOf(grid: HostGrid): Grid {
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row]!;
    for (let column = 0; column < cells.length; column++) {
      if (isObject(cells[column])) return grid.map((each) => each.map((_, at) => cellIn(each, at)));
    }
  }
  return grid as Grid;
}
