import { type ReactElement, useState } from "react";
import { mechanismOf } from "../../../src/core";
import { badInput } from "../../../src/errors";
import type { Reader } from "../../../src/input/choice";
import { usePane } from "../../pane";
import { CASE_INPUT_NAMES, CASE_INPUTS, type CaseInput } from "../../sheets/sizing/problem";
import { type GridResult, whatIfSheet } from "../../sheets/sizing/what-if";
import { DetailHeader } from "../../ui/DetailHeader";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { FormReading } from "../../ui/reading";
import { TabPage } from "../../ui/TabPage";
import { useTask } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { useUnits } from "../../ui/units";
import type { Fit, Solution } from "../solution";
import { type AxisForm, RANGE_LABELS, readAxis, spanForGrid, startingAxis } from "./grid-axes";

const RESULT_CHOICES = [
  ["best", "Best part"],
  ["utilization", "Utilization of one part"],
  ["life", "Life of one ball screw"],
] as const;
const INPUT_CHOICES = CASE_INPUT_NAMES.map((input) => [input, CASE_INPUTS[input].label] as const);

interface AxisFieldsProps {
  readonly label: string;
  readonly form: AxisForm;
  readonly onInput: (input: CaseInput) => void;
  readonly onChange: (form: AxisForm) => void;
}

function AxisFields({ label, form, onInput, onChange }: AxisFieldsProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { errors } = readAxis(form, units);
  return (
    <div role="group" aria-label={label} className={layout.pairs}>
      <SelectField label={label} value={form.input} options={INPUT_CHOICES} onChange={onInput} />
      {form.input !== "mounting" &&
        (["count", "from", "to"] as const).map((name) => (
          <TextField
            key={name}
            label={RANGE_LABELS[name]}
            unit={name === "count" ? undefined : units.unit(CASE_INPUTS[form.input].unit)}
            value={form[name]}
            error={errors[name]}
            onChange={(text) => onChange({ ...form, [name]: text })}
          />
        ))}
    </div>
  );
}

interface WhatIfPageProps {
  readonly solution: Solution;
  readonly fit: Fit;
  readonly onBack: () => void;
}

export function WhatIfPage({ solution, fit, onBack }: WhatIfPageProps): ReactElement {
  const { workbook } = usePane();
  const [task, units] = [useTask(), useUnits()];
  const starting = (input: CaseInput, count: number): AxisForm =>
    startingAxis(input, fit.loadCase, count, units);
  const [down, setDown] = useState(starting("load", 10));
  const [across, setAcross] = useState(starting("speed", 5));
  const [result, setResult] = useState<GridResult>("best");
  const [part, setPart] = useState(fit.candidate.part.typed_name ?? fit.candidate.part.part);

  const readPart: Reader<void> = (_, name) => {
    const isBall = solution.sizer.about(String(name), (candidate) => mechanismOf(candidate.part) === "ball");
    if (result === "life" && !isBall)
      throw badInput("Only a ball screw has a calculated life. Name one, such as KGT 16x5 FGR.");
  };
  const reading = new FormReading<"part">({ part }, () => "Part");
  if (result !== "best") reading.required("part", readPart);
  const [rows, columns] = [readAxis(down, units), readAxis(across, units)];
  const isValid = reading.isValid && Object.keys({ ...rows.errors, ...columns.errors }).length === 0;

  /** Picking the other axis's input swaps the two. */
  function setInputs(downInput: CaseInput, acrossInput: CaseInput): void {
    if (downInput !== down.input) setDown(starting(downInput, 10));
    if (acrossInput !== across.input) setAcross(starting(acrossInput, 5));
  }

  async function insert(): Promise<string> {
    const spanMm =
      result === "best"
        ? spanForGrid(solution, fit, [rows.axis, columns.axis], units)
        : solution.named(part).loadCase.spanMm;
    const problem = solution.problemOf({ ...fit, loadCase: { ...fit.loadCase, spanMm } });
    const { sheet } = await workbook.addSheet(
      whatIfSheet(problem, { down: rows.axis, across: columns.axis, result, part, units }),
    );
    return `Inserted the grid on the new sheet ${sheet}.`;
  }

  const footer = (
    <>
      <TaskButton task={task} primary disabled={!isValid} work={insert}>
        Insert what-if grid
      </TaskButton>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader
        title="What-if grid"
        subtitle="Two inputs against each other, from one formula. The job and the other inputs stay as in the form."
        backTo="Job"
        onBack={onBack}
      />
      <SelectField label="Result" value={result} options={RESULT_CHOICES} onChange={setResult} />
      {result !== "best" && (
        <TextField label="Part" value={part} error={reading.errors.part} onChange={setPart} />
      )}
      <AxisFields
        label="Down the rows"
        form={down}
        onChange={setDown}
        onInput={(input) => setInputs(input, input === across.input ? down.input : across.input)}
      />
      <AxisFields
        label="Across the columns"
        form={across}
        onChange={setAcross}
        onInput={(input) => setInputs(input === down.input ? across.input : down.input, input)}
      />
    </TabPage>
  );
}
