import { errorLog } from "../../../functions/excel/error-log";
import { inExcel } from "./request";

const selectionListeners = new Set<() => void>();
const sheetListeners = new Set<() => void>();
let subscription: Promise<void> | undefined;

async function announce(...audiences: Set<() => void>[]): Promise<void> {
  for (const listener of audiences.flatMap((listeners) => [...listeners])) listener();
}

/** The log goes by address, so it is wrong once cells have moved. */
async function forgetMovedErrors({ changeType }: Excel.WorksheetChangedEventArgs): Promise<void> {
  if (changeType !== "RangeEdited") errorLog.clear();
}

/** Subscribes once for the life of the page. A failure leaves the next call to try again. */
export function subscribe(): void {
  subscription ??= inExcel(({ workbook: { worksheets } }) => {
    worksheets.onSelectionChanged.add(() => announce(selectionListeners));
    worksheets.onActivated.add(() => announce(selectionListeners, sheetListeners));
    worksheets.onChanged.add(forgetMovedErrors);
  }).catch((error: unknown) => {
    console.error(error);
    subscription = undefined;
  });
}

function listen(listeners: Set<() => void>, listener: () => void): () => void {
  listeners.add(listener);
  subscribe();
  return () => listeners.delete(listener);
}

export function onSelectionChange(listener: () => void): () => void {
  return listen(selectionListeners, listener);
}

export function onSheetChange(listener: () => void): () => void {
  return listen(sheetListeners, listener);
}
