import { generateRandomId } from "@univerjs/core";
import type { ExampleName } from "../examples/index";

/** Each tab remembers its own workbook, so that a reload does not jump to what another tab saved last. */
const KEY = "screwsheet.workbook";

export function newWorkbookId(): string {
  return generateRandomId();
}

export function workbookOfTab(): string | undefined {
  return (history.state as Record<string, string> | null)?.[KEY];
}

/** What is kept across the reload that shows another workbook. */
export interface Arrival {
  /** What there is to say about a file's workbook. */
  readonly notes?: readonly string[];
  /** The example to put into a new workbook. */
  readonly example?: ExampleName;
}

/** The history entry holds it, because that works even where the browser refuses all storage. */
export function setWorkbookOfTab(id: string, arrival?: Arrival): void {
  history.replaceState({ [KEY]: id, ...arrival }, "");
}

export function arrivalOfTab(): Arrival {
  return (history.state as Arrival | null) ?? {};
}
