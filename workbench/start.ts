import { IUndoRedoService } from "@univerjs/core";
import { RemoveSheetCommand } from "@univerjs/sheets";
import { idsOf } from "./adapter/ranges";
import { blankWorkbook } from "./engine/blank";
import { differenceNotes, storedResults } from "./files/stored-results";
import { openOnPage, type PageWorkbook } from "./page";
import { Autosave, failureText } from "./storage/autosave";
import { readSavedText, UnreadableWorkbook } from "./storage/format";
import { type StoredWorkbook, storedWorkbooks } from "./storage/store";
import { newWorkbookId, notesOfTab, workbookOfTab } from "./storage/tab";
import { addWelcome } from "./welcome";

export interface Workbench extends PageWorkbook {
  readonly autosave: Autosave;
  /** Why a new workbook is shown instead of the saved one, or what a file lost on opening. */
  readonly warning?: string;
}

async function lastWorkbook(): Promise<StoredWorkbook | undefined> {
  const stored = await storedWorkbooks();
  const id = workbookOfTab();
  return id === undefined ? stored[0] : stored.find((workbook) => workbook.id === id);
}

/** A new workbook has an id of its own, so whatever could not be opened stays in the store as it is. */
async function startNew(container: string, dark: boolean, warning?: string): Promise<Workbench> {
  const page = await openOnPage(container, blankWorkbook(), dark);
  const { book, commands, injector, calculation } = page.spreadsheet;
  const placeholder = book.getActiveSheet();
  await addWelcome(page.workbook);
  commands.syncExecuteCommand(RemoveSheetCommand.id, idsOf(placeholder));
  injector.get(IUndoRedoService).clearUndoRedo(book.getUnitId());
  await calculation.settled();
  return { ...page, warning, autosave: new Autosave(page.spreadsheet, { id: newWorkbookId(), revision: 0 }) };
}

/** Opens the tab's workbook, else the one saved last, else a new one. */
export async function start(container: string, dark: boolean): Promise<Workbench> {
  let stored: StoredWorkbook | undefined;
  try {
    stored = await lastWorkbook();
  } catch (error) {
    const warning = `No workbook can be opened or saved here: ${failureText(error)}. Download a backup before you leave.`;
    return startNew(container, dark, warning);
  }
  if (!stored) return startNew(container, dark);
  try {
    const snapshot = readSavedText(stored.text);
    const results = storedResults(Object.values(snapshot.sheets));
    const page = await openOnPage(container, snapshot, dark);
    const notes = [...notesOfTab(), ...(await differenceNotes(page.spreadsheet, results))];
    // The workbook is worth opening even where its last selection is not to be had.
    if (stored.selection) await page.workbook.select(stored.selection).catch(() => undefined);
    return { ...page, warning: notes.join(" "), autosave: new Autosave(page.spreadsheet, stored) };
  } catch (error) {
    const reason =
      error instanceof UnreadableWorkbook ? error.message : `could not be opened (${String(error)})`;
    const warning = `The saved workbook ${reason}. It is kept untouched under Workbooks, and this is a new one.`;
    return startNew(container, dark, warning);
  }
}
