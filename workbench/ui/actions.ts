import { sheetTitle, workbookTitle } from "../engine/title";
import type { Workbench } from "../start";
import { failureText, titleOf } from "../storage/autosave";
import { readSavedText, savedText, UnreadableWorkbook } from "../storage/format";
import { storeWorkbook } from "../storage/store";
import { newWorkbookId, setWorkbookOfTab } from "../storage/tab";
import { download } from "./browser";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export async function downloadXlsx(
  { spreadsheet, view }: Workbench,
  scope: "sheet" | "workbook",
): Promise<void> {
  await view.finishEditing();
  const { xlsxFile } = await import("../xlsx/file");
  const active = spreadsheet.book.getActiveSheet();
  const sheets = scope === "sheet" ? [active] : spreadsheet.book.getSheets();
  const name = scope === "sheet" ? sheetTitle(spreadsheet, active) : workbookTitle(spreadsheet);
  download(`${name}.xlsx`, await xlsxFile(spreadsheet, sheets), XLSX_TYPE);
}

export function downloadSaved(text: string): void {
  download("ScrewSheet backup.json", text, "application/json");
}

export async function downloadBackup({ spreadsheet, view }: Workbench): Promise<void> {
  await view.finishEditing();
  downloadSaved(savedText(spreadsheet));
}

/** Shows another workbook in this tab. An id that is not in the store gives a new workbook. */
export async function switchTo({ autosave, view }: Workbench, id: string): Promise<void> {
  await view.finishEditing();
  await autosave.finished();
  if (autosave.state.status === "failed") {
    throw new Error("This workbook is not saved, so it stays open. Download a backup, then reload the page.");
  }
  setWorkbookOfTab(id);
  location.reload();
}

export async function openBackup(workbench: Workbench, file: File): Promise<void> {
  const text = await file.text();
  const id = newWorkbookId();
  try {
    await storeWorkbook({ id, revision: 1, savedAt: Date.now(), title: titleOf(readSavedText(text)), text });
  } catch (error) {
    const reason =
      error instanceof UnreadableWorkbook ? error.message : `cannot be opened: ${failureText(error)}`;
    throw new Error(`The file ${file.name} ${reason}.`, { cause: error });
  }
  await switchTo(workbench, id);
}
