import { InsertDefinedNameCommand, InsertSheetCommand, SetWorksheetActiveOperation } from "@univerjs/sheets";
import { AddCfCommand } from "@univerjs/sheets-conditional-formatting";
import { AddSheetDataValidationCommand } from "@univerjs/sheets-data-validation";
import { change } from "../../adapter/change";
import { definitionsIn } from "../../adapter/names";
import type { Spreadsheet } from "../../engine/spreadsheet";
import type { OpenedFile } from "../opened";
import { placed } from "./placing";
import { renamedApart } from "./renaming";
import { differenceNotes, fileResults } from "../saved-results/compare";

/** Adds the file's sheets to a workbook, as one step for Undo, and shows the first. Returns the notes for the user. */
export async function addAsSheets(spreadsheet: Spreadsheet, opened: OpenedFile): Promise<string[]> {
  const { book, commands, calculation } = spreadsheet;
  const unitId = book.getUnitId();
  await calculation.settled();
  // Refuses while the calculation is paused, since the file's saved results could then not be compared.
  if (calculation.isPaused) calculation.requireUpToDate();

  const file = renamedApart(
    opened,
    book.getSheets().map((sheet) => sheet.getName()),
    definitionsIn(spreadsheet).map(({ name }) => name),
  );
  const results = fileResults(file.sheets);
  const { sheets, names } = placed(file, book.getStyles());
  change(spreadsheet, (execute) => {
    for (const { data, formats, dropDowns } of sheets) {
      const ids = { unitId, subUnitId: data.id };
      execute(InsertSheetCommand, { unitId, sheet: data });
      // Univer puts a new rule first.
      for (const rule of [...formats].reverse()) execute(AddCfCommand, { ...ids, rule });
      for (const rule of dropDowns) execute(AddSheetDataValidationCommand, { ...ids, rule });
    }
    for (const name of names) execute(InsertDefinedNameCommand, { unitId, ...name });
  });
  const subUnitId = sheets.find(({ data }) => !data.hidden)!.data.id;
  commands.syncExecuteCommand(SetWorksheetActiveOperation.id, { unitId, subUnitId });
  return [...file.notes, ...(await differenceNotes(spreadsheet, results))];
}
