import { DataValidationErrorStyle, type IRange } from "@univerjs/core";
import {
  AddWorksheetMergeMutation,
  SetColHiddenMutation,
  SetRowHiddenMutation,
  SetSelectionsOperation,
} from "@univerjs/sheets";
import { ConditionalFormattingRuleModel } from "@univerjs/sheets-conditional-formatting";
import { SheetDataValidationModel } from "@univerjs/sheets-data-validation";
import { rangeAddress } from "../../taskpane/workbook/address";
import { idsOf, toArea, toRange } from "../../workbench/adapter/ranges";
import { pageSetupOf } from "../../workbench/document/page-setup";
import { openBook } from "../support/headless";
import { workbookContract } from "./suite";

workbookContract(() => {
  const book = openBook();
  const { workbook, spreadsheet } = book;
  const execute = ({ id }: { id: string }, sheet: string, params: object) =>
    void spreadsheet.commands.syncExecuteCommand(id, { ...idsOf(spreadsheet.sheet(sheet)), ...params });
  const addressOf = (sheet: string, range: IRange) => rangeAddress(toArea(spreadsheet.sheet(sheet), range));
  const formats = (sheet: string, type: string) => {
    const { unitId, subUnitId } = idsOf(spreadsheet.sheet(sheet));
    return (spreadsheet.injector.get(ConditionalFormattingRuleModel).getSubunitRules(unitId, subUnitId) ?? [])
      .filter(({ rule }) => rule.type === type)
      .map(({ ranges, rule }: any) => ({ address: addressOf(sheet, ranges[0]), rule }));
  };
  return {
    workbook,
    enterFormula: (at, formula) => book.setAt(at, formula),
    merge: (area) => execute(AddWorksheetMergeMutation, area.sheet, { ranges: [toRange(area)] }),
    selectAreas: (areas) =>
      execute(SetSelectionsOperation, areas[0].sheet, {
        selections: areas.map((area) => ({ range: toRange(area) })),
      }),
    columnWidth: (sheet, column) => spreadsheet.sheet(sheet).getColumnWidth(column),
    highlights: (name) =>
      formats(name, "highlightCell").map(({ address, rule }) => ({
        address,
        formula: rule.value,
        fill: rule.style.bg.rgb,
      })),
    hide: (cell) =>
      [SetRowHiddenMutation, SetColHiddenMutation].forEach((hide) =>
        execute(hide, cell.sheet, { ranges: [toRange(cell)] }),
      ),
    layout(name) {
      const sheet = spreadsheet.sheet(name);
      const { area, repeatedRows: rows, breaks = [] } = pageSetupOf(sheet).print ?? {};
      const lists = spreadsheet.injector
        .get(SheetDataValidationModel)
        .getRules(sheet.getUnitId(), sheet.getSheetId());
      return {
        merges: sheet.getMergeData().map((range) => addressOf(name, range)),
        dropDowns: lists
          .filter(({ errorStyle }) => errorStyle !== DataValidationErrorStyle.STOP)
          .map(
            ({ ranges, formula1 }) => `${addressOf(name, ranges[0])}: ${formula1!.replace(/["[\]]/g, "")}`,
          ),
        bars: formats(name, "dataBar").map(
          ({ address, rule: { config } }) => `${address} from ${config.min.value} to ${config.max.value}`,
        ),
        printArea: area && rangeAddress(area),
        repeatedRows: rows && [rows.row + 1, rows.row + rows.rowCount],
        breaks: breaks.map((row) => row + 1),
      };
    },
  };
});
