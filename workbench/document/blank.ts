import { type IWorkbookData, type IWorksheetData, LocaleType, VerticalAlign } from "@univerjs/core";

export function blankSheet(name: string): Partial<IWorksheetData> {
  return {
    name,
    rowCount: 1000,
    columnCount: 52,
    defaultRowHeight: 22,
    defaultColumnWidth: 96,
    defaultStyle: { vt: VerticalAlign.MIDDLE },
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
