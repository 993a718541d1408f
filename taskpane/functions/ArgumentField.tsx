import { type ReactElement, useId } from "react";
import type { DocumentedArgument } from "../../functions";
import { usePane } from "../pane";
import { TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import type { Task } from "../ui/task";
import { TaskButton } from "../ui/TaskControls";
import { sheetReference } from "../workbook/address";

interface ArgumentFieldProps {
  readonly argument: DocumentedArgument;
  readonly text: string;
  readonly task: Task;
  readonly onChange: (text: string) => void;
}

export function ArgumentField({ argument, text, task, onChange }: ArgumentFieldProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const list = useId();
  const { name, description, unit, choices, whenBlank } = argument;
  const takeSelection = async (): Promise<void> =>
    onChange(`=${sheetReference(await workbook.selection()).replaceAll("$", "")}`);
  return (
    <div className={layout.tight}>
      <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: 6, alignItems: "end" }}>
        <TextField
          label={whenBlank === undefined ? name : `${name} (optional)`}
          value={text}
          unit={unit}
          placeholder={whenBlank}
          list={choices && list}
          onChange={onChange}
        />
        <TaskButton task={task} work={takeSelection} label={`Use cells for ${name}`}>
          Use cells
        </TaskButton>
      </div>
      <p className={layout.muted}>{description}</p>
      {choices && (
        <datalist id={list}>
          {choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      )}
    </div>
  );
}
