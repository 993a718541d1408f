import { IUniverInstanceService, type IWorkbookData, LocaleType, LogLevel, Univer } from "@univerjs/core";
import { UniverDataValidationPlugin } from "@univerjs/data-validation";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsConditionalFormattingPlugin } from "@univerjs/sheets-conditional-formatting";
import { UniverSheetsDataValidationPlugin } from "@univerjs/sheets-data-validation";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import type { Workbook } from "../taskpane/workbook/port";
import { UniverWorkbook } from "./adapter/univer-workbook";
import { blankWorkbook } from "./document/blank";
import { EXECUTORS } from "./engine/functions/executors";
import { Spreadsheet } from "./engine/spreadsheet";

export interface Headless {
  readonly workbook: Workbook;
  readonly spreadsheet: Spreadsheet;
}

/** The workbench's engine without a page. A new workbook has one empty sheet, `Sheet1`. */
export function openHeadless(
  snapshot: Partial<IWorkbookData> = blankWorkbook(),
  functions: typeof EXECUTORS = EXECUTORS,
): Headless {
  const locale = LocaleType.EN_US;
  const univer = new Univer({ locale, locales: { [locale]: {} }, logLevel: LogLevel.SILENT });
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: functions });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin);
  univer.registerPlugin(UniverSheetsNumfmtPlugin);
  univer.registerPlugin(UniverSheetsConditionalFormattingPlugin);
  univer.registerPlugin(UniverDataValidationPlugin);
  univer.registerPlugin(UniverSheetsDataValidationPlugin);
  const spreadsheet = new Spreadsheet(univer, snapshot);
  spreadsheet.injector.get(IUniverInstanceService).focusUnit(spreadsheet.book.getUnitId());
  return { workbook: new UniverWorkbook(spreadsheet), spreadsheet };
}
