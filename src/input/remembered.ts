import type { Grid } from "../cells";

const TABLES_REMEMBERED = 4;

type Rows = readonly (readonly unknown[])[];

export interface TableReader<Reading> {
  (grid: Grid): Reading;
  /** The earlier reading of exactly these cells, if there is one. */
  readonly known: (cells: Rows) => Reading | undefined;
}

function isSameGrid(first: Grid, second: Rows): boolean {
  if (first.length !== second.length) return false;
  for (let row = 0; row < first.length; row++) {
    const cells = first[row]!;
    const others = second[row]!;
    if (cells.length !== others.length) return false;
    for (let column = 0; column < cells.length; column++) if (cells[column] !== others[column]) return false;
  }
  return true;
}

/**
 * Excel hands every cell's call a fresh copy of a table. An earlier reading is used again only
 * after comparing all cells with a private copy, so a changed cell is never missed.
 */
export function rememberingTables<Reading>(read: (grid: Grid) => Reading): TableReader<Reading> {
  const remembered: { grid: Grid; reading: Reading }[] = [];
  const known = (cells: Rows): Reading | undefined =>
    remembered.find(({ grid }) => isSameGrid(grid, cells))?.reading;
  const readAnew = (given: Grid): Reading => {
    const grid = given.map((row) => [...row]);
    const reading = read(grid);
    remembered.unshift({ grid, reading });
    remembered.splice(TABLES_REMEMBERED);
    return reading;
  };
  return Object.assign((grid: Grid) => known(grid) ?? readAnew(grid), { known });
}
