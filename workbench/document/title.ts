import type { Worksheet } from "@univerjs/core";
import { pageSetupOf } from "./page-setup";
import type { Spreadsheet } from "../engine/spreadsheet";

const LONGEST_TITLE = 80;

/** What the sheet's title cells hold, such as its project, fit for a file's name. Empty where they hold nothing. */
function ownTitle(spreadsheet: Spreadsheet, sheet: Worksheet): string {
  const values = (pageSetupOf(sheet).titleCells ?? []).map(({ row, column }) =>
    spreadsheet.valueAt(sheet, row, column),
  );
  return legal(values.filter((value) => typeof value !== "object").join(" "));
}

function legal(text: string): string {
  const plain = text.replace(/[\\/:|]/g, "-").replace(/[?*"<>\s\p{C}]+/gu, " ");
  return [...plain]
    .slice(0, LONGEST_TITLE)
    .join("")
    .replace(/^[. ]+|[. ]+$/g, "");
}

/** The name, without an extension, of a file with the sheet. */
export function sheetTitle(spreadsheet: Spreadsheet, sheet: Worksheet): string {
  return ownTitle(spreadsheet, sheet) || legal(sheet.getName()) || "Sheet";
}

/** The file name for the whole workbook. It says "whole workbook", so that nobody sends it to a customer by mistake. */
export function workbookTitle(spreadsheet: Spreadsheet): string {
  const { book } = spreadsheet;
  const titles = [book.getActiveSheet(), ...book.getSheets()].map((sheet) => ownTitle(spreadsheet, sheet));
  return `${titles.find(Boolean) ?? "ScrewSheet"} (whole workbook)`;
}
