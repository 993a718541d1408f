import { type ReactElement, useState } from "react";
import { LENGTH } from "../../../src/input/quantities";
import { readQuantity } from "../../../src/input/quantity";
import { usePane } from "../../pane";
import { sizedRows, spills } from "../../sheets/sizing/rows";
import { DetailHeader } from "../../ui/DetailHeader";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { FormReading } from "../../ui/reading";
import { TabPage } from "../../ui/TabPage";
import { useTask, type Work } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { useUnits } from "../../ui/units";
import { placeText, rangeAddress } from "../../workbook/address";
import { type Columns, guessColumns, rowsToSize } from "../guess-columns";
import { sizesOf } from "../screw/sizes";
import { type SelectedTable, selectedTable } from "../selected-table";
import type { Fit, Solution } from "../solution";
import { ColumnFields, hasUnitFault, withUnits } from "./ColumnFields";

const SIZES_GIVEN_ROOM = 6;

/** What a span needs beyond the stroke. It fits the nuts of the first few sizes, since other rows will take other sizes. */
function roomFor(solution: Solution, fit: Fit): number {
  const fits = [
    fit,
    ...sizesOf(solution.passing)
      .slice(0, SIZES_GIVEN_ROOM)
      .map(([first]) => first),
  ];
  return Math.max(...fits.map(({ loadCase }) => loadCase.spanMm)) - (solution.request.options.stroke ?? 0);
}

interface RowsPageProps {
  readonly solution: Solution;
  readonly fit: Fit;
  readonly onBack: () => void;
}

export function RowsPage({ solution, fit, onBack }: RowsPageProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { workbook } = usePane();
  const task = useTask();
  const [table, setTable] = useState<SelectedTable>();
  const [columns, setColumns] = useState<Columns>({});
  const [room, setRoom] = useState(() => String(Math.ceil(units.value(roomFor(solution, fit), "mm"))));
  const problem = solution.problemOf(fit);
  const needsRoom = solution.request.overrunMm !== undefined && !columns.span;
  const reading = new FormReading<"room">({ room }, () => "The room");
  const roomMm = needsRoom
    ? reading.required("room", (name, cell) => readQuantity(name, cell, LENGTH, units.unit("mm")))
    : undefined;
  const rows = table && { ...rowsToSize(table, columns), roomMm };
  const caseCount = rows?.isCase.filter(Boolean).length ?? 0;
  const isValid = caseCount > 0 && reading.isValid && !hasUnitFault(columns);

  async function readSelection(): Promise<void> {
    const selected = await selectedTable(workbook, "load cases");
    setTable(selected);
    setColumns(withUnits(guessColumns(selected.values), units));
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
        subtitle="Select a table of load cases with its header. The best part and its utilization go beside each row, as live formulas with the form's job and options."
        backTo="Job"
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
          <ColumnFields
            table={table}
            problem={problem}
            columns={columns}
            onChange={setColumns}
            needsRoom={needsRoom}
          />
          {needsRoom && (
            <TextField
              label="Room for nut and overrun"
              hint="Each span is the stroke plus this. A longer nut does not compete."
              unit={units.unit("mm")}
              value={room}
              error={reading.errors.room}
              onChange={setRoom}
            />
          )}
        </>
      )}
    </TabPage>
  );
}
