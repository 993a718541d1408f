import { logIfFault } from "../fault";
import { type Progress, WorkbookError } from "../port";
import type { Change } from "./looks";
import { onSheet } from "./request";

const MOST_CHANGES_PER_REQUEST = 200;

export type Step = () => Promise<unknown>;

export function changeSteps(sheetName: string, changes: readonly Change[]): Step[] {
  return Array.from({ length: Math.ceil(changes.length / MOST_CHANGES_PER_REQUEST) }, (_, index) => {
    const batch = changes.slice(index * MOST_CHANGES_PER_REQUEST, (index + 1) * MOST_CHANGES_PER_REQUEST);
    return () => onSheet(sheetName, (sheet) => batch.forEach((change) => change(sheet)));
  });
}

interface Job {
  readonly steps: readonly Step[];
  /** Takes back what the steps did, however far they got. Excel has no undo for an add-in's changes. */
  readonly undo: Step;
  /** What may be left where the undo fails too: `the sheet "Quote"`. */
  readonly remains: string;
}

/** Runs all of a job or none of it. */
export async function runJob({ steps, undo, remains }: Job, onProgress?: Progress): Promise<void> {
  try {
    for (const [index, step] of steps.entries()) {
      await step();
      onProgress?.((index + 1) / steps.length);
    }
  } catch (error) {
    logIfFault(error);
    const cause =
      error instanceof WorkbookError ? error : new WorkbookError(String(error), false, { cause: error });
    await undo().catch(() => {
      throw new WorkbookError(
        `${cause.message} Part of the insert may remain: check ${remains}.`,
        cause.newSheetHelps,
        { cause },
      );
    });
    throw cause;
  }
}
