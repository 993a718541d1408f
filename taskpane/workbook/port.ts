import type { Cell } from "../../src/cells";
import type { Block, NewSheet, Rectangle } from "./content";

/** Rows and columns count from 0. */
export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export type Area = Position & Rectangle;

export interface AreaContent {
  /** Calculated values, spilled ones included. */
  readonly values: Cell[][];
  /** Each cell's formula in English syntax, or `null`. */
  readonly formulas: (string | null)[][];
  readonly formats: string[][];
  /** For each row, whether it is hidden or filtered out. */
  readonly hiddenRows: boolean[];
  readonly hiddenColumns: boolean[];
}

/** Why one of our functions gave an error in a cell. */
export interface ErrorReport {
  readonly functionName: string;
  readonly code: string;
  readonly message: string;
}

/** Called with the share of the work done, from 0 to 1. */
export type Progress = (share: number) => void;

/** A refusal or failure, with a message that tells the user what to do. */
export class WorkbookError extends Error {
  constructor(
    message: string,
    /** Whether the same content could go on a new sheet instead. */
    readonly newSheetHelps: boolean = false,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** All that the pane asks of a spreadsheet. Every method rejects only with a `WorkbookError`. */
export interface Workbook {
  /** The one selected range. */
  selection(): Promise<Area>;
  /** Returns a function that stops the listening. */
  onSelectionChange(listener: () => void): () => void;
  /** In the order of their tabs. */
  sheetNames(): Promise<string[]>;
  /** The name of the sheet that is shown, whatever is selected on it. */
  shownSheet(): Promise<string>;
  /** Hears when another sheet is shown. Returns a function that stops the listening. */
  onSheetChange(listener: () => void): () => void;
  /** Shows the area's sheet and selects the area. */
  select(area: Area): Promise<void>;
  /** The area from A1 to the last cell that holds something, or `undefined` on an empty sheet. */
  usedArea(sheet: string): Promise<Area | undefined>;
  read(area: Area): Promise<AreaContent>;
  /** Writes into empty cells only, and leaves nothing behind when it fails. Returns the area written. */
  write(at: Position, block: Block, onProgress?: Progress): Promise<Area>;
  /** Replaces the content and number format of cells that the pane wrote, all or none. Their look stays. */
  rewrite(at: Position, rows: Block["rows"]): Promise<Area>;
  /** Adds a sheet with the content at A1 and shows it. Returns the area written, with the sheet's real name. */
  addSheet(content: NewSheet, onProgress?: Progress): Promise<Area>;
  /** Inserts empty rows above `row`. References and names that span the place grow with them. */
  insertRows(sheet: string, row: number, count: number): Promise<void>;
  /** Defines or moves a workbook-wide name, which follows its cells and works in formulas. */
  defineName(name: string, area: Area): Promise<void>;
  /** `undefined` where the name does not exist or its cells were deleted. */
  namedArea(name: string): Promise<Area | undefined>;
  /** A short text that the pane keeps in the workbook, out of sight. */
  setting(key: string): Promise<string | undefined>;
  saveSetting(key: string, text: string): Promise<void>;
  /** `undefined` where the cell shows no error that one of our functions gave. */
  errorReport(at: Position): Promise<ErrorReport | undefined>;
}
