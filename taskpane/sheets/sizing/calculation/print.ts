import packageJson from "../../../../package.json";
import type { PrintSetup } from "../../../workbook/content";
import { COLUMN_COUNT, type Page } from "./page";

export const PRODUCT = `ScrewSheet ${packageJson.version}`;

/** The title, the project and the part. They are cells, so every page follows what is typed there. */
const REPEATED_ROWS = 3;
/** What a page of A4 holds at this width in Excel, which scales it least. */
const LINES_ON_A_PAGE = 56;
/** Of a section at the foot of a page, with its heading, and of the last page. */
const LEAST_ROWS = 3;

/** The rows that start a page. A page ends early by up to `spareLines`, where that keeps a section whole. */
function breaksOf({ lines, headingRows }: Page, rowCount: number, spareLines: number): number[] {
  const height = (from: number, to: number): number =>
    lines.slice(from, to).reduce((sum, each) => sum + each, 0);
  const room = LINES_ON_A_PAGE - height(0, REPEATED_ROWS);
  const breaks: number[] = [];
  for (let [top, row] = [REPEATED_ROWS, REPEATED_ROWS + 1]; row < rowCount; row++) {
    if (height(top, row + 1) <= room) continue;
    const heading = headingRows.filter((each) => each > top && each <= row).pop();
    const startsThere =
      heading !== undefined && (row - heading < LEAST_ROWS || height(heading, row) <= spareLines);
    top = row = startsThere ? heading : Math.max(top + 1, Math.min(row, rowCount - LEAST_ROWS));
    breaks.push(top);
  }
  return breaks;
}

/** Prints the first `rowCount` rows on as few pages as they take, and parts as few sections as that allows. */
export function printSetup(page: Page, rowCount: number): PrintSetup {
  const choices = [LINES_ON_A_PAGE / 2, LINES_ON_A_PAGE / 8, 0].map((spare) =>
    breaksOf(page, rowCount, spare),
  );
  return {
    area: { row: 0, column: 0, rowCount, columnCount: COLUMN_COUNT },
    repeatedRows: { row: 0, rowCount: REPEATED_ROWS },
    breaks: choices.reduce((best, breaks) => (breaks.length < best.length ? breaks : best)),
    footer: `Calculated with ${PRODUCT}`,
  };
}
