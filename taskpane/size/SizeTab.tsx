import { Button } from "@fluentui/react-components";
import { type ReactElement, useReducer, useState } from "react";
import type { DutyStep } from "../../src/sizing/load/duty-cycle";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TabPage } from "../ui/TabPage";
import { UnitsContext } from "../ui/units";
import { type Choices, DesignSteps } from "./DesignSteps";
import { unitsOf } from "./form";
import { JobForm } from "./job/JobForm";
import { OWN_PARTS, OwnPartsPanel } from "./job/OwnPartsPanel";
import { useNamedTable } from "./named-table";
import { Recommendation } from "./Recommendation";
import { type Step, StepBar, stepId } from "./StepBar";
import { RowsPage } from "./tools/RowsPage";
import { WhatIfPage } from "./tools/WhatIfPage";
import { useAxis } from "./use-axis";
import { useForm } from "./use-form";
import { spanText } from "./wording";

export function SizeTab(): ReactElement {
  const layout = useLayout();
  const [form, setForm, setInch] = useForm();
  const [steps, setSteps] = useState<readonly DutyStep[]>();
  const [ownParts, refreshOwnParts] = useNamedTable(OWN_PARTS);
  const [includesOwn, setIncludesOwn] = useState(true);
  const [choices, choose] = useReducer((known: Choices, more: Choices) => ({ ...known, ...more }), {});
  const [wanted, setWanted] = useState<Step>("Job");
  const [tool, setTool] = useState<"what-if" | "rows">();
  const { errors, solved, fault, solution, fit } = useAxis(
    form,
    steps,
    includesOwn ? ownParts : undefined,
    choices.part,
  );
  const units = unitsOf(form);
  const step = solution ? wanted : "Job";

  function go(next: Step): void {
    // Opening the recommended part is not choosing it, so another job may recommend another part.
    if (next === "Job" && fit === solution?.leader) choose({ part: undefined });
    setWanted(next);
    setTool(undefined);
    document.getElementById(stepId(next))?.focus();
  }

  function open(part: string): void {
    choose({ part });
    go("Screw");
  }

  const waitsForCycle = form.source === "cycle" && !steps;
  const footer = (
    <>
      {solution && fit ? (
        <Recommendation
          solution={solution}
          fit={fit}
          onOpen={open}
          onDrop={() => choose({ part: undefined })}
        />
      ) : (
        <Notice intent={fault ? "error" : "info"}>
          {fault
            ? units.sentence(fault)
            : waitsForCycle
              ? "Read a duty cycle to see a screw."
              : "Correct the marked fields to see a screw."}
        </Notice>
      )}
      <div className={layout.row}>
        <Button appearance="primary" size="small" disabled={!solution} onClick={() => go("Screw")}>
          Next: screw
        </Button>
        <Button size="small" disabled={!solution} onClick={() => setTool("what-if")}>
          What-if grid…
        </Button>
        <Button size="small" disabled={!solution} onClick={() => setTool("rows")}>
          Size my rows…
        </Button>
      </div>
    </>
  );
  const closeTool = (): void => setTool(undefined);

  return (
    <UnitsContext value={units}>
      <div style={{ display: "grid", gridTemplate: "auto minmax(0, 1fr) / minmax(0, 1fr)", height: "100%" }}>
        <StepBar
          current={step}
          hasScrew={solution !== undefined}
          onStep={go}
          isInch={form.isInch}
          onInch={setInch}
        />
        <TabPage hidden={solution !== undefined && (step !== "Job" || tool !== undefined)} footer={footer}>
          <JobForm
            form={form}
            errors={errors}
            setForm={setForm}
            request={solved}
            spanNote={solution && fit && spanText(solution, fit, units)}
            onSteps={setSteps}
          >
            <OwnPartsPanel
              table={ownParts}
              isIncluded={includesOwn}
              onIncluded={setIncludesOwn}
              refresh={refreshOwnParts}
            />
          </JobForm>
        </TabPage>
        {solution && fit && step !== "Job" && (
          <DesignSteps
            step={step}
            onStep={go}
            solution={solution}
            fit={fit}
            choices={choices}
            choose={choose}
            form={form}
            setForm={setForm}
          />
        )}
        {solution && fit && tool === "what-if" && (
          <WhatIfPage key={String(form.isInch)} solution={solution} fit={fit} onBack={closeTool} />
        )}
        {solution && fit && tool === "rows" && (
          <RowsPage key={String(form.isInch)} solution={solution} fit={fit} onBack={closeTool} />
        )}
      </div>
    </UnitsContext>
  );
}
