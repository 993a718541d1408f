import type { ReactElement } from "react";
import { identify } from "../../../src/core";
import { usePane } from "../../pane";
import { DetailHeader } from "../../ui/DetailHeader";
import { useLayout } from "../../ui/layout";
import { useTask, type Work } from "../../ui/task";
import { TabPage } from "../../ui/TabPage";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { identifyBeside, identifyOnNewSheet } from "./identify-lines";

const EXAMPLES = ["Ballscrew 1605, C7, 650mm", "Trapezspindel TR 16x4 links", "Stepper motor NEMA 23"];

export function IdentifyPage({ onBack }: { readonly onBack: () => void }): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const task = useTask();
  const onNewSheet: Work = (onProgress) => identifyOnNewSheet(workbook, onProgress);
  const footer = (
    <>
      <TaskButton
        task={task}
        primary
        work={(onProgress) => identifyBeside(workbook, onProgress)}
        onNewSheet={onNewSheet}
      >
        Identify the selected lines
      </TaskButton>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader title="Identify my parts" backTo="Results" onBack={onBack} />
      <p className={layout.text}>
        Select the column of a parts list that describes its parts. Beside each line you get the screw, its
        diameter, lead and length, and the nearest replacement from another maker.
      </p>
      <table aria-label="Examples" className={layout.table}>
        <thead>
          <tr>
            <th scope="col">Your line</th>
            <th scope="col">Screw</th>
          </tr>
        </thead>
        <tbody>
          {EXAMPLES.map((line) => (
            <tr key={line}>
              <td>{line}</td>
              <td>{identify(line, "part")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className={layout.muted}>
        The results are formulas, which follow your text. They go into the first free columns, and overwrite
        nothing.
      </p>
    </TabPage>
  );
}
