import { absolute, rangeAddress } from "../../workbook/address";
import { blankCell } from "../../workbook/cells";
import type { CellLayout, Rectangle, SheetCell } from "../../workbook/content";

/** Cells that are set by position, for a sheet whose formulas point at each other. */
export class Draft {
  readonly rows: SheetCell[][] = [];

  put(row: number, column: number, cells: readonly SheetCell[]): void {
    while (this.rows.length <= row) this.rows.push([]);
    const line = this.rows[row]!;
    while (line.length < column) line.push(blankCell());
    line.splice(column, cells.length, ...cells);
  }

  /** Writes downwards from a cell. */
  at(row: number, column: number): Cursor {
    return new Cursor(this, row, column);
  }
}

class Cursor {
  constructor(
    private readonly draft: Draft,
    public row: number,
    readonly column: number,
  ) {}

  /** Adds a row, and returns the address of its second cell, where a labelled value stands. */
  line(...cells: SheetCell[]): string {
    this.draft.put(this.row, this.column, cells);
    return address({ row: this.row++, column: this.column + 1, rowCount: 1, columnCount: 1 });
  }

  /** Adds the rows, and returns the cells of their first `width` columns. */
  table(rows: readonly (readonly SheetCell[])[], width: number): Rectangle {
    const cells = { row: this.row, column: this.column, rowCount: rows.length, columnCount: width };
    for (const row of rows) this.line(...row);
    return cells;
  }

  /** A formula with the formatted, empty cells that it spills into. */
  spill(formula: string, layouts: readonly (readonly CellLayout[])[]): Rectangle {
    const rows = layouts.map((row) => row.map((layout) => blankCell(layout)));
    rows[0]![0] = { ...layouts[0]![0], type: "formula", formula: `=${formula}` };
    return this.table(rows, layouts[0]!.length);
  }
}

export function address(cells: Rectangle): string {
  return absolute(rangeAddress(cells));
}

export function repeated<T>(count: number, item: T): T[] {
  return Array.from({ length: count }, () => item);
}

/** A lightly loaded screw has a life of many digits, which Excel would show as ####. */
export function orScientific(format: string): string {
  return `[>=10000000]0.00E+00;${format}`;
}
