import type { ReactElement } from "react";
import { isNutStiffnessEstimated, mechanismOf, unitName } from "../../../src/core";
import type { FixedUnit } from "../../../src/makers/support-unit";
import { LazyDisclosure } from "../../ui/LazyDisclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { type Units, useUnits } from "../../ui/units";
import { type Figure, FigureTable } from "../FigureTable";
import { ACCURACY_FIELDS } from "../form-fields";
import { FormFields, type FormProps } from "../FormFields";
import type { Fit } from "../solution";
import { GiveBar } from "./GiveBar";
import { type AccuracyPlan, accuracyPlan } from "./plan";

/** None of these figures is good for more than three digits. */
function roughly(value: number | undefined): number | undefined {
  return value && Number(value.toPrecision(3));
}

function microns(um: number, { text }: Units): string {
  return text(roughly(um)!, "µm");
}

function LostMotion({ fit, plan }: { readonly fit: Fit; readonly plan: AccuracyPlan }): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { accuracy, unit, improvement } = plan;
  const { part, options } = fit.candidate;
  const { total_N_um: total, play_um: play, frequency_Hz: frequency } = accuracy;
  if (total.value === undefined) return <Notice intent="warning">{units.sentence(total.basis)}</Notice>;
  const peakN = Math.max(fit.loadCase.loadN, options.peak_load ?? 0);
  const giveOf = (stiffness: number | undefined): number => (2 * peakN) / stiffness!;
  const shares = [
    ["Shaft", giveOf(accuracy.shaft_N_um.value)],
    [isNutStiffnessEstimated(part, options) ? "Nut (our estimate)" : "Nut", giveOf(accuracy.nut_N_um.value)],
    [unit ? `Bearing (${unitName(unit)})` : "Bearing", giveOf(accuracy.bearing_N_um.value)],
    ["Wind-up", giveOf(accuracy.windup_N_um.value)],
    ...(play.value === undefined ? [] : [["Play", play.value] as const]),
  ] as const;
  const lostUm = giveOf(total.value) + (play.value ?? 0);
  return (
    <>
      <p className={layout.text}>
        As {units.text(roughly(peakN)!, "N")} reverses, the axis loses <b>{microns(lostUm, units)}</b>
        {play.value === undefined && ", and the nut's play, which its maker does not list"}.
      </p>
      <GiveBar shares={shares} />
      <p className={layout.muted}>
        Its stiffness is {units.text(roughly(total.value)!, "N/µm")}
        {frequency.value !== undefined && `, and it rings at ${units.text(roughly(frequency.value)!, "Hz")}`}.
        The housings and the frame give way too.
      </p>
      {improvement && (
        <Notice intent="info">
          What would help most: <b>{improvement.change}</b>. That leaves{" "}
          {microns(improvement.lostMotionUm, units)}.
        </Notice>
      )}
    </>
  );
}

function ErrorBudget({
  plan,
  isOneSided,
}: {
  readonly plan: AccuracyPlan;
  readonly isOneSided: boolean;
}): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { accuracy, accuracyClass, allowedUm } = plan;
  const { value: errorUm, basis } = accuracy.error_um;
  const figures: Figure[] = [
    [`Lead error, class ${accuracyClass}`, roughly(accuracy.lead_error_um.value), "µm"],
    ["Thermal growth", roughly(accuracy.thermal_um.value), "µm"],
    ["Tilt", roughly(accuracy.tilt_um.value), "µm"],
    ["Stretch along the stroke", roughly(accuracy.deflection_um.value), "µm"],
    ["Play", isOneSided ? undefined : roughly(accuracy.play_um.value), "µm"],
    ["Positioning error", roughly(errorUm), "µm"],
  ];
  return (
    <>
      <FigureTable label="Error budget" figures={figures} />
      {errorUm === undefined ? (
        <Notice intent="warning">There is no sum. {units.sentence(basis)}</Notice>
      ) : allowedUm === undefined ? (
        <p className={layout.muted}>Enter the allowed error to see which class to order.</p>
      ) : errorUm <= allowedUm ? (
        <Notice intent="success">
          Order class <b>{accuracyClass}</b>, the coarsest that keeps within {microns(allowedUm, units)}. Ask
          whether this screw is made in it.
        </Notice>
      ) : (
        <Notice intent="warning">
          No class keeps within {microns(allowedUm, units)}: even {accuracyClass} leaves{" "}
          {microns(errorUm, units)}. Reduce the largest share above, or measure with a linear scale.
        </Notice>
      )}
    </>
  );
}

export interface AccuracySectionProps extends Omit<FormProps, "errors"> {
  readonly fit: Fit;
  readonly chosenUnit: FixedUnit | undefined;
}

function AccuracyView({ fit, chosenUnit, form, setForm }: AccuracySectionProps): ReactElement {
  const layout = useLayout();
  const { errors, plan } = accuracyPlan(form, fit, chosenUnit);
  return (
    <div className={layout.stack}>
      {plan && <LostMotion fit={fit} plan={plan} />}
      <h3 className={layout.heading}>Error budget</h3>
      <div className={layout.pairs}>
        <FormFields
          names={["allowed_error", ...ACCURACY_FIELDS]}
          form={form}
          errors={errors}
          setForm={setForm}
        />
      </div>
      {plan && <ErrorBudget plan={plan} isOneSided={Boolean(form.texts.one_sided)} />}
    </div>
  );
}

/** No maker gives a sliding nut's stiffness, so only a ball screw has this section. */
export function AccuracySection(props: AccuracySectionProps): ReactElement | null {
  if (mechanismOf(props.fit.candidate.part) !== "ball") return null;
  return (
    <LazyDisclosure title="Stiffness and accuracy">
      <AccuracyView {...props} />
    </LazyDisclosure>
  );
}
