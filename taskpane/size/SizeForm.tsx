import type { ReactElement } from "react";
import type { DutyStep } from "../../src/sizing/duty-cycle";
import { Disclosure } from "../ui/Disclosure";
import { useLayout } from "../ui/layout";
import { CycleNotes } from "./CycleNotes";
import { CycleSource } from "./CycleSource";
import { type FieldName, OPTION_FIELDS, type OptionName } from "./form-fields";
import { FormFields, type FormProps } from "./FormFields";
import { MountingChoice } from "./MountingChoice";
import type { FormResult } from "./read-form";
import { TileChoice } from "./TileChoice";

const SOURCES = [
  ["direct", "Known load"],
  ["motion", "Motion"],
  ["cycle", "Duty cycle"],
] as const;

const MAIN_FIELDS = {
  direct: ["load", "speed", "span", "life"],
  motion: ["mass", "stroke", "speed", "ramp", "incline", "dwell", "span", "life"],
  cycle: ["span", "life"],
} as const;

const MORE_MOTION: readonly FieldName[] = [
  "guide_friction",
  "guide_drag",
  "process_load",
  "motor_inertia",
  "gear_ratio",
];
const MORE_OPTIONS = (Object.keys(OPTION_FIELDS) as OptionName[]).filter(
  (name) => name !== "life" && name !== "family",
);

interface SizeFormProps extends FormProps {
  readonly solved: FormResult["solved"];
  readonly onSteps: (steps: readonly DutyStep[] | undefined) => void;
}

/** Folded fields say how many of them are set, and whether one is wrong. */
function MoreFields({
  title,
  names,
  ...props
}: FormProps & { readonly title: string; readonly names: readonly FieldName[] }): ReactElement {
  const count = names.filter((name) => props.form.texts[name]).length;
  const isWrong = names.some((name) => props.errors[name]);
  return (
    <Disclosure title={`${title}${count > 0 ? ` (${count} set${isWrong ? ", with an error" : ""})` : ""}`}>
      <FormFields names={names} {...props} />
    </Disclosure>
  );
}

export function SizeForm({ solved, onSteps, ...props }: SizeFormProps): ReactElement {
  const layout = useLayout();
  const { form, onChange } = props;
  return (
    <>
      <TileChoice
        label="Where the load comes from"
        value={form.source}
        tiles={SOURCES}
        onChange={(source) => onChange({ ...form, source })}
      />
      {form.source === "cycle" && <CycleSource onSteps={onSteps} />}
      <FormFields names={MAIN_FIELDS[form.source]} {...props} />
      <MountingChoice value={form.mounting} onChange={(mounting) => onChange({ ...form, mounting })} />
      {solved && <CycleNotes {...solved} />}
      <div className={layout.tight}>
        {form.source === "motion" && <MoreFields title="Guides and motor" names={MORE_MOTION} {...props} />}
        <MoreFields title="More requirements" names={MORE_OPTIONS} {...props} />
      </div>
    </>
  );
}
