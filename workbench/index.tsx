import { createRoot } from "react-dom/client";
import { printSheetsForPage } from "./print/index";
import { start, type Workbench } from "./start";
import { Frame } from "./ui/Frame";
import { element, prefersDark } from "./ui/browser";

declare global {
  interface Window {
    /** For the browser's console and for tests. It is set once the workbook is open and calculated. */
    workbench?: Workbench;
  }
}

async function main(): Promise<void> {
  element("sheet").replaceChildren();
  const workbench = await start("sheet", prefersDark.matches);
  printSheetsForPage(workbench.spreadsheet);
  createRoot(element("root")).render(<Frame workbench={workbench} />);
  window.workbench = workbench;
}

main().catch((error: unknown) => {
  element("sheet").textContent =
    `The workbench could not start (${String(error)}). Saved workbooks are untouched.`;
  reportError(error);
});
