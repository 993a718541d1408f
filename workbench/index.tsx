import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { printSheetsForPage } from "./print/index";
import { start, type Workbench } from "./startup/start";
import { Frame } from "./ui/Frame";
import { element, prefersDark } from "./ui/browser";

declare global {
  interface Window {
    /** For the browser's console and for tests. It is set once the workbook is open. */
    workbench?: Workbench;
  }
}

function show(workbench: Workbench): void {
  printSheetsForPage(workbench.spreadsheet);
  window.workbench = workbench;
  flushSync(() => createRoot(element("root")).render(<Frame workbench={workbench} />));
}

async function main(): Promise<void> {
  element("sheet").replaceChildren();
  await start("sheet", prefersDark.matches, show);
}

main().catch((error: unknown) => {
  element("sheet").textContent =
    `The workbench could not start (${String(error)}). Saved workbooks are untouched.`;
  reportError(error);
});
