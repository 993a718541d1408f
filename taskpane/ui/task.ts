import { useRef, useState } from "react";
import { isRefusal, logIfFault } from "../workbook/fault";
import { type Progress, WorkbookError } from "../workbook/port";

/** Work on the workbook. It resolves to a sentence on what was done, or to nothing where the pane shows that. */
export type Work = (onProgress: Progress) => Promise<string | void>;

type TaskState =
  | { readonly status: "idle" }
  | { readonly status: "running"; readonly share: number | undefined }
  | { readonly status: "done"; readonly message: string }
  | { readonly status: "failed"; readonly message: string; readonly onNewSheet: Work | undefined };

export interface Task {
  readonly state: TaskState;
  /** Ignored while other work runs. `onNewSheet` is offered where the target cannot take the content. */
  readonly start: (work: Work, onNewSheet?: Work) => void;
}

function failureText(error: unknown): string {
  if (isRefusal(error)) return error.message;
  return `ScrewSheet failed unexpectedly (${String(error)}). Try again, or reopen the pane.`;
}

/** Runs one piece of work at a time, and keeps its progress and outcome for `TaskStatus`. */
export function useTask(): Task {
  const [state, setState] = useState<TaskState>({ status: "idle" });
  // A second click can arrive before the state has rendered.
  const isRunning = useRef(false);

  async function perform(work: Work, onNewSheet: Work | undefined): Promise<void> {
    isRunning.current = true;
    setState({ status: "running", share: undefined });
    try {
      const message = await work((share) => setState({ status: "running", share }));
      setState(message ? { status: "done", message } : { status: "idle" });
    } catch (error) {
      logIfFault(error);
      const newSheetHelps = error instanceof WorkbookError && error.newSheetHelps;
      setState({
        status: "failed",
        message: failureText(error),
        onNewSheet: newSheetHelps ? onNewSheet : undefined,
      });
    } finally {
      isRunning.current = false;
    }
  }

  return {
    state,
    start(work, onNewSheet) {
      if (!isRunning.current) void perform(work, onNewSheet);
    },
  };
}
