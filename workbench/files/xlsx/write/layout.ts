import { BooleanNumber, type Worksheet } from "@univerjs/core";
import type ExcelJS from "exceljs";
import { MM_PER_INCH } from "../../../../src/input/units";
import { footerCodes, MARGINS } from "../../../../taskpane/workbook/page";
import { SHEET_COLUMNS } from "../../../../taskpane/workbook/refusals";
import { EXCEL_DIGIT_PIXELS } from "../../../document/column-width";
import { pageSetupOf, paperWidth, picturePixels, POINTS_PER_PIXEL } from "../../../document/page-setup";

const A4 = 9;

function paperOf(sheet: Worksheet): Partial<ExcelJS.AddWorksheetOptions> {
  const { page, print } = pageSetupOf(sheet);
  if (!page) return {};
  const inches = (side: keyof typeof MARGINS): number => MARGINS[side] / MM_PER_INCH;
  const margins = {
    left: inches("left"),
    right: inches("right"),
    top: inches("top"),
    bottom: inches("bottom"),
    header: inches("footer"),
    footer: inches("footer"),
  };
  const { left, right } = footerCodes(print?.footer);
  return {
    pageSetup: { orientation: page, paperSize: A4, fitToPage: true, fitToWidth: 1, fitToHeight: 0, margins },
    headerFooter: { oddFooter: `&L${left}&R${right}` },
  };
}

export function layoutOf(sheet: Worksheet): Partial<ExcelJS.AddWorksheetOptions> {
  const { freeze, showGridlines, defaultRowHeight, defaultColumnWidth } = sheet.getConfig();
  const { xSplit, ySplit } = freeze;
  const showGridLines = showGridlines !== BooleanNumber.FALSE;
  return {
    state: sheet.isSheetHidden() ? "hidden" : "visible",
    views: [xSplit || ySplit ? { state: "frozen", xSplit, ySplit, showGridLines } : { showGridLines }],
    properties: {
      defaultRowHeight: defaultRowHeight * POINTS_PER_PIXEL,
      defaultColWidth: defaultColumnWidth / EXCEL_DIGIT_PIXELS,
    },
    ...paperOf(sheet),
  };
}

/** Copies the widths and heights, what is hidden, and the page breaks. */
export function copySizes(sheet: Worksheet, target: ExcelJS.Worksheet): void {
  const { columnData, rowData } = sheet.getConfig();
  for (const column of Object.keys(columnData).map(Number)) {
    const width = paperWidth(sheet, column) / EXCEL_DIGIT_PIXELS;
    Object.assign(target.getColumn(column + 1), { width, hidden: !sheet.getColVisible(column) });
  }
  for (const row of Object.keys(rowData).map(Number)) {
    const height = sheet.getRowHeight(row) * POINTS_PER_PIXEL;
    Object.assign(target.getRow(row + 1), { height, hidden: !sheet.getRowVisible(row) });
  }
  // The file names the row above a break, counted from 1.
  for (const row of pageSetupOf(sheet).print?.breaks ?? [])
    if (row > 0) target.getRow(row).addPageBreak(1, SHEET_COLUMNS);
}

export function copyPicture(sheet: Worksheet, target: ExcelJS.Worksheet): void {
  const { picture } = pageSetupOf(sheet);
  if (!picture) return;
  const id = target.workbook.addImage({ base64: picture.png, extension: "png" });
  target.addImage(id, { tl: { col: 0, row: 0 }, ext: picturePixels(picture) });
}
