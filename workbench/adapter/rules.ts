import {
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  type IDataValidationRule,
  type IRange,
  type Worksheet,
} from "@univerjs/core";
import { serializeListOptions } from "@univerjs/sheets";
import {
  AddCfCommand,
  CFRuleType,
  CFSubRuleType,
  CFValueType,
  type IDataBar,
} from "@univerjs/sheets-conditional-formatting";
import { AddSheetDataValidationCommand } from "@univerjs/sheets-data-validation";
import { absolute, rangeAddress } from "../../taskpane/workbook/address";
import { dropDownsOf, placed } from "../../taskpane/workbook/block";
import { BAR_COLOR, type Block, type Rectangle, TONE_LOOKS } from "../../taskpane/workbook/content";
import type { Area } from "../../taskpane/workbook/port";
import { lookStyle } from "./cell-data";
import type { Execute } from "./change";
import { idsOf, toRange } from "./ranges";

export const BAR: IDataBar = {
  type: CFRuleType.dataBar,
  isShowValue: true,
  config: {
    min: { type: CFValueType.num, value: 0 },
    max: { type: CFValueType.num, value: 1 },
    isGradient: false,
    positiveColor: BAR_COLOR,
    nativeColor: BAR_COLOR,
  },
};

/** `choices` are the entries, or a formula that gives them. */
export function dropDownRule(ranges: IRange[], choices: readonly string[] | string): IDataValidationRule {
  return {
    uid: generateRandomId(),
    type: DataValidationType.LIST,
    ranges,
    formula1: typeof choices === "string" ? choices : serializeListOptions([...choices]),
    allowBlank: true,
    showDropDown: true,
    renderMode: DataValidationRenderMode.ARROW,
  };
}

/** Adds the bars, highlights and drop-downs of a block that lies in the area. */
export function addRules(execute: Execute, sheet: Worksheet, area: Area, block: Block): void {
  const ids = idsOf(sheet);
  const addFormat = (cells: Rectangle, rule: object): void =>
    execute(AddCfCommand, {
      ...ids,
      rule: { ranges: [toRange(placed(area, cells))], stopIfTrue: false, rule },
    });

  for (const cells of block.bars ?? []) addFormat(cells, BAR);
  // Univer puts a new rule first, and the first rule that holds wins.
  for (const { cells, formula, tone } of [...(block.highlights ?? [])].reverse()) {
    const style = lookStyle(TONE_LOOKS[tone]);
    addFormat(cells, {
      type: CFRuleType.highlightCell,
      subType: CFSubRuleType.formula,
      value: formula,
      style,
    });
  }
  for (const { cells, choices } of dropDownsOf(area, block)) {
    const rule = dropDownRule(
      [toRange(cells)],
      "row" in choices ? `=${absolute(rangeAddress(choices))}` : choices,
    );
    execute(AddSheetDataValidationCommand, { ...ids, rule });
  }
}
