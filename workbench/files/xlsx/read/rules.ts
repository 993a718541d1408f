import { generateRandomId, type IDataValidationRule, type IRange } from "@univerjs/core";
import {
  CFRuleType,
  CFSubRuleType,
  type IConditionFormattingRule,
} from "@univerjs/sheets-conditional-formatting";
import { cellAddress } from "../../../../taskpane/workbook/address";
import { BAR, dropDownRule } from "../../../adapter/rules";
import { child, type Element } from "./package";
import type { Styles } from "./styles";

/** How a notice words the rules that are left out. */
export const SOME_FORMATS = "some conditional formats";
export const SOME_VALIDATIONS = "some rules on what may be typed";

const COMPARISONS: Readonly<Record<string, string>> = {
  equal: "=",
  notEqual: "<>",
  lessThan: "<",
  lessThanOrEqual: "<=",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
};

/** Rules on text, blanks, errors and dates carry their condition as a formula too. */
function conditionOf(
  { attributes: { type, operator = "" }, children }: Element,
  first: IRange,
): string | undefined {
  const [one, other] = children.filter(({ name }) => name === "formula").map(({ text }) => text);
  if (type !== "cellIs") return one;
  const cell = cellAddress(first.startRow, first.startColumn);
  if (operator in COMPARISONS) return `${cell}${COMPARISONS[operator]}(${one})`;
  const between = `AND(${cell}>=(${one}),${cell}<=(${other}))`;
  return operator === "between" ? between : `NOT(${between})`;
}

/** Whether it is the pane's kind of bar, from 0 to 1. */
function isShareBar(rule: Element): boolean {
  const ends = child(rule, "dataBar")?.children.filter(({ name }) => name === "cfvo");
  return ends?.map(({ attributes: { type, val } }) => `${type} ${val}`).join() === "num 0,num 1";
}

/** A conditional format, or `undefined` for a kind that is not carried over. */
export function formatRule(
  rule: Element,
  ranges: IRange[],
  styles: Styles,
): IConditionFormattingRule | undefined {
  const common = { cfId: generateRandomId(), ranges, stopIfTrue: false };
  if (isShareBar(rule)) return { ...common, rule: BAR };
  const condition = conditionOf(rule, ranges[0]!);
  const style = styles.ofRules[Number(rule.attributes.dxfId)];
  if (!condition || !style) return undefined;
  return {
    ...common,
    rule: { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value: `=${condition}`, style },
  };
}

/** A drop-down, or `undefined` for any other rule on what may be typed. */
export function validationRule(rule: Element, ranges: IRange[]): IDataValidationRule | undefined {
  // The newer form, which a list on another sheet takes, has one more element around it.
  const formula = child(rule, "formula1");
  const source = (child(formula, "f") ?? formula)?.text.trim().replace(/^=/, "");
  if (rule.attributes.type !== "list" || !source) return undefined;
  const list = /^"(.*)"$/s.exec(source)?.[1];
  return dropDownRule(ranges, list?.replaceAll('""', '"').split(",") ?? `=${source}`);
}
