import { BooleanNumber, type IWorksheetData } from "@univerjs/core";
import type { NewSheet } from "../../taskpane/workbook/content";
import { blankSheet } from "../document/blank";
import { widthInPixels } from "../document/column-width";
import type { PageSetup } from "../document/page-setup";

const EXCEL_ROW_PIXELS = 20;

/** An empty sheet laid out for the content. */
export function sheetFor(
  name: string,
  { columnWidths = [], frozenRows, tightRows, page, print, titleCells, picture }: NewSheet,
): Partial<IWorksheetData> {
  return {
    ...blankSheet(name),
    columnData: Object.fromEntries(
      columnWidths.map((width, column) => [column, { w: widthInPixels(width) }]),
    ),
    ...(frozenRows && { freeze: { xSplit: 0, ySplit: frozenRows, startRow: frozenRows, startColumn: -1 } }),
    ...(tightRows && { defaultRowHeight: EXCEL_ROW_PIXELS }),
    ...(page && { showGridlines: BooleanNumber.FALSE }),
    ...((page || titleCells || picture) && {
      custom: { page, print, titleCells, picture } satisfies PageSetup,
    }),
  };
}
