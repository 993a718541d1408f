import { type Cell, type Grid, isBlank, type Value } from "../cells";
import { badInput, ScrewSheetError } from "../errors";
import { listed } from "../format";
import { splitNameAndUnit } from "./options";
import { type Quantity, readQuantity } from "./quantity";
import { LONGEST_TEXT, nameKey, valueOf } from "./text";

export interface ColumnSpec {
  /** Other headers for the column, split at commas, the likeliest first. Case and spacing do not matter. */
  readonly synonyms?: string;
  readonly required?: boolean;
}

export type TableSpec<Column extends string> = Readonly<Record<Column, ColumnSpec>>;

export interface FoundColumn {
  readonly index: number;
  /** What the header has in brackets or as a last word: `kN` in `Load [kN]`. */
  readonly unit: string;
}

export interface Header<Column extends string> {
  readonly rowIndex: number;
  readonly columns: Partial<Record<Column, FoundColumn>>;
}

export const MOST_TABLE_ROWS = 100_000;
const ROWS_ABOVE_HEADER = 50;
const CURRENCY_SUFFIX = /[ _,/](?:in )?(?:CHF|EUR|USD|GBP|[€$£])\s*$/i;
const TOTALS = /^(?:(?:grand|sub)? ?totals?|sum|(?:zwischen|gesamt|end)?summe|gesamt)(?![a-z\d-])/i;

/** One row of a user's table. */
export class TableRow<Column extends string> {
  constructor(
    private readonly table: string,
    private readonly header: Header<Column>,
    private readonly cells: readonly Cell[],
    /** Counted from 0 at the top of the range. */
    readonly rowIndex: number,
  ) {}

  /** What a message calls the cell: `price in row 7 of price_list`. */
  nameOf(column: Column): string {
    return `${column} in row ${this.rowIndex + 1} of ${this.table}`;
  }

  /** `null` where the cell is blank or the table has no such column. */
  value(column: Column): Value | null {
    const found = this.header.columns[column];
    return found ? valueOf(this.nameOf(column), this.cells[found.index]) : null;
  }

  /** The unit that the column's header names, or `""`. */
  unitOf(column: Column): string {
    return this.header.columns[column]?.unit ?? "";
  }

  /** In the quantity's own unit, whichever unit the cell or its header names. */
  quantity(column: Column, quantity: Quantity): number | undefined {
    const value = this.value(column);
    if (value === null) return undefined;
    return readQuantity(this.nameOf(column), value, quantity, this.unitOf(column));
  }
}

type Spellings<Column extends string> = ReadonlyMap<string, { column: Column; rank: number }>;

function spellingsOf<Column extends string>(spec: TableSpec<Column>): Spellings<Column> {
  const spellings = new Map<string, { column: Column; rank: number }>();
  for (const column of Object.keys(spec) as Column[]) {
    const names = [column, splitNameAndUnit(column).name, ...(spec[column].synonyms?.split(",") ?? [])];
    for (const [rank, name] of names.entries()) {
      if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), { column, rank });
    }
  }
  return spellings;
}

interface HeaderMatch<Column extends string> extends Header<Column> {
  readonly repeated?: Column;
}

function matchRow<Column extends string>(
  row: readonly Cell[],
  rowIndex: number,
  spellings: Spellings<Column>,
): HeaderMatch<Column> {
  const columns: Partial<Record<Column, FoundColumn & { rank: number }>> = {};
  let repeated: Column | undefined;
  for (const [index, cell] of row.entries()) {
    if (typeof cell !== "string" || cell.length > LONGEST_TEXT) continue;
    const { name, unit } = splitNameAndUnit(cell.replace(CURRENCY_SUFFIX, ""));
    const whole = spellings.get(nameKey(cell));
    const match = whole ?? spellings.get(nameKey(name));
    if (!match) continue;
    const earlier = columns[match.column];
    if (earlier?.rank === match.rank) repeated = match.column;
    if (earlier && earlier.rank <= match.rank) continue;
    columns[match.column] = { index, unit: whole && unit !== "%" ? "" : unit, rank: match.rank };
  }
  return { rowIndex, columns, repeated };
}

/** The row near the top that names the most columns, if any row names one. */
export function guessHeader<Column extends string>(
  grid: Grid,
  spec: TableSpec<Column>,
): HeaderMatch<Column> | undefined {
  const spellings = spellingsOf(spec);
  let best: HeaderMatch<Column> | undefined;
  for (const [rowIndex, row] of grid.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const match = matchRow(row, rowIndex, spellings);
    if (Object.keys(match.columns).length > Object.keys(best?.columns ?? {}).length) best = match;
  }
  return best;
}

function findHeader<Column extends string>(
  name: string,
  grid: Grid,
  spec: TableSpec<Column>,
): Header<Column> {
  const header = guessHeader(grid, spec);
  const required = (Object.keys(spec) as Column[]).filter((column) => spec[column].required);
  const missing = required.filter((column) => !header?.columns[column]);
  if (header?.repeated) throw badInput(`${name} has two columns for ${header.repeated}. Rename one of them.`);
  if (header && missing.length === 0) return header;
  const error = grid[0]?.find((cell) => cell instanceof ScrewSheetError);
  throw (
    error ??
    badInput(
      `${name} has no column for ${listed(missing, "and")}. Include a header row that names ${listed(required, "and")}.`,
    )
  );
}

function headerless<Column extends string>(names: readonly Column[]): Header<Column> {
  const columns = Object.fromEntries(names.map((name, index) => [name, { index, unit: "" }]));
  return { rowIndex: -1, columns: columns as Header<Column>["columns"] };
}

/** Whether a row under the header holds data, rather than nothing, the totals or the header once more. */
export function isDataRow(row: readonly Cell[], header: Header<string>, headerRow: readonly Cell[]): boolean {
  const indexes = Object.values(header.columns).map((column) => column!.index);
  // Older Excel builds pass blank cells as 0.
  if (indexes.every((index) => isBlank(row[index]) || row[index] === 0 || row[index] === headerRow[index])) {
    return false;
  }
  const label = row.find((cell) => !isBlank(cell));
  return !(typeof label === "string" && TOTALS.test(label.trim()));
}

/**
 * The data rows of a table as people keep it: under a title, with blank rows, totals and columns in any order.
 * `bareColumns` names the columns from the left, for a range that has no header.
 */
export function readTable<Column extends string>(
  name: string,
  grid: Grid,
  spec: TableSpec<Column>,
  bareColumns?: readonly Column[],
): TableRow<Column>[] {
  if (grid.length > MOST_TABLE_ROWS) {
    throw badInput(`${name} has ${grid.length} rows; at most ${MOST_TABLE_ROWS} are allowed.`);
  }
  const header = bareColumns ? headerless(bareColumns) : findHeader(name, grid, spec);
  const headerRow = grid[header.rowIndex] ?? [];
  return grid.flatMap((row, rowIndex) =>
    rowIndex > header.rowIndex && isDataRow(row, header, headerRow)
      ? [new TableRow(name, header, row, rowIndex)]
      : [],
  );
}
