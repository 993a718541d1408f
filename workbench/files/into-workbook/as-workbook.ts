import { type IWorkbookData, Styles } from "@univerjs/core";
import { SHEET_CONDITIONAL_FORMATTING_PLUGIN } from "@univerjs/sheets-conditional-formatting";
import { DATA_VALIDATION_PLUGIN_NAME } from "@univerjs/sheets-data-validation";
import { blankWorkbook } from "../../document/blank";
import type { OpenedFile } from "../opened";
import { placed, type PlacedSheet } from "./placing";

/** A workbook of the file's sheets alone. */
export function asWorkbook(file: OpenedFile): IWorkbookData {
  const styles = new Styles();
  const { sheets, names } = placed(file, styles);
  const bySheet = <T>(of: (sheet: PlacedSheet) => T): Record<string, T> =>
    Object.fromEntries(sheets.map((sheet) => [sheet.data.id, of(sheet)]));
  const resources = {
    SHEET_DEFINED_NAME_PLUGIN: Object.fromEntries(names.map((name) => [name.id, name])),
    [SHEET_CONDITIONAL_FORMATTING_PLUGIN]: bySheet(({ formats }) => formats),
    [DATA_VALIDATION_PLUGIN_NAME]: bySheet(({ dropDowns }) => dropDowns),
  };
  return {
    ...(blankWorkbook() as IWorkbookData),
    styles: styles.toJSON(),
    sheetOrder: sheets.map(({ data }) => data.id),
    sheets: bySheet(({ data }) => data),
    resources: Object.entries(resources).map(([name, data]) => ({ name, data: JSON.stringify(data) })),
  };
}
