import { type ReactElement, useMemo, useState } from "react";
import { attempt, ScrewSheetError } from "../../src/errors";
import { quantityReader } from "../../src/input/choice";
import { BAR_LENGTH, DEFAULT_KERF_MM, KERF, type Pieces, planCuts } from "../../src/sales/cutting/plan";
import { usePane } from "../pane";
import { type CuttingJob, cuttingPlanSheet } from "../sheets/cutting-plan";
import { TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/numbers";
import { FormReading } from "../ui/reading";
import type { Task } from "../ui/task";
import { TaskButton } from "../ui/TaskControls";
import { WorkbookError } from "../workbook/port";
import { Bars } from "./Bars";
import { cuttingJobs } from "./cutting-jobs";
import { type StoredQuote, storedQuote } from "./stored";

const LABELS = { bar: "Bar length", kerf: "Kerf" };
const NOTHING_TO_CUT = "The quote has no screw that is cut from bars.";

function JobPlan({ job, kerfMm }: { readonly job: CuttingJob; readonly kerfMm: number }): ReactElement {
  const layout = useLayout();
  const { screw, barMm, lines } = job;
  // The quote is read again at every move of the selection, and planning can take a moment.
  const pieces = JSON.stringify(lines.map(({ lengthMm, quantity }) => ({ lengthMm, quantity })));
  const plan = useMemo(
    () => attempt(() => planCuts(JSON.parse(pieces) as Pieces[], barMm, kerfMm)),
    [pieces, barMm, kerfMm],
  );
  if (plan instanceof ScrewSheetError) {
    return <Notice intent="warning">{`${screw}: ${plan.message.replace(/^lengths: /, "")}`}</Notice>;
  }
  return (
    <>
      <p className={layout.text}>
        <strong>{screw}</strong>: {counted(plan.bars, "bar")} of {barMm} mm
      </p>
      <Bars plan={plan} barMm={barMm} kerfMm={kerfMm} />
    </>
  );
}

export function CuttingSection({
  quote,
  task,
}: {
  readonly quote: StoredQuote;
  readonly task: Task;
}): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const [texts, setTexts] = useState({ bar: "", kerf: String(DEFAULT_KERF_MM) });
  const form = new FormReading(texts, (name) => LABELS[name]);
  const barMm = form.optional("bar", quantityReader(BAR_LENGTH));
  const kerfMm = form.required("kerf", quantityReader(KERF));
  const jobs = form.isValid ? attempt(() => cuttingJobs(quote.lines, barMm)) : undefined;

  async function insert(): Promise<string> {
    const current = cuttingJobs((await storedQuote(workbook))?.lines ?? [], barMm);
    if (current.length === 0) throw new WorkbookError(NOTHING_TO_CUT);
    const { sheet } = await workbook.addSheet(cuttingPlanSheet(current, kerfMm!));
    return `Inserted ${counted(current.length, "plan")} on the sheet "${sheet}".`;
  }

  const field = (name: keyof typeof LABELS, placeholder?: string): ReactElement => (
    <TextField
      label={LABELS[name]}
      unit="mm"
      placeholder={placeholder}
      value={texts[name]}
      error={form.errors[name]}
      onChange={(typed) => setTexts({ ...texts, [name]: typed })}
    />
  );

  return (
    <section className={layout.stack} aria-label="Cutting plan">
      <h2 className={layout.heading}>Cutting plan</h2>
      <div className={layout.pairs}>
        {field("bar", "maker's")}
        {field("kerf")}
      </div>
      {jobs instanceof ScrewSheetError ? (
        <Notice intent="warning">{jobs.message}</Notice>
      ) : (
        jobs?.map((job) => <JobPlan key={job.screw} job={job} kerfMm={kerfMm!} />)
      )}
      {Array.isArray(jobs) && jobs.length === 0 && <p className={layout.muted}>{NOTHING_TO_CUT}</p>}
      <div>
        <TaskButton task={task} work={insert} disabled={!form.isValid}>
          Insert cutting plan
        </TaskButton>
      </div>
    </section>
  );
}
