import { WorkbookError } from "../port";

/** What to tell the user, by the error codes of Microsoft's "Excel JavaScript API errors". */
const ADVICE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, then try again.",
  InvalidSelection:
    "Several areas, a chart or a shape are selected. Select one range of cells, then try again.",
  AccessDenied: "Excel does not allow this change. Check that the workbook is not read-only or protected.",
  InsertDeleteConflict:
    "Excel cannot insert rows there. Clear any filter, and check that the sheet's last rows are empty.",
  NonBlankCellOffSheet:
    "Inserting rows would push cells off the end of the sheet. Clear its last rows, then try again.",
  RequestPayloadSizeLimitExceeded:
    "This is more than Excel takes at once. Insert fewer columns or shorter text.",
  ResponsePayloadSizeLimitExceeded:
    "These cells hold more than Excel hands over at once. Select fewer columns.",
  InactiveWorkbook: "Another workbook has the focus. Click in this one, then try again.",
};

/** A refusal by Excel itself, with office.js's code for it. */
export class ExcelFailure extends WorkbookError {
  readonly code: string | undefined;

  constructor(cause: unknown) {
    const { code, message = String(cause) } = Object(cause) as Partial<OfficeExtension.Error>;
    super(
      (code && ADVICE[code]) ??
        `Excel reported: ${message.replace(/\.?\s*$/, ".")} Try again, and if it fails again, save and reopen the workbook.`,
      false,
      { cause },
    );
    this.code = code;
  }
}

export function failedWith(error: unknown, code: string): boolean {
  return error instanceof ExcelFailure && error.code === code;
}
