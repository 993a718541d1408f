import type { Worksheet } from "@univerjs/core";
import ExcelJS from "exceljs";
import { contains } from "../../../../taskpane/workbook/address";
import { freeSheetName } from "../../../../taskpane/workbook/sheet-name";
import { pageSetupOf } from "../../../document/page-setup";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import { someOf } from "../../opened";
import { copyFormulas, copyValues } from "./cells";
import { copyConditionalFormats } from "./conditional-formats";
import { withDynamicArrays } from "./dynamic-arrays";
import { FormulaWriter } from "./formulas";
import { copyPicture, copySizes, layoutOf } from "./layout";
import { printNames, userNames } from "./names";
import { copyValidations } from "./validations";

/** Whether a cell comes out on paper. */
function isPrinted(sheet: Worksheet, row: number, column: number): boolean {
  const area = pageSetupOf(sheet).print?.area;
  if (!sheet.getRowVisible(row) || !sheet.getColVisible(column)) return false;
  return !area || contains(area, row, column);
}

/**
 * The sheets as an .xlsx that needs no add-in. A formula that Excel could not calculate there is written as its
 * value. A sheet with a private part, such as a quote, is written alone as only its printed values, since even a
 * formula could reveal a margin.
 */
export async function xlsxFile(
  spreadsheet: Spreadsheet,
  sheets: readonly Worksheet[],
  onNote?: (note: string) => void,
): Promise<ArrayBuffer> {
  await spreadsheet.calculation.settled();
  spreadsheet.calculation.requireUpToDate();
  const file = new ExcelJS.Workbook();
  file.creator = "ScrewSheet";
  const pairs = sheets.map((sheet) => {
    const name = freeSheetName(
      sheet.getName(),
      file.worksheets.map((added) => added.name),
    );
    return { sheet, target: file.addWorksheet(name, layoutOf(sheet)) };
  });
  const isPrivate = sheets.length === 1 && pageSetupOf(sheets[0]!).print?.restIsPrivate;
  const referable = pairs
    .filter(({ sheet, target }) => sheet.getName() === target.name)
    .map(({ sheet }) => sheet);
  const formulas = new FormulaWriter(spreadsheet, referable);

  let frozen: string[] = [];
  const spilling = new Map<number, ReadonlySet<string>>();
  for (const { sheet, target } of pairs) {
    copyValues(spreadsheet, sheet, target, (row, column) => !isPrivate || isPrinted(sheet, row, column));
    copySizes(sheet, target);
    copyPicture(sheet, target);
    if (isPrivate) continue;
    const copied = copyFormulas(spreadsheet, sheet, target, formulas);
    frozen = frozen.concat(copied.frozen);
    spilling.set(target.id, copied.spilling);
    for (const copy of [copyConditionalFormats, copyValidations]) copy(spreadsheet, sheet, target, formulas);
  }
  if (frozen.length > 0)
    onNote?.(
      `In the file these are fixed values, which do not follow their inputs: ${someOf(frozen)}. Their formulas need ScrewSheet or a sheet that is not in it, or cannot be stored. A backup keeps them.`,
    );
  const names = [
    ...(isPrivate ? [] : userNames(spreadsheet, sheets, formulas)),
    ...pairs.flatMap(({ sheet, target }, index) => printNames(sheet, target.name, index)),
  ];
  // exceljs's own list takes neither formulas nor a scope, and keeps an entry for each cell of a range.
  Object.defineProperty(file.definedNames, "model", { value: names });
  return withDynamicArrays(await file.xlsx.writeBuffer(), spilling);
}
