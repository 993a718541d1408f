import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { showToolbar } from "./grid/page";
import { printSheetsForPage } from "./print/index";
import { start, type Workbench } from "./startup/start";
import { Frame } from "./ui/Frame";
import { element, prefersDark } from "./ui/browser";

declare global {
  interface Window {
    /** For the browser's console and for tests. It is set once the workbook is open. */
    workbench?: Workbench & { close(): void };
    /** Starts again after `workbench.close()`, which is far quicker than a reload. */
    startWorkbench(): Promise<void>;
  }
}

function show(workbench: Workbench): void {
  printSheetsForPage(workbench.spreadsheet);
  showToolbar(workbench);
  const root = createRoot(element("root"));
  function close(): void {
    delete window.workbench;
    root.unmount();
    workbench.spreadsheet.close();
  }
  window.workbench = { ...workbench, close };
  flushSync(() => root.render(<Frame workbench={workbench} />));
}

async function main(): Promise<void> {
  element("sheet").replaceChildren();
  await start("sheet", prefersDark.matches, show);
}

window.startWorkbench = main;
main().catch((error: unknown) => {
  element("sheet").textContent =
    `The workbench could not start (${String(error)}). Saved workbooks are untouched.`;
  reportError(error);
});
