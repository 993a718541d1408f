import { type ReactElement, useState } from "react";
import { unitKey } from "../../src/input/units";
import { usePane } from "../pane";
import { CASE_INPUT_NAMES, CASE_INPUTS, type CaseInput, type Problem } from "../sheets/sizing/problem";
import { INPUT_DIMENSIONS, sizedRows, spills } from "../sheets/sizing/rows";
import { DetailHeader } from "../ui/DetailHeader";
import { SelectField, TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { counted, rounded } from "../ui/numbers";
import { TabPage } from "../ui/TabPage";
import { useTask, type Work } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import { columnLetters, placeText, rangeAddress } from "../workbook/address";
import { columnAt, type Columns, guessColumns, headerRowOf, rowsToSize } from "./guess-columns";
import { type SelectedTable, selectedTable } from "./selected-table";

const MOST_COLUMNS_OFFERED = 100;

function unitFault(input: CaseInput, columns: Columns): string | undefined {
  const [dimension, unit] = [INPUT_DIMENSIONS[input], columns[input]?.unit.trim()];
  if (!dimension || !unit || dimension.converters.has(unitKey(unit))) return undefined;
  return `"${unit}" is no unit of ${dimension.noun}. Give ${dimension.usual}.`;
}

interface ColumnFieldsProps {
  readonly table: SelectedTable;
  readonly problem: Problem;
  readonly columns: Columns;
  readonly onChange: (columns: Columns) => void;
}

function ColumnFields({
  table: { area, values },
  problem,
  columns,
  onChange,
}: ColumnFieldsProps): ReactElement[] {
  const layout = useLayout();
  const header = values[headerRowOf(values)];
  const choices = Array.from({ length: Math.min(area.columnCount, MOST_COLUMNS_OFFERED) }, (_, index) => {
    const heading = header?.[index];
    return [
      String(index),
      columnLetters(area.column + index) + (typeof heading === "string" ? `: ${heading}` : ""),
    ] as const;
  });
  return CASE_INPUT_NAMES.map((input) => {
    const { label, unit, of } = CASE_INPUTS[input];
    const [chosen, value] = [columns[input], of(problem.loadCase)];
    const fromForm = `Form: ${typeof value === "number" ? `${rounded(value)} ${unit}` : value}`;
    const others = Object.fromEntries(Object.entries(columns).filter(([name]) => name !== input));
    return (
      <div key={input} className={chosen && unit ? layout.pairs : undefined}>
        <SelectField
          label={`${label} column`}
          value={String(chosen?.index ?? "")}
          options={[["", fromForm], ...choices]}
          onChange={(index) =>
            onChange(index === "" ? others : { ...others, [input]: columnAt(values, Number(index)) })
          }
        />
        {chosen && unit && (
          <TextField
            label={`${label} unit`}
            placeholder={unit}
            value={chosen.unit}
            error={unitFault(input, columns)}
            onChange={(text) => onChange({ ...columns, [input]: { ...chosen, unit: text } })}
          />
        )}
      </div>
    );
  });
}

export function RowsPage({
  problem,
  onBack,
}: {
  readonly problem: Problem;
  readonly onBack: () => void;
}): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const task = useTask();
  const [table, setTable] = useState<SelectedTable>();
  const [columns, setColumns] = useState<Columns>({});
  const rows = table && rowsToSize(table, columns);
  const caseCount = rows?.isCase.filter(Boolean).length ?? 0;
  const isValid = caseCount > 0 && !CASE_INPUT_NAMES.some((input) => unitFault(input, columns));

  async function readSelection(): Promise<void> {
    const selected = await selectedTable(workbook, "load cases");
    setTable(selected);
    setColumns(guessColumns(selected.values));
  }

  const beside: Work = async (onProgress) => {
    const { body, hasHeader } = rows!;
    // An Excel table grows over the column beside it, and cannot hold a spill.
    const gap = Number(spills(rows!));
    const at = {
      sheet: body.sheet,
      row: body.row - Number(hasHeader),
      column: body.column + body.columnCount + gap,
    };
    const area = await workbook.write(at, sizedRows(problem, rows!, at), onProgress);
    return `Sized ${counted(caseCount, "row")} in ${rangeAddress(area)}. Where no part passes, the Functions tab tells why.`;
  };

  const onNewSheet: Work = async (onProgress) => {
    const block = sizedRows(problem, rows!, { sheet: "", row: 0, column: 0 });
    const { sheet } = await workbook.addSheet({ ...block, name: "Sized rows" }, onProgress);
    return `Sized ${counted(caseCount, "row")} on the new sheet ${sheet}, in the order of your table.`;
  };

  const footer = (
    <>
      <TaskButton task={task} primary disabled={!isValid} work={beside} onNewSheet={onNewSheet}>
        {isValid ? `Size ${counted(caseCount, "row")}` : "Size rows"}
      </TaskButton>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader
        title="Size my rows"
        subtitle="Select a table of load cases with its header. The best part and its utilization go beside each row, as live formulas with the form's options."
        backTo="Requirements"
        onBack={onBack}
      />
      <div>
        <TaskButton task={task} work={readSelection}>
          Read selected cells
        </TaskButton>
      </div>
      {table && (
        <>
          <p className={layout.text}>Confirm the columns of {placeText(table.area)}:</p>
          <ColumnFields table={table} problem={problem} columns={columns} onChange={setColumns} />
        </>
      )}
    </TabPage>
  );
}
