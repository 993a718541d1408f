import type { Spreadsheet } from "../engine/spreadsheet";
import type { Autosave } from "../storage/autosave";
import { unmarkIfBrief, forgetMarks, markBegun, markFinished, unfinishedWork } from "../storage/unfinished";
import { painted } from "../ui/browser";

/** Keeps the workbook marked as unfinished for as long as its results are missing or being calculated. */
export function watchCalculation({ calculation, closed }: Spreadsheet, autosave: Autosave): void {
  const earlierMarks = unfinishedWork(autosave.id);
  let begunAt: number | undefined;
  const isFinished = (): boolean => calculation.hasResults && !calculation.isBusy;

  function finish(): void {
    markFinished();
    forgetMarks(earlierMarks.splice(0).filter(({ id }) => id === autosave.id));
  }

  async function follow(): Promise<void> {
    if (!isFinished()) {
      if (calculation.isPaused) begunAt = undefined;
      else begunAt ??= performance.now();
      return markBegun(autosave.id, "calculating");
    }
    begunAt = undefined;
    // Drawing the results can hang too.
    await painted();
    if (isFinished()) finish();
  }

  function leave(): void {
    if (isFinished()) finish();
    else if (begunAt !== undefined) unmarkIfBrief(begunAt);
  }

  calculation.subscribe(() => void follow());
  // A save may move the workbook to a copy.
  autosave.subscribe(() => void follow());
  addEventListener("pagehide", leave, { signal: closed });
  void follow();
}
