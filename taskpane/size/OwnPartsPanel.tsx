import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { readOwnParts } from "../../src/sizing/own-parts";
import { usePane } from "../pane";
import { OWN_PARTS_NAME } from "../sheets/sizing/problem";
import { ownPartsTemplate } from "../sheets/sizing/templates";
import { Disclosure } from "../ui/Disclosure";
import { useLayout } from "../ui/layout";
import { counted } from "../ui/numbers";
import { useTask } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import type { OwnParts } from "./own-parts";
import { selectedTable } from "./selected-table";

interface OwnPartsPanelProps {
  readonly ownParts: OwnParts | undefined;
  readonly isIncluded: boolean;
  readonly onIncluded: (isIncluded: boolean) => void;
  readonly refresh: () => Promise<void>;
}

export function OwnPartsPanel({
  ownParts,
  isIncluded,
  onIncluded,
  refresh,
}: OwnPartsPanelProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const task = useTask();

  async function insertBlank(): Promise<string> {
    const { sheet, table } = ownPartsTemplate();
    const added = await workbook.addSheet(sheet);
    await workbook.defineName(OWN_PARTS_NAME, { ...table, sheet: added.sheet });
    await refresh();
    return `Fill in the table on ${added.sheet}. Its rows then compete with the catalog's.`;
  }

  async function adoptSelection(): Promise<string> {
    const { area, values } = await selectedTable(workbook, "your parts");
    const parts = readOwnParts(values);
    await workbook.defineName(OWN_PARTS_NAME, area);
    await refresh();
    return `The workbook now remembers this table of ${counted(parts.length, "part")}.`;
  }

  return (
    <Disclosure title={ownParts && isIncluded ? `My own parts (${ownParts.parts.length})` : "My own parts"}>
      {ownParts ? (
        <Checkbox
          label={`Include the table on ${ownParts.sheet}`}
          checked={isIncluded}
          onChange={(_, { checked }) => onIncluded(checked === true)}
        />
      ) : (
        <p className={layout.muted}>
          Keep other makers' screws in a table, and they are sized and ranked with the catalog's.
        </p>
      )}
      <div className={layout.row}>
        {!ownParts && (
          <TaskButton task={task} small work={insertBlank}>
            Insert blank table
          </TaskButton>
        )}
        <TaskButton task={task} small work={adoptSelection}>
          Use selected table
        </TaskButton>
        {ownParts && (
          <TaskButton task={task} small work={refresh}>
            Read again
          </TaskButton>
        )}
      </div>
      <TaskStatus task={task} />
    </Disclosure>
  );
}
