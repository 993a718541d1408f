import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Notice } from "./Notice";
import type { Task, Work } from "./task";

interface TaskButtonProps {
  readonly task: Task;
  readonly work: Work;
  readonly onNewSheet?: Work;
  readonly primary?: boolean;
  readonly small?: boolean;
  readonly disabled?: boolean;
  /** For screen readers, where the text alone does not tell buttons apart. */
  readonly label?: string;
  readonly children: ReactNode;
}

/** Starts work on the workbook. The second click of a double click is ignored, however quick the work was. */
export function TaskButton({
  task,
  work,
  onNewSheet,
  primary,
  small,
  disabled,
  label,
  children,
}: TaskButtonProps): ReactElement {
  return (
    <Button
      appearance={primary ? "primary" : "secondary"}
      size={small ? "small" : "medium"}
      aria-label={label}
      disabled={disabled}
      disabledFocusable={task.state.status === "running"}
      onClick={(event) => event.detail < 2 && task.start(work, onNewSheet)}
    >
      {children}
    </Button>
  );
}

/** The progress or the outcome of a task. */
export function TaskStatus({ task }: { readonly task: Task }): ReactElement | null {
  const { state } = task;
  if (state.status === "idle") return null;
  if (state.status === "running")
    return <ProgressBar aria-label="Working" thickness="large" value={state.share} />;
  if (state.status === "done") return <Notice intent="success">{state.message}</Notice>;
  const action = state.onNewSheet && (
    <TaskButton task={task} work={state.onNewSheet} small>
      Use a new sheet
    </TaskButton>
  );
  return (
    <Notice intent="error" action={action}>
      {state.message}
    </Notice>
  );
}
