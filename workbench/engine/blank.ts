import { type IWorkbookData, type IWorksheetData, LocaleType, VerticalAlign } from "@univerjs/core";

export function blankSheet(name: string): Partial<IWorksheetData> {
  return {
    name,
    rowCount: 1000,
    columnCount: 52,
    defaultRowHeight: 22,
    defaultColumnWidth: 96,
    // Arial at this size is about as wide as Excel's standard font.
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE },
  };
}

export function blankWorkbook(): Partial<IWorkbookData> {
  const id = "sheet1";
  return {
    id: "workbook",
    name: "ScrewSheet",
    locale: LocaleType.EN_US,
    sheetOrder: [id],
    sheets: { [id]: { ...blankSheet("Sheet1"), id } },
  };
}
