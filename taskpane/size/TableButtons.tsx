import type { ReactElement } from "react";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { counted } from "../ui/numbers";
import { useTask } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import type { TableKind } from "./named-table";
import { selectedTable } from "./selected-table";

interface TableButtonsProps {
  readonly kind: TableKind<unknown>;
  readonly hasTable: boolean;
  readonly refresh: () => Promise<void>;
}

/** Gives the workbook a table of this kind: a blank one, or one that the user already keeps. */
export function TableButtons({ kind, hasTable, refresh }: TableButtonsProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const task = useTask();

  async function insertBlank(): Promise<string> {
    const { sheet, table } = kind.template();
    const added = await workbook.addSheet(sheet);
    await workbook.defineName(kind.definedName, { ...table, sheet: added.sheet });
    await refresh();
    return `Fill in the table on ${added.sheet}. The workbook remembers it.`;
  }

  async function adoptSelection(): Promise<string> {
    const { area, values } = await selectedTable(workbook, `your ${kind.noun}s`);
    const items = kind.read(values);
    await workbook.defineName(kind.definedName, area);
    await refresh();
    return `The workbook now remembers this table of ${counted(items.length, kind.noun)}.`;
  }

  return (
    <>
      <div className={layout.row}>
        <TaskButton task={task} small work={hasTable ? refresh : insertBlank}>
          {hasTable ? "Read again" : "Insert blank table"}
        </TaskButton>
        <TaskButton task={task} small work={adoptSelection}>
          Use selected table
        </TaskButton>
      </div>
      <TaskStatus task={task} />
    </>
  );
}
