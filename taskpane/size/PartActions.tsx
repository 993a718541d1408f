import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Part } from "../../src/catalog/part";
import { usePane } from "../pane";
import { calculationSheet } from "../sheets/sizing/calculation";
import type { Problem } from "../sheets/sizing/problem";
import { useLayout } from "../ui/layout";
import { useTask } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";

interface PartActionsProps {
  /** Both are `undefined` while the form has an error. */
  readonly problem: Problem | undefined;
  readonly part: Part | undefined;
  readonly children: ReactNode;
}

export function PartActions({ problem, part, children }: PartActionsProps): ReactElement {
  const layout = useLayout();
  const { workbook, quote } = usePane();
  const task = useTask();

  async function insertCalculation(): Promise<string> {
    const { sheet } = await workbook.addSheet(
      calculationSheet({ problem: problem!, shortlist: [part!], kind: "plain" }),
    );
    return `Inserted the calculation of ${part!.part} on the new sheet ${sheet}.`;
  }

  // An own part has no maker's order code.
  const isFromCatalog = part !== undefined && part.max_length_mm !== undefined;
  return (
    <>
      <TaskButton task={task} primary disabled={!problem || !part} work={insertCalculation}>
        Insert calculation sheet
      </TaskButton>
      <div className={layout.row}>
        {children}
        <Button size="small" disabled={!isFromCatalog} onClick={() => quote([part!])}>
          Quote
        </Button>
      </div>
      <TaskStatus task={task} />
    </>
  );
}
