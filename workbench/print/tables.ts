import { BooleanNumber, type Worksheet } from "@univerjs/core";
import { quoteNotation } from "../../taskpane/quote/stored/quotes";
import { read, usedArea } from "../adapter/read";
import { paperWidth } from "../document/page-setup";
import type { Spreadsheet } from "../engine/spreadsheet";
import { printedCell, type Room } from "./cell";
import type { Paper } from "./paper";

function countWithin(indexes: readonly number[], first: number, last: number): number {
  return indexes.filter((index) => index >= first && index <= last).length;
}

/**
 * The sheet as tables. A browser repeats only a table's head, so the rows above the repeated ones are a table of their own.
 */
export function printedTables(spreadsheet: Spreadsheet, sheet: Worksheet, paper: Paper): HTMLTableElement[] {
  const { columns, repeatedRows = { row: 0, rowCount: 0 }, breaks = [] } = paper;
  const widths = columns.map((column) => paperWidth(sheet, column));
  const used = usedArea(spreadsheet, sheet);
  const notation = used && quoteNotation(used, (area) => read(spreadsheet, area));

  function roomAround(row: number, across: number): Room {
    const freePixels = (step: number): number => {
      let pixels = 0;
      for (let next = across + step; columns[next] !== undefined; next += step) {
        if (spreadsheet.isOccupied(sheet, row, columns[next]!) || sheet.getMergedCell(row, columns[next]!))
          return pixels;
        pixels += widths[next]!;
      }
      return step > 0 ? pixels + paper.sparePixels : pixels;
    };
    return { left: freePixels(-1), right: freePixels(1) };
  }

  function fill(section: HTMLTableSectionElement, rows: readonly number[]): void {
    rows.forEach((row, down) => {
      const line = section.appendChild(document.createElement("tr"));
      line.style.height = `${sheet.getRowHeight(row)}px`;
      // A break stays where its own row is hidden.
      if (down > 0 && breaks.some((start) => start > rows[down - 1]! && start <= row))
        line.style.breakBefore = "page";
      columns.forEach((column, across) => {
        const merge = sheet.getMergedCell(row, column);
        if (!merge) {
          line.append(printedCell(spreadsheet, sheet, row, column, () => roomAround(row, across), notation));
        } else if (
          (rows[down - 1] ?? -1) < merge.startRow &&
          (columns[across - 1] ?? -1) < merge.startColumn
        ) {
          const cell = printedCell(
            spreadsheet,
            sheet,
            merge.startRow,
            merge.startColumn,
            () => ({
              left: 0,
              right: 0,
            }),
            notation,
          );
          cell.rowSpan = countWithin(rows, row, merge.endRow);
          cell.colSpan = countWithin(columns, column, merge.endColumn);
          line.append(cell);
        }
      });
    });
  }

  function table(head: readonly number[], body: readonly number[]): HTMLTableElement {
    const element = document.createElement("table");
    element.classList.toggle("ruled", sheet.getConfig().showGridlines !== BooleanNumber.FALSE);
    element.style.width = `${widths.reduce((sum, width) => sum + width, 0)}px`;
    element.style.zoom = String(paper.scale);
    const group = element.appendChild(document.createElement("colgroup"));
    for (const width of widths) group.appendChild(document.createElement("col")).style.width = `${width}px`;
    fill(element.createTHead(), head);
    fill(element.createTBody(), body);
    return element;
  }

  const end = repeatedRows.row + repeatedRows.rowCount;
  const between = (first: number, stop: number): number[] =>
    paper.rows.filter((row) => row >= first && row < stop);
  const [above, below] = [
    between(0, repeatedRows.row),
    table(between(repeatedRows.row, end), between(end, Infinity)),
  ];
  if (above.length === 0) return [below];
  if (breaks.includes(repeatedRows.row)) below.style.breakBefore = "page";
  return [table([], above), below];
}
