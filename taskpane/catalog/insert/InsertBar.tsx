import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { type Field, FIELD_LABELS, FIELDS, fieldsIn, type Part } from "../../../src/core";
import { usePane } from "../../pane";
import { LazyDisclosure } from "../../ui/LazyDisclosure";
import { SelectField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { useTask, type Work } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { insertAtSelection, insertOnNewSheet } from "./insert-parts";

interface InsertSettings {
  readonly fields: readonly Field[];
  readonly place: "selection" | "sheet";
  readonly content: "values" | "formulas";
}

export const USUAL_INSERT: InsertSettings = {
  fields: [
    "maker",
    "nominal_mm",
    "lead_mm",
    "root_mm",
    "nut_type",
    "dynamic_N",
    "static_N",
    "nut_length_mm",
    "source",
  ],
  place: "selection",
  content: "values",
};

/** Three buttons share a row at 320 px. */
export const NARROW_BUTTON = { minWidth: 0, paddingInline: 7 };

interface InsertBarProps {
  readonly parts: readonly Part[];
  readonly settings: InsertSettings;
  readonly onSettings: (settings: InsertSettings) => void;
  /** More buttons for the same row. */
  readonly children?: ReactNode;
}

export function InsertBar({ parts, settings, onSettings, children }: InsertBarProps): ReactElement {
  const layout = useLayout();
  const { workbook, quote } = usePane();
  const task = useTask();
  const { fields, place, content } = settings;
  const available: Field[] = fieldsIn(parts).filter((field) => field !== "part");
  const offered = FIELDS.filter((field) => available.includes(field) || fields.includes(field));
  const choice = { fields: offered.filter((field) => fields.includes(field)), live: content === "formulas" };
  const onNewSheet: Work = (onProgress) => insertOnNewSheet(workbook, parts, choice, onProgress);
  const atSelection: Work = (onProgress) => insertAtSelection(workbook, parts, choice, onProgress);
  const setFields = (chosen: readonly Field[]): void => onSettings({ ...settings, fields: chosen });

  return (
    <>
      <div className={layout.row}>
        <TaskButton
          task={task}
          primary
          disabled={parts.length === 0}
          work={place === "sheet" ? onNewSheet : atSelection}
          onNewSheet={onNewSheet}
        >
          Insert {counted(parts.length, "part")}
        </TaskButton>
        {children}
        <Button style={NARROW_BUTTON} disabled={parts.length === 0} onClick={() => quote(parts)}>
          Quote
        </Button>
      </div>
      <TaskStatus task={task} />
      <LazyDisclosure title={`Options: ${content}, ${counted(choice.fields.length + 1, "column")}`}>
        <div className={layout.pairs}>
          <SelectField
            label="Where"
            value={place}
            options={[
              ["selection", "At the selection"],
              ["sheet", "On a new sheet"],
            ]}
            onChange={(value) => onSettings({ ...settings, place: value })}
          />
          <SelectField
            label="As"
            value={content}
            options={[
              ["values", "Values"],
              ["formulas", "Live formulas"],
            ]}
            onChange={(value) => onSettings({ ...settings, content: value })}
          />
        </div>
        <div className={layout.row}>
          <Button size="small" onClick={() => setFields(available)}>
            All columns
          </Button>
          <Button size="small" onClick={() => setFields(USUAL_INSERT.fields)}>
            Usual columns
          </Button>
        </div>
        <div role="group" aria-label="Columns" className={layout.pairs} style={{ rowGap: 0 }}>
          {offered.map((field) => (
            <Checkbox
              key={field}
              label={{ children: FIELD_LABELS[field], size: "small" }}
              checked={fields.includes(field)}
              onChange={(_, { checked }) =>
                setFields(checked ? [...fields, field] : fields.filter((other) => other !== field))
              }
            />
          ))}
        </div>
      </LazyDisclosure>
    </>
  );
}
