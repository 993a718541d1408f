import type { Worksheet } from "@univerjs/core";
import {
  CFRuleType,
  CFSubRuleType,
  type CFTextOperator,
  CFValueType,
  ConditionalFormattingRuleModel,
  type IConditionalFormattingRuleConfig,
  type IHighlightCell,
  type IValueConfig,
} from "@univerjs/sheets-conditional-formatting";
import type ExcelJS from "exceljs";
import { absolute, cellAddress, rangeAddress } from "../../../../taskpane/workbook/address";
import { toArea } from "../../../adapter/ranges";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import type { FormulaWriter } from "./formulas";
import { colorOf, conditionalStyle } from "./style";

/** Where a rule applies: its first cell, for which a formula is written, and the range that this lies in. */
interface Place {
  readonly cell: string;
  readonly range: string;
  stored(formula: string): string | undefined;
}

/** exceljs writes more kinds of rule than its types know. */
type FileRule = Record<string, unknown> | undefined;

const TEXT_TESTS: Readonly<Record<CFTextOperator, (cell: string, text: string) => string>> = {
  beginsWith: (cell, text) => `LEFT(${cell},LEN(${text}))=${text}`,
  endsWith: (cell, text) => `RIGHT(${cell},LEN(${text}))=${text}`,
  containsText: (cell, text) => `ISNUMBER(FIND(${text},${cell}))`,
  notContainsText: (cell, text) => `ISERROR(FIND(${text},${cell}))`,
  equal: (cell, text) => `${cell}&""=${text}`,
  notEqual: (cell, text) => `${cell}&""<>${text}`,
  containsBlanks: (cell) => `LEN(TRIM(${cell}))=0`,
  notContainsBlanks: (cell) => `LEN(TRIM(${cell}))>0`,
  containsErrors: (cell) => `ISERROR(${cell})`,
  notContainsErrors: (cell) => `NOT(ISERROR(${cell}))`,
};

const SIGNS = {
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
  equal: "=",
  notEqual: "<>",
};

function expression(formula: string | undefined): FileRule {
  return formula === undefined ? undefined : { type: "expression", formulae: [formula] };
}

function conditionOf(
  rule: Extract<IConditionalFormattingRuleConfig, IHighlightCell>,
  { cell, range, stored }: Place,
): FileRule {
  switch (rule.subType) {
    case CFSubRuleType.formula:
      return expression(stored(rule.value));
    case CFSubRuleType.number:
      return { type: "cellIs", operator: rule.operator, formulae: [rule.value ?? 0].flat() };
    case CFSubRuleType.text:
      return expression(TEXT_TESTS[rule.operator](cell, `"${(rule.value ?? "").replaceAll('"', '""')}"`));
    case CFSubRuleType.average:
      return expression(`AND(ISNUMBER(${cell}),${cell}${SIGNS[rule.operator]}AVERAGE(${range}))`);
    case CFSubRuleType.uniqueValues:
      return expression(`COUNTIF(${range},${cell})=1`);
    case CFSubRuleType.duplicateValues:
      return expression(`COUNTIF(${range},${cell})>1`);
    case CFSubRuleType.rank:
      return { type: "top10", rank: rule.value, percent: rule.isPercent, bottom: rule.isBottom };
    case CFSubRuleType.timePeriod:
      return { type: "timePeriod", timePeriod: rule.operator };
  }
}

/** A bar or a colour scale, unless the file cannot hold the formula of one of its stops. */
function scaled(rule: FileRule, stops: readonly IValueConfig[], { stored }: Place): FileRule {
  const cfvo = stops.map(({ type, value }) => ({
    type,
    value: type === CFValueType.formula ? stored(String(value)) : value,
  }));
  return cfvo.some(({ type, value }) => type === CFValueType.formula && !value)
    ? undefined
    : { ...rule, cfvo };
}

function fileRule(rule: IConditionalFormattingRuleConfig, place: Place): FileRule {
  switch (rule.type) {
    case CFRuleType.highlightCell: {
      const condition = conditionOf(rule, place);
      return condition && { ...condition, style: conditionalStyle(rule.style) };
    }
    case CFRuleType.dataBar: {
      const { min, max, positiveColor } = rule.config;
      const bar = {
        type: "dataBar",
        color: colorOf({ rgb: positiveColor }),
        gradient: false,
        minLength: 0,
        maxLength: 100,
      };
      return scaled(bar, [min, max], place);
    }
    case CFRuleType.colorScale: {
      const color = rule.config.map((stop) => colorOf({ rgb: stop.color }));
      return scaled(
        { type: "colorScale", color },
        rule.config.map(({ value }) => value),
        place,
      );
    }
    case CFRuleType.iconSet:
      return undefined;
  }
}

/** Copies every rule but icon sets and those whose formula the file cannot hold. */
export function copyConditionalFormats(
  { injector }: Spreadsheet,
  sheet: Worksheet,
  target: ExcelJS.Worksheet,
  formulas: FormulaWriter,
): void {
  const rules = injector
    .get(ConditionalFormattingRuleModel)
    .getSubunitRules(sheet.getUnitId(), sheet.getSheetId());
  rules?.forEach(({ ranges, rule }, index) => {
    const areas = ranges.map((range) => toArea(sheet, range));
    const [first] = areas;
    if (!first) return;
    const stored = fileRule(rule, {
      cell: cellAddress(first.row, first.column),
      range: absolute(rangeAddress(first)),
      stored: (formula) => formulas.stored(formula, sheet)?.text,
    });
    if (!stored) return;
    target.addConditionalFormatting({
      ref: areas.map(rangeAddress).join(" "),
      rules: [{ ...stored, priority: index + 1 } as ExcelJS.ConditionalFormattingRule],
    });
  });
}
