import { BooleanNumber, type IWorksheetData } from "@univerjs/core";
import type { NewSheet } from "../../taskpane/workbook/content";
import { blankSheet } from "../engine/blank";
import { widthInPixels } from "../engine/column-width";
import type { PageSetup } from "../engine/page-setup";

/** An empty sheet laid out for the content. */
export function sheetFor(
  name: string,
  { columnWidths = [], frozenRows, page, print, titleCells }: NewSheet,
): Partial<IWorksheetData> {
  return {
    ...blankSheet(name),
    columnData: Object.fromEntries(
      columnWidths.map((width, column) => [column, { w: widthInPixels(width) }]),
    ),
    ...(frozenRows && { freeze: { xSplit: 0, ySplit: frozenRows, startRow: frozenRows, startColumn: -1 } }),
    ...(page && { showGridlines: BooleanNumber.FALSE }),
    ...((page || titleCells) && { custom: { page, print, titleCells } satisfies PageSetup }),
  };
}
