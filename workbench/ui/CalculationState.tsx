import { Button, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import type { Calculation } from "../engine/calculation/calculation";
import type { Workbench } from "../startup/start";
import { newWorkbookId } from "../storage/tab";
import { downloadBackup, resumeCalculation, switchTo } from "./actions";

/** A calculation that ends sooner than this does not show "Calculating…". */
const NOTICEABLE_MS = 500;

/** Whether the user is waiting for results. */
export function useIsCalculating(calculation: Calculation): boolean {
  const isBusy = useSyncExternalStore(
    calculation.subscribe,
    () => calculation.isBusy && !calculation.isPaused,
  );
  const hasResults = useSyncExternalStore(calculation.subscribe, () => calculation.hasResults);
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    if (!isBusy) return;
    const timer = setTimeout(() => setIsSlow(true), NOTICEABLE_MS);
    return () => {
      clearTimeout(timer);
      setIsSlow(false);
    };
  }, [isBusy]);
  return isBusy && (isSlow || !hasResults);
}

interface Props {
  readonly workbench: Workbench;
  readonly attempt: (action: Promise<unknown>) => void;
}

/** The notice cannot be dismissed, since it alone explains why the cells show no results. */
export function PausedNotice({ workbench, attempt }: Props): ReactNode {
  const { calculation } = workbench.spreadsheet;
  const isPaused = useSyncExternalStore(calculation.subscribe, () => calculation.isPaused);
  if (!isPaused) return null;
  return (
    <MessageBar intent="warning" shape="square" layout="multiline">
      <MessageBarBody role="alert">
        <b>Not calculated.</b> The last calculation of this workbook did not finish, so its cells show
        formulas in place of results. If it was only interrupted, calculate it again. If it hung, first
        correct or delete the formula at fault.
      </MessageBarBody>
      <MessageBarActions>
        <Button size="small" appearance="primary" onClick={() => attempt(resumeCalculation(workbench))}>
          Calculate
        </Button>
        <Button size="small" onClick={() => attempt(downloadBackup(workbench))}>
          Save a backup
        </Button>
        <Button
          size="small"
          title="This workbook stays under Workbooks, and a new one opens"
          onClick={() => attempt(switchTo(workbench, newWorkbookId()))}
        >
          Put aside
        </Button>
      </MessageBarActions>
    </MessageBar>
  );
}
