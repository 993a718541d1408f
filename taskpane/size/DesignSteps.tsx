import { Button, ProgressBar } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { makerOf } from "../../src/core";
import type { FixedUnit, FloatingUnit } from "../../src/makers/support-unit";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TabPage } from "../ui/TabPage";
import { useUnits } from "../ui/units";
import { AccuracySection } from "./accuracy/AccuracySection";
import { BearingsView } from "./bearings/BearingsView";
import { bearingsFor } from "../../src/sizing/bearings/proposal";
import type { DrawingChoices } from "./drawing/request";
import type { FormProps } from "./FormFields";
import { driveOf } from "./motor/drive";
import { MOTORS, MotorView } from "./motor/MotorView";
import { useNamedTable } from "./named-table";
import { Recommendation } from "./Recommendation";
import { AdviceList } from "./screw/AdviceList";
import { CheckAnyPart } from "./screw/CheckAnyPart";
import { PartView } from "./screw/PartView";
import { SizeList } from "./screw/SizeList";
import { WithoutUnit } from "./screw/WithoutUnit";
import { axisFacts, type Fit, passes, type Solution } from "./solution";
import { type Step, STEPS } from "./StepBar";
import { SheetPage } from "./tools/SheetPage";
import { outcomeText, spanText } from "./wording";

const DrawingStep = lazy(async () => ({ default: (await import("./drawing/DrawingStep")).DrawingStep }));

/** What the user took in place of our proposals. */
export interface Choices {
  readonly part?: string;
  readonly unit?: FixedUnit;
  readonly floatingUnit?: FloatingUnit;
  readonly motor?: string;
  readonly drawing?: DrawingChoices;
}

interface DesignStepsProps extends Omit<FormProps, "errors"> {
  readonly step: Exclude<Step, "Job">;
  readonly onStep: (step: Step) => void;
  readonly solution: Solution;
  readonly fit: Fit;
  readonly choices: Choices;
  readonly choose: (choices: Choices) => void;
}

/** The steps after the job: the screw, its bearings, its motor and its drawing. */
export function DesignSteps({
  step,
  onStep,
  solution,
  fit,
  choices,
  choose,
  form,
  setForm,
}: DesignStepsProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { quote, setAxis } = usePane();
  const [motors, refreshMotors] = useNamedTable(MOTORS);
  const [sheetFrom, setSheetFrom] = useState<Step>();
  const { part } = fit.candidate;
  const { problem, inclineDeg } = solution.request;
  const bearings = bearingsFor(fit, choices.unit, choices.floatingUnit);
  const result = driveOf({
    form,
    fit,
    source: problem.source,
    bearings,
    motors: motors?.items ?? [],
    chosenMotor: choices.motor,
  });
  const open = (name: string): void => choose({ part: name });

  if (sheetFrom === step) {
    const design = result.drive && { solution, fit, bearings, chosenUnit: choices.unit, drive: result.drive };
    return <SheetPage design={design} backTo={step} onBack={() => setSheetFrom(undefined)} />;
  }
  if (sheetFrom) setSheetFrom(undefined);

  function handOver(): void {
    setAxis(axisFacts(solution, fit, true));
    quote([part]);
  }

  const next = STEPS[STEPS.indexOf(step) + 1];
  const footer = (
    <div className={layout.row}>
      {next && (
        <Button appearance="primary" size="small" onClick={() => onStep(next)}>
          Next: {next.toLowerCase()}
        </Button>
      )}
      <Button size="small" onClick={() => setSheetFrom(step)}>
        Calculation sheet…
      </Button>
      {/* An own part has no maker's order code. */}
      <Button size="small" style={{ minWidth: 0 }} disabled={!makerOf(part.family)} onClick={handOver}>
        Quote
      </Button>
    </div>
  );

  if (step === "Screw") {
    const isOpen = choices.part !== undefined;
    const accuracy = <AccuracySection fit={fit} chosenUnit={choices.unit} form={form} setForm={setForm} />;
    return (
      <>
        <TabPage hidden={isOpen} footer={footer}>
          <Recommendation solution={solution} fit={solution.leader} onOpen={open} />
          {solution.request.overrunMm !== undefined && (
            <p className={layout.muted}>{spanText(solution, solution.leader, units)}</p>
          )}
          {solution.passing.length > 0 && (
            <>
              <AdviceList fit={solution.leader} inclineDeg={inclineDeg} />
              <WithoutUnit solution={solution} onOpen={open} />
              {!isOpen && accuracy}
              <SizeList solution={solution} onOpen={open} />
            </>
          )}
          <CheckAnyPart solution={solution} onOpen={open} />
        </TabPage>
        {isOpen && (
          <TabPage footer={footer}>
            <PartView
              solution={solution}
              fit={fit}
              onOpen={open}
              onBack={() => choose({ part: undefined })}
              accuracy={accuracy}
            />
          </TabPage>
        )}
      </>
    );
  }

  function describeMove(): void {
    setForm({ ...form, source: "motion" });
    onStep("Job");
  }

  const heading = (
    <>
      <h2 className={layout.heading} style={{ margin: 0 }}>
        {step} for {part.part}
      </h2>
      {!passes(fit) && <Notice intent="warning">The screw {outcomeText(fit, units)}.</Notice>}
    </>
  );
  if (step === "Drawing") {
    return (
      <Suspense fallback={<ProgressBar aria-label="Loading" />}>
        <DrawingStep
          form={form}
          chosenUnit={choices.unit}
          fit={fit}
          source={problem.source}
          bearings={bearings}
          drive={result.drive}
          choices={choices.drawing}
          onChoose={(drawing) => choose({ drawing })}
        >
          {heading}
        </DrawingStep>
      </Suspense>
    );
  }

  return (
    <TabPage key={step} footer={footer}>
      {heading}
      {step === "Bearings" ? (
        <BearingsView
          fit={fit}
          bearings={bearings}
          chosen={choices.unit}
          onChoose={(unit) => choose({ unit })}
          chosenFloating={choices.floatingUnit}
          onChooseFloating={(floatingUnit) => choose({ floatingUnit })}
        />
      ) : (
        <MotorView
          fit={fit}
          result={result}
          table={motors}
          refresh={refreshMotors}
          onChoose={(motor) => choose({ motor })}
          onDescribeMove={describeMove}
          form={form}
          setForm={setForm}
        />
      )}
    </TabPage>
  );
}
