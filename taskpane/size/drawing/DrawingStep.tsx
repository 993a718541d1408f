import { Checkbox } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { driveTorsion, warningsOf } from "../../../src/drawing/findings";
import { notesOf, overallText } from "../../../src/drawing/notes";
import { partsListOf } from "../../../src/drawing/parts-list";
import { shaftOf } from "../../../src/drawing/shaft";
import { svgOf } from "../../../src/drawing/svg";
import { attempt, ScrewSheetError } from "../../../src/errors";
import type { FixedUnit } from "../../../src/makers/support-unit";
import type { Bearings } from "../../../src/sizing/bearings/proposal";
import type { LoadSource } from "../../sheets/sizing/problem";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { TabPage } from "../../ui/TabPage";
import { METRIC, useUnits } from "../../ui/units";
import type { Form } from "../form";
import type { Drive } from "../motor/drive";
import { type Fit, passes } from "../solution";
import { outcomeText } from "../wording";
import { drawnClass } from "./accuracy-class";
import { DrawingActions, type Drawn } from "./DrawingActions";
import { PartsTable } from "./PartsTable";
import { Preview } from "./Preview";
import { type DrawingChoices, requestOf } from "./request";
import { unitWarnings } from "./unit-warnings";

function DrawingView({ shaft, svg, list }: Drawn): ReactElement {
  const units = useUnits();
  const torsion = driveTorsion(shaft);
  return (
    <>
      <Preview svg={svg} description={`${shaft.part.part} with its ends, ${overallText(shaft)} overall`} />
      {torsion.verdict !== "pass" && (
        <Notice intent={torsion.verdict === "fail" ? "error" : "warning"}>
          {units.sentence(torsion.text)}
        </Notice>
      )}
      {warningsOf(shaft).map((warning) => (
        <Notice key={String(warning)} intent="warning">
          {units.sentence(warning)}
        </Notice>
      ))}
      <PartsTable list={list} />
    </>
  );
}

interface DrawingStepProps {
  readonly form: Form;
  readonly fit: Fit;
  readonly source: LoadSource;
  readonly bearings: Bearings;
  readonly chosenUnit: FixedUnit | undefined;
  /** `undefined` while a field of the motor is wrong. */
  readonly drive: Drive | undefined;
  readonly choices?: DrawingChoices;
  readonly onChoose: (choices: DrawingChoices) => void;
  /** The step's heading. */
  readonly children: ReactNode;
}

export function DrawingStep({
  form,
  fit,
  source,
  bearings,
  chosenUnit,
  drive,
  choices = {},
  onChoose,
  children,
}: DrawingStepProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { accuracy, offered, origin, warning } = drawnClass(form, fit, chosenUnit, choices.accuracy);
  const drawn = attempt((): Drawn => {
    const request = requestOf(fit, bearings, drive, { ...choices, accuracy: accuracy || undefined });
    const sizingWarnings = [
      ...(passes(fit) ? [] : [`The screw ${outcomeText(fit, METRIC)}.`]),
      ...unitWarnings(fit, bearings, METRIC),
      ...(warning ? [String(warning)] : []),
    ];
    const shaft = shaftOf({ ...request, sizingWarnings });
    const screws = source.kind === "motion" ? source.options.screws : undefined;
    return { shaft, svg: svgOf(shaft), list: partsListOf(shaft, screws) };
  });
  const isRefused = drawn instanceof ScrewSheetError;
  return (
    <TabPage footer={!isRefused && <DrawingActions {...drawn} />}>
      {children}
      {unitWarnings(fit, bearings, units).map((text) => (
        <Notice key={text} intent="warning">
          {text}
        </Notice>
      ))}
      {isRefused ? (
        <Notice intent="error">{units.sentence(drawn.wording)}</Notice>
      ) : (
        <DrawingView {...drawn} />
      )}
      <div className={layout.pairs}>
        <TextField
          label="Project"
          placeholder="optional"
          value={choices.project ?? ""}
          onChange={(project) => onChoose({ ...choices, project })}
        />
        <SelectField
          label="Class"
          value={accuracy}
          options={offered.map((each) => [each, each || "To be agreed"])}
          onChange={(chosen) => onChoose({ ...choices, accuracy: chosen })}
        />
      </div>
      {warning && <Notice intent="warning">{units.sentence(warning)}</Notice>}
      {origin && <p className={layout.muted}>{units.sentence(origin)}</p>}
      <Checkbox
        label="Keyway in the drive journal"
        checked={choices.hasKeyway ?? false}
        onChange={(_, { checked }) => onChoose({ ...choices, hasKeyway: checked === true })}
      />
      {!isRefused && (
        <Disclosure title="Its basis and our defaults">
          {notesOf(drawn.shaft).map(
            ({ text, isWarning }) =>
              !isWarning && (
                <p key={text} className={layout.muted}>
                  {text}
                </p>
              ),
          )}
        </Disclosure>
      )}
    </TabPage>
  );
}
