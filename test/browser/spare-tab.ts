import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright-core";

/** A tab that takes longer to close its workbench counts as blocked. */
const CLOSING_MS = 10_000;

/** Runs in the page, and tells whether it is fit for another test. */
async function closeWorkbench() {
  const { workbench } = window as any;
  await workbench.view.finishEditing();
  await workbench.spreadsheet.calculation.settled();
  await workbench.autosave.finished();
  const hadDialog = document.querySelector("[role=dialog]") !== null;
  workbench.close();
  history.replaceState(null, "");
  document.body.removeAttribute("style");
  // A dialog hides the rest of the page from screen readers, and undoes that only some time after it is closed.
  return !hadDialog && !document.querySelector("#top[aria-hidden]");
}

/**
 * Hands one tab on from test to test, with its workbench closed. In a new page the scripts must be loaded, and run
 * slowly until V8 knows them, which costs more than most tests do.
 */
export class SpareTab {
  page: Page | undefined;
  private offered: Page | undefined;

  take() {
    const { page } = this;
    this.page = undefined;
    return page;
  }

  offer(page: Page) {
    this.offered ??= page;
  }

  /** Call it after a test. */
  async keepOffered() {
    const page = this.offered;
    this.offered = undefined;
    if (!page || page.isClosed()) return;
    const isFit = await Promise.race([
      page.mouse.move(0, 0).then(() => page.evaluate(closeWorkbench)),
      setTimeout(CLOSING_MS, undefined, { ref: false }).then(() => {
        throw new Error("The workbench did not close.");
      }),
    ]);
    if (isFit) this.page = page;
  }
}
