import type { Value } from "../../../src/cells";
import { blankCell, valueCell } from "../../workbook/cells";
import type { CellLayout, SheetCell } from "../../workbook/content";
import { linesOf } from "../document";

/** A value across `span` columns from `column` on. */
export type Piece = readonly [column: number, span: number, value: Value | undefined, look?: CellLayout];

/** What A4 holds at the scale of about 100 characters across, less a reserve, since hosts size rows differently. */
const PAGE_POINTS = 825;
const LINE_POINTS = 13.5;
const PADDING_POINTS = 3;

/** Lays a document out row by row, with the heights and page breaks that its text needs. */
export class Pages {
  readonly rows: SheetCell[][] = [];
  readonly rowLines: Record<number, number> = {};
  readonly breaks: number[] = [];
  /** Printed again on each further page. */
  headerRow = 0;

  constructor(readonly widths: readonly number[]) {}

  add(...pieces: Piece[]): void {
    const cells = this.widths.map(() => blankCell());
    let height = pieces.some(([, , , look]) => look?.style === "title") ? 2 : 1;
    for (const [column, span, value, look] of pieces) {
      const isText = typeof value === "string";
      cells.fill(blankCell({ style: look?.style }), column, column + span);
      cells[column] = valueCell(value, { wrap: isText, valign: "top", ...(span > 1 && { span }), ...look });
      const width = this.widths.slice(column, column + span).reduce((sum, each) => sum + each);
      if (isText) height = Math.max(height, linesOf(value, width));
    }
    this.rowLines[this.rows.length] = height;
    this.rows.push(cells);
  }

  /** Puts cells right of the last row, beyond the page and an empty column. */
  addBeside(cells: readonly SheetCell[]): void {
    this.rows.at(-1)!.push(blankCell(), ...cells);
  }

  addParagraphs(texts: readonly string[] = []): void {
    if (texts.length > 0) this.add();
    for (const text of texts) this.add([0, this.widths.length, text]);
  }

  /** Starts a new page at `first` where the rows from there on would not fit on this one. */
  keepTogether(first: number): void {
    const top = this.breaks.at(-1) ?? 0;
    const onPage = [...(top > 0 ? [this.headerRow] : []), ...this.rows.keys()].filter(
      (row, at) => row >= top || at === 0,
    );
    const points = onPage.reduce((sum, row) => sum + this.rowLines[row]! * LINE_POINTS + PADDING_POINTS, 0);
    if (points > PAGE_POINTS && first > Math.max(top, this.headerRow + 1)) this.breaks.push(first);
  }
}
