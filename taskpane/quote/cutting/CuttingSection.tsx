import { type ReactElement, useMemo, useState } from "react";
import { DEFAULT_KERF_MM, KERF, planStockCuts, type PriceList } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { capitalized } from "../../../src/format";
import { quantityReader } from "../../../src/input/choice";
import { usePane } from "../../pane";
import { type CuttingJob, cuttingPlanSheet, type Saw } from "../../sheets/cutting-plan";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { counted } from "../../ui/numbers";
import { FormReading } from "../../ui/reading";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import { requiredQuote, type StoredQuote } from "../stored/quotes";
import { Bars } from "./Bars";
import { cuttingJobs } from "./jobs";
import { stockOf, stockReader } from "./stock";

function JobPlan({ job, saw }: { readonly job: CuttingJob; readonly saw: Saw }): ReactElement {
  const layout = useLayout();
  // The quote is read again at every move of the selection, and planning can take a moment.
  const given = JSON.stringify([
    job.lines.map(({ lengthMm, quantity }) => ({ lengthMm, quantity })),
    job.stock,
    saw.kerfMm,
    saw.trimMm,
  ]);
  const plan = useMemo(
    () => attempt(() => planStockCuts(...(JSON.parse(given) as Parameters<typeof planStockCuts>))),
    [given],
  );
  if (plan instanceof ScrewSheetError)
    return <Notice intent="warning">{capitalized(String(plan.wording))}</Notice>;
  return (
    <>
      <p className={layout.text}>{counted(plan.bars, "bar")} in all</p>
      <Bars plan={plan} kerfMm={saw.kerfMm} />
    </>
  );
}

export function CuttingSection({
  quote,
  list,
  task,
}: {
  readonly quote: StoredQuote;
  readonly list: PriceList | undefined;
  readonly task: Task;
}): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  // A field is known by its label and, after a line break, its screw.
  const [texts, setTexts] = useState<Readonly<Record<string, string>>>({ Kerf: String(DEFAULT_KERF_MM) });
  const labelOf = (name: string): string => name.split("\n")[0]!;
  const form = new FormReading<string>(texts, labelOf);
  const saw = {
    kerfMm: form.required("Kerf", quantityReader(KERF))!,
    trimMm: form.optional("End trim", quantityReader(KERF)) ?? 0,
  };
  const stocked = (job: CuttingJob): CuttingJob => ({
    ...job,
    stock: stockOf(
      form.optional(`Bar lengths\n${job.screw}`, stockReader()) ?? job.stock,
      form.optional(`Offcuts in stock\n${job.screw}`, stockReader(1)) ?? [],
    ),
  });
  const jobs = attempt(() => cuttingJobs(quote, list));
  if (jobs instanceof ScrewSheetError) return <Notice intent="warning">{jobs.message}</Notice>;
  if (jobs.length === 0) return <p className={layout.muted}>The quote has no screw that is cut from bars.</p>;
  const planned = jobs.map(stocked);

  async function insert(): Promise<string> {
    const current = cuttingJobs(await requiredQuote(workbook, quote.sheet), list).map(stocked);
    const { sheet } = await workbook.addSheet(cuttingPlanSheet(quote.sheet, current, saw));
    return `Inserted ${counted(current.length, "plan")} on the sheet "${sheet}".`;
  }

  const field = (name: string, placeholder?: string): ReactElement => (
    <TextField
      label={labelOf(name)}
      unit="mm"
      placeholder={placeholder}
      value={texts[name] ?? ""}
      error={form.errors[name]}
      onChange={(typed) => setTexts({ ...texts, [name]: typed })}
    />
  );
  return (
    <>
      <div className={layout.pairs}>
        {field("Kerf")}
        {field("End trim", "0")}
      </div>
      {jobs.map(({ screw, stock }, index) => (
        <section key={screw} className={layout.stack} aria-label={screw}>
          <h3 className={layout.heading}>{screw}</h3>
          <div className={layout.pairs}>
            {field(`Bar lengths\n${screw}`, stock.map(({ lengthMm }) => lengthMm).join(", "))}
            {field(`Offcuts in stock\n${screw}`, "none")}
          </div>
          {form.isValid && <JobPlan job={planned[index]!} saw={saw} />}
        </section>
      ))}
      <p className={layout.muted}>
        Give several lengths as in 850, 2 × 1200. With a cost for each bar, as in 3000 at 95, the plan is the
        cheapest and not the shortest.
      </p>
      <div>
        <TaskButton task={task} work={insert} disabled={!form.isValid}>
          Insert cutting plan
        </TaskButton>
      </div>
    </>
  );
}
