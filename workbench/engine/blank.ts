import { type IWorkbookData, type IWorksheetData, LocaleType, VerticalAlign } from "@univerjs/core";

export const ROW_HEIGHT = 22;

export function blankSheet(name: string): Partial<IWorksheetData> {
  return { name, rowCount: 1000, columnCount: 52, defaultRowHeight: ROW_HEIGHT };
}

export function blankWorkbook(): Partial<IWorkbookData> {
  const id = "sheet1";
  return {
    id: "workbook",
    name: "ScrewSheet",
    locale: LocaleType.EN_US,
    // Arial at this size is as wide as Excel's standard font.
    defaultStyle: { ff: "Arial", fs: 10, vt: VerticalAlign.MIDDLE },
    sheetOrder: [id],
    sheets: { [id]: { ...blankSheet("Sheet1"), id } },
  };
}
