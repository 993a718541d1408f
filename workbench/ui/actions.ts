import { requireFitToSend } from "../../taskpane/quote/actions/sending";
import { download } from "../../taskpane/ui/download";
import { WorkbookError } from "../../taskpane/workbook/port";
import { sheetTitle, workbookTitle } from "../document/title";
import { takeTurn } from "../engine/calculation/turns";
import { asWorkbook } from "../files/into-workbook/as-workbook";
import type { OpenedFile } from "../files/opened";
import type { Workbench } from "../startup/start";
import { failureText, titleOf } from "../storage/autosave";
import { readSavedText, savedText, textWithResults, UnreadableWorkbook } from "../storage/format";
import { storeWorkbook } from "../storage/store";
import { type Arrival, newWorkbookId, setWorkbookOfTab } from "../storage/tab";
import { painted } from "./browser";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export async function downloadXlsx(
  { spreadsheet, view, workbook }: Workbench,
  scope: "sheet" | "workbook",
  onNote: (note: string) => void,
): Promise<void> {
  await view.finishEditing();
  const { xlsxFile } = await import("../files/xlsx/write");
  const active = spreadsheet.book.getActiveSheet();
  if (scope === "sheet") await requireFitToSend(workbook, active.getName());
  const sheets = scope === "sheet" ? [active] : spreadsheet.book.getSheets();
  const name = scope === "sheet" ? sheetTitle(spreadsheet, active) : workbookTitle(spreadsheet);
  download(`${name}.xlsx`, await xlsxFile(spreadsheet, sheets, onNote), XLSX_TYPE);
}

export function downloadSaved(text: string): void {
  download("ScrewSheet backup.json", text, "application/json");
}

export async function downloadBackup({ spreadsheet, view }: Workbench): Promise<void> {
  await view.finishEditing();
  downloadSaved(savedText(spreadsheet));
}

export async function resumeCalculation({ spreadsheet, view, autosave }: Workbench): Promise<void> {
  await view.finishEditing();
  // What was mended is kept, even if another formula still hangs.
  await autosave.finished();
  const endTurn = await takeTurn();
  spreadsheet.calculation.resume();
  await painted();
  endTurn();
}

/** Shows another workbook in this tab. An id that is not in the store gives a new workbook. */
export async function switchTo({ autosave, view }: Workbench, id: string, arrival?: Arrival): Promise<void> {
  await view.finishEditing();
  await autosave.finished();
  if (autosave.state.status === "failed") {
    throw new WorkbookError(
      "This workbook is not saved, so it stays open. Download a backup, then reload the page.",
    );
  }
  setWorkbookOfTab(id, arrival);
  location.reload();
}

/** Stores a workbook's text as a further one, and shows it. */
async function openAsNew(
  workbench: Workbench,
  fileName: string,
  text: string,
  notes?: readonly string[],
): Promise<void> {
  const id = newWorkbookId();
  try {
    await storeWorkbook({ id, revision: 1, savedAt: Date.now(), title: titleOf(readSavedText(text)), text });
  } catch (error) {
    const reason =
      error instanceof UnreadableWorkbook ? error.message : `cannot be opened: ${failureText(error)}`;
    throw new WorkbookError(`The file ${fileName} ${reason}.`, false, { cause: error });
  }
  await switchTo(workbench, id, { notes });
}

export async function openBackup(workbench: Workbench, file: File): Promise<void> {
  await openAsNew(workbench, file.name, await file.text());
}

export async function openAsWorkbook(
  workbench: Workbench,
  fileName: string,
  file: OpenedFile,
): Promise<void> {
  await openAsNew(workbench, fileName, textWithResults(asWorkbook(file)), file.notes);
}
