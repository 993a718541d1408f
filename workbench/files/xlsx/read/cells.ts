import { cellAddress } from "../../../../taskpane/workbook/address";
import type { Position } from "../../../../taskpane/workbook/port";
import { shiftedFormula } from "../../../formula/tokens";
import { requireCellCount } from "../../limits";
import type { Cells } from "../../opened";
import type { FileArray } from "./arrays";
import { type CellSource, contentOf } from "./cell-content";
import { child, type Element, unescaped } from "./package";
import { cellsAt } from "./ranges";

/** A cell whose formula is that of the first in its group. */
interface Sharing extends Position {
  readonly group: string | undefined;
}

/** Collects one sheet's cells, row by row. Formulas are as the file words them. */
export class CellReader {
  readonly cells: Cells = {};
  readonly arrays = new Map<string, FileArray>();
  /** The cells of what-if data tables, and those whose shared formula the file lacks. They keep their values. */
  readonly withoutFormula: Position[] = [];
  readonly unreadable: Position[] = [];
  private readonly shared = new Map<string | undefined, Position & { formula: string }>();
  private readonly waiting: Sharing[] = [];
  private readonly dataTables: string[] = [];

  constructor(
    private readonly sheet: string,
    private readonly source: CellSource,
  ) {}

  /** Returns the row's position, which its cells' addresses know best. */
  readRow(position: number, { children }: Element): number {
    let [row, column] = [position, -1];
    for (const element of children) {
      if (element.name !== "c") continue;
      const { r: address, s: styleId, cm: metadata } = element.attributes;
      if (address) ({ row, column } = cellsAt(address));
      else column++;
      const style = this.source.styles[Number(styleId ?? 0)];
      const { content: cell, isUnreadable } = contentOf(element, style, this.source);
      if (isUnreadable) this.unreadable.push({ sheet: this.sheet, row, column });
      if (style) cell.s = style;
      (this.cells[row] ??= {})[column] = cell;
      const formula = child(element, "f");
      if (formula) this.readFormula(formula, { sheet: this.sheet, row, column }, metadata !== undefined);
    }
    requireCellCount((this.source.count += children.length));
    return row;
  }

  /** Call it after the last row. */
  finish(): void {
    for (const cell of this.waiting) if (!this.share(cell)) this.withoutFormula.push(cell);
    for (const { row: top, column: left, rowCount, columnCount } of this.dataTables.map(cellsAt)) {
      for (let row = top; row < top + rowCount; row++) {
        const columns = Object.keys(this.cells[row] ?? {}).map(Number);
        for (const column of columns.filter((each) => each >= left && each < left + columnCount))
          this.withoutFormula.push({ sheet: this.sheet, row, column });
      }
    }
  }

  private readFormula({ attributes, text }: Element, at: Position, isDynamic: boolean): void {
    const address = cellAddress(at.row, at.column);
    const { t: type, si: group, ref = address } = attributes;
    const formula = unescaped(text).trim().replace(/^=/, "");
    if (type === "dataTable") this.dataTables.push(ref);
    else if (formula) {
      this.cells[at.row]![at.column]!.f = `=${formula}`;
      if (type === "shared") this.shared.set(group, { ...at, formula });
      if (type === "array")
        this.arrays.set(address, { ...cellsAt(ref), row: at.row, column: at.column, isDynamic });
    } else if (type === "shared" && !this.share({ ...at, group })) this.waiting.push({ ...at, group });
  }

  private share({ row, column, group }: Sharing): boolean {
    const first = this.shared.get(group);
    if (first)
      this.cells[row]![column]!.f =
        `=${shiftedFormula(first.formula, row - first.row, column - first.column)}`;
    return first !== undefined;
  }
}
