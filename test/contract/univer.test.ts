import { AddWorksheetMergeMutation, SetSelectionsOperation } from "@univerjs/sheets";
import { ConditionalFormattingRuleModel } from "@univerjs/sheets-conditional-formatting";
import { rangeAddress } from "../../taskpane/workbook/address";
import { idsOf, toArea, toRange } from "../../workbench/adapter/ranges";
import { openBook } from "../support/headless";
import { workbookContract } from "./suite";

workbookContract(() => {
  const book = openBook();
  const { workbook, spreadsheet } = book;
  const execute = ({ id }: { id: string }, sheet: string, params: object) =>
    void spreadsheet.commands.syncExecuteCommand(id, { ...idsOf(spreadsheet.sheet(sheet)), ...params });
  return {
    workbook,
    enterFormula: (at, formula) => book.setAt(at, formula),
    merge: (area) => execute(AddWorksheetMergeMutation, area.sheet, { ranges: [toRange(area)] }),
    selectAreas: (areas) =>
      execute(SetSelectionsOperation, areas[0].sheet, {
        selections: areas.map((area) => ({ range: toRange(area) })),
      }),
    columnWidth: (sheet, column) => spreadsheet.sheet(sheet).getColumnWidth(column),
    highlights(name) {
      const sheet = spreadsheet.sheet(name);
      const rules = spreadsheet.injector
        .get(ConditionalFormattingRuleModel)
        .getSubunitRules(sheet.getUnitId(), sheet.getSheetId());
      return (rules ?? []).map(({ ranges, rule }: any) => ({
        address: rangeAddress(toArea(sheet, ranges[0])),
        formula: rule.value,
        fill: rule.style.bg.rgb,
      }));
    },
  };
});
