import { generateRandomId } from "@univerjs/core";

/** What a tab had begun with a workbook: to calculate it, or only to show it. */
type Work = "calculating" | "showing";

interface Mark {
  readonly key: string;
  readonly id: string;
  readonly work: Work;
}

/** The marks are in localStorage, whose writes are done before a formula can block the page. */
const PREFIX = "screwsheet.unfinished.";
const OWN_KEY = `${PREFIX}${generateRandomId()}`;
const BRIEF_MS = 3000;

/** A blocked storage is ignored. No workbook is saved then, so none can hang at the next start. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** What earlier pages, or other tabs, have begun with the workbook and not finished. */
export function unfinishedWork(id: string): Mark[] {
  const marks = withStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key): Mark => ({ ...JSON.parse(storage.getItem(key)!), key })),
  );
  return marks?.filter((mark) => mark.id === id) ?? [];
}

/** Each page has its own mark, so that a tab that finishes does not clear the mark of one that hangs. */
export function markBegun(id: string, work: Work): void {
  withStorage((storage) => storage.setItem(OWN_KEY, JSON.stringify({ id, work })));
}

export function markFinished(): void {
  withStorage((storage) => storage.removeItem(OWN_KEY));
}

/** Call it when the page is left. A reload soon after the start is no sign of a hang, so the mark is removed. */
export function unmarkIfBrief(begunAt: number): void {
  if (performance.now() - begunAt < BRIEF_MS) markFinished();
}

export function forgetMarks(marks: readonly Mark[]): void {
  for (const { key } of marks) withStorage((storage) => storage.removeItem(key));
}
