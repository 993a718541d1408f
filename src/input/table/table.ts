import type { Cell, Grid, Value } from "../../cells";
import { badInput, ScrewSheetError } from "../../errors";
import { listed, shown } from "../../format";
import { type Quantity, readQuantity } from "../quantity";
import { valueOf } from "../text";
import type { Dimension } from "../units";
import { isEmpty, isText, signFirst, wordsOf } from "./cells";
import { guessHeader, type Header, headerOf, type Heading, type TableSpec } from "./header";
import { rowKinds } from "./rows";
import { givesUnit, mayGiveUnit } from "./units-elsewhere";

export const MOST_TABLE_ROWS = 100_000;

/** One row of a user's table. */
export class TableRow<Column extends string> {
  constructor(
    readonly table: Table<Column>,
    readonly cells: readonly Cell[],
    /** Counted from 0 at the top of the range. */
    readonly rowIndex: number,
  ) {}

  /** Counted from 1, in the table that the user keeps. */
  get number(): number {
    return Number(this.cells[this.table.sourceRowAt]) || this.rowIndex + 1;
  }

  /** What a message calls the row: `row 7 of price_list`. */
  get place(): string {
    return `row ${this.number} of ${this.table.name}`;
  }

  /** All that the row says. */
  get text(): string {
    return this.cells.filter((cell) => !isEmpty(cell) && typeof cell !== "object").join(" ");
  }

  /** What a message calls the cell: `price in row 7 of price_list`. */
  nameOf(column: Column): string {
    return `${column} in ${this.place}`;
  }

  /** `null` where the cell is blank or the table has no such column. */
  value(column: Column): Value | null {
    const found = this.table.header.columns[column];
    return found ? valueOf(this.nameOf(column), this.cells[found.index]) : null;
  }

  /** The unit that the column's header names, or `""`. */
  unitOf(column: Column): string {
    return this.table.header.columns[column]?.unit ?? "";
  }

  /** In the quantity's own unit, whichever unit the cell or its header names. */
  quantity(column: Column, quantity: Quantity): number | undefined {
    const value = this.value(column);
    if (value === null) return undefined;
    if (this.unitOf(column) === "") this.table.requireBaseUnit(column, quantity.dimension);
    return readQuantity(this.nameOf(column), signFirst(value), quantity, this.unitOf(column));
  }
}

/** A range sorted into its header, its data and the notes around them. Nothing but totals and blank rows is dropped. */
export class Table<Column extends string> {
  readonly header: Header<Column>;
  readonly rows: TableRow<Column>[] = [];
  /** Titles above the header, and headings and remarks under it. */
  readonly notes: TableRow<Column>[] = [];
  /** The columns that the spec does not know. */
  readonly extras: readonly Heading<Column>[];
  private readonly headings = new Map<Column | undefined, Heading<Column>[]>();
  private readonly inBaseUnit = new Set<Column>();

  /**
   * `bareColumns` names the columns from the left, for a range that has no header. `sourceRowAt` is set for a table
   * that we made from a user's: that column has each row's number there, and every filled row is data.
   */
  constructor(
    readonly name: string,
    grid: Grid,
    spec: TableSpec<Column>,
    bareColumns?: readonly Column[],
    readonly sourceRowAt: number = -1,
  ) {
    if (grid.length > MOST_TABLE_ROWS) {
      throw badInput(`${name} has ${grid.length} rows; at most ${MOST_TABLE_ROWS} are allowed.`);
    }
    const bare = bareColumns?.map((column, index) => ({ column, index, text: column, unit: "", rank: 0 }));
    this.header = bare
      ? headerOf(bare, -1)
      : findHeader(name, sourceRowAt < 0 ? grid : grid.slice(0, 1), spec);
    for (const heading of [...this.header.headings].sort((a, b) => a.rank - b.rank)) {
      if (!this.headings.get(heading.column)?.push(heading)) this.headings.set(heading.column, [heading]);
    }
    this.extras = this.headings.get(undefined) ?? [];
    const kinds =
      sourceRowAt < 0
        ? rowKinds(grid, this.header, spec)
        : grid.map((cells, index) => (index === 0 || cells.every(isEmpty) ? "blank" : "data"));
    for (const [rowIndex, kind] of kinds.entries()) {
      const row = new TableRow(this, grid[rowIndex]!, rowIndex);
      if (kind === "unclear") {
        throw badInput(
          `${row.place} is labelled as a total, but only some of its figures are sums. If it is a total, remove it. If not, give it another name.`,
        );
      }
      if (kind === "header")
        throw badInput(
          `${row.place} is a second header, ${shown(row.text)}, that differs from the first. Bring the rows under it into line with the first header, and only then remove it.`,
        );
      if (kind === "data") this.rows.push(row);
      if (kind === "note") this.notes.push(row);
    }
  }

  /** Every header that stands for the column, the likeliest first. */
  headingsOf(column: Column): readonly Heading<Column>[] {
    return this.headings.get(column) ?? [];
  }

  /** The error for a column that could change the answer, and is not understood. */
  unread(
    { text, index }: Heading<Column>,
    advice: string = "Work what it says into the other columns, and only then remove it.",
  ): ScrewSheetError {
    const column = text === "" ? `${index + 1}, without a header,` : shown(text);
    return badInput(
      `${this.name} has a column ${column} that could change the result, but is not understood. ${advice}`,
    );
  }

  /** Bare numbers count in the base unit only where nothing else in the range names another. */
  requireBaseUnit(column: Column, dimension: Dimension): void {
    if (this.inBaseUnit.has(column)) return;
    const advice = `Put the unit into the header of ${column}, in brackets.`;
    for (const { cells, place } of this.notes) {
      const text = cells.filter(isText).find((cell) => mayGiveUnit(cell, dimension));
      if (text) throw badInput(`${place} says ${shown(text)}, which could change ${column}. ${advice}`);
    }
    for (const extra of this.extras) {
      const texts = new Set(this.rows.map(({ cells }) => cells[extra.index]).filter(isText));
      const text = [...texts].find((cell) => givesUnit(extra.text, cell, dimension));
      if (text) throw this.unread(extra, `It says ${shown(text)}. ${advice}`);
    }
    this.inBaseUnit.add(column);
  }
}

function findHeader<Column extends string>(
  name: string,
  grid: Grid,
  spec: TableSpec<Column>,
): Header<Column> {
  const header = guessHeader(grid, spec);
  for (const heading of header?.headings ?? []) {
    const { column, rank } = heading;
    const first = column && header!.columns[column]!;
    if (first && first !== heading && first.rank === rank && !spec[column].several) {
      throw badInput(
        `${name} has two columns for ${column}: ${shown(first.text)} and ${shown(heading.text)}. Put the figures that hold into one of them, and remove the other.`,
      );
    }
  }
  const names = Object.keys(spec) as Column[];
  const required = names.filter((column) => spec[column].required);
  const missing = required.filter((column) => !header?.columns[column]);
  if (header && missing.length === 0) return header;
  const unknown = header?.headings.filter(({ column, text }) => !column && wordsOf(text) !== "") ?? [];
  const found = unknown.length > 0 ? ` Not known: ${unknown.map(({ text }) => shown(text)).join(", ")}.` : "";
  throw (
    grid[0]?.find((cell) => cell instanceof ScrewSheetError) ??
    badInput(
      `${name} has no column for ${listed(missing, "and")}. Include a header row that names ${listed(required, "and")}.${found}`,
    )
  );
}
