import { errorLog } from "../../../functions/excel/error-log";
import { inExcel } from "./request";

const listeners = new Set<() => void>();
let subscription: Promise<void> | undefined;

async function announceSelection(): Promise<void> {
  for (const listener of [...listeners]) listener();
}

/** The log goes by address, so it is wrong once cells have moved. */
async function forgetMovedErrors({ changeType }: Excel.WorksheetChangedEventArgs): Promise<void> {
  if (changeType !== "RangeEdited") errorLog.clear();
}

/** Subscribes once for the life of the page. A failure leaves the next call to try again. */
export function subscribe(): void {
  subscription ??= inExcel(({ workbook: { worksheets } }) => {
    worksheets.onSelectionChanged.add(announceSelection);
    worksheets.onActivated.add(announceSelection);
    worksheets.onChanged.add(forgetMovedErrors);
  }).catch((error: unknown) => {
    console.error(error);
    subscription = undefined;
  });
}

export function onSelectionChange(listener: () => void): () => void {
  listeners.add(listener);
  subscribe();
  return () => listeners.delete(listener);
}
