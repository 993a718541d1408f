import { CellValueType, type ICellData, type IStyleData } from "@univerjs/core";
import { MS_PER_DAY, SERIAL_OF_1970 } from "../../../src/cells";
import type { Rectangle } from "../../../taskpane/workbook/content";
import { partText, rewritten, shiftedRange } from "../formula-parts";
import { requireCellCount } from "../limits";
import { type Cells, textContent } from "../opened";
import { child, type Element } from "./package";
import { cellsAt } from "./ranges";

/** What the sheets of a workbook share. */
export interface CellSource {
  readonly texts: readonly string[];
  readonly styles: readonly IStyleData[];
  /** The days that a date gains, where the workbook counts from 1904. */
  readonly dateShift: number;
  /** The cells read so far. */
  count: number;
}

/** A text's runs as one. Phonetic guides are not part of it. */
export function textIn(element: Element | undefined): string {
  const runs = element?.children.map((run) => (run.name === "r" ? child(run, "t") : run)) ?? [];
  const text = runs.map((run) => (run?.name === "t" ? run.text : "")).join("");
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll("\r\n", "\n");
}

function isDate(style: IStyleData | undefined): boolean {
  return /[dy]/i.test(style?.n?.pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "");
}

function numberContent(value: number): ICellData {
  if (!Number.isFinite(value)) throw new Error("a number in it cannot be read");
  return { v: value, t: CellValueType.NUMBER };
}

function contentOf(
  cell: Element,
  style: IStyleData | undefined,
  { texts, dateShift }: CellSource,
): ICellData {
  const { t: type } = cell.attributes;
  if (type === "inlineStr") return textContent(textIn(child(cell, "is")));
  const value = child(cell, "v")?.text;
  if (value === undefined || (value === "" && type !== "str")) return {};
  if (type === "s") {
    const text = texts[Number(value)];
    if (text === undefined) throw new Error("a text in it is missing");
    return textContent(text);
  }
  if (type === "str") return textContent(value);
  if (type === "e") return { v: value, t: CellValueType.STRING };
  if (type === "b") return { v: Number(value === "1" || value === "true"), t: CellValueType.BOOLEAN };
  if (type === "d")
    return numberContent(Date.parse(value.replace(/(T[\d:.]+)$/, "$1Z")) / MS_PER_DAY + SERIAL_OF_1970);
  return numberContent(Number(value) + (dateShift && isDate(style) ? dateShift : 0));
}

/** Collects one sheet's cells, row by row. Formulas are as the file words them. */
export class CellReader {
  readonly cells: Cells = {};
  /** The areas that the formulas in their first cells fill. */
  readonly arrays: Rectangle[] = [];
  hasDataTable = false;
  private readonly shared = new Map<string | undefined, { formula: string; row: number; column: number }>();

  constructor(private readonly source: CellSource) {}

  readRow(row: number, { children }: Element): void {
    let column = -1;
    for (const element of children) {
      if (element.name !== "c") continue;
      const { r: address, s: styleId } = element.attributes;
      column = address ? cellsAt(address).column : column + 1;
      const style = this.source.styles[Number(styleId ?? 0)];
      const cell = contentOf(element, style, this.source);
      const formula = this.formulaOf(child(element, "f"), row, column);
      if (formula) cell.f = `=${formula.replace(/^=/, "")}`;
      if (style) cell.s = style;
      (this.cells[row] ??= {})[column] = cell;
    }
    requireCellCount((this.source.count += children.length));
  }

  private formulaOf(element: Element | undefined, row: number, column: number): string | undefined {
    if (!element) return undefined;
    const { t: type, si: group, ref } = element.attributes;
    if (type === "dataTable") this.hasDataTable = true;
    if (type === "array" && ref) this.arrays.push(cellsAt(ref));
    if (type !== "shared") return element.text;
    if (element.text) this.shared.set(group, { formula: element.text, row, column });
    const first = this.shared.get(group);
    if (!first) throw new Error("a formula in it is missing");
    return rewritten(
      first.formula,
      ({ sheet, range }) =>
        range && partText({ sheet, range: shiftedRange(range, row - first.row, column - first.column) }),
    );
  }
}
