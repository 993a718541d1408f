import type { Value } from "../../src/cells";
import type { ScrewSheetError } from "../../src/errors";
import type { Result } from "../declaration";

/**
 * A call's results in one flat list, row by row. For speed, `rowsOf` makes the host's nested arrays only at the
 * end, since the garbage collector would copy them again and again.
 */
export interface ResultBlock {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly numbers?: Float64Array;
  /** The results that are not in `numbers`. */
  readonly others?: readonly (Result | undefined)[];
}

/** What a host puts into a failed cell. */
type ErrorPresenter<HostError> = (error: ScrewSheetError, row: number, column: number) => HostError;

export function blockOf(rows: readonly (readonly Result[])[]): ResultBlock {
  return { rowCount: rows.length, columnCount: rows[0]!.length, others: rows.flat() };
}

export function rowsOf<HostError>(
  { rowCount, columnCount, numbers, others }: ResultBlock,
  present: ErrorPresenter<HostError>,
): (Value | HostError)[][] {
  const rows = new Array<(Value | HostError)[]>(rowCount);
  for (let row = 0, at = 0; row < rowCount; row++) {
    if (columnCount === 1 && others?.[at] === undefined) {
      // An array literal that only ever sees numbers stores them unboxed, which saves an object for each row.
      rows[row] = [numbers![at++]!];
      continue;
    }
    const cells: (Value | HostError)[] = (rows[row] = new Array(columnCount));
    for (let column = 0; column < columnCount; column++, at++) {
      const result = others?.[at] ?? numbers![at]!;
      cells[column] = typeof result === "object" ? present(result, row, column) : result;
    }
  }
  return rows;
}
