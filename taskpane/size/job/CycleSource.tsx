import type { ReactElement } from "react";
import { type DutyStep, readDutyCycle } from "../../../src/core";
import { usePane } from "../../pane";
import { dutyCycleTemplate } from "../../sheets/sizing/templates";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { useTask } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { placeText } from "../../workbook/address";
import { selectedTable } from "../selected-table";

export function CycleSource({
  onSteps,
}: {
  readonly onSteps: (steps: readonly DutyStep[] | undefined) => void;
}): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const task = useTask();

  async function readSelection(): Promise<string> {
    // Results for the previous cycle must not stand beside this one's error.
    onSteps(undefined);
    const { area, values } = await selectedTable(workbook, "steps");
    const steps = readDutyCycle(values);
    onSteps(steps);
    return `Read ${counted(steps.length, "step")} from ${placeText(area)}. Read them again after a change.`;
  }

  async function insertExample(): Promise<string> {
    const { sheet, table } = dutyCycleTemplate();
    const added = await workbook.addSheet(sheet);
    await workbook.select({ ...table, sheet: added.sheet });
    return "The example is selected. Change it, select it again and read it.";
  }

  return (
    <>
      <p className={layout.muted}>
        Select a table whose header names load, speed and time, with one step to a row.
      </p>
      <div className={layout.row}>
        <TaskButton task={task} work={readSelection}>
          Read selected cells
        </TaskButton>
        <TaskButton task={task} work={insertExample}>
          Insert example
        </TaskButton>
      </div>
      <TaskStatus task={task} />
    </>
  );
}
