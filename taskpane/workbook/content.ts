/** What a cell is for. `CELL_LOOKS` says how each role looks, so every host draws it alike. */
export type CellStyle =
  | "title"
  | "heading"
  | "header"
  | "label"
  | "input"
  | "note"
  | "remark"
  | "line"
  | "item"
  | "total"
  | "strong"
  | "verdict"
  | "aside";

export interface CellLayout {
  /** An Excel number format. Text ignores it: text is always stored as text. */
  readonly format?: string;
  readonly style?: CellStyle;
  readonly align?: "left" | "center" | "right";
  readonly valign?: "top";
  readonly wrap?: boolean;
  /** Merges the cell across this many columns. The cells that it covers are blank, or past the row's end. */
  readonly span?: number;
  /**
   * A drop-down of texts without commas, or of the cells in one row or column, counted from the block's top left.
   * It only offers them: any other entry is still taken.
   */
  readonly choices?: readonly string[] | Rectangle;
}

export type CellContent =
  | { readonly type: "text"; readonly value: string }
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "boolean"; readonly value: boolean }
  /** In English syntax, with its leading `=`. */
  | { readonly type: "formula"; readonly formula: string }
  /** Left empty but formatted, for an input or for a cell that a spill will fill. */
  | { readonly type: "blank" };

export type SheetCell = CellContent & CellLayout;

/** Rows and columns count from 0. */
export interface Rectangle {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

export type Tone = "pass" | "fail" | "unknown";

/** A conditional colour, which follows the values as they recalculate. */
export interface Highlight {
  /** Counted from the block's top left cell. */
  readonly cells: Rectangle;
  /** A condition in built-in functions, with its leading `=`, written for the first of those cells. */
  readonly formula: string;
  readonly tone: Tone;
}

/** What gets inserted. Rows may differ in length; the block occupies the rectangle around them. */
export interface Block {
  readonly rows: readonly (readonly SheetCell[])[];
  /** In characters. On a sheet that already exists, a column is only ever widened. */
  readonly columnWidths?: readonly number[];
  /** In lines of text by row index, for wrapped cells whose text a formula will supply. */
  readonly rowLines?: Readonly<Record<number, number>>;
  readonly highlights?: readonly Highlight[];
  /** Cells that show their number as a bar too, full at 1. Counted from the block's top left cell. */
  readonly bars?: readonly Rectangle[];
}

/** What a document prints. Its places follow rows that are inserted later. */
export interface PrintSetup {
  readonly area?: Rectangle;
  /** Printed again at the top of each further page. */
  readonly repeatedRows?: Pick<Rectangle, "row" | "rowCount">;
  /** The rows that start a page. */
  readonly breaks?: readonly number[];
  /** Plain text, left of the page number. */
  readonly footer?: string;
  /** Keeps all that lies outside `area` out of the workbench's download of this one sheet. */
  readonly restIsPrivate?: boolean;
}

/** It lies over the sheet's top left corner, whatever happens to the cells, and prints with them. */
export interface Picture {
  /** In base64. */
  readonly png: string;
  /** For screen readers. */
  readonly description: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

export interface NewSheet extends Block {
  /** A wish: the workbook makes it legal and unique. */
  readonly name: string;
  readonly frozenRows?: number;
  /** Rows as low as Excel's own, where a host's are roomier, so that a long document takes the same pages. */
  readonly tightRows?: boolean;
  /** Set for a document: no gridlines, and printed on A4, one page wide, with page numbers. */
  readonly page?: "portrait" | "landscape";
  readonly print?: PrintSetup;
  readonly picture?: Picture;
  /** The cells whose values name the workbench's download of this sheet. */
  readonly titleCells?: readonly Pick<Rectangle, "row" | "column">[];
}

export interface CellLook {
  readonly bold?: boolean;
  readonly fontSize?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly border?: "top" | "bottom" | "all";
}

/** Of a cell whose look names no other. Widths and heights are worked out for it. */
export const FONT_SIZE = 11;

export const BORDER_COLOR = "#9AA5B1";

export const BAR_COLOR = "#9DC3E6";

export const CELL_LOOKS: Readonly<Record<CellStyle, CellLook>> = {
  title: { bold: true, fontSize: 16, color: "#17365D" },
  heading: { bold: true, fontSize: 12, color: "#17365D", border: "bottom" },
  header: { bold: true, color: "#FFFFFF", fill: "#17365D" },
  label: { color: "#44505C" },
  input: { color: "#0000C0", fill: "#FFF8DC", border: "all" },
  note: { fontSize: 9, color: "#5A6570" },
  // A note that stays at 9 pt or more where its page is scaled to fit.
  remark: { color: "#5A6570" },
  line: { border: "bottom" },
  item: { border: "top" },
  strong: { bold: true },
  verdict: { bold: true, fontSize: 14 },
  aside: { color: "#5A6570", border: "bottom" },
  total: { bold: true, border: "top" },
};

export const TONE_LOOKS: Readonly<Record<Tone, { readonly color: string; readonly fill: string }>> = {
  pass: { color: "#0B5A1E", fill: "#D5F0DA" },
  fail: { color: "#9C0006", fill: "#FFD3D6" },
  unknown: { color: "#6B4E00", fill: "#FFEFB8" },
};

/** A cell with this format keeps `+41 62…` or `=1+1` as it is typed. */
export const TEXT_FORMAT = "@";
