import { IUniverInstanceService, type IWorkbookData, LocaleType, LogLevel, Univer } from "@univerjs/core";
import { UniverDataValidationPlugin } from "@univerjs/data-validation";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsConditionalFormattingPlugin } from "@univerjs/sheets-conditional-formatting";
import { UniverSheetsDataValidationPlugin } from "@univerjs/sheets-data-validation";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import type { Result } from "../functions/declaration";
import { badInput } from "../src/errors";
import { formulaCell } from "../taskpane/workbook/cells";
import type { Workbook } from "../taskpane/workbook/port";
import { UniverWorkbook } from "./adapter/univer-workbook";
import { blankWorkbook } from "./engine/blank";
import { EXECUTORS } from "./engine/functions";
import { Spreadsheet } from "./engine/spreadsheet";

export interface Headless {
  readonly workbook: Workbook;
  readonly spreadsheet: Spreadsheet;
  close(): void;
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
  return { workbook: new UniverWorkbook(spreadsheet), spreadsheet, close: () => univer.dispose() };
}

/** The result of one formula, as the rows that it fills. A failure is an error cell with its message. */
export async function evaluateFormula(formula: string): Promise<Result[][]> {
  const expression = formula.trim().replace(/^=/, "").trim();
  if (expression === "") return [[badInput("The formula is empty.")]];
  const headless = openHeadless();
  const { workbook, spreadsheet } = headless;
  try {
    const written = await workbook.write(
      { sheet: "Sheet1", row: 0, column: 0 },
      { rows: [[formulaCell(`=${expression}`)]] },
    );
    if (spreadsheet.calculation.failure) return [[badInput(spreadsheet.calculation.failure)]];
    const { rowCount, columnCount } = (await workbook.usedArea(written.sheet)) ?? written;
    const sheet = spreadsheet.sheet(written.sheet);
    return Array.from({ length: rowCount }, (_, row) =>
      Array.from({ length: columnCount }, (_, column) => spreadsheet.valueAt(sheet, row, column) ?? ""),
    );
  } finally {
    headless.close();
  }
}
