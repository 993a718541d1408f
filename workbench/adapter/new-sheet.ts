import { BooleanNumber, type IWorksheetData } from "@univerjs/core";
import type { NewSheet } from "../../taskpane/workbook/content";
import { blankSheet } from "../engine/blank";
import { widthInPixels } from "../engine/column-width";

/** An empty sheet laid out for the content. Univer does not print, so `page` is kept for the download. */
export function sheetFor(
  name: string,
  { columnWidths = [], frozenRows, page }: NewSheet,
): Partial<IWorksheetData> {
  return {
    ...blankSheet(name),
    columnData: Object.fromEntries(
      columnWidths.map((width, column) => [column, { w: widthInPixels(width) }]),
    ),
    ...(frozenRows && { freeze: { xSplit: 0, ySplit: frozenRows, startRow: frozenRows, startColumn: -1 } }),
    ...(page && { showGridlines: BooleanNumber.FALSE, custom: { page } }),
  };
}
