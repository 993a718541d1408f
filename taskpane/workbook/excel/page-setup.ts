import { MM_PER_INCH } from "../../../src/input/units";
import type { NewSheet } from "../content";
import { footerCodes, MARGINS } from "../page";
import { rangeOf } from "./request";

/** The API documents no value for "as many as it takes". */
const MOST_PAGES_TALL = 999;
const POINTS_PER_INCH = 72;

/** Queues a document's page set-up. */
export function setUpPage(sheet: Excel.Worksheet, { page, print = {} }: NewSheet): void {
  if (!page) return;
  const { pageLayout } = sheet;
  sheet.showGridlines = false;
  pageLayout.paperSize = "A4";
  pageLayout.orientation = page === "portrait" ? "Portrait" : "Landscape";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: MOST_PAGES_TALL };
  for (const side of ["left", "right", "top", "bottom", "footer"] as const) {
    pageLayout[`${side}Margin`] = (MARGINS[side] / MM_PER_INCH) * POINTS_PER_INCH;
  }
  const { left, right } = footerCodes(print.footer);
  pageLayout.headersFooters.defaultForAllPages.leftFooter = left;
  pageLayout.headersFooters.defaultForAllPages.rightFooter = right;

  const { area, repeatedRows, breaks = [] } = print;
  if (area) pageLayout.setPrintArea(rangeOf(sheet, area));
  if (repeatedRows) {
    pageLayout.setPrintTitleRows(
      rangeOf(sheet, { ...repeatedRows, column: 0, columnCount: 1 }).getEntireRow(),
    );
  }
  for (const row of breaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}
