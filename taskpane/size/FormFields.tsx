import { type Dispatch, memo, type ReactElement, type SetStateAction } from "react";
import { USES } from "../../src/core";
import { Disclosure } from "../ui/Disclosure";
import { SelectField, TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { rounded } from "../ui/numbers";
import { type Form, shownText, unitOf, unitsOf, withText } from "./form";
import { FIELD_CHOICES, fieldLook, type FieldName } from "./form-fields";
import type { FormResult } from "./read-form";

export interface FormProps {
  readonly form: Form;
  readonly errors: FormResult["errors"];
  readonly setForm: Dispatch<SetStateAction<Form>>;
}

/** What every job decides, beside the options that it lists. */
const BY_EVERY_JOB: Readonly<Partial<Record<FieldName, string>>> = {
  maker: "",
  process: "",
  load_factor: "by speed",
};

/** What holds while the field is blank. For a choice it is set only where the job decides. */
function placeholderOf(form: Form, name: FieldName): string | undefined {
  const sets: Record<string, unknown> =
    form.job === "checks" ? {} : { ...BY_EVERY_JOB, ...USES[form.job].sets };
  if (name in FIELD_CHOICES) return name in sets ? "As the job says" : undefined;
  if (name === "pv_limit" && name in sets) return "by duty";
  if (name === "life" && form.lifeUnit !== "h") return undefined;
  const { unit = "", whenBlank } = fieldLook(name);
  const text = name in sets ? String(sets[name]) : whenBlank;
  return Number(text)
    ? rounded(unitsOf(form).value(Number(text), unit))
    : text && unitsOf(form).sentence(text);
}

interface FormFieldProps {
  readonly name: FieldName;
  readonly value: string;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly error?: string;
  readonly setForm: FormProps["setForm"];
}

/** There are some fifty fields, and a keystroke redraws only the one that it is typed into. */
const FormField = memo(function FormField({
  name,
  unit,
  placeholder,
  setForm,
  ...shown
}: FormFieldProps): ReactElement {
  const bound = {
    ...shown,
    label: fieldLook(name).label,
    onChange: (text: string) => setForm((form) => withText(form, name, text)),
  };
  const choices = FIELD_CHOICES[name];
  if (!choices) return <TextField {...bound} unit={unit} placeholder={placeholder} />;
  return (
    <SelectField {...bound} options={placeholder ? [["", placeholder], ...choices.slice(1)] : choices} />
  );
});

interface FormFieldsProps extends FormProps {
  readonly names: readonly FieldName[];
}

/** The cells for a grid of two to a row. */
export function FormFields({ names, form, errors, setForm }: FormFieldsProps): ReactElement[] {
  return names.map((name) => (
    <FormField
      key={name}
      name={name}
      value={shownText(form, name)}
      unit={unitOf(form, name)}
      placeholder={placeholderOf(form, name)}
      error={errors[name]}
      setForm={setForm}
    />
  ));
}

/** Folded fields say how many of them are set, and whether one is wrong. */
export function MoreFields({ title, ...props }: FormFieldsProps & { readonly title: string }): ReactElement {
  const layout = useLayout();
  const count = props.names.filter((name) => props.form.texts[name]).length;
  const isWrong = props.names.some((name) => props.errors[name]);
  return (
    <Disclosure
      title={`${title}${count > 0 || isWrong ? ` (${count} set${isWrong ? ", with an error" : ""})` : ""}`}
    >
      <div className={layout.pairs}>
        <FormFields {...props} />
      </div>
    </Disclosure>
  );
}
