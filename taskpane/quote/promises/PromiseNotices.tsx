import type { ReactElement } from "react";
import { listed } from "../../../src/format";
import { usePane } from "../../pane";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import { linesText } from "../stored/lines";
import { chargeMachining, confirmFree, machinedCode, withdrawConfirmations } from "./actions";
import { promiseText, type UnpricedWork } from "./unpriced";

interface PromiseNoticesProps {
  readonly sheet: string;
  readonly unpriced: readonly UnpricedWork[];
  readonly task: Task;
}

/** Asks about each line that promises work without a price, and shows what was confirmed as free. */
export function PromiseNotices({ sheet, unpriced, task }: PromiseNoticesProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const open = unpriced.filter(({ isConfirmedFree }) => !isConfirmedFree);
  const free = unpriced.filter(({ isConfirmedFree }) => isConfirmedFree);

  const question = (work: UnpricedWork): ReactElement => (
    <div key={work.line.row} className={layout.tight}>
      <strong>{promiseText(work)}</strong>
      <div className={layout.row}>
        {machinedCode(work) && (
          <TaskButton
            task={task}
            small
            label={`Charge machining in ${linesText([work.line])}`}
            work={() => chargeMachining(workbook, sheet, work)}
          >
            Charge machining
          </TaskButton>
        )}
        <TaskButton
          task={task}
          small
          label={`No extra charge in ${linesText([work.line])}`}
          work={() => confirmFree(workbook, sheet, [work])}
        >
          No extra charge
        </TaskButton>
      </div>
    </div>
  );
  return (
    <>
      {open.length > 0 && (
        <Notice
          intent="warning"
          action={
            open.length > 1 && (
              <TaskButton task={task} small work={() => confirmFree(workbook, sheet, open)}>
                No extra charge for all {open.length}
              </TaskButton>
            )
          }
        >
          <div className={layout.stack}>
            {open.map(question)}
            <div>
              To charge it, type the whole unit price into the line. If it is free or has a line of its own,
              there is no extra charge.
            </div>
          </div>
        </Notice>
      )}
      {free.length > 0 && (
        <Notice
          intent="info"
          action={
            <TaskButton task={task} small work={() => withdrawConfirmations(workbook, sheet)}>
              Ask again
            </TaskButton>
          }
        >
          At no extra charge:{" "}
          {free.map(({ line, nouns }) => `${listed(nouns, "and")} in ${linesText([line])}`).join("; ")}.
        </Notice>
      )}
    </>
  );
}
