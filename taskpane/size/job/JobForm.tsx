import type { ReactElement, ReactNode } from "react";
import type { DutyStep } from "../../../src/sizing/load/duty-cycle";
import { SelectField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { type Form, isSlidingJob, withJob } from "../form";
import { FACTOR_FIELDS, type FieldName, REQUIREMENT_FIELDS } from "../form-fields";
import { FormFields, type FormProps, MoreFields } from "../FormFields";
import type { Request } from "../read-form";
import { TileChoice } from "../TileChoice";
import { CycleNotes } from "./CycleNotes";
import { CycleSource } from "./CycleSource";
import { JobChoice } from "./JobChoice";
import { MountingChoice } from "./MountingChoice";

const SOURCES = [
  ["motion", "Motion"],
  ["direct", "Known load"],
  ["cycle", "Duty cycle"],
] as const;

const LOAD_FIELDS = {
  direct: ["load", "speed", "stroke", "incline"],
  motion: ["mass", "process_load", "speed", "ramp", "stroke", "incline"],
  cycle: ["stroke", "incline"],
} as const;

/** A sliding nut's heat depends on it. A duty cycle has its own pauses. */
const HOW_OFTEN_FIELDS = { direct: "duty", motion: "dwell", cycle: undefined } as const;

const LIFE_UNITS = [
  ["h", "running hours"],
  ["km", "km of travel"],
  ["cycles", "cycles, out and back"],
] as const;

const MORE_MOTION = ["dwell", "guide_friction", "guide_drag", "screws"] as const;

interface JobFormProps extends FormProps {
  readonly request: Request | undefined;
  /** What stands under the span: how long the proposed one is. */
  readonly spanNote: string | undefined;
  readonly onSteps: (steps: readonly DutyStep[] | undefined) => void;
  /** Further folded sections. */
  readonly children: ReactNode;
}

export function JobForm({ request, spanNote, onSteps, children, ...props }: JobFormProps): ReactElement {
  const layout = useLayout();
  const { form, setForm } = props;
  const change = (changed: Partial<Form>): void => setForm({ ...form, ...changed });
  const asksHowOften = isSlidingJob(form.job) ? HOW_OFTEN_FIELDS[form.source] : undefined;
  const folded = (names: readonly FieldName[]): FieldName[] => names.filter((name) => name !== asksHowOften);
  return (
    <>
      <JobChoice value={form.job} onChange={(job) => setForm(withJob(form, job))} />
      <h2 className={layout.heading}>What does it move?</h2>
      <TileChoice
        label="Where the load comes from"
        value={form.source}
        tiles={SOURCES}
        onChange={(source) => change({ source })}
      />
      {form.source === "cycle" && <CycleSource onSteps={onSteps} />}
      <div className={layout.pairs}>
        <FormFields names={[...LOAD_FIELDS[form.source], "life"]} {...props} />
        <SelectField
          label="Life counted in"
          value={form.lifeUnit}
          options={LIFE_UNITS}
          onChange={(lifeUnit) => change({ lifeUnit })}
        />
      </div>
      {asksHowOften && (
        <>
          <h2 className={layout.heading}>How often does it run?</h2>
          <div className={layout.pairs}>
            <FormFields names={[asksHowOften]} {...props} />
          </div>
        </>
      )}
      {request && <CycleNotes request={request} />}
      <h2 className={layout.heading}>How is it mounted?</h2>
      <MountingChoice value={form.mounting} onChange={(mounting) => change({ mounting })} />
      <div className={layout.pairs}>
        <FormFields names={form.texts.span?.trim() ? ["span"] : ["span", "overrun"]} {...props} />
      </div>
      {spanNote && <p className={layout.muted}>{spanNote}</p>}
      <div className={layout.tight}>
        {form.source === "motion" && (
          <MoreFields title="Pauses and guides" names={folded(MORE_MOTION)} {...props} />
        )}
        <MoreFields title="More requirements" names={REQUIREMENT_FIELDS} {...props} />
        <MoreFields title="Factors and limits" names={folded(FACTOR_FIELDS)} {...props} />
        {children}
      </div>
    </>
  );
}
