import { type ReactElement, useState } from "react";
import { mechanismOf } from "../../src/catalog/part";
import { badInput } from "../../src/errors";
import { quantityReader, type Reader } from "../../src/input/choice";
import { ROW_LIMIT } from "../../src/input/quantities";
import { MOUNTINGS } from "../../src/mechanics/shaft";
import type { Sizer } from "../../src/sizing/sizer";
import { usePane } from "../pane";
import { CASE_INPUT_NAMES, CASE_INPUTS, type CaseInput, type Problem } from "../sheets/sizing/problem";
import { type GridAxis, type GridResult, whatIfSheet } from "../sheets/sizing/what-if";
import { DetailHeader } from "../ui/DetailHeader";
import { SelectField, TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { typed } from "../ui/numbers";
import { FormReading } from "../ui/reading";
import { TabPage } from "../ui/TabPage";
import { useTask } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import { QUANTITY_FIELDS } from "./form-fields";

const RESULT_CHOICES = [
  ["best", "Best part"],
  ["utilization", "Utilization of one part"],
  ["life", "Life of one ball screw"],
] as const;
const INPUT_CHOICES = CASE_INPUT_NAMES.map((input) => [input, CASE_INPUTS[input].label] as const);
const RANGE_LABELS = { from: "From", to: "To", count: "Values" } as const;
const readCount = quantityReader({ ...ROW_LIMIT, min: 2, max: 100 });

type RangeName = keyof typeof RANGE_LABELS;
type AxisForm = { readonly input: CaseInput } & Readonly<Record<RangeName, string>>;

/** Even steps from half the present value, so that the present value is one of them. */
function startingAxis(input: CaseInput, { loadCase }: Problem, count: number): AxisForm {
  const step = Number((Number(CASE_INPUTS[input].of(loadCase)) / 2).toPrecision(3));
  return { input, from: typed(step), to: typed(step * count), count: String(count) };
}

function readAxis(form: AxisForm): { axis: GridAxis; errors: Partial<Record<RangeName, string>> } {
  const { input } = form;
  if (input === "mounting") return { axis: { input, values: MOUNTINGS }, errors: {} };
  const reading = new FormReading<RangeName>(form, (name) => RANGE_LABELS[name]);
  const read = quantityReader(QUANTITY_FIELDS[input].quantity);
  const [from = 0, to = 0, count = 0] = [
    reading.required("from", read),
    reading.required("to", read),
    reading.required("count", readCount),
  ];
  const values = Array.from({ length: count }, (_, index) =>
    Number((from + ((to - from) * index) / (count - 1)).toPrecision(6)),
  );
  return { axis: { input, values }, errors: reading.errors };
}

interface AxisFieldsProps {
  readonly label: string;
  readonly form: AxisForm;
  readonly onInput: (input: CaseInput) => void;
  readonly onChange: (form: AxisForm) => void;
}

function AxisFields({ label, form, onInput, onChange }: AxisFieldsProps): ReactElement {
  const layout = useLayout();
  const { errors } = readAxis(form);
  return (
    <div role="group" aria-label={label} className={layout.pairs}>
      <SelectField label={label} value={form.input} options={INPUT_CHOICES} onChange={onInput} />
      {form.input !== "mounting" &&
        (["count", "from", "to"] as const).map((name) => (
          <TextField
            key={name}
            label={RANGE_LABELS[name]}
            unit={name === "count" ? undefined : CASE_INPUTS[form.input].unit}
            value={form[name]}
            error={errors[name]}
            onChange={(text) => onChange({ ...form, [name]: text })}
          />
        ))}
    </div>
  );
}

interface WhatIfPageProps {
  readonly problem: Problem;
  readonly sizer: Sizer;
  readonly partName: string;
  readonly onBack: () => void;
}

export function WhatIfPage({ problem, sizer, partName, onBack }: WhatIfPageProps): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const [down, setDown] = useState(startingAxis("load", problem, 10));
  const [across, setAcross] = useState(startingAxis("speed", problem, 5));
  const [result, setResult] = useState<GridResult>("best");
  const [part, setPart] = useState(partName);

  const readPart: Reader<void> = (_, name) => {
    const isBall = sizer.about(String(name), (candidate) => mechanismOf(candidate.part) === "ball");
    if (result === "life" && !isBall)
      throw badInput("Only a ball screw has a calculated life. Name one, such as KGT 16x5 FGR.");
  };
  const reading = new FormReading<"part">({ part }, () => "Part");
  if (result !== "best") reading.required("part", readPart);
  const [rows, columns] = [readAxis(down), readAxis(across)];
  const isValid = reading.isValid && Object.keys({ ...rows.errors, ...columns.errors }).length === 0;

  /** Picking the other axis's input swaps the two. */
  function setInputs(downInput: CaseInput, acrossInput: CaseInput): void {
    if (downInput !== down.input) setDown(startingAxis(downInput, problem, 10));
    if (acrossInput !== across.input) setAcross(startingAxis(acrossInput, problem, 5));
  }

  async function insert(): Promise<string> {
    const { sheet } = await workbook.addSheet(
      whatIfSheet(problem, { down: rows.axis, across: columns.axis, result, part }),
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
        subtitle="Two inputs against each other, from one formula. The others stay as in the form."
        backTo="Requirements"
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
