import { cellAddress, rectangleAt } from "../../../workbook/address";
import { blankCell, textCell } from "../../../workbook/cells";
import type { Block, CellLayout, Rectangle, SheetCell, Tone } from "../../../workbook/content";
import { heightOf } from "./fit";
import { cellNamed, withAddresses } from "./formula";

export type PageCell = SheetCell & {
  /** The references, from `cellNamed`, by which formulas know it. */
  readonly as?: string | readonly string[];
  /** The longest text that its formula gives, for the height of its row. */
  readonly longest?: string;
  /** The range of its drop-down. */
  readonly choicesIn?: string;
};

/** A value with its label on the left and a note on the right. Two share a row, unless one is wide. */
export interface Field {
  readonly label: PageCell;
  readonly value: PageCell;
  readonly note?: PageCell;
  readonly isWide?: boolean;
}

/** The page fits beside the pane on a laptop, and its 11 pt print at more than 9. */
const COLUMN_WIDTHS = [27, 11, 16, 13, 14, 11, 15];
export const COLUMN_COUNT = COLUMN_WIDTHS.length;

export const NUMBER_FORMAT = "[>=1000]#,##0;[>=10]0.0;0.00#";
/** A lightly loaded screw has a life of more digits than a cell can show. */
const FORMAT_WITH_LIVES = '[>=1000000000]"over 10⁹";[>=100]#,##0;0.0##';
/** Under the two above, LibreOffice would drop a minus sign. */
export const SIGNED_FORMAT = '[>=1000000000]"over 10⁹";[<0]-#,##0.0#;#,##0.0#';
export const PERCENT_FORMAT = "0.0%";

/** For a cell that holds any of these. */
export function formatFor(
  quantities: readonly ({ readonly unit: string } | undefined)[],
  usual: string = NUMBER_FORMAT,
): string {
  const units = quantities.map((quantity) => quantity?.unit);
  if (units.includes("°C")) return SIGNED_FORMAT;
  return units.includes("h") ? FORMAT_WITH_LIVES : usual;
}

/** A formula, given without its `=`. */
export function calculated(
  formula: string,
  layout?: CellLayout & Pick<PageCell, "as" | "longest">,
): PageCell {
  return { type: "formula", formula: `=${formula}`, ...layout };
}

export function resultCell(formula: string, format: string = NUMBER_FORMAT, as?: PageCell["as"]): PageCell {
  return calculated(formula, { format, align: "right", as });
}

function linesIn(cell: PageCell, column: number): number {
  const text = cell.type === "text" ? cell.value : (cell.longest ?? "");
  const width = COLUMN_WIDTHS.slice(column, column + (cell.span ?? 1)).reduce((sum, each) => sum + each);
  return heightOf(text, width, cell.style);
}

/** A document that is written from the top down, and whose formulas may point further down. */
export class Page {
  private readonly rows: PageCell[][] = [];
  private readonly addresses = new Map<string, string>();
  private readonly colours: { range: string; tone: Tone; when: (cell: string) => string }[] = [];
  private readonly bars: string[] = [];
  /** Each row's height, in lines of text. */
  readonly lines: number[] = [];
  readonly headingRows: number[] = [];

  get rowCount(): number {
    return this.rows.length;
  }

  /** A cell stands right of all that the one before it spans. Text that does not fit wraps. */
  row(cells: readonly PageCell[], leastLines: number = 1): void {
    const row: PageCell[] = [];
    let lines = leastLines;
    for (const cell of cells) {
      for (const name of [cell.as ?? []].flat())
        this.addresses.set(name, cellAddress(this.rows.length, row.length));
      const own = linesIn(cell, row.length);
      lines = Math.max(lines, own);
      row.push(own > 1 ? { ...cell, wrap: true } : cell);
      row.push(...Array.from({ length: (cell.span ?? 1) - 1 }, () => blankCell()));
    }
    this.rows.push(row);
    this.lines.push(lines);
  }

  /** Returns the reference of the title's cell. */
  heading(title: string, aside: PageCell = blankCell()): string {
    this.headingRows.push(this.rowCount);
    const as = cellNamed(`heading ${title}`);
    const right = { ...aside, style: "aside", align: "right", span: COLUMN_COUNT - 1 } as const;
    this.row([{ ...textCell(title, { style: "heading" }), as }, right], 1.5);
    return as;
  }

  fields(fields: readonly Field[]): void {
    const narrow = fields.filter(({ isWide }) => !isWide);
    const cellsOf = ({ label, value, note }: Field, spans: readonly number[]): PageCell[] =>
      [label, value, note ?? blankCell()].map((cell, at) =>
        spans[at] ? { ...cell, span: spans[at] } : cell,
      );
    for (let at = 0; at < narrow.length; at += 2) {
      const right = narrow[at + 1];
      this.row([...cellsOf(narrow[at]!, []), ...(right ? cellsOf(right, [2]) : [])]);
    }
    for (const field of fields) if (field.isWide) this.row(cellsOf(field, [0, 2, 4]));
  }

  /** Text across the page, beside its label. */
  paragraph(label: string, text: PageCell): void {
    this.row([textCell(label, { style: "label" }), { ...text, style: "remark", span: COLUMN_COUNT - 1 }]);
  }

  /** Names the last cell of the latest row, as the corner of a range. */
  corner(name: string): string {
    this.addresses.set(cellNamed(name), cellAddress(this.rows.length - 1, COLUMN_COUNT - 1));
    return cellNamed(name);
  }

  colour(range: string, tone: Tone, when: (cell: string) => string): void {
    this.colours.push({ range, tone, when });
  }

  bar(range: string): void {
    this.bars.push(range);
  }

  cellsOf(range: string): Rectangle {
    return rectangleAt(withAddresses(range, this.addresses))!;
  }

  block(): Block {
    const finished = (cell: PageCell): SheetCell => ({
      ...cell,
      ...(cell.type === "formula" && { formula: withAddresses(cell.formula, this.addresses) }),
      ...(cell.choicesIn && { choices: this.cellsOf(cell.choicesIn) }),
    });
    return {
      rows: this.rows.map((cells) => cells.map(finished)),
      columnWidths: COLUMN_WIDTHS,
      rowLines: Object.fromEntries([...this.lines.entries()].filter(([, lines]) => lines > 1)),
      highlights: this.colours.map(({ range, tone, when }) => {
        const cells = this.cellsOf(range);
        return { cells, tone, formula: `=${when(cellAddress(cells.row, cells.column))}` };
      }),
      bars: this.bars.map((range) => this.cellsOf(range)),
    };
  }
}
