/** @isolated */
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
      excel.book
        .sheet(sheet)
        .rules.filter(({ type }) => type === "Custom")
        .map((rule: any) => ({
          address: rangeAddress(rule.cells),
          formula: rule["custom.rule.formula"],
          fill: rule["custom.format.fill.color"],
        })),
    hide({ sheet, row, column }) {
      excel.book.sheet(sheet).hiddenRows.add(row);
      excel.book.sheet(sheet).hiddenColumns.add(column);
    },
    layout(name) {
      const {
        merged,
        dropDowns,
        rules,
        printArea,
        repeatedRows: rows,
        breaksInPrint,
      } = excel.book.sheet(name);
      return {
        merges: merged.map(rangeAddress),
        dropDowns: dropDowns
          .filter(({ refusesOthers }) => !refusesOthers)
          .map(({ cells, source }) => `${rangeAddress(cells)}: ${source}`),
        bars: rules
          .filter(({ type }) => type === "DataBar")
          .map(
            (rule: any) =>
              `${rangeAddress(rule.cells)} from ${rule["dataBar.lowerBoundRule"].formula} to ${rule["dataBar.upperBoundRule"].formula}`,
          ),
        printArea: printArea && rangeAddress(printArea),
        repeatedRows: rows && [rows.row + 1, rows.row + rows.rowCount],
        breaks: breaksInPrint.map((row) => row + 1),
      };
    },
  };
});
