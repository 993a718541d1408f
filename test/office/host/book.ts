import type { Rectangle } from "../../../taskpane/workbook/content";
import { areaAt } from "../../support/sheets";

export type Stored = number | string | boolean | { error: string };

export interface FakeCell {
  value?: Stored;
  formula?: string;
  /** The cell whose formula spills into this one. */
  spilledFrom?: FakeCell;
  format?: string;
  /** What was set on the cell's format, by path: `font.bold`, `EdgeTop.style`. */
  look?: Record<string, unknown>;
  /** Stays with the cell when it moves. */
  id: number;
  row: number;
  column: number;
}

let cellCount = 0;

/** A refusal as Excel sends it to office.js. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message = `Excel refused with ${code}.`,
  ) {
    super(message);
  }
}

export function overlaps(a: Rectangle, b: Rectangle) {
  const apart = (start: number, count: number, otherStart: number, otherCount: number) =>
    start + count <= otherStart || otherStart + otherCount <= start;
  return (
    !apart(a.row, a.rowCount, b.row, b.rowCount) && !apart(a.column, a.columnCount, b.column, b.columnCount)
  );
}

/** `B3` or `$B$3:$C$9`. */
export function rectangle(address: string): Rectangle {
  const { row, column, rowCount, columnCount } = areaAt("", address.replaceAll("$", ""));
  return { row, column, rowCount, columnCount };
}

/** Excel cuts a number in a formula to 15 digits, without rounding. */
function withCutNumbers(formula: string) {
  return formula.replace(/"[^"]*"|[\d.]{16,}/g, (token) => {
    let digits = 0;
    if (token.startsWith('"')) return token;
    return token.replace(/[1-9].*/, (rest) => rest.replace(/\d/g, (digit) => (++digits > 15 ? "0" : digit)));
  });
}

/** What Excel makes of text that is typed, or written by an add-in, into a cell of that format. */
function typed(entry: string, format = "General"): Partial<FakeCell> {
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (format === "@") return { value: entry };
  if (entry.trim() !== "" && !Number.isNaN(Number(entry))) return { value: Number(entry) };
  if (/^[=+-]/.test(entry)) return { formula: withCutNumbers(entry.replace(/^=?/, "=")) };
  if (/^(true|false)$/i.test(entry)) return { value: entry.toUpperCase() === "TRUE" };
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(entry)) return { value: { error: entry } };
  if (/^\d\d?\/\d\d?$/.test(entry)) return { value: 46_246, format: "d-mmm" };
  return { value: entry };
}

export class FakeSheet {
  cells = new Map<string, FakeCell>();
  isProtected = false;
  merged: Rectangle[] = [];
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  tables: { name: string; cells: Rectangle }[] = [];
  /** In points. */
  columnWidths = new Map<number, number>();
  rowHeights = new Map<number, number>();
  /** The first has the highest priority. */
  rules: { cells: Rectangle; [path: string]: unknown }[] = [];
  /** A source is a list with commas, or a reference with its `=`. */
  dropDowns: { cells: Rectangle; source: string; refusesOthers: boolean }[] = [];
  /** What follows inserted rows, of the page set-up. */
  printArea?: Rectangle;
  repeatedRows?: Rectangle;
  breaks: Rectangle[] = [];
  /** Each with its `png` and the properties that were set. */
  pictures: Record<string, unknown>[] = [];
  /** Page set-up and view, by path: `showGridlines`, `pageLayout.orientation`. */
  settings: Record<string, unknown> = {};

  constructor(public name: string) {}

  /** The rows that start a page in print. Fitting to a number of pages in height ignores them. */
  get breaksInPrint() {
    const { verticalFitToPages } = (this.settings["pageLayout.zoom"] ?? {}) as any;
    return verticalFitToPages ? [] : this.breaks.map(({ row }) => row);
  }

  peek(row: number, column: number) {
    return this.cells.get(`${row},${column}`);
  }

  cell(row: number, column: number) {
    const cell = this.peek(row, column) ?? { id: ++cellCount, row, column };
    this.cells.set(`${row},${column}`, cell);
    return cell;
  }

  at(address: string) {
    const { row, column } = rectangle(address);
    return this.cell(row, column);
  }

  grid<T>({ row, column, rowCount, columnCount }: Rectangle, of: (cell: FakeCell | undefined) => T) {
    return Array.from({ length: rowCount }, (_, down) =>
      Array.from({ length: columnCount }, (_, across) => of(this.peek(row + down, column + across))),
    );
  }

  enter(cell: FakeCell, entry: number | string | boolean) {
    Object.assign(cell, { value: undefined, formula: undefined, spilledFrom: undefined });
    if (entry === "") return;
    Object.assign(cell, typeof entry === "string" ? typed(entry, cell.format) : { value: entry });
  }

  filledCells() {
    return [...this.cells.values()].filter(
      ({ value, formula }) => value !== undefined || formula !== undefined,
    );
  }

  /** All that a user could see of the sheet, for comparing before and after. */
  snapshot() {
    const cells = [...this.cells]
      .map(
        ([key, { value, formula, format = "General", look }]) => [key, value, formula, format, look] as const,
      )
      .filter(
        ([, value, formula, format, look]) => value !== undefined || formula || format !== "General" || look,
      );
    const changed = (sizes: Map<number, number>, standard: number) =>
      [...sizes].filter(([, size]) => size !== standard);
    const sizes = [changed(this.columnWidths, STANDARD_WIDTH), changed(this.rowHeights, STANDARD_HEIGHT)];
    return JSON.stringify([cells, sizes, this.rules, this.merged, this.dropDowns]);
  }
}

export const STANDARD_WIDTH = 48;
export const STANDARD_HEIGHT = 15;

export interface Place extends Rectangle {
  sheet: FakeSheet;
}

export class FakeBook {
  sheets = [new FakeSheet("Sheet1")];
  isProtected = false;
  /** By upper-case name. `undefined` stands for a name whose cells were deleted. */
  names = new Map<string, Place | undefined>();
  settings = new Map<string, unknown>();
  shown = this.sheets[0];
  selection: Place | "several areas" | "chart" = { sheet: this.sheets[0], ...rectangle("A1") };

  sheet(name: string) {
    const sheet = this.sheets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
    if (!sheet) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
    return sheet;
  }

  addSheet(name: string) {
    if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name))
      throw new HostError("InvalidArgument");
    if (this.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) {
      throw new HostError("ItemAlreadyExists");
    }
    this.sheets.push(new FakeSheet(name));
    return this.sheet(name);
  }

  /** `A1:B2`, `Sheet1!A1` or `'Load cases'!$A$1`. */
  place(reference: string, home = this.sheets[0]): Place {
    const mark = reference.lastIndexOf("!");
    const name = reference.slice(0, Math.max(mark, 0)).replace(/^'|'$/g, "").replaceAll("''", "'");
    return { sheet: name ? this.sheet(name) : home, ...rectangle(reference.slice(mark + 1)) };
  }
}
