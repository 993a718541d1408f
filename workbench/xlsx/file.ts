import { BooleanNumber, type Worksheet } from "@univerjs/core";
import {
  CFRuleType,
  CFSubRuleType,
  ConditionalFormattingRuleModel,
} from "@univerjs/sheets-conditional-formatting";
import ExcelJS from "exceljs";
import type { Cell } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";
import { rangeAddress } from "../../taskpane/workbook/address";
import type { NewSheet } from "../../taskpane/workbook/content";
import { freeSheetName } from "../../taskpane/workbook/sheet-name";
import { toArea } from "../adapter/ranges";
import type { Spreadsheet } from "../engine/spreadsheet";
import { cellStyle, conditionalStyle } from "./style";

const POINTS_PER_PIXEL = 0.75;
/** The file counts widths in digits of its default font. */
const PIXELS_PER_DIGIT = 7;
const A4 = 9;
/** A file may hold only these. Excel itself stores a newer error, such as `#SPILL!`, as `#VALUE!`. */
const STORED_ERRORS = ["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!"] as const;

function storedValue(cell: Cell): ExcelJS.CellValue {
  if (cell instanceof ScrewSheetError)
    return { error: STORED_ERRORS.find((code) => code === cell.code) ?? "#VALUE!" };
  return cell === "" ? null : cell;
}

function layoutOf(sheet: Worksheet): Partial<ExcelJS.AddWorksheetOptions> {
  const { freeze, showGridlines, custom, defaultRowHeight, defaultColumnWidth } = sheet.getConfig();
  const { xSplit, ySplit } = freeze;
  const page = custom?.page as NewSheet["page"];
  const showGridLines = showGridlines !== BooleanNumber.FALSE;
  return {
    state: sheet.isSheetHidden() ? "hidden" : "visible",
    views: [xSplit || ySplit ? { state: "frozen", xSplit, ySplit, showGridLines } : { showGridLines }],
    properties: {
      defaultRowHeight: defaultRowHeight * POINTS_PER_PIXEL,
      defaultColWidth: defaultColumnWidth / PIXELS_PER_DIGIT,
    },
    ...(page && {
      pageSetup: { orientation: page, paperSize: A4, fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
    }),
  };
}

function copyCells(spreadsheet: Spreadsheet, sheet: Worksheet, target: ExcelJS.Worksheet): void {
  spreadsheet.forEachCell(sheet, (row, column) => {
    const cell = target.getCell(row + 1, column + 1);
    cell.value = storedValue(spreadsheet.valueAt(sheet, row, column));
    cell.style = cellStyle(sheet.getComposedCellStyleByCellData(row, column, sheet.getCellRaw(row, column)));
  });
  for (const range of sheet.getMergeData()) target.mergeCellsWithoutStyle(rangeAddress(toArea(sheet, range)));
}

function copySizes(sheet: Worksheet, target: ExcelJS.Worksheet): void {
  const { columnData, rowData } = sheet.getConfig();
  for (const column of Object.keys(columnData).map(Number)) {
    const width = sheet.getColumnWidth(column) / PIXELS_PER_DIGIT;
    Object.assign(target.getColumn(column + 1), { width, hidden: !sheet.getColVisible(column) });
  }
  for (const row of Object.keys(rowData).map(Number)) {
    const height = sheet.getRowHeight(row) * POINTS_PER_PIXEL;
    Object.assign(target.getRow(row + 1), { height, hidden: !sheet.getRowRawVisible(row) });
  }
}

/** Carries the colours that follow a formula on their own sheet, which is the kind that the pane inserts. */
function copyHighlights({ injector }: Spreadsheet, sheet: Worksheet, target: ExcelJS.Worksheet): void {
  const rules = injector
    .get(ConditionalFormattingRuleModel)
    .getSubunitRules(sheet.getUnitId(), sheet.getSheetId());
  rules?.forEach(({ ranges, rule }, index) => {
    if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) return;
    if (rule.value.replace(/"[^"]*"/g, "").includes("!")) return;
    const formulae = [rule.value.replace(/^=/, "")];
    target.addConditionalFormatting({
      ref: ranges.map((range) => rangeAddress(toArea(sheet, range))).join(" "),
      rules: [{ type: "expression", priority: index + 1, formulae, style: conditionalStyle(rule.style) }],
    });
  });
}

/** The sheets' values and formats. It holds no formula, since a recipient's Excel would not know ours. */
export async function xlsxFile(spreadsheet: Spreadsheet, sheets: readonly Worksheet[]): Promise<ArrayBuffer> {
  await spreadsheet.calculation.settled();
  spreadsheet.calculation.requireUpToDate();
  const file = new ExcelJS.Workbook();
  file.creator = "ScrewSheet";
  for (const sheet of sheets) {
    const name = freeSheetName(
      sheet.getName(),
      file.worksheets.map((added) => added.name),
    );
    const target = file.addWorksheet(name, layoutOf(sheet));
    copyCells(spreadsheet, sheet, target);
    copySizes(sheet, target);
    copyHighlights(spreadsheet, sheet, target);
  }
  return file.xlsx.writeBuffer();
}
