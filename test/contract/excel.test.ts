import { rangeAddress, sheetReference } from "../../taskpane/workbook/address";
import { excelWorkbook } from "../../taskpane/workbook/excel/index";
import { useExcel } from "../office/adapter-harness";
import { STANDARD_WIDTH } from "../office/host/book";
import { workbookContract } from "./suite";

const host = useExcel();

workbookContract(() => {
  const { excel } = host;
  return {
    workbook: excelWorkbook,
    enterFormula: (at, formula) =>
      excel.type(sheetReference({ ...at, rowCount: 1, columnCount: 1 }), formula),
    merge: (area) => void excel.book.sheet(area.sheet).merged.push(area),
    selectAreas: () => void (excel.book.selection = "several areas"),
    columnWidth: (sheet, column) => excel.book.sheet(sheet).columnWidths.get(column) ?? STANDARD_WIDTH,
    highlights: (sheet) =>
      excel.book.sheet(sheet).rules.map((rule: any) => ({
        address: rangeAddress(rule.cells),
        formula: rule["custom.rule.formula"],
        fill: rule["custom.format.fill.color"],
      })),
  };
});
