import { DataValidationErrorStyle, DataValidationType, type Worksheet } from "@univerjs/core";
import { deserializeListOptions } from "@univerjs/sheets";
import { SheetDataValidationModel } from "@univerjs/sheets-data-validation";
import type ExcelJS from "exceljs";
import { rangeAddress } from "../../../../taskpane/workbook/address";
import { toArea } from "../../../adapter/ranges";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import type { FormulaWriter } from "./formulas";

const { LIST, WHOLE, DECIMAL, TEXT_LENGTH, CUSTOM } = DataValidationType;
const KEPT_TYPES = new Set<string>([LIST, WHOLE, DECIMAL, TEXT_LENGTH, CUSTOM]);
const LONGEST_LIST = 255;

/** exceljs has this, and its types lack it. */
interface WithValidations {
  readonly dataValidations: { add(address: string, validation: object): void };
}

/** A file's list is one short text, with commas between its entries. */
function storedList(source: string): string | undefined {
  const entries = deserializeListOptions(source);
  const text = entries.join(",");
  if (text.length > LONGEST_LIST || entries.some((entry) => entry.includes(","))) return undefined;
  return `"${text.replaceAll('"', '""')}"`;
}

/** Copies drop-downs and limits on entries, where the file can hold what they refer to. */
export function copyValidations(
  { injector }: Spreadsheet,
  sheet: Worksheet,
  target: ExcelJS.Worksheet,
  formulas: FormulaWriter,
): void {
  for (const rule of injector.get(SheetDataValidationModel).getRules(sheet.getUnitId(), sheet.getSheetId())) {
    const { type, operator, allowBlank, error } = rule;
    const formulae = [rule.formula1, rule.formula2]
      .flatMap((source) => source || [])
      .map((source) =>
        type === LIST && !source.startsWith("=") ? storedList(source) : formulas.stored(source, sheet)?.text,
      );
    if (!KEPT_TYPES.has(type) || formulae.includes(undefined)) continue;
    const showErrorMessage = rule.errorStyle === DataValidationErrorStyle.STOP;
    for (const range of rule.ranges) {
      const validation = { type, operator, allowBlank, formulae, showErrorMessage, error };
      (target as unknown as WithValidations).dataValidations.add(
        rangeAddress(toArea(sheet, range)),
        validation,
      );
    }
  }
}
