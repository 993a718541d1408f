import { generateRandomId } from "@univerjs/core";

/** Each tab remembers its own workbook, so that a reload does not jump to what another tab saved last. */
const KEY = "screwsheet.workbook";

export function newWorkbookId(): string {
  return generateRandomId();
}

export function workbookOfTab(): string | undefined {
  return (history.state as Record<string, string> | null)?.[KEY];
}

/** The history entry holds it, because that works even where the browser refuses all storage. */
export function setWorkbookOfTab(id: string, notes?: readonly string[]): void {
  history.replaceState({ [KEY]: id, notes }, "");
}

/** What there is to say about a file's workbook, kept across the reload that shows it. */
export function notesOfTab(): readonly string[] {
  return (history.state as { notes?: string[] } | null)?.notes ?? [];
}
