import { IUndoRedoService } from "@univerjs/core";
import { RemoveSheetCommand } from "@univerjs/sheets";
import { logIfFault } from "../../taskpane/workbook/fault";
import { idsOf } from "../adapter/ranges";
import { blankWorkbook } from "../document/blank";
import type { Spreadsheet } from "../engine/spreadsheet";
import { takeTurn } from "../engine/calculation/turns";
import type { ExampleName } from "../examples/index";
import { differenceNotes, fileResults } from "../files/saved-results/compare";
import { openOnPage, type PageWorkbook } from "../grid/page";
import { Autosave, failureText } from "../storage/autosave";
import { readSavedText, UnreadableWorkbook } from "../storage/format";
import { type StoredWorkbook, storedWorkbooks } from "../storage/store";
import { arrivalOfTab, newWorkbookId, workbookOfTab } from "../storage/tab";
import { unmarkIfBrief, forgetMarks, markBegun, markFinished, unfinishedWork } from "../storage/unfinished";
import { painted } from "../ui/browser";
import { watchCalculation } from "./watch";
import { addWelcome } from "./welcome";

export interface Workbench extends PageWorkbook {
  readonly autosave: Autosave;
  /** Why a new workbook is shown instead of the saved one, or what a file lost on opening. */
  readonly warning?: string;
  /** Notes on results that differ from the file's. They are known only once the workbook is calculated. */
  readonly laterNotes?: Promise<readonly string[]>;
  /** The example for which this new workbook was opened. */
  readonly example?: ExampleName;
}

/** Draws the top bar and the pane. */
type Show = (workbench: Workbench) => void;

const NOT_COMPARED =
  "The results were not compared with those saved in the file, since the workbook was changed before it was calculated.";

async function lastWorkbook(): Promise<StoredWorkbook | undefined> {
  const stored = await storedWorkbooks();
  const id = workbookOfTab();
  return id === undefined ? stored[0] : stored.find((workbook) => workbook.id === id);
}

/** A new workbook has an id of its own, so whatever could not be opened stays in the store as it is. */
async function startNew(container: string, dark: boolean, show: Show, warning?: string): Promise<void> {
  const page = await openOnPage(container, blankWorkbook(), dark);
  const { book, commands, injector, calculation } = page.spreadsheet;
  const placeholder = book.getActiveSheet();
  calculation.resume();
  await addWelcome(page.workbook);
  commands.syncExecuteCommand(RemoveSheetCommand.id, idsOf(placeholder));
  injector.get(IUndoRedoService).clearUndoRedo(book.getUnitId());
  await calculation.settled();
  const { example } = arrivalOfTab();
  const autosave = new Autosave(page.spreadsheet, { id: newWorkbookId(), revision: 0 });
  watchCalculation(page.spreadsheet, autosave);
  show({ ...page, warning, autosave, example });
}

async function comparedWithFile(
  spreadsheet: Spreadsheet,
  autosave: Autosave,
  results: ReturnType<typeof fileResults>,
): Promise<string[]> {
  if (results.length === 0) return [];
  let isChanged = false;
  const stop = autosave.subscribe(() => (isChanged = true));
  await spreadsheet.calculation.calculated();
  stop();
  return isChanged ? [NOT_COMPARED] : differenceNotes(spreadsheet, results);
}

async function openStored(
  container: string,
  dark: boolean,
  stored: StoredWorkbook,
  isPaused: boolean,
): Promise<Workbench> {
  markBegun(stored.id, isPaused ? "showing" : "calculating");
  const begunAt = performance.now();
  const leave = (): void => unmarkIfBrief(begunAt);
  addEventListener("pagehide", leave);
  try {
    const snapshot = readSavedText(stored.text);
    const results = fileResults(Object.values(snapshot.sheets));
    const page = await openOnPage(container, snapshot, dark);
    // The workbook is worth opening even where its last selection is not to be had.
    if (stored.selection) await page.workbook.select(stored.selection).catch(() => undefined);
    await painted();
    const warning = arrivalOfTab().notes?.join(" ");
    const autosave = new Autosave(page.spreadsheet, stored);
    return { ...page, warning, autosave, laterNotes: comparedWithFile(page.spreadsheet, autosave, results) };
  } finally {
    removeEventListener("pagehide", leave);
    markFinished();
  }
}

/**
 * Opens the tab's workbook, else the one saved last, else a new one. One whose last calculation did not finish is
 * not calculated, and one that could not even be shown is put aside.
 */
export async function start(container: string, dark: boolean, show: Show): Promise<void> {
  const instead = (warning?: string): Promise<void> => startNew(container, dark, show, warning);
  const putAside = (reason: string): Promise<void> =>
    instead(`The saved workbook ${reason}. It is kept untouched under Workbooks, and this is a new one.`);
  let stored: StoredWorkbook | undefined;
  try {
    stored = await lastWorkbook();
  } catch (error) {
    return instead(
      `No workbook can be opened or saved here: ${failureText(error)}. Download a backup before you leave.`,
    );
  }
  if (!stored) return instead();
  const unfinished = unfinishedWork(stored.id);
  const notShown = unfinished.filter(({ work }) => work === "showing");
  if (notShown.length > 0) {
    // The user may try it again from the list.
    forgetMarks(notShown);
    return putAside("did not finish opening, even without being calculated");
  }
  let workbench: Workbench;
  try {
    workbench = await openStored(container, dark, stored, unfinished.length > 0);
  } catch (error) {
    if (error instanceof UnreadableWorkbook) return putAside(error.message);
    logIfFault(error);
    return putAside(`could not be opened (${String(error)})`);
  }
  const { calculation } = workbench.spreadsheet;
  watchCalculation(workbench.spreadsheet, workbench.autosave);
  // No formula runs until the frame is on the screen.
  const endTurn = await takeTurn();
  if (unfinished.length === 0) calculation.resume();
  show(workbench);
  await painted();
  endTurn();
}
