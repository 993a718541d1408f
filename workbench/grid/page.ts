import { DEFAULT_STYLES, type IWorkbookData, LocaleType, mergeLocales } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalFormattingTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { ScrollToCellCommand, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import dataValidationTexts from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { createUniver, type FUniver } from "@univerjs/presets";
import type { Workbook } from "../../taskpane/workbook/port";
import { toRange } from "../adapter/ranges";
import { UniverWorkbook, type View } from "../adapter/univer-workbook";
import { DESCRIPTIONS } from "../engine/functions/descriptions";
import { EXECUTORS } from "../engine/functions/executors";
import { showGeneralNumbersReadably } from "./number-display";
import { readEntriesAsPercent } from "./percent-entry";
import { showPictures } from "./pictures";
import { Spreadsheet } from "../engine/spreadsheet";
import { showFormulasUntilCalculated } from "./uncalculated-display";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";

// Arial at this size is about as wide as Excel's standard font. As a sheet's default style it would give
// the first typed character a size of its own, and Univer would store the entry as rich text.
DEFAULT_STYLES.fs = 10;

export interface PageWorkbook {
  readonly workbook: Workbook;
  readonly spreadsheet: Spreadsheet;
  readonly view: View;
  readonly univerAPI: FUniver;
}

/** Draws the spreadsheet into the element with that id. Its calculation is paused, and its toolbar hidden. */
export async function openOnPage(
  container: string,
  snapshot: Partial<IWorkbookData>,
  darkMode: boolean,
): Promise<PageWorkbook> {
  const { univer, univerAPI } = createUniver({
    darkMode,
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreTexts, conditionalFormattingTexts, dataValidationTexts) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "collapsed",
        formula: { function: EXECUTORS, description: DESCRIPTIONS },
        // Sizes such as 8/12 are text on purpose.
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  // Univer would draw its toolbar a dozen times while it starts.
  univerAPI.setUIVisible(univerAPI.Enum.BuiltInUIPart.TOOLBAR, false);
  try {
    const spreadsheet = new Spreadsheet(univer, snapshot);
    spreadsheet.calculation.pause();
    showFormulasUntilCalculated(spreadsheet, univerAPI);
    showGeneralNumbersReadably(spreadsheet);
    readEntriesAsPercent(spreadsheet);
    showPictures(spreadsheet, univerAPI);
    const view: View = {
      async finishEditing() {
        const book = univerAPI.getActiveWorkbook();
        if (book?.isCellEditing()) await book.endEditingAsync(true);
      },
      scrollTo(area) {
        const range = toRange({ ...area, rowCount: 1, columnCount: 1 });
        spreadsheet.commands.syncExecuteCommand(ScrollToCellCommand.id, { range });
      },
    };
    await spreadsheet.calculation.settled();
    return { workbook: new UniverWorkbook(spreadsheet, view), spreadsheet, view, univerAPI };
  } catch (error) {
    univer.dispose();
    throw error;
  }
}

export function showToolbar({ univerAPI }: PageWorkbook): void {
  univerAPI.setUIVisible(univerAPI.Enum.BuiltInUIPart.TOOLBAR, true);
}
