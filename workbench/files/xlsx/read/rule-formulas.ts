import { CFRuleType, CFSubRuleType } from "@univerjs/sheets-conditional-formatting";
import type { OpenedSheet } from "../../opened";
import { type Book, translated } from "./formulas";
import { SOME_FORMATS, SOME_VALIDATIONS } from "./rules";

/** Rewords the formulas of a sheet's conditional formats and drop-downs. Returns what has to be left out. */
export function translateRules(book: Book, sheet: OpenedSheet): string[] {
  const { formats = [], dropDowns = [] } = sheet;
  sheet.formats = formats.flatMap((format) => {
    const { rule } = format;
    if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) return format;
    const value = translated(book, rule.value);
    return value ? { ...format, rule: { ...rule, value } } : [];
  });
  sheet.dropDowns = dropDowns.flatMap((rule) => {
    if (!rule.formula1?.startsWith("=")) return rule;
    // A drop-down cannot name a table's column, so people write INDIRECT("Parts[Name]").
    const formula1 = translated(book, rule.formula1.replace(/^=INDIRECT\("([^"!]+\])"\)$/i, "=$1"));
    return formula1 ? { ...rule, formula1 } : [];
  });
  return [
    ...(sheet.formats.length < formats.length ? [SOME_FORMATS] : []),
    ...(sheet.dropDowns.length < dropDowns.length ? [SOME_VALIDATIONS] : []),
  ];
}
