import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { DutyStep } from "../../src/sizing/duty-cycle";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TabPage } from "../ui/TabPage";
import { CandidatePage } from "./CandidatePage";
import { CheckAnyPart } from "./CheckAnyPart";
import { STARTING_FORM } from "./form-fields";
import { FormFields } from "./FormFields";
import { useOwnParts } from "./own-parts";
import { OwnPartsPanel } from "./OwnPartsPanel";
import { PartActions } from "./PartActions";
import { Ranking } from "./Ranking";
import { readForm } from "./read-form";
import { RowsPage } from "./RowsPage";
import { SizeForm } from "./SizeForm";
import { axisFacts, solve } from "./solution";
import { WhatIfPage } from "./WhatIfPage";

export function SizeTab(): ReactElement {
  const layout = useLayout();
  const { workbook, shownTab, setAxis } = usePane();
  const [form, setForm] = useState(STARTING_FORM);
  const [steps, setSteps] = useState<readonly DutyStep[]>();
  const [ownParts, refreshOwnParts] = useOwnParts(workbook, shownTab === "Size");
  const [includesOwn, setIncludesOwn] = useState(true);
  const [openedName, setOpenedName] = useState<string>();
  const [tool, setTool] = useState<"what-if" | "rows">();

  const own = includesOwn ? ownParts : undefined;
  const { errors, solved, fault } = useMemo(
    () => readForm(form, steps, own !== undefined),
    [form, steps, own],
  );
  const solution = useMemo(
    () => (solved && !own?.fault ? solve(solved, own?.parts) : undefined),
    [solved, own],
  );
  const named =
    solution && openedName !== undefined
      ? attempt(() => solution.sizer.representative(openedName, solution.problem.loadCase))
      : undefined;
  const opened = named instanceof ScrewSheetError ? undefined : named;
  const part = (opened ?? solution?.leader)?.part;
  const passCount = solution && !(solution.passing instanceof ScrewSheetError) ? solution.passing.length : 0;
  const chosen = opened || passCount > 0 ? part : undefined;
  useEffect(() => setAxis(solution && axisFacts(solution, chosen)), [setAxis, solution, chosen]);

  const footer = (
    <PartActions problem={solution?.problem} part={part}>
      <Button size="small" disabled={!solution} onClick={() => setTool("what-if")}>
        What-if grid…
      </Button>
      <Button size="small" disabled={!solution} onClick={() => setTool("rows")}>
        Size my rows…
      </Button>
    </PartActions>
  );
  const formProps = { form, errors, onChange: setForm };
  const waitsForCycle = form.source === "cycle" && !steps;
  const obstacle =
    own?.fault ??
    fault ??
    (waitsForCycle ? "Read a duty cycle to see the parts." : "Correct the marked fields to see the parts.");
  const closeTool = (): void => setTool(undefined);

  return (
    <>
      <TabPage
        hidden={solution !== undefined && (opened !== undefined || tool !== undefined)}
        footer={footer}
      >
        <SizeForm {...formProps} solved={solved} onSteps={setSteps} />
        <OwnPartsPanel
          ownParts={ownParts}
          isIncluded={includesOwn}
          onIncluded={setIncludesOwn}
          refresh={refreshOwnParts}
        />
        <div className={layout.pairs} style={{ alignItems: "end" }}>
          <h2 className={layout.heading} aria-live="polite">
            {passCount === 0 ? "Parts" : `${passCount} ${passCount === 1 ? "part passes" : "parts pass"}`}
          </h2>
          <FormFields names={["family"]} {...formProps} />
        </div>
        {solution ? (
          <>
            <Ranking
              passing={solution.passing}
              nearest={solution.leader}
              loadCase={solution.problem.loadCase}
              onOpen={setOpenedName}
            />
            <CheckAnyPart
              sizer={solution.sizer}
              loadCase={solution.problem.loadCase}
              onOpen={setOpenedName}
            />
          </>
        ) : (
          <Notice intent={own?.fault || fault ? "error" : "info"}>{obstacle}</Notice>
        )}
      </TabPage>
      {solution && opened && !tool && (
        <CandidatePage
          candidate={opened}
          sizer={solution.sizer}
          problem={solution.problem}
          onOpen={setOpenedName}
          onBack={() => setOpenedName(undefined)}
          footer={footer}
        />
      )}
      {solution && tool === "what-if" && (
        <WhatIfPage
          problem={solution.problem}
          sizer={solution.sizer}
          partName={part?.part ?? ""}
          onBack={closeTool}
        />
      )}
      {solution && tool === "rows" && <RowsPage problem={solution.problem} onBack={closeTool} />}
    </>
  );
}
